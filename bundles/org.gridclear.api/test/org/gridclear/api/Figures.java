package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridclear.model.market.Account;
import org.gridclear.model.market.BusResult;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.FlowResult;
import org.gridclear.model.market.Named;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.market.Status;
import org.gridclear.model.market.Verdict;
import org.gridclear.model.results.Column;
import org.gridclear.model.source.BadInputException;

/** Reads the figures of a run by name. Cycles, stages and scenarios count from 0. */
record Figures(Run run, int cycle) {
    Figures(Run run) {
        this(run, 0);
    }

    static List<Run> runs(Path input, ReadOptions reading, RunOptions options) throws BadInputException {
        return new Runner(options).run(Model.read(input, reading)).getRuns();
    }

    /** The only run of an input, which must be solved and pass the audit. */
    static Figures of(Path input, ReadOptions reading, RunOptions options) throws BadInputException {
        List<Run> runs = runs(input, reading, options);
        assertThat(runs).hasSize(1);
        return audited(runs.get(0));
    }

    static Figures of(Path input, String solver) throws BadInputException {
        return of(input, new ReadOptions(), new RunOptions().solver(solver));
    }

    static Figures audited(Run run) {
        assertThat(run.getStatus()).as(run.getMessage()).isEqualTo(Status.OPTIMAL);
        assertThat(run.getObjections()).isEmpty();
        assertThat(run.getAudit()).isEqualTo(Verdict.PASSED);
        return new Figures(run);
    }

    private static <T> T named(List<T> results, Function<T, Named> element, String name) {
        return results.stream()
                .filter(result -> element.apply(result).getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** A figure over all cycles, in the first scenario. */
    double[] joined(Function<Figures, Column> figure) {
        return IntStream.range(0, run.getCycles().size())
                .mapToObj(k -> figure.apply(new Figures(run, k)))
                .flatMapToDouble(column -> Arrays.stream(column.toArray(), 0, column.periods()))
                .toArray();
    }

    StageResult stage(int index) {
        return run.getCycles().get(cycle).getStages().get(index);
    }

    double statistic(String group, String member, String name) {
        return run.getStatistics().stream()
                .filter(each -> List.of(each.getGroup(), each.getMember(), each.getName())
                        .equals(List.of(group, member, name)))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    double cost() {
        return run.getCost();
    }

    double metric(String name) {
        return run.getMetrics().stream()
                .filter(figure -> figure.getName().equals(name))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    BusResult bus(int stage, String name) {
        return named(stage(stage).getBuses(), BusResult::getBus, name);
    }

    DispatchResult dispatch(int stage, String name) {
        return named(stage(stage).getDispatch(), DispatchResult::getParticipant, name);
    }

    FlowResult flow(int stage, String name) {
        return named(stage(stage).getFlows(), FlowResult::getConnection, name);
    }

    Account account(String name) {
        return named(run.getAccounts(), Account::getParticipant, name);
    }

    double[] prices(String... buses) {
        return Arrays.stream(buses)
                .mapToDouble(name -> bus(0, name).getPrice().get(0))
                .toArray();
    }

    double[] powers(String... participants) {
        return Arrays.stream(participants)
                .mapToDouble(name -> dispatch(0, name).getPower().get(0))
                .toArray();
    }

    double[] flows(String... connections) {
        return Arrays.stream(connections)
                .mapToDouble(name -> flow(0, name).getFlow().get(0))
                .toArray();
    }

    /** Every price, power and flow of the run, by stage and element. No price counts as -1e9. */
    double[] everything() {
        return run.getCycles().stream()
                .flatMap(each -> each.getStages().stream())
                .flatMap(stage -> Stream.of(
                                stage.getBuses().stream().map(BusResult::getPrice),
                                stage.getDispatch().stream().map(DispatchResult::getPower),
                                stage.getFlows().stream().map(FlowResult::getFlow))
                        .flatMap(columns -> columns))
                .filter(Objects::nonNull)
                .flatMapToDouble(column -> Arrays.stream(column.toArray()))
                .map(value -> Double.isNaN(value) ? -1e9 : value)
                .toArray();
    }

    static void check(double[] actual, double... expected) {
        assertThat(actual).containsExactly(expected, within(1e-6));
    }

    static void check(Column actual, double... expected) {
        check(actual.toArray(), expected);
    }

    static void check(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-6));
    }
}
