package org.gridclear.io.pypsa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.io.Findings;
import org.gridclear.io.Remark;
import org.gridclear.io.series.CellFile;
import org.gridclear.io.series.CellTable;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Position;
import org.gridclear.model.source.Severity;

/** The table of one kind of component, with the tables of its attributes that vary in time. */
final class Components {
    private static final Pattern UNIT = Pattern.compile("\\s*[(\\[]([^()\\[\\]]*)[)\\]]$");
    private static final Pattern GAP = Pattern.compile("[\\s-]+");
    private static final Pattern KEY =
            Pattern.compile("name|bus0?|v_nom|carrier_attribute|co2_emissions|vsc|x_per_length");
    private static final Pattern OPTIONAL =
            Pattern.compile("type|carrier.*|bus\\d+|.*_set|p_init|ramp_limit.*|investment_period|color|nice_name");
    private static final Remark RESULTS =
            Remark.note("pypsa-dropped", "stored results, and series that only a power flow uses, are dropped");

    /** One column of a table. */
    record Cells(CellTable table, int column) {}

    private final Kind kind;
    private final CellTable table;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<String, Integer> rows = new LinkedHashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<String, Map<String, Cells>> series = new HashMap<>();

    private Components(Kind kind, CellTable table) {
        this.kind = kind;
        this.table = table;
    }

    /** In the order of the file. Tables of piecewise curves are left to the caller. */
    static List<Component> read(Kind kind, Saved saved, Snapshots snapshots, Findings findings)
            throws BadInputException {
        Optional<CellFile> file = saved.take(kind.file);
        Optional<CellTable> table = file.isEmpty()
                ? Optional.empty()
                : file.get().table(row -> row.stream().anyMatch(cell -> isKey(kind, cell)));
        if (table.isEmpty()) {
            if (file.isPresent()) {
                throw new BadInputException(List.of(
                        file.get().finding(Severity.ERROR, "found no header with the column name", "pypsa-table")));
            }
            for (String attribute : saved.attributesOf(kind)) {
                findings.add(saved.take(kind.file + "-" + attribute)
                        .orElseThrow()
                        .finding(
                                Severity.WARNING,
                                "there is no table " + kind.file + ", so this one is dropped",
                                "pypsa-unknown-name"));
            }
            return List.of();
        }
        Components all = new Components(kind, table.get());
        all.index(findings);
        for (String attribute : saved.attributesOf(kind)) {
            if (!attribute.matches(".*[-_]pw")) {
                CellFile values = saved.take(kind.file + "-" + attribute).orElseThrow();
                findings.attempt(() -> all.addSeries(attribute, values, snapshots, findings));
            }
        }
        return all.rows.entrySet().stream()
                .map(entry -> new Component(all, entry.getKey(), entry.getValue(), snapshots.size()))
                .toList();
    }

    private static boolean isKey(Kind kind, String cell) {
        String attribute = attribute(cell);
        return KEY.matcher(attribute).matches() || attribute.equals(kind.noun);
    }

    /** A heading as PyPSA spells it. */
    static String attribute(String heading) {
        return GAP.matcher(UNIT.matcher(heading).replaceFirst("").toLowerCase(Locale.ROOT))
                .replaceAll("_");
    }

    static Finding unknown(CellTable table, List<String> headings) {
        return table.finding(
                CellTable.HEADER,
                Severity.WARNING,
                "PyPSA has no such attributes, so these columns are dropped: " + listed(headings),
                "pypsa-unknown-column");
    }

    static String listed(List<String> names) {
        return names.stream().limit(20).map(CellTable::quote).collect(Collectors.joining(", "))
                + (names.size() > 20 ? " and " + (names.size() - 20) + " more" : "");
    }

    /** The first column that is not blank throughout, which pandas takes as the index. */
    private static int indexColumn(CellTable table) {
        return IntStream.range(0, table.headings().size())
                .filter(column -> IntStream.range(CellTable.HEADER, table.size())
                        .anyMatch(row -> !table.text(row, column).isEmpty()))
                .findFirst()
                .orElse(0);
    }

