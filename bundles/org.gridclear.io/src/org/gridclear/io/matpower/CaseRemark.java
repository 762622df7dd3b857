package org.gridclear.io.matpower;

import org.gridclear.io.Findings;
import org.gridclear.io.Remark;
import org.gridclear.model.source.Severity;

/** What the import drops or assumes. Each is reported once, with the number of rows it concerns. */
enum CaseRemark {
    NO_RATING(Severity.NOTE, "matpower-no-rating", "branches have no flow limit where rateA is 0, or 1e10 or more"),
    OUT_OF_SERVICE(
            Severity.NOTE,
            "matpower-out-of-service",
            "buses of type 4, all that is connected to them, and equipment with a status of 0 or less are out of service"),
    SHUNT(
            Severity.NOTE,
            "matpower-shunt-load",
            "a shunt conductance Gs becomes a load of Gs MW, named Shunt and the bus number"),
    DISPATCHABLE_LOAD(
            Severity.NOTE,
            "matpower-dispatchable-load",
            "units with Pmin below 0 stay generators, whose output can be negative"),
    DC_LINES(
            Severity.NOTE,
            "matpower-dc-lines",
            "the case has DC lines, which MATPOWER leaves out unless toggle_dcline turns them on"),
    START_COST(
            Severity.NOTE,
            "matpower-start-cost",
            "start-up and shut-down costs are dropped, as in a DC optimal power flow"),
    REACTIVE_COST(
            Severity.NOTE,
            "matpower-reactive-cost",
            "the costs of reactive power, in the second half of gencost, are dropped"),
    UNUSED_DATA(
            Severity.NOTE,
            "matpower-unused-data",
            "unusable limits, impedances or costs of equipment that is out of service are dropped"),
    EXTRA_COST_ROWS(
            Severity.WARNING,
            "matpower-extra-cost-rows",
            "gencost has neither one row for each generator nor two, so the rows from here on are dropped; check that the rows before belong to the generators in order"),
    EXTRA_COST_ENTRIES(
            Severity.WARNING,
            "matpower-extra-cost-entries",
            "entries of a cost beyond those that n (column 4) announces are dropped, though they are not 0; check n"),
    BRANCH_STATUS(
            Severity.WARNING,
            "matpower-branch-status",
            "a branch status other than 0 or 1 is taken as in service if above 0, and may give other flows in MATPOWER; write 0 or 1"),
    ANGLES_OF_VERSION_1(
            Severity.WARNING,
            "matpower-version-1-angles",
            "columns 12 and 13 of branch are dropped, because a case of version 1 has no angle limits; if that is what they are, return a struct whose version is '2'");

    private final Remark remark;

    CaseRemark(Severity severity, String code, String message) {
        remark = new Remark(severity, code, message);
    }

    void count(Row row, Findings findings) {
        findings.count(remark, row.position(), "row");
    }
}
