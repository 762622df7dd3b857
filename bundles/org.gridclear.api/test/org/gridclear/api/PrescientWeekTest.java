package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.results.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Held to the commitment of Prescient's stored week, the rolling dispatch must give that week's figures. */
class PrescientWeekTest {
    private static final String WEEK = "prescient/week-copperplate/";

    @TempDir
    Path folder;

    private Path withStoredCommitment() throws Exception {
        Path file = folder.resolve("week.market");
        Model.read(Inputs.data(WEEK + "input")).writeAsMarket(file, false);
        Map<String, List<Boolean>> statuses = new HashMap<>();
        Inputs.table(WEEK + "baseline/thermal_detail.csv")
                .forEach(row -> statuses.computeIfAbsent(row[3], unit -> new ArrayList<>())
                        .add(row[7].equals("True")));
        String text = Files.readString(file);
        for (Map.Entry<String, List<Boolean>> unit : statuses.entrySet()) {
            String spells = IntStream.range(0, unit.getValue().size())
                    .mapToObj(hour -> " %s from %d h to %d h"
                            .formatted(unit.getValue().get(hour) ? "mustRun" : "outage", hour, hour + 1))
                    .collect(Collectors.joining());
            text = text.replaceFirst("generator \"" + unit.getKey() + "\" at \\S+ \\{", "$0" + spells);
        }
        return Files.writeString(file, text);
    }

    private static double sum(
            StageResult stage, Class<? extends Participant> kind, Function<DispatchResult, Column> figure) {
        return stage.getDispatch().stream()
                .filter(result -> kind.isInstance(result.getParticipant()))
                .mapToDouble(result -> figure.apply(result).sum(0))
                .sum();
    }

    @Test
    void costSheddingSurplusAndCurtailmentAgreeEachDay() throws Exception {
        Run run = Figures.of(withStoredCommitment(), new ReadOptions().days(7), new RunOptions())
                .run();
        List<String[]> days = Inputs.table(WEEK + "baseline/daily_summary.csv");
        assertThat(days).hasSameSizeAs(run.getCycles());
        for (int day = 0; day < days.size(); day++) {
            StageResult realTime = new Figures(run, day).stage(1);
            double[] stored = Arrays.stream(days.get(day), 6, 12)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double[] ours = {
                sum(realTime, Generator.class, DispatchResult::getCost)
                        + sum(realTime, Generator.class, DispatchResult::getStartCost),
                sum(realTime, Load.class, DispatchResult::getCurtailed),
                realTime.getBuses().get(0).getSpill().sum(0),
                sum(realTime, Renewable.class, DispatchResult::getCurtailed)
            };
            assertThat(ours)
                    .as(days.get(day)[0])
                    .containsExactly(
                            new double[] {stored[0] + stored[1], stored[2], stored[3], stored[5]}, within(0.01));
        }
    }
}