    private void index(Findings findings) throws BadInputException {
        table.skipped().forEach(findings::add);
        List<String> attributes =
                table.headings().stream().map(Components::attribute).toList();
        int name = attributes.contains("name") ? attributes.indexOf("name") : indexColumn(table);
        List<String> unknown = new ArrayList<>();
        List<String> idle = new ArrayList<>();
        List<String> gaps = new ArrayList<>();
        for (int column = 0; column < attributes.size(); column++) {
            String attribute = attributes.get(column);
            String heading = table.headings().get(column);
            if (column == name || attribute.isEmpty() || isBlank(column)) {
                continue;
            }
            if (!kind.reads(attribute)) {
                (kind.isIdle(attribute) ? idle : unknown).add(heading);
                continue;
            }
            if (!OPTIONAL.matcher(attribute).matches() && hasGaps(column)) {
                gaps.add(heading);
            }
            Matcher unit = UNIT.matcher(heading.toLowerCase(Locale.ROOT));
            if (unit.find() && !unit.group(1).strip().matches(kind.unitOf(attribute))) {
                throw table.fault(
                        CellTable.HEADER,
                        "the heading " + CellTable.quote(heading) + " states a unit other than PyPSA's; convert the"
                                + " column, and leave the unit out",
                        "pypsa-table");
            }
            if (columns.merge(attribute, column, Math::min) != column) {
                throw table.fault(
                        CellTable.HEADER, "the column " + attribute + " is there twice; remove one", "pypsa-duplicate");
            }
        }
        if (!unknown.isEmpty()) {
            findings.add(unknown(table, unknown));
        }
        if (!gaps.isEmpty()) {
            findings.add(table.finding(
                    CellTable.HEADER,
                    Severity.NOTE,
                    "cells without a value take PyPSA's default in " + listed(gaps),
                    "pypsa-default"));
        }
        if (!idle.isEmpty()) {
            findings.add(table.finding(
                    CellTable.HEADER,
                    Severity.NOTE,
                    "these columns play no part in a dispatch, and are dropped: " + listed(idle),
                    "pypsa-dropped"));
        }
        for (int row = 0; row < table.size(); row++) {
            if (table.text(row, name).isEmpty()) {
                findings.add(table.fault(row, "this " + kind.noun + " has no name; give it one", "pypsa-value"));
            } else if (rows.merge(table.text(row, name), row, Math::min) != row) {
                findings.add(table.fault(row, name, "is there twice; rename one", "pypsa-duplicate"));
            }
        }
    }

    private boolean hasGaps(int column) {
        return IntStream.range(0, table.size()).anyMatch(row -> table.isAbsent(row, column));
    }

    private boolean isBlank(int column) {
        return IntStream.range(0, table.size())
                .allMatch(row -> table.text(row, column).isEmpty());
    }

    private void addSeries(String attribute, CellFile file, Snapshots snapshots, Findings findings)
            throws BadInputException {
        if (!kind.mayVary(attribute)) {
            if (kind.isIdle(attribute) && !kind.reads(attribute)) {
                findings.count(RESULTS, Position.startOf(file.source().name()), "table");
            } else {
                findings.add(file.finding(
                        Severity.WARNING,
                        "PyPSA's " + kind.file + " have no series " + attribute + ", so this table is dropped",
                        "pypsa-unknown-table"));
            }
            return;
        }
        Optional<CellTable> found =
                file.table(row -> row.stream().skip(1).anyMatch(cell -> rows.containsKey(nameIn(cell, attribute))));
        if (found.isEmpty()) {
            // A frame without columns is written as its index.
            if (file.isNoWiderThan(1) && !file.isNoWiderThan(0)) {
                return;
            }
            throw new BadInputException(List.of(file.finding(
                    Severity.ERROR,
                    "found no header that names a " + kind.noun + "; head each column with the name of one",
                    "pypsa-series")));
        }
        CellTable values = found.get();
        values.skipped().forEach(findings::add);
        int label = indexColumn(values);
        snapshots.requireRowsOf(values, label);
        Map<String, Cells> byName = new HashMap<>();
        List<String> unknown = new ArrayList<>();
        for (int column = label + 1; column < values.headings().size(); column++) {
            String name = nameIn(values.headings().get(column), attribute);
            if (!rows.containsKey(name)) {
                unknown.add(name);
            } else if (byName.containsKey(name)) {
                throw values.fault(
                        CellTable.HEADER,
                        "the column " + CellTable.quote(name) + " is there twice; remove one",
                        "pypsa-duplicate");
            } else {
                byName.put(name, new Cells(values, column));
            }
        }
        if (!unknown.isEmpty()) {
            findings.add(values.finding(
                    CellTable.HEADER,
                    Severity.WARNING,
                    "these columns name no " + kind.noun + ", and are dropped: " + listed(unknown),
                    "pypsa-unknown-name"));
        }
        series.put(attribute, byName);
    }

    /** The one component that a heading names in another case or with PyPSA's unit; else the heading itself. */
    private String nameIn(String heading, String attribute) {
        if (rows.containsKey(heading)) {
            return heading;
        }
        Matcher unit = UNIT.matcher(heading);
        boolean usual =
                unit.find() && unit.group(1).strip().toLowerCase(Locale.ROOT).matches(kind.unitOf(attribute));
        String stem = usual ? heading.substring(0, unit.start()) : heading;
        if (spellings.isEmpty()) {
            rows.keySet().forEach(name -> spellings.merge(loose(name), name, (one, other) -> ""));
        }
        String name = rows.containsKey(stem) ? stem : spellings.getOrDefault(loose(stem), "");
        return name.isEmpty() ? heading : name;
    }

    private static String loose(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    Kind kind() {
        return kind;
    }

    CellTable table() {
        return table;
    }

    Set<String> attributes() {
        return columns.keySet();
    }

    /** Below 0 if the table lacks it. */
    int column(String attribute) {
        return columns.getOrDefault(attribute, -1);
    }

    @Nullable
    Cells series(String attribute, String name) {
        return series.getOrDefault(attribute, Map.of()).get(name);
    }
}
