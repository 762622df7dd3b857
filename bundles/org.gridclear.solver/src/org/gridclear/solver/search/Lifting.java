package org.gridclear.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gridclear.program.Constraint;
import org.gridclear.program.Program;
import org.gridclear.program.Sum;
import org.gridclear.program.Transpose;

/**
 * Tightens the relaxation of a program, and keeps its columns and the least cost of every choice of whole numbers.
 *
 * <p>An event is a binary that an equation derives from others, such as a start or a stop. If a row has slack whenever
 * an event happens, the event can take that slack up; several can if no two of them happen together. For a unit this
 * finds how little it can produce in the hours after a start and before a stop, on each piece of its cost. It reads
 * nothing but the rows, so it holds for whatever they say.
 */
public final class Lifting {
    private static final double LEAST_SLACK = 1e-4;
    private static final double ROUNDING = 1e-11;

    private record Slack(int event, double size) {}

    private final Program program;
    private final Pieces pieces;
    private final Program merged;
    private final Propagation bounds;
    private final Transpose matrix;
    private final boolean[] events;

    /** For each event, the events that it rules out, in rising order. */
    private final int[][] excluded;

    private final Map<Integer, List<Slack>> slacks = new TreeMap<>();
    private final int[] lastSeen;
    private final double[] scattered;

    private Lifting(Program program, boolean[] events) {
        this.program = program;
        this.events = events;
        pieces = new Pieces(program);
        merged = pieces.merged();
        bounds = new Propagation(merged);
        matrix = bounds.matrix();
        excluded = new int[events.length][];
        lastSeen = new int[program.rows().size()];
        Arrays.fill(lastSeen, -1);
        scattered = new double[events.length];
    }

    /** The result has no labels or duals of any meaning. */
    public static Program of(Program program) {
        boolean[] events = new boolean[program.columns().size()];
        boolean any = false;
        for (Constraint row : program.rows()) {
            for (int k = 0; k < row.columns().length && row.lower() == row.upper() && Blocks.isLocal(row); k++) {
                int j = row.columns()[k];
                events[j] = program.columns().get(j).dependent()
                        && Rows.isBinary(program.columns().get(j));
                any |= events[j];
            }
        }
        return any ? new Lifting(program, events).lifted() : program;
    }

    private Program lifted() {
        if (!bounds.settle()) {
            return program;
        }
        // A row that can never bind is not worth making one that can.
        boolean[] open = new boolean[lastSeen.length];
        for (int i = 0; i < open.length; i++) {
            Constraint row = merged.rows().get(i);
            open[i] = Blocks.isLocal(row)
                    && Rows.side(row) != 0
                    && bounds.most(row, Rows.side(row)) > Rows.limit(row) + LEAST_SLACK;
        }
        for (int j = 0; j < events.length; j++) {
            if (events[j] && bounds.lower(j) < bounds.upper(j)) {
                probe(j, open);
            }
        }
        List<Constraint> rows = new ArrayList<>(program.rows());
        slacks.forEach((i, found) -> {
            Constraint row = program.rows().get(i);
            found.sort(Comparator.comparingDouble(slack -> -slack.size()));
            List<Slack> first = apart(found.get(0), found);
            rows.set(i, taking(row, first));
            found.stream()
                    .filter(slack -> !first.contains(slack))
                    .findFirst()
                    .ifPresent(left -> rows.add(taking(row, apart(left, found))));
        });
        return new Program(program.name(), program.columns(), rows, program.constant());
    }

    private void probe(int event, boolean[] open) {
        int mark = bounds.mark();
        if (bounds.hold(event, 1)) {
            int[] changed = IntStream.range(mark, bounds.mark())
                    .map(bounds::changed)
                    .sorted()
                    .toArray();
            excluded[event] = Arrays.stream(changed)
                    .filter(j -> events[j] && bounds.upper(j) == 0)
                    .toArray();
            for (int j : changed) {
                if (!program.columns().get(j).integer()) {
                    noteSlacksAt(j, event, open);
                }
            }
        }
        bounds.undo(mark);
    }

