package org.gridclear.benchmark;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A folder of results, with the runs of its summary. */
record Answer(Path folder, List<Run> runs) {
    /**
     * One run that passed its audit.
     *
     * @param objective the cost, or minus the payoff of a leader or a bidder
     * @param optimal whether it reached the gap asked for
     */
    record Run(double objective, double gap, boolean optimal, double solving) {
        /** What the search has proven that no solution lies below. */
        double bound() {
            return objective - gap * Math.max(1, Math.abs(objective));
        }
    }

    static Answer in(Path folder) throws IOException, Failure {
        JsonObject summary = JsonParser.parseString(Files.readString(folder.resolve("summary.json")))
                .getAsJsonObject();
        List<Run> runs = new ArrayList<>();
        for (JsonElement each : summary.getAsJsonArray("runs")) {
            JsonObject run = each.getAsJsonObject();
            if (!run.get("audit").getAsString().equals("passed")) {
                throw new Failure("a run did not pass its audit");
            }
            runs.add(new Run(
                    objectiveOf(run),
                    run.get("gap").getAsDouble(),
                    run.get("status").getAsString().equals("optimal"),
                    run.getAsJsonObject("seconds").get("solve").getAsDouble()));
        }
        return new Answer(folder, runs);
    }

    private static double objectiveOf(JsonObject run) {
        JsonObject metrics = run.getAsJsonObject("metrics");
        for (String gain : List.of("leaderPayoff", "expectedProfit")) {
            if (metrics.has(gain)) {
                return -metrics.get(gain).getAsDouble();
            }
        }
        return run.get("cost").getAsDouble();
    }

    double objective() {
        return runs.stream().mapToDouble(Run::objective).sum();
    }

    double gap() {
        return runs.stream().mapToDouble(Run::gap).max().orElse(0);
    }

    double solving() {
        return runs.stream().mapToDouble(Run::solving).sum();
    }

    boolean optimal() {
        return runs.stream().allMatch(Run::optimal);
    }
}
