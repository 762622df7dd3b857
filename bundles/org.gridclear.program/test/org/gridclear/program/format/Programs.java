package org.gridclear.program.format;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.gridclear.program.Family;
import org.gridclear.program.Label;
import org.gridclear.program.Program;
import org.gridclear.program.ProgramBuilder;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;

/** Small programs whose optima can be worked out on paper. */
final class Programs {
    static final double INFINITY = Double.POSITIVE_INFINITY;
    static final Family OUTPUT = new Family("output", "What a unit produces, in MW.");
    static final Family BALANCE = new Family("balance", "Supply meets demand, in MW.");

    /** A program and its least cost. */
    record Solved(Program program, double optimum) {
        @Override
        public String toString() {
            return program.name();
        }
    }

    private Programs() {}

    static List<Solved> linear() {
        return List.of(
                meritOrder(),
                bounds(),
                ranges(),
                integers(),
                awkwardNames(),
                wide(),
                noObjective(),
                noRows(),
                new Solved(new Program("nothing but a constant", List.of(), List.of(), -12.5), -12.5));
    }

    /** 50 MW at 10 and 70 MW at 30, on top of a constant 7.5. */
    static Solved meritOrder() {
        ProgramBuilder program = new ProgramBuilder();
        int cheap = column(program, "G1", 0, 50, 10);
        int dear = column(program, "G2", 0, 110, 30);
        program.add(Sum.of(cheap).plus(1, dear).equalTo(120, row("north")).priced(1));
        program.addCost(1, Sum.constant(7.5));
        return new Solved(program.build("merit order"), 500 + 2100 + 7.5);
    }

    /** Each column ends on the bound that its cost drives it to. */
    static Solved bounds() {
        ProgramBuilder program = new ProgramBuilder();
        int free = column(program, "free", -INFINITY, INFINITY, 1);
        int below = column(program, "below", -INFINITY, -2, 10);
        column(program, "belowToo", -INFINITY, -3, -100);
        column(program, "negative", -7, -5, 1000);
        column(program, "fixed", -4, -4, -0.25);
        column(program, "above", 2.5, INFINITY, 2);
        column(program, "unused", 0, INFINITY, 0);
        program.add(Sum.of(free).atLeast(-8, row("free")));
        program.add(new Sum().plus(-1, below).atMost(6, row("below")));
        program.add(Sum.of(free).between(-INFINITY, INFINITY, row("unbounded")));
        program.add(new Sum().between(-1, 1, row("empty")));
        program.add(new Sum().equalTo(0, row("emptyToo")));
        return new Solved(program.build("bounds"), -8 - 60 + 300 - 7000 + 1 + 5);
    }

    /** One range binds below, one above, and no width leads from either bound of the third exactly to the other. */
    static Solved ranges() {
        ProgramBuilder program = new ProgramBuilder();
        program.add(Sum.of(column(program, "x", -INFINITY, INFINITY, 1)).between(-3, 4, row("x")));
        program.add(Sum.of(column(program, "y", -INFINITY, INFINITY, -10)).between(-9, -2, row("y")));
        program.add(Sum.of(column(program, "z", -INFINITY, INFINITY, -100)).between(-0.3, 0.4, row("z")));
        program.add(Sum.of(column(program, "w", -INFINITY, INFINITY, -1000)).between(-1e9, 0.1, row("w")));
        return new Solved(program.build("ranges"), -3 + 20 - 40 - 100);
    }

    /** The whole numbers are 3, -2, 4 and 1. Taken as continuous, or as binary, each would differ. */
    static Solved integers() {
        ProgramBuilder program = new ProgramBuilder();
        int up = program.add(variable("up", 0, INFINITY, -1).asInteger(true));
        int free = program.add(variable("free", -INFINITY, INFINITY, 10).asInteger(true));
        column(program, "between", 0, 0.5, -1);
        program.add(variable("fractional", 0.5, 4.5, -100).asInteger(true));
        int on = program.add(variable("on", 0, 1, 1000).asInteger(true));
        program.add(new Sum().plus(2, up).atMost(7, row("up")));
        program.add(new Sum().plus(2, free).atLeast(-5, row("free")));
        program.add(Sum.of(on).atLeast(0.25, row("on")));
        return new Solved(program.build("integers"), -3 - 20 - 0.5 - 400 + 1000);
    }