    private void noteSlacksAt(int column, int event, boolean[] open) {
        for (int j = column, end = pieces.end(column); j < end && pieces.gate(j) >= 0; j++) {
            note(
                    pieces.gate(j),
                    event,
                    pieces.size(j) * bounds.lower(pieces.binary(j)) - pieces.within(j, bounds.upper(column)));
        }
        for (int k = matrix.start()[column]; k < matrix.start()[column + 1]; k++) {
            int i = matrix.row()[k];
            if (open[i] && lastSeen[i] != event) {
                note(i, event, Rows.limit(merged.rows().get(i)) - most(i, open));
            }
        }
    }

    private void note(int row, int event, double slack) {
        if (lastSeen[row] != event && slack > LEAST_SLACK) {
            slacks.computeIfAbsent(row, key -> new ArrayList<>()).add(new Slack(event, slack));
        }
        lastSeen[row] = event;
    }

    /** Output and reserve share a ramp, which their own bounds do not show. So each other row is tried as a cap. */
    private double most(int index, boolean[] open) {
        Constraint row = merged.rows().get(index);
        int side = Rows.side(row);
        double most = bounds.most(row, side);
        int lead = -1;
        int rising = 0;
        for (int k = row.columns().length - 1; k >= 0; k--) {
            int j = row.columns()[k];
            if (side * row.coefficients()[k] > 0
                    && bounds.lower(j) < bounds.upper(j)
                    && !program.columns().get(j).integer()) {
                lead = k;
                rising++;
            }
        }
        if (rising < 2) {
            return most;
        }
        int column = row.columns()[lead];
        for (int k = matrix.start()[column]; k < matrix.start()[column + 1]; k++) {
            Constraint cap = merged.rows().get(matrix.row()[k]);
            double factor = side * row.coefficients()[lead] / matrix.coefficient()[k];
            if (matrix.row()[k] != index && open[matrix.row()[k]] && factor * Rows.side(cap) > 0) {
                most = Math.min(most, Math.abs(factor) * Rows.limit(cap) + mostOfDifference(row, side, cap, factor));
            }
        }
        return most;
    }

    private double mostOfDifference(Constraint row, int side, Constraint cap, double factor) {
        for (int k = 0; k < row.columns().length; k++) {
            scattered[row.columns()[k]] = side * row.coefficients()[k];
        }
        double most = 0;
        for (int k = 0; k < cap.columns().length; k++) {
            int j = cap.columns()[k];
            most += bounds.most(scattered[j] - factor * cap.coefficients()[k], j);
            scattered[j] = 0;
        }
        for (int j : row.columns()) {
            most += bounds.most(scattered[j], j);
            scattered[j] = 0;
        }
        return most;
    }

    /** One slack and, the greatest first, others whose events rule each other out. */
    private List<Slack> apart(Slack first, List<Slack> found) {
        List<Slack> chosen = new ArrayList<>(List.of(first));
        for (Slack slack : found) {
            boolean apart = true;
            for (Slack other : chosen) {
                apart &= Arrays.binarySearch(excluded[slack.event()], other.event()) >= 0
                        || Arrays.binarySearch(excluded[other.event()], slack.event()) >= 0;
            }
            if (apart) {
                chosen.add(slack);
            }
        }
        return chosen;
    }

    private static Constraint taking(Constraint row, List<Slack> taken) {
        Sum sum = Sum.of(row);
        taken.forEach(slack -> sum.plus(Rows.side(row) * slack.size(), slack.event()));
        Constraint lifted = sum.between(row.lower(), row.upper(), row.label());
        int[] columns = new int[lifted.columns().length];
        double[] coefficients = new double[columns.length];
        int count = 0;
        for (int k = 0; k < columns.length; k++) {
            int j = lifted.columns()[k];
            if (Math.abs(lifted.coefficients()[k]) > ROUNDING
                    || taken.stream().noneMatch(slack -> slack.event() == j)) {
                columns[count] = j;
                coefficients[count++] = lifted.coefficients()[k];
            }
        }
        return Rows.with(row, columns, coefficients, count, 0);
    }
}
