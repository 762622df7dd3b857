package org.gridclear.api;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.diagram.Overlay;
import org.gridclear.diagram.SingleLine;
import org.gridclear.diagram.Svg;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.Figure;
import org.gridclear.model.market.Named;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Results;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Scenario;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.market.Status;
import org.gridclear.model.market.Verdict;
import org.gridclear.model.quantity.Amount;
import org.gridclear.model.quantity.Decimals;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.ParameterPoints;
import org.gridclear.model.structure.VisibleFiles;
import org.gridclear.model.time.Calendar;
import org.gridclear.model.time.Period;
import org.gridclear.model.time.Span;

/**
 * The single-line diagram of a model's system, with saved results on it if a folder is given. Of whatever is not chosen,
 * or is chosen as null, the first is shown.
 */
public final class Diagram {
    private final Model model;
    private @Nullable String system;
    private @Nullable Path folder;
    private @Nullable String study;
    private @Nullable String market;
    private @Nullable String stage;
    private @Nullable String scenario;
    private int point = 1;
    private int period = 1;

    public Diagram(Model model) {
        this.model = model;
    }

    public Diagram system(@Nullable String name) {
        system = name;
        return this;
    }

    /** A folder that {@link Model#writeResults} has written. */
    public Diagram results(@Nullable Path results) {
        folder = results;
        return this;
    }

    public Diagram study(@Nullable String name) {
        study = name;
        return this;
    }

    public Diagram market(@Nullable String name) {
        market = name;
        return this;
    }

    /** One of the parameter points of a sweep, counted from 1 in the order in which they ran. */
    public Diagram point(int number) {
        point = number;
        return this;
    }

    /** By default the first that dispatches; if a scenario is chosen, the first that differs by scenario. */
    public Diagram stage(@Nullable String name) {
        stage = name;
        return this;
    }

    public Diagram scenario(@Nullable String name) {
        scenario = name;
        return this;
    }

    /** One of the stage's own periods, counted from 1 at the start of the run. */
    public Diagram period(int number) {
        period = number;
        return this;
    }

