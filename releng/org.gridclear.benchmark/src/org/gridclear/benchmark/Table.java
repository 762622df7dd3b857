package org.gridclear.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The races of one group as Markdown. A column in which no case has a figure is left out. */
final class Table {
    private record Column(String heading, Function<Race, Optional<String>> cell) {}

    private final List<Race> races;
    private final List<Column> columns = new ArrayList<>();

    /** @param rival what the slow way is called */
    Table(String rival, List<Race> races) {
        this.races = races;
        add("Case", race -> Optional.of(race.subject().name()));
        add("Seconds", race -> Optional.of(seconds(race.own())));
        add("MB", race -> Optional.of(megabytes(race.own())));
        add("Outside the solver", Table::outside);
        add(
                "Proven gap",
                race -> race.own().answer().filter(found -> found.gap() > 1e-9).map(Table::gap));
        add("Against published", Table::published);
        add(rival + ": seconds", race -> race.rival().map(Table::seconds));
        add(rival + ": MB", race -> race.rival().map(Table::megabytes));
        add("Times faster", race -> race.rival().map(slow -> atLeast(slow) + format("%.1f", ratio(race))));
        if (races.size() > 1 && races.stream().allMatch(race -> race.rival().isEmpty())) {
            add("Against the first", race -> Optional.of(format("%.1f", secondsOf(race) / secondsOf(races.get(0)))));
        } else if (rival.equals(Group.PLAIN)) {
            add("In the solver", Table::inTheSolver);
        }
        add("Cost against it", Table::cost);
    }

    private void add(String heading, Function<Race, Optional<String>> cell) {
        if (races.stream().map(cell).anyMatch(Optional::isPresent)) {
            columns.add(new Column(heading, cell));
        }
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(row(columns.stream().map(Column::heading)));
        text.append("|---".repeat(columns.size())).append("|\n");
        races.forEach(race -> text.append(
                row(columns.stream().map(column -> column.cell().apply(race).orElse("")))));
        List<Race> rivalled =
                races.stream().filter(race -> race.rival().isPresent()).toList();
        if (rivalled.size() > 1) {
            double mean =
                    Math.exp(rivalled.stream().collect(Collectors.averagingDouble(race -> Math.log(ratio(race)))));
            boolean cut = rivalled.stream()
                    .anyMatch(race -> race.rival().orElseThrow().wasCutShort());
            text.append(format("\nTimes faster, in geometric mean: " + (cut ? "over " : "") + "%.1f\n", mean));
        }
        return text.toString();
    }

    private static String row(Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static double secondsOf(Race race) {
        return race.own().usage().seconds();
    }

    private static double ratio(Race race) {
        return race.rival().orElseThrow().usage().seconds() / secondsOf(race);
    }

    private static String atLeast(Trial trial) {
        return trial.wasCutShort() ? "over " : "";
    }

    private static String seconds(Trial trial) {
        double seconds = trial.usage().seconds();
        return atLeast(trial) + format(seconds < 100 ? "%.1f" : "%.0f", seconds);
    }

    private static String megabytes(Trial trial) {
        return format("%,.0f", Math.rint(trial.usage().megabytes() / 10) * 10);
    }

    private static String gap(Answer answer) {
        return format("%.2f%%", 100 * answer.gap());
    }

    /** Runs that overlap in time have no such share. */
    private static Optional<String> outside(Race race) {
        return race.own()
                .answer()
                .filter(found -> found.runs().size() == 1 && found.solving() <= secondsOf(race))
                .map(found -> format("%.0f%%", 100 * (1 - found.solving() / secondsOf(race))));
    }

    private static Optional<String> published(Race race) {
        return race.own()
                .answer()
                .filter(found -> race.subject().published().isPresent())
                .map(found ->
                        above(found.objective(), race.subject().published().getAsDouble()));
    }

    private static Optional<String> inTheSolver(Race race) {
        return race.rival()
                .flatMap(slow -> slow.answer()
                        .flatMap(plain -> race.own()
                                .answer()
                                .map(own -> atLeast(slow) + format("%.1f", plain.solving() / own.solving()))));
    }

    private static Optional<String> cost(Race race) {
        return race.rival()
                .map(slow -> slow.answer()
                        .flatMap(other -> race.own().answer().map(own -> above(own.objective(), other.objective())))
                        .orElse("it found none"));
    }

    private static String above(double cost, double other) {
        double share = (cost - other) / Math.max(1, Math.abs(other));
        return Math.abs(share) < 1e-7 ? "equal" : format(Math.abs(share) < 1e-4 ? "%+.5f%%" : "%+.2f%%", 100 * share);
    }

    private static String format(String pattern, double value) {
        return String.format(Locale.ROOT, pattern, value);
    }
}
