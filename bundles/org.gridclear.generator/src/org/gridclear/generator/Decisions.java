package org.gridclear.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridclear.generator.view.Situation;
import org.gridclear.program.Sum;

/**
 * The quantities of a schedule as sums over the columns of a program. An inherited schedule has the same form, so a
 * family of constraints need not know whether it is fixed or is being chosen in the same program.
 */
record Decisions(
        List<Sum> output,
        List<List<Sum>> blocks,
        List<Sum> renewable,
        List<Sum> shed,
        List<Sum> angles,
        List<Sum> flows,
        List<Sum> linkFlows) {
    /** Each family appends its own, in the grid's order. */
    static Decisions empty() {
        return new Decisions(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
    }

    static Decisions fixedAt(Schedule schedule) {
        return new Decisions(
                constants(schedule.output()),
                Arrays.stream(schedule.blocks()).map(Decisions::constants).toList(),
                constants(schedule.renewable()),
                constants(schedule.shed()),
                List.of(),
                List.of(),
                constants(schedule.linkFlows()));
    }

    private static List<Sum> constants(double[] values) {
        return Arrays.stream(values).mapToObj(Sum::constant).toList();
    }

    Schedule at(double[] values, Situation situation, double cost, double sheddingCost) {
        return new Schedule(
                situation,
                at(output, values),
                blocks.stream().map(unit -> at(unit, values)).toArray(double[][]::new),
                at(renewable, values),
                at(shed, values),
                at(angles, values),
                at(flows, values),
                at(linkFlows, values),
                cost,
                sheddingCost);
    }

    private static double[] at(List<Sum> sums, double[] values) {
        return sums.stream().mapToDouble(sum -> sum.valueAt(values)).toArray();
    }
}
