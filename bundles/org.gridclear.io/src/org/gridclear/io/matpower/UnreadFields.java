package org.gridclear.io.matpower;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.gridclear.io.Findings;
import org.gridclear.io.matlab.Matrix;
import org.gridclear.io.matlab.Struct;
import org.gridclear.io.matlab.Value;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Position;
import org.gridclear.model.source.Severity;

/** Reports the parts of a case that the model has no place for, by how much they matter. */
final class UnreadFields {
    private static final Set<String> READ =
            Set.of("version", "baseMVA", "bus", "gen", "branch", "gencost", "dcline", "dclinecost");
    /** MATPOWER applies these whenever they are there, so without them the answer is to another question. */
    private static final Set<String> BINDING =
            Set.of("A", "l", "u", "N", "fparm", "H", "Cw", "z0", "zl", "zu", "userfcn");
    /** Labels, and what a solved case holds about its solution. */
    private static final Set<String> HARMLESS = Set.of(
            "areas",
            "gentype",
            "genfuel",
            "name",
            "description",
            "comments",
            "f",
            "et",
            "success",
            "iterations",
            "order");

    private UnreadFields() {}

    static void report(CaseFile file, Findings findings) {
        Map<String, Position> binding = new LinkedHashMap<>();
        Map<String, Position> harmless = new LinkedHashMap<>();
        Map<String, Position> other = new LinkedHashMap<>();
        for (Map.Entry<String, Struct.Member> field : file.fields().members().entrySet()) {
            String name = field.getKey();
            if (READ.contains(name) || field.getValue().value() instanceof Matrix matrix && matrix.isEmpty()) {
                continue;
            }
            boolean label = HARMLESS.contains(name) || name.endsWith("_name") || name.endsWith("_names");
            (BINDING.contains(name) ? binding : label ? harmless : other)
                    .put(name, field.getValue().position());
        }
        add(
                findings,
                binding,
                Severity.ERROR,
                "matpower-user-extension",
                "these fields add constraints, costs or callbacks that MATPOWER applies and the model cannot hold; remove them to clear the case without them");
        add(
                findings,
                other,
                Severity.WARNING,
                "matpower-unmodelled-field",
                "these fields are not modelled, so results differ from those of a tool that uses them");
        String dropped =
                "dropped, as a DC optimal power flow does not use them: voltages, reactive power, set points, ramp rates, rateB, rateC";
        findings.add(new Finding(
                Position.startOf(file.file()),
                Severity.NOTE,
                harmless.isEmpty() ? dropped : dropped + ", " + String.join(", ", harmless.keySet()),
                "matpower-dropped-data"));
        add(
                findings,
                strayVariables(file),
                Severity.WARNING,
                "matpower-unused-variable",
                "these variables are no part of the case and have no effect on it; check them for a misspelt name");
    }

    /** Those that could not be evaluated, and those that look like a part of a case. */
    private static Map<String, Position> strayVariables(CaseFile file) {
        Map<String, Position> stray = new LinkedHashMap<>();
        for (Map.Entry<String, Struct.Member> variable :
                file.variables().members().entrySet()) {
            String name = variable.getKey();
            Value value = variable.getValue().value();
            if (value instanceof Value.Unknown
                    || READ.contains(name)
                            && !name.equals("version")
                            && file.fields().member(name) == null
                    || value instanceof Struct struct
                            && !Collections.disjoint(struct.members().keySet(), READ)) {
                stray.put(name, variable.getValue().position());
            }
        }
        return stray;
    }

    private static void add(
            Findings findings, Map<String, Position> names, Severity severity, String code, String message) {
        if (!names.isEmpty()) {
            findings.add(new Finding(
                    names.values().iterator().next(),
                    severity,
                    String.join(", ", names.keySet()) + ": " + message,
                    code));
        }
    }
}
