package org.gridclear.solver.backend;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.program.Program;
import org.gridclear.solver.Ending;

/** Solves small linear programs on a {@link Tableau}. Where that proves no optimum, the back end takes over. */
public record SmallFirst(Algorithms backEnd) implements Algorithms {
    @Override
    public Simplex load(Program program, @Nullable Basis start) {
        if (!Tableau.suits(program)) {
            return backEnd.load(program, start);
        }
        Tableau tableau = new Tableau(program);
        if (start != null) {
            tableau.startFrom(start);
        }
        return new Attempt(tableau, () -> backEnd.load(program, start));
    }

    @Override
    public Incumbent search(Program program, double[] start, double gap, double seconds) {
        return backEnd.search(program, start, gap, seconds);
    }

    /** Notes the changes that the tableau takes, so that the back end can catch up. */
    private static final class Attempt implements Simplex {
        private final Tableau tableau;
        private final Supplier<Simplex> loader;
        private final List<Consumer<Simplex>> changes = new ArrayList<>();
        private @Nullable Simplex loaded;

        Attempt(Tableau tableau, Supplier<Simplex> loader) {
            this.tableau = tableau;
            this.loader = loader;
        }

        private Simplex backEnd() {
            Simplex simplex = loaded;
            if (simplex == null) {
                simplex = loader.get();
                loaded = simplex;
                for (Consumer<Simplex> change : changes) {
                    change.accept(simplex);
                }
            }
            return simplex;
        }

        @Override
        public void addCopies(List<ColumnChange> copies) {
            if (loaded != null) {
                backEnd().addCopies(copies);
                return;
            }
            List<ColumnChange> kept = List.copyOf(copies);
            kept.forEach(tableau::addCopy);
            changes.add(simplex -> simplex.addCopies(kept));
        }

        @Override
        public void changeBounds(List<ColumnChange> bounds) {
            if (loaded != null) {
                backEnd().changeBounds(bounds);
                return;
            }
            List<ColumnChange> kept = List.copyOf(bounds);
            kept.forEach(each -> tableau.bound(each.column(), each.lower(), each.upper()));
            changes.add(simplex -> simplex.changeBounds(kept));
        }

        @Override
        public void changeCosts(int[] columns, double[] costs) {
            backEnd().changeCosts(columns, costs);
        }

        @Override
        public void changeRows(int[] rows, double[] lower, double[] upper) {
            backEnd().changeRows(rows, lower, upper);
        }

        @Override
        public void changeCoefficient(int row, int column, double coefficient) {
            backEnd().changeCoefficient(row, column, coefficient);
        }

        @Override
        public void giveUpAbove(double objective) {
            backEnd().giveUpAbove(objective);
        }

        @Override
        public Runnable bookmark() {
            return backEnd().bookmark();
        }

        @Override
        public Ending solve(double seconds) {
            Deadline deadline = Deadline.after(seconds);
            return loaded == null && tableau.solvePrecisely() == Tableau.Verdict.OPTIMAL && !deadline.hasPassed()
                    ? Ending.OPTIMAL
                    : backEnd().solve(deadline.secondsLeft());
        }

        @Override
        public Point point() {
            return loaded == null ? tableau.point() : backEnd().point();
        }

        @Override
        public void close() {
            if (loaded != null) {
                backEnd().close();
            }
        }
    }
}
