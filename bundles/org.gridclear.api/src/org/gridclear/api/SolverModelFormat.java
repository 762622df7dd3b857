package org.gridclear.api;

/** A form in which solver models are written. */
public enum SolverModelFormat {
    /** The CPLEX LP format. */
    LP,
    /** Free MPS. */
    MPS,
    /** Java that needs OR-Tools alone. */
    JAVA,
    /** A page of the equations. */
    HTML
}
