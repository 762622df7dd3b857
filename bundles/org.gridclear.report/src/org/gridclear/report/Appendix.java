package org.gridclear.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.diagram.market.StageFacts;
import org.gridclear.model.market.Bidding;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.Market;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Named;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.ParameterUse;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Solar;
import org.gridclear.model.market.Store;
import org.gridclear.model.market.Study;
import org.gridclear.model.market.Verdict;
import org.gridclear.model.market.Wind;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.quantity.QuantityException;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.PriceParts;
import org.gridclear.model.structure.SetParts;
import org.gridclear.model.structure.VisibleFiles;
import org.gridclear.report.PageTable.Cell;
import org.gridclear.report.PageTable.Row;

/** The tables that end a report: the audit, the assumptions, and what is needed to run it again. */
final class Appendix {
    private static final int MOST_ROWS = 60;
    private static final int MOST_DESIGNS = 12;

    private final List<StudyRuns> studies;
    private final ModelFile root;

    Appendix(List<StudyRuns> studies, ModelFile root) {
        this.studies = studies;
        this.root = root;
    }

    /** Runs that cannot be relied on come first, so that none is cut off. */
    PageTable audit() {
        List<Row> rows = studies.stream()
                .flatMap(study -> study.runs().stream())
                .sorted(Comparator.comparing(Runs::isUsable))
                .map(run -> new Row(
                        run.getStudy().getName() + ": " + Runs.market(run)
                                + (run.getParameters().isEmpty() ? "" : " with " + Runs.point(run)),
                        "",
                        List.of(
                                new Cell(
                                        run.getAudit().getLiteral()
                                                + (run.getSplit() != null && Runs.isUsable(run) ? " in each span" : ""),
                                        run.getAudit() == Verdict.FAILED ? "bad" : ""),
                                new Cell(run.getStatus().getLiteral(), Runs.hasSolution(run) ? "" : "bad"),
                                Cell.figure(Runs.gap(run)),
                                Cell.figure(Objects.toString(run.getSolver(), "")))))
                .toList();
        List<Cell> head = new ArrayList<>(List.of(Cell.words("Run")));
        Stream.of("audit", "status", "gap", "solver").map(Cell::figure).forEach(head::add);
        return new PageTable("Checks", "of each run", head, rows, "").first(MOST_ROWS, "summary.json");
    }

    List<PageTable> assumptions() {
        List<PageTable> tables = new ArrayList<>(List.of(scope(), parameters()));
        studies.stream()
                .flatMap(study -> study.runs().stream())
                .filter(run -> !Runs.bids(run))
                .map(Run::getMarket)
                .distinct()
                .limit(MOST_DESIGNS)
                .forEach(market -> tables.add(rules(Design.of(market))));
        tables.removeIf(table -> table.rows().isEmpty());
        return tables;
    }

    private PageTable scope() {
        List<Row> rows = new ArrayList<>();
        for (StudyRuns study : studies) {
            Run run = study.featured().ranked().isEmpty()
                    ? study.runs().get(0)
                    : study.featured().best();
            rows.add(prose(study.name(), system(study.study()), span(run), uncertainty(run)));
        }
        return table("Studies", rows, "Study", "System", "Time", "Uncertainty");
    }

    private static String system(Study study) {
        PowerSystem system = study.getBidding() == null
                ? study.getSystem()
                : study.getBidding().getSystem();
        if (system == null) {
            return "";
        }
        Map<String, Long> kinds = system.getElements().stream()
                .filter(each -> !each.isOutOfService()
                        && (each instanceof Bus || each instanceof Connection || each instanceof Participant))
                .collect(Collectors.groupingBy(Appendix::noun, LinkedHashMap::new, Collectors.counting()));
        return system.getName() + ": "
                + kinds.entrySet().stream()
                        .map(kind -> Words.count(kind.getValue(), kind.getKey()))
                        .collect(Collectors.joining(", "));
    }

    private static String noun(Element element) {
        if (element instanceof Store) {
            return "store";
        }
        return Runs.kind(element) + (element instanceof Wind || element instanceof Solar ? " plant" : "");
    }

    private static String span(Run run) {
        return (run.getMinutes() == 0 ? "" : Runs.duration(run.getMinutes()))
                + (run.getStart() == null ? "" : " from " + run.getStart());
    }

    private static String uncertainty(Run run) {
        Study study = run.getStudy();
        List<String> parts = new ArrayList<>();
        if (Runs.bids(run)) {
            parts.add("the prices of " + Runs.market(run));
        }
        if (study.getScenarios() != null) {
            parts.add(
                    run.getScenarios().isEmpty()
                            ? study.getScenarios().getName() + " informs the decisions"
                            : Words.count(
                                            run.getScenarios().size(),
                                            Outcomes.areDrawn(run) ? "drawn scenario" : "scenario")
                                    + " of " + study.getScenarios().getName());
        }
        if (study.getSystem() != null && SetParts.hasActuals(study.getSystem())) {
            parts.add("one course of actual values turns out");
        }
        if (Scores.isScored(run)) {
            parts.add("scored on " + Scores.basis(run.getScore()));
        }
        return parts.isEmpty() ? "none" : String.join("; ", parts);
    }

