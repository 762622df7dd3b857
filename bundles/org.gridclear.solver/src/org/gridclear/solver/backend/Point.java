package org.gridclear.solver.backend;

/** Values of the columns and duals of the rows, with the basis at which they were found. */
public record Point(double[] values, double[] duals, Basis basis) {}
