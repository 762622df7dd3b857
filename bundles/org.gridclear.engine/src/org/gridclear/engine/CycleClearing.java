package org.gridclear.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.generator.Quantity;
import org.gridclear.generator.Recourse;
import org.gridclear.generator.Schedule;
import org.gridclear.generator.Task;
import org.gridclear.generator.view.Plan;
import org.gridclear.generator.view.Procurement;
import org.gridclear.generator.view.Situation;
import org.gridclear.generator.view.State;
import org.gridclear.model.market.PriceRule;
import org.gridclear.model.structure.StageRules;
import org.gridclear.model.structure.Timing;
import org.gridclear.model.time.Period;
import org.gridclear.model.time.Span;
import org.gridclear.program.Program;

/** Clears the stages of one cycle. Each later stage clears within the intervals of the one before it. */
final class CycleClearing {
    /** The clearings that a stage inherits from, latest first. */
    private record Heritage(Plan plan, List<Cleared> dispatched) {
        Heritage after(Cleared cleared) {
            return new Heritage(
                    cleared.plan(),
                    cleared.schedules().isEmpty()
                            ? dispatched
                            : Stream.concat(Stream.of(cleared), dispatched.stream())
                                    .toList());
        }

        Optional<Schedule> position(Period period) {
            return dispatched.stream()
                    .filter(cleared -> cleared.periodAt(period.start())
                            < cleared.schedules().size())
                    .findFirst()
                    .map(cleared -> cleared.schedules().get(cleared.periodAt(period.start())));
        }
    }

    /** One outcome's way through the cycle. */
    private final class Course {
        private final int index;
        private final List<List<Cleared>> clearings = new ArrayList<>();
        private State state;

        Course(int index, State state) {
            this.index = index;
            this.state = state;
            setup.stages().forEach(stage -> clearings.add(new ArrayList<>()));
        }
    }

    private final Setup setup;
    private final Clearer clearer;
    private final Period cycle;
    private final List<Situation> scenarios;
    private final @Nullable Consumer<Program> receiver;

    /** With a receiver, each program is handed over, and solved only if a later one rests on it. */
    CycleClearing(
            Setup setup,
            Clearer clearer,
            Period cycle,
            List<Situation> scenarios,
            @Nullable Consumer<Program> receiver) {
        this.setup = setup;
        this.clearer = clearer;
        this.cycle = cycle;
        this.scenarios = scenarios;
        this.receiver = receiver;
    }

    /**
     * For each stage, its clearings in each course; in just one, if all share them.
     *
     * @param states of each course
     * @param fixed clearings of the first stages, as {@link #ahead} gave them, or none
     */
    List<List<List<Cleared>>> clear(List<State> states, List<Cleared> fixed, Workers workers) {
        List<List<List<Cleared>>> stages = new ArrayList<>();
        Heritage heritage = new Heritage(Plan.ALL_ON, List.of());
        for (Cleared cleared : fixed) {
            stages.add(List.of(List.of(cleared)));
            heritage = heritage.after(cleared);
        }
        while (states.size() > 1 && isShared(stages.size())) {
            Cleared cleared = requireNonNull(
                    clear(stages.size(), cycle.start(), cycle.end(), heritage, new Course(0, states.get(0))));
            stages.add(List.of(List.of(cleared)));
            heritage = heritage.after(cleared);
        }
        int first = stages.size();
        Heritage shared = heritage;
        List<Course> courses = workers.map(states.size(), s -> {
            Course course = new Course(s, states.get(s));
            descend(first, cycle.start(), cycle.end(), shared, course, workers);
            return course;
        });
        for (int k = first; k < setup.stages().size(); k++) {
            int stage = k;
            stages.add(
                    courses.stream().map(course -> course.clearings.get(stage)).toList());
        }
        return stages;
    }

    /** The clearings that come before anything of the cycle is known, in a design with a stage that sees it. */
    List<Cleared> ahead(State state) {
        List<Cleared> clearings = new ArrayList<>();
        Heritage heritage = new Heritage(Plan.ALL_ON, List.of());
        for (int stage = 0; isAhead(stage); stage++) {
            clearings.add(requireNonNull(clear(stage, cycle.start(), cycle.end(), heritage, new Course(0, state))));
            heritage = heritage.after(clearings.get(stage));
        }
        return clearings;
    }

    /** Outcomes share a clearing that comes before any of them is known. */
    private boolean isShared(int stage) {
        return cycle.start() == setup.span().start() && isAhead(stage);
    }

    private boolean isAhead(int stage) {
        return !setup.stages().get(stage).isPerScenario()
                && setup.timings().get(stage).every() >= cycle.minutes();
    }

