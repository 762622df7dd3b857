package org.gridclear.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import org.gridclear.model.market.Difference;
import org.gridclear.model.market.Estimate;
import org.gridclear.model.market.Figure;
import org.gridclear.model.market.Results;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Score;
import org.gridclear.model.market.Seam;
import org.gridclear.model.market.Split;

/** Writes summary.json, on which scripts rely. */
final class Summary {
    private static final int FORMAT_VERSION = 1;

    private Summary() {}

    /** @param totalsOnly the runs whose cycles could not be found */
    static void write(Results results, Set<Run> totalsOnly, Writer out) throws IOException {
        try (JsonWriter json = new JsonWriter(out)) {
            json.setIndent("  ");
            json.beginObject();
            json.name("formatVersion").value(FORMAT_VERSION);
            json.name("fingerprint").value(results.getFingerprint());
            json.name("runs").beginArray();
            for (Run run : results.getRuns()) {
                write(run, totalsOnly.contains(run), json);
            }
            json.endArray().endObject();
            out.write('\n');
        }
    }

    private static void write(Run run, boolean totalsOnly, JsonWriter json) throws IOException {
        json.beginObject();
        json.name("study").value(run.getStudy().getName());
        json.name("market").value(Runs.market(run));
        json.name("parameters").beginObject();
        for (Figure parameter : run.getParameters()) {
            String value = Numbers.given(parameter.getValue());
            if (Double.isFinite(parameter.getValue())) {
                json.name(parameter.getName()).value(Double.parseDouble(value));
            } else {
                json.name(parameter.getName()).value(value);
            }
        }
        json.endObject();
        json.name("status").value(run.getStatus().getLiteral());
        number("cost", Runs.hasSolution(run) ? run.getCost() : Double.NaN, json);
        number("gap", Runs.hasSolution(run) ? run.getGap() : Double.NaN, json);
        json.name("audit").value(run.getAudit().getLiteral());
        json.name("start").value(run.getStart());
        number("hours", run.getMinutes() / 60.0, json);
        json.name("cycles").value(run.getCycleCount());
        json.name("notes").beginArray();
        for (String note : run.getNotes()) {
            json.value(note);
        }
        if (totalsOnly) {
            json.value(ResultFiles.TOTALS_ONLY);
        }
        json.endArray();
        figures("metrics", run.getMetrics(), json);
        if (Scores.isScored(run)) {
            write(run.getScore(), json);
        }
        if (run.getSplit() != null) {
            write(run.getSplit(), json);
        }
        figures("seconds", run.getSeconds(), json);
        if (run.getSolver() != null) {
            json.name("solver").value(run.getSolver());
        }
        if (run.getMessage() != null) {
            json.name("message").value(run.getMessage());
        }
        if (!run.getObjections().isEmpty()) {
            json.name("objections").beginArray();
            for (String objection : run.getObjections()) {
                json.value(objection);
            }
            json.endArray();
        }
        json.endObject();
    }

    private static void write(Score score, JsonWriter json) throws IOException {
        json.name("score").beginObject();
        json.name("on")
                .value(score.getHeldBack() == null ? null : score.getHeldBack().getName());
        json.name("sampling").value(score.getSampling().getLiteral());
        json.name("outcomes").value(score.getCount());
        json.name("unsolved").value(score.getUnsolved());
        number("gap", score.getGap(), json);
        json.name("means").beginObject();
        for (Estimate estimate : score.getEstimates()) {
            begin(estimate.getName(), estimate, json);
            json.endObject();
        }
        json.endObject().name("differences").beginObject();
        for (Difference difference : score.getDifferences()) {
            begin(difference.getMarket().getName(), difference, json);
            json.name("verdict").value(Scores.verdict(difference)).endObject();
        }
        json.endObject().endObject();
    }

    private static void write(Split split, JsonWriter json) throws IOException {
        json.name("split").beginObject();
        json.name("spanDays").value(split.getSpanDays());
        json.name("overlapDays").value(split.getOverlapDays());
        json.name("seams").beginArray();
        for (Seam seam : split.getSeams()) {
            json.beginObject();
            json.name("cycle").value(seam.getCycle());
            json.name("units").value(seam.getUnits());
            number("output", seam.getOutput(), json);
            number("level", seam.getLevel(), json);
            json.name("breaches").beginArray();
            for (String breach : seam.getBreaches()) {
                json.value(breach);
            }
            json.endArray().endObject();
        }
        json.endArray().endObject();
    }

    private static void begin(String name, Estimate estimate, JsonWriter json) throws IOException {
        json.name(name).beginObject();
        number("mean", estimate.getValue(), json);
        number("low", estimate.getLow(), json);
        number("high", estimate.getHigh(), json);
    }

    private static void figures(String name, List<Figure> figures, JsonWriter json) throws IOException {
        json.name(name).beginObject();
        for (Figure figure : figures) {
            number(figure.getName(), figure.getValue(), json);
        }
        json.endObject();
    }

    private static void number(String name, double value, JsonWriter json) throws IOException {
        if (Double.isFinite(value)) {
            json.name(name).value(Double.parseDouble(Numbers.plain(value)));
        } else {
            json.name(name).nullValue();
        }
    }
}