    /** Column k is held at k by its own row, so any two names that ran together would make it infeasible. */
    static Solved awkwardNames() {
        String tall = "x".repeat(300);
        List<Label> labels = new ArrayList<>();
        for (String name : List.of(
                "a b",
                "a_b",
                "a-b",
                "a_b~2",
                "São Paulo",
                "Sao Paulo",
                "101",
                "Жар",
                "北京",
                "⚡",
                "x:y <= 3",
                "G,2",
                "two\nlines",
                "\\u000a */ \"{{x}}\"",
                "$",
                "'MARKER'",
                tall + "1" + tall,
                tall + "2" + tall)) {
            labels.add(Label.of(OUTPUT, name));
        }
        labels.add(new Label(OUTPUT, "G", 2, null, 0));
        labels.add(new Label(OUTPUT, "G", 0, "2", 0));
        labels.add(new Label(OUTPUT, tall, 1000, tall, 8760));
        for (String family : List.of("e1", "inflow", "free", "end", "2nd")) {
            labels.add(Label.of(new Family(family, "Ends a comment */ \\u000a"), "x"));
        }
        ProgramBuilder program = new ProgramBuilder();
        for (Label label : labels) {
            int column = program.add(Variable.between(label, 0, 100).costing(1, 0));
            program.add(Sum.of(column).between(column + 1, column + 1.5, label));
        }
        return new Solved(program.build("1 awkward\nnames */ é \\u000a"), 26 * 27 / 2.0);
    }

    /** 3000 blocks of 1 MW at 1, 2, 3 and so on meet a demand of 2000 MW in one row. */
    static Solved wide() {
        ProgramBuilder program = new ProgramBuilder();
        Sum supply = new Sum();
        for (int k = 1; k <= 3000; k++) {
            supply.plus(1, column(program, "G" + k, 0, 1, k));
        }
        program.add(supply.equalTo(2000, row("all")));
        return new Solved(program.build("wide"), 2000 * 2001 / 2.0);
    }

    static Solved noObjective() {
        ProgramBuilder program = new ProgramBuilder();
        program.add(Sum.of(column(program, "G1", 0, 5, 0)).atLeast(1, row("north")));
        return new Solved(program.build("no objective"), 0);
    }

    static Solved noRows() {
        ProgramBuilder program = new ProgramBuilder();
        column(program, "G1", 2, 5, 3);
        return new Solved(program.build("no rows"), 6);
    }

    /** The marginal costs 10 + 0.2 x and 12 + 0.1 y meet at 18, with x = 40 and y = 60. */
    static Solved quadratic() {
        ProgramBuilder program = new ProgramBuilder();
        int x = program.add(variable("x", 0, 100, 0).costing(10, 0.1));
        int y = program.add(variable("y", 0, 100, 0).costing(12, 0.05));
        program.add(Sum.of(x).plus(1, y).equalTo(100, row("north")).priced(1));
        program.addCost(1, Sum.constant(5));
        return new Solved(program.build("quadratic"), 400 + 160 + 720 + 180 + 5);
    }

    static int column(ProgramBuilder program, String name, double lower, double upper, double cost) {
        return program.add(variable(name, lower, upper, cost));
    }

    static Variable variable(String name, double lower, double upper, double cost) {
        return Variable.between(Label.of(OUTPUT, name), lower, upper).costing(cost, 0);
    }

    static Label row(String name) {
        return Label.of(BALANCE, name);
    }

    static String text(ProgramFormat format, Program program) throws IOException {
        StringWriter out = new StringWriter();
        format.write(program, out);
        return out.toString();
    }
}