    private void descend(int stage, long from, long to, Heritage heritage, Course course, Workers workers) {
        long every = setup.timings().get(stage).every();
        int count = (int) -Math.floorDiv(from - to, every);
        if (setup.memory() == Memory.SOME) {
            for (long start = from; start < to; start += every) {
                interval(stage, start, Math.min(to, start + every), heritage, course, workers);
            }
            return;
        }
        List<Course> parts = workers.map(count, k -> {
            Course part = new Course(course.index, course.state);
            interval(stage, from + k * every, Math.min(to, from + (k + 1) * every), heritage, part, workers);
            return part;
        });
        for (Course part : parts) {
            for (int k = stage; k < setup.stages().size(); k++) {
                course.clearings.get(k).addAll(part.clearings.get(k));
            }
        }
    }

    /** One clearing of a stage, and all that later stages make within it. */
    private void interval(int stage, long start, long end, Heritage heritage, Course course, Workers workers) {
        Cleared cleared = clear(stage, start, end, heritage, course);
        if (cleared == null) {
            return;
        }
        course.clearings.get(stage).add(cleared);
        if (stage + 1 < setup.stages().size()) {
            descend(stage + 1, start, end, heritage.after(cleared), course, workers);
            return;
        }
        for (Schedule schedule : cleared.schedules().subList(0, cleared.window().binding())) {
            course.state = course.state.after(
                    schedule.grid(),
                    schedule.period().minutes(),
                    u -> schedule.get(Quantity.ON, u),
                    u -> schedule.get(Quantity.POWER, u),
                    party -> schedule.get(Quantity.LEVEL, party));
        }
    }

    /** Null if its program was only handed over. */
    private @Nullable Cleared clear(int index, long start, long end, Heritage heritage, Course course) {
        StageRules stage = setup.stages().get(index);
        Task.Window window = window(index, start, end);
        Situation reality = setup.courses().get(course.index);
        Situation situation = stage.isPerScenario() ? reality : setup.outlook().expectedBy(stage);
        boolean once = setup.timings().get(index).every() >= setup.span().minutes();
        String name = setup.job().name() + " " + stage.name()
                + (reality.scenario() == null
                                || isShared(index)
                                || setup.courses().size() == 1 && !stage.isPerScenario()
                        ? ""
                        : " " + reality.scenario())
                + (once ? "" : " t" + window.firstNumber());
        // A stage that only commits must leave room for what the next one to dispatch will buy.
        int buyer = IntStream.range(index, setup.stages().size())
                .filter(k -> setup.stages().get(k).dispatches())
                .findFirst()
                .orElseThrow();
        Procurement products = new Procurement(
                setup.grids(),
                setup.outlook(),
                setup.stages().get(buyer),
                setup.timings().get(buyer),
                scenarios);
        Task task = new Task(
                name,
                setup.grids(),
                setup.rosters(),
                stage,
                window,
                situation,
                products::in,
                course.state,
                heritage.plan(),
                heritage::position);
        Recourse recourse = new Recourse(
                setup.stages().stream()
                        .skip(index + 1)
                        .filter(StageRules::isPerScenario)
                        .toList(),
                stage.weighsScenarios() ? new Descendants(setup, scenarios, course.index).at(start) : scenarios);
        Optional<LedClearing> led =
                index == 0 && setup.design().isLed(setup.job().study())
                        ? Optional.of(new LedClearing(setup, clearer, task, recourse))
                        : Optional.empty();
        Consumer<Program> observer = receiver;
        if (observer != null) {
            observer.accept(led.map(LedClearing::program).orElseGet(() -> clearer.program(task, recourse)));
            if (index + 1 == setup.stages().size() && end == cycle.end()) {
                return null;
            }
        }
        if (led.isPresent()) {
            return led.get().clear();
        }
        boolean rolling = setup.timings().get(setup.timings().size() - 1).every()
                < setup.span().minutes();
        return clearer.clear(task, recourse, priceOrigins(stage, window, heritage, course.index), rolling);
    }

    private Task.Window window(int stage, long start, long end) {
        Timing timing = setup.timings().get(stage);
        Span span = setup.span();
        return new Task.Window(
                setup.periods(stage, start, Math.min(span.end(), end + timing.lookAhead())),
                (int) ((end - start) / timing.step()),
                span.minutes() == timing.step() ? 0 : 1 + (int) ((start - span.start()) / timing.step()),
                start == cycle.start() && end == cycle.end(),
                stage == 0,
                timing.response() / 60.0);
    }

    /** Foreseen prices are valid duals of the stage's own program, so the nearest valid ones are themselves. */
    private List<double[]> priceOrigins(StageRules stage, Task.Window window, Heritage heritage, int scenario) {
        if (heritage.dispatched().isEmpty()) {
            return List.of();
        }
        Cleared before = heritage.dispatched().get(0);
        boolean foreseen =
                stage.prices() == PriceRule.ANTICIPATED && setup.outlook().realisesScenarios();
        int place = foreseen
                ? new Descendants(setup, scenarios, scenario)
                        .placeOfCourse(before.window().periods().get(0).start())
                : 0;
        return window.periods().stream()
                .limit(window.binding())
                .map(period -> before.periodAt(period.start()))
                .map(t -> foreseen
                        ? before.anticipated().get(place).get(t)
                        : before.pricing().get(t).buses())
                .toList();
    }
}
