package org.gridclear.io.matpower;

/** The columns of a case that a DC optimal power flow reads, each with its number from 1 and its usual heading. */
enum Column {
    BUS_NUMBER(1, "bus_i"),
    BUS_TYPE(2, "type"),
    BUS_DEMAND(3, "Pd"),
    BUS_CONDUCTANCE(5, "Gs"),

    GEN_BUS(1, "bus"),
    GEN_STATUS(8, "status"),
    GEN_MAXIMUM(9, "Pmax"),
    GEN_MINIMUM(10, "Pmin"),

    FROM_BUS(1, "fbus"),
    TO_BUS(2, "tbus"),

    BRANCH_RESISTANCE(3, "r"),
    BRANCH_REACTANCE(4, "x"),
    BRANCH_RATING(6, "rateA"),
    BRANCH_RATIO(9, "ratio"),
    BRANCH_SHIFT(10, "angle"),
    BRANCH_STATUS(11, "status"),
    BRANCH_MINIMUM_ANGLE(12, "angmin"),
    BRANCH_MAXIMUM_ANGLE(13, "angmax"),

    DC_STATUS(3, "status"),
    DC_MINIMUM(10, "Pmin"),
    DC_MAXIMUM(11, "Pmax"),
    DC_FIXED_LOSS(16, "loss0"),
    DC_LOSS(17, "loss1"),

    COST_MODEL(1, "model"),
    COST_STARTUP(2, "startup"),
    COST_SHUTDOWN(3, "shutdown"),
    COST_COUNT(4, "n");

    final int number;
    private final String heading;

    Column(int number, String heading) {
        this.number = number;
        this.heading = heading;
    }

    String label() {
        return heading + " (column " + number + ")";
    }
}