    /**
     * Writes it as SVG, or else leaves the file as it was.
     *
     * @return the notices on it, for people: which results it shows, and any warning, as that they are out of date
     * @throws BadInputException if the model has errors, or the results cannot be read
     * @throws UsageException if a choice fits nothing
     */
    public List<String> writeSvg(Path file) throws BadInputException, IOException {
        model.requireValid();
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new UsageException("a diagram is written as SVG, so the name " + file + " must end in .svg");
        }
        PowerSystem drawn = chosenSystem();
        Overlay overlay = null;
        List<String> notices = new ArrayList<>();
        Path saved = folder;
        if (saved != null) {
            Results results = model.readResults(saved);
            List<Run> runs = chosenRuns(results, drawn);
            Run run = runs.get(point - 1);
            drawn = run.getStudy().getSystem();
            overlay = overlay(saved, run, runs.size(), model.fingerprint().equals(results.getFingerprint()));
            notices.add(overlay.description());
            notices.addAll(overlay.warnings());
        } else if (Stream.of(study, market, stage, scenario).anyMatch(Objects::nonNull) || point != 1 || period != 1) {
            throw new UsageException(
                    "a study, market, point, stage, scenario or period chooses among results; give their folder too");
        }
        String svg = Svg.of(SingleLine.draw(drawn, overlay));
        try (Drafts drafts = new Drafts()) {
            drafts.write(file, out -> out.write(svg));
            drafts.moveIn();
        }
        return List.copyOf(notices);
    }

    private PowerSystem chosenSystem() {
        List<PowerSystem> systems = VisibleFiles.from(model.root()).all(PowerSystem.class);
        if (systems.isEmpty()) {
            throw new UsageException(model.name() + " has no system to draw");
        }
        String name = system;
        return systems.stream()
                .filter(each -> name == null || name.equals(each.getName()))
                .findFirst()
                .orElseThrow(() -> UsageException.unknown("system", String.valueOf(name), systems));
    }

    /** The runs of one study and design, one for each parameter point. */
    private List<Run> chosenRuns(Results results, PowerSystem chosen) {
        List<Run> runs = results.getRuns().stream()
                .filter(run -> system == null || run.getStudy().getSystem() == chosen)
                .toList();
        if (runs.isEmpty()) {
            throw new UsageException("the results in " + folder + " have no run of "
                    + (system == null ? "a study of this model" : "the system " + system));
        }
        runs = matching("study", study, runs, Run::getStudy);
        runs = matching("market", market, runs, Run::getMarket);
        Run first = runs.get(0);
        runs = runs.stream()
                .filter(run -> run.getStudy() == first.getStudy() && run.getMarket() == first.getMarket())
                .toList();
        requireWithin("point", point, runs.size());
        return runs;
    }

    private Overlay overlay(Path saved, Run run, int points, boolean current) throws BadInputException {
        if (run.getCycleCount() == 0 && run.getCycles().isEmpty()) {
            throw new UsageException("the run of " + run.getStudy().getName() + " with "
                    + run.getMarket().getName() + " has no solution to show: " + run.getMessage());
        }
        Cycle first = cycle(saved, run, 1);
        StageResult decided = chosenStage(run, first);
        int step = decided.getStep();
        int perCycle = first.getMinutes() / step;
        long periods = Math.min(
                run.getMinutes() / step,
                (long) perCycle * Math.max(run.getCycleCount(), run.getCycles().size()));
        requireWithin("period", period, periods);
        if (period > perCycle) {
            decided = cycle(saved, run, (period - 1) / perCycle + 1)
                    .getStages()
                    .get(first.getStages().indexOf(decided));
        }
        List<Scenario> scenarios = run.getScenarios();
        int outcome = scenario == null
                ? 0
                : scenarios.indexOf(
                        matching("scenario", scenario, scenarios, each -> each).get(0));
        long offset = (period - 1L) * step;

        List<String> parts = new ArrayList<>(List.of(
                "Study " + run.getStudy().getName(), "market " + run.getMarket().getName()));
        if (points > 1) {
            parts.add("point " + point + " of " + points);
        }
        run.getParameters().forEach(each -> parts.add(each.getName() + " = " + Decimals.plain(each.getValue())));
        parts.add("stage " + decided.getStage().getName());
        if (!scenarios.isEmpty()) {
            parts.add(
                    differsByScenario(run, decided)
                            ? "scenario " + scenarios.get(outcome).getName()
                            : "all scenarios");
        }
        if (periods > 1) {
            parts.add("period " + period + " of " + periods);
        }
        if (run.getStart() != null) {
            ZoneId clock = Calendar.clock(run.getClock());
            parts.add(Calendar.format(Calendar.parse(run.getStart(), clock) + offset, clock));
        }
        return new Overlay(
                decided,
                outcome,
                (period - 1) % perCycle,
                current ? values(run, offset, step) : null,
                String.join(", ", parts),
                warnings(run));
    }

    private Cycle cycle(Path saved, Run run, int number) throws BadInputException {
        return number <= run.getCycles().size() ? run.getCycles().get(number - 1) : model.readCycle(saved, run, number);
    }

    private StageResult chosenStage(Run run, Cycle cycle) {
        List<StageResult> stages = matching("stage", stage, cycle.getStages(), StageResult::getStage);
        List<StageResult> dispatching =
                stages.stream().filter(each -> !each.getBuses().isEmpty()).toList();
        return dispatching.stream()
                .filter(each -> scenario != null && differsByScenario(run, each))
                .findFirst()
                .orElse((dispatching.isEmpty() ? stages : dispatching).get(0));
    }

    /** With just one scenario, the size of a column cannot tell. */
    private static boolean differsByScenario(Run run, StageResult result) {
        if (run.getScenarios().size() == 1) {
            return Design.of(run.getMarket()).stages().stream()
                    .anyMatch(rules -> rules.name().equals(result.getStage().getName()) && rules.isPerScenario());
        }
        return Stream.concat(
                        Stream.of(result.getCost()),
                        result.getDispatch().stream().flatMap(each -> Stream.of(each.getPower(), each.getOn())))
                .anyMatch(column -> column != null && column.size() > 1);
    }

    /** The model's quantities as the run saw them, so many minutes after its start. */
    private Evaluator values(Run run, long offset, int step) {
        Evaluator declared = Evaluator.ofDeclaredValues();
        Evaluator values = ParameterPoints.of(run.getStudy(), model.fixed()).get(0);
        Map<Parameter, Amount> replaced = new LinkedHashMap<>(values.replaced());
        List<Parameter> parameters = Stream.concat(
                        replaced.keySet().stream(), VisibleFiles.from(model.root()).all(Parameter.class).stream())
                .toList();
        for (Figure figure : run.getParameters()) {
            Parameter parameter = matching("parameter", figure.getName(), parameters, each -> each)
                    .get(0);
            Amount kind = replaced.computeIfAbsent(parameter, each -> declared.amount(each.getValue()));
            replaced.put(parameter, new Amount(figure.getValue(), kind.dimension(), kind.bare()));
        }
        values = new Evaluator(replaced);
        Span span = Span.of(run.getStudy(), values);
        return values.during(span.calendar(), new Period(span.start() + offset, step));
    }

    private static List<String> warnings(Run run) {
        List<String> warnings = new ArrayList<>();
        if (run.getAudit() == Verdict.FAILED) {
            warnings.add("These results failed their audit.");
        }
        if (run.getStatus() == Status.FEASIBLE) {
            warnings.add("A limit stopped the search, so these results may not be optimal.");
        } else if (run.getStatus() != Status.OPTIMAL) {
            warnings.add("The run did not finish: " + run.getMessage());
        }
        return warnings;
    }

    private static <T> List<T> matching(String kind, @Nullable String name, List<T> all, Function<T, Named> named) {
        List<T> found = all.stream()
                .filter(each -> name == null || name.equals(named.apply(each).getName()))
                .toList();
        if (found.isEmpty()) {
            String known =
                    all.stream().map(named).map(Named::getName).distinct().collect(Collectors.joining(", "));
            throw new UsageException("the results have no " + kind + " " + (name == null ? "of this model" : name)
                    + (known.isEmpty() ? "" : "; they have " + known));
        }
        return found;
    }

    private static void requireWithin(String kind, int number, long count) {
        if (number < 1 || number > count) {
            throw new UsageException("the results have no " + kind + " " + number + "; they have "
                    + (count == 1 ? "only 1" : "1 to " + count));
        }
    }
}
