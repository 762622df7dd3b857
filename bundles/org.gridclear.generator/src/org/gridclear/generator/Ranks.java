package org.gridclear.generator;

/** The order in which ties are settled. Energy offers have rank 0. */
final class Ranks {
    /** Shedding, spill and overload in a layer whose recourse pays for them instead. */
    static final int UNPAID_PENALTIES = -2;

    static final int NEAREST_EXPECTED = -1;
    static final int FLOWS = 1;
    static final int SHORTFALL = 2;
    static final int AWARDS = 3;

    private Ranks() {}
}
