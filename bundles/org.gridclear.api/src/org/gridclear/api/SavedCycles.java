package org.gridclear.api;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.engine.Journal;
import org.gridclear.engine.Splitting;
import org.gridclear.model.market.BusResult;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Split;
import org.gridclear.model.source.BadInputException;

/** Gives the cycles of a saved run, and notes where one that is cleared again comes out differently. */
record SavedCycles(Model model, Path folder, Run saved, Journal progress) implements Journal {
    private static final double ROUNDING = 1e-4;

    @Override
    public void begin(Run run, int cycles) {
        progress.begin(run, cycles);
    }

    /** A cycle that cannot be read is cleared again. */
    @Override
    public @Nullable Cycle resume(Run run, int number) {
        try {
            return number <= saved.getCycles().size()
                    ? saved.getCycles().get(number - 1)
                    : model.readCycle(folder, saved, number);
        } catch (BadInputException e) {
            return null;
        }
    }

    @Override
    public void keep(Run run, Cycle cycle, boolean fresh) {
        Cycle earlier = fresh ? resume(run, cycle.getNumber()) : null;
        if (earlier != null && !agree(figures(cycle), figures(earlier))) {
            run.getNotes()
                    .add("this is not the saved result: cleared again, cycle " + cycle.getNumber()
                            + " has other prices or outputs; give the solver, method, gap and time limit of the run");
        }
        progress.keep(run, cycle, fresh);
    }

    @Override
    public Optional<Splitting> splitting() {
        Split split = saved.getSplit();
        return split == null
                ? Optional.empty()
                : Optional.of(new Splitting(split.getSpanDays(), split.getOverlapDays()));
    }

    private static double[] figures(Cycle cycle) {
        return cycle.getStages().stream()
                .filter(stage -> !stage.getBuses().isEmpty())
                .flatMap(stage -> Stream.concat(
                        stage.getBuses().stream().map(BusResult::getPrice),
                        stage.getDispatch().stream().map(DispatchResult::getPower)))
                .flatMapToDouble(column -> Arrays.stream(column.toArray()))
                .toArray();
    }

    private static boolean agree(double[] one, double[] other) {
        return one.length == other.length
                && IntStream.range(0, one.length)
                        .allMatch(k -> Double.isNaN(one[k])
                                ? Double.isNaN(other[k])
                                : Math.abs(one[k] - other[k]) <= ROUNDING);
    }

    @Override
    public void tried(int done, int count) {
        progress.tried(done, count);
    }
}
