package org.gridclear.program;

/**
 * A kind of row or column.
 *
 * @param name a word in camel case that starts the names of its members, such as {@code balance}
 * @param meaning one sentence for the reader of the equations, with the unit
 */
public record Family(String name, String meaning) {}