    private PageTable parameters() {
        List<Row> rows = new ArrayList<>();
        for (Parameter parameter : VisibleFiles.from(root).all(Parameter.class)) {
            List<String> replacing = studies.stream()
                    .filter(study -> study.runs().stream()
                            .flatMap(run -> run.getParameters().stream())
                            .anyMatch(each -> each.getName().equals(parameter.getName())))
                    .map(StudyRuns::name)
                    .toList();
            if (!replacing.isEmpty() || isUsed(parameter)) {
                rows.add(prose(parameter.getName(), declared(parameter), Words.list(replacing, "and")));
            }
        }
        return table("Parameters", rows, "Parameter", "Declared", "Replaced in");
    }

    /** One of the library's counts only if a design that was run refers to it. */
    private boolean isUsed(Parameter parameter) {
        if (!(parameter.eContainer() instanceof ModelFile file && VisibleFiles.isLibrary(file))) {
            return true;
        }
        Set<Market> designs = studies.stream()
                .flatMap(study -> study.runs().stream())
                .filter(run -> !Runs.bids(run))
                .flatMap(run -> Design.lineage(run.getMarket()).stream())
                .collect(Collectors.toSet());
        for (Market design : designs) {
            for (Iterator<EObject> parts = design.eAllContents(); parts.hasNext(); ) {
                if (parts.next() instanceof ParameterUse use && use.getParameter() == parameter) {
                    return true;
                }
            }
        }
        return false;
    }

    private static String declared(Parameter parameter) {
        if (parameter.getValue() instanceof Literal literal) {
            return Numbers.given(literal.getValue()) + (literal.getUnit() == null ? "" : " " + literal.getUnit());
        }
        Evaluator values = Evaluator.ofDeclaredValues();
        try {
            return values.seriesIn(parameter).isEmpty()
                    ? Numbers.given(values.value(parameter.getValue())) + " (in base units)"
                    : "a series";
        } catch (QuantityException e) {
            return "depends on the study";
        }
    }

    private static PageTable rules(Design design) {
        List<Row> rows = new ArrayList<>();
        for (StageFacts stage : StageFacts.of(design)) {
            StringJoiner rules = new StringJoiner(" ").add("Clears " + stage.clears() + ".");
            stage.phrases().forEach((label, phrase) -> rules.add(label + ": " + phrase + "."));
            rows.add(prose(stage.name(), rules.toString()));
        }
        String settlement = StageFacts.settlement(design).entrySet().stream()
                .map(each -> each.getKey() + ": " + each.getValue() + ".")
                .collect(Collectors.joining(" "));
        return new PageTable(
                design.market().getName(),
                "market design",
                List.of(Cell.words("Stage"), Cell.words("Rules")),
                rows,
                settlement);
    }

    List<PageTable> provenance(Provenance provenance, String fingerprint) {
        List<Row> versions = new ArrayList<>();
        provenance.versions().forEach((name, version) -> versions.add(prose(name, version)));
        List<Row> inputs = new ArrayList<>();
        inputs.add(new Row("All inputs and options", "total", List.of(new Cell(fingerprint, "code"))));
        provenance.inputs().forEach((name, digest) -> inputs.add(new Row(name, "", List.of(new Cell(digest, "code")))));
        String options = provenance.options().isEmpty()
                ? "No option changed the model."
                : "Options that changed the model: " + String.join(" ", provenance.options());
        return Stream.of(
                        table("Versions", versions, "Software", "Version"),
                        seeds(),
                        new PageTable(
                                        "Fingerprints",
                                        "SHA-256 of each text as it was read",
                                        List.of(Cell.words("Input"), Cell.words("Fingerprint")),
                                        inputs,
                                        provenance.current()
                                                ? options
                                                : "The model has changed since these results were made.")
                                .first(MOST_ROWS, "the fingerprint of all inputs"))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private PageTable seeds() {
        Map<String, Set<String>> seeds = new LinkedHashMap<>();
        for (Run run : studies.stream().flatMap(study -> study.runs().stream()).toList()) {
            Evaluator values = Probabilities.evaluator(run, root);
            BiConsumer<Named, @Nullable Expression> note =
                    (set, seed) -> seeds.computeIfAbsent(set.getName(), first -> new LinkedHashSet<>())
                            .add(Long.toString(Math.round(values.value(seed, 1))));
            SetParts.of(run.getStudy()).stream()
                    .filter(set -> !set.getSources().isEmpty() || SetParts.clusters(set))
                    .forEach(set -> note.accept(set, set.getSeed()));
            Bidding bidding = run.getStudy().getBidding();
            if (bidding != null && PriceParts.isDrawn(bidding.getPrices())) {
                note.accept(bidding.getPrices(), bidding.getPrices().getSeed());
            }
        }
        List<Row> rows = new ArrayList<>();
        seeds.forEach((set, used) -> rows.add(prose(set, Words.list(List.copyOf(used), "and"))));
        return table("Seeds", rows.isEmpty() ? List.of(prose("Nothing is drawn at random", "")) : rows, "Set", "Seed");
    }

    private static Row prose(String name, String... texts) {
        return new Row(
                name, "", Stream.of(texts).map(text -> new Cell(text, "prose")).toList());
    }

    private static PageTable table(String title, List<Row> rows, String... head) {
        return new PageTable(title, "", Stream.of(head).map(Cell::words).toList(), rows, "")
                .first(MOST_ROWS, "the model");
    }
}
