package org.gridclear.solver.backend;

/**
 * New bounds for a column of a loaded program, or a new column.
 *
 * @param column the column to change, or the column of the program whose entries the new one copies
 * @param cost read only for a new column
 */
public record ColumnChange(int column, double lower, double upper, double cost) {}
