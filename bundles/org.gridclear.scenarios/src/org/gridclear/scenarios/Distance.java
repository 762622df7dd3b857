package org.gridclear.scenarios;

/** How far apart two paths are. */
public enum Distance {
    /** The sum of the absolute differences. */
    ABSOLUTE,
    /** The root of the sum of the squared differences. */
    EUCLIDEAN
}
