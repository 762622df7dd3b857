package org.gridclear.engine;

/**
 * The cycles of one span of a split run, counted from 1 at the start of the run.
 *
 * @param from the first of its warm-up, which lasts up to its own first
 */
public record Leg(int from, int first, int last) {}
