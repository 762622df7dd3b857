package org.gridclear.generator;

import org.gridclear.generator.view.Grid;

/** What a clearing settles for each element of a kind, in one period. */
public enum Quantity {
    /** Of a participant: what it injects. */
    POWER,
    /** Of a participant: load shed, renewable power unused, or a store's overflow. */
    CURTAILED,
    /** Of a unit: 1 or 0. */
    ON,
    /** Of a unit that moves by balancing offers: what those cost, by the hour. */
    MOVE_COST,
    /** Of a unit: the MW by which a ramp limit gave way. */
    RAMP_EXCESS,
    /** Of a store: what it draws. */
    CHARGE,
    /** Of a store: its level when the period starts. */
    OPENING_LEVEL,
    /** Of a store: its level when the period ends. */
    LEVEL,
    /** Of a store: by how much it ends the clearing below its target or its plan. */
    LEVEL_SHORTFALL,
    /** Of a bus. */
    ANGLE,
    /** Of a bus. */
    SPILL,
    /** Of a branch. */
    FLOW,
    /** Of a branch. */
    OVERLOAD,
    /** Of a link. */
    LINK_FLOW,
    /** Of a user's constraint: its sum. That of a total lies in the first period. */
    RULE;

    int count(Grid grid) {
        return switch (this) {
            case POWER, CURTAILED, CHARGE, OPENING_LEVEL, LEVEL, LEVEL_SHORTFALL -> grid.partyCount();
            case ON, MOVE_COST, RAMP_EXCESS -> grid.units().size();
            case ANGLE, SPILL -> grid.topology().buses().size();
            case FLOW, OVERLOAD -> grid.branches().size();
            case LINK_FLOW -> grid.links().size();
            case RULE -> grid.rules().size();
        };
    }
}
