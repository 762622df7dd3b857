package org.gridclear.dsl.scoping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.dsl.syntax.Lexemes;
import org.gridclear.dsl.syntax.NameUse;
import org.gridclear.dsl.syntax.ParsedFile;
import org.gridclear.dsl.syntax.Spelling;
import org.gridclear.dsl.syntax.Units;
import org.gridclear.dsl.syntax.Wording;
import org.gridclear.model.market.Arithmetic;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Market;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Named;
import org.gridclear.model.market.Negation;
import org.gridclear.model.market.Outcome;
import org.gridclear.model.market.ParameterUse;
import org.gridclear.model.market.Scenario;
import org.gridclear.model.quantity.Unit;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Locator;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.VisibleFiles;

/** Words the findings for names that lead nowhere, and is silent where another finding already gives the cause. */
final class UnknownNames {
    /** Each piece of advice searches a whole scope, so without a limit a renamed network would take quadratic time. */
    private static final int MOST_ADVISED = 50;

    private final List<ParsedFile> files;
    private final Supplier<ModelFile> library;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<ModelFile, Boolean> seesAll = new HashMap<>();
    private final Set<EObject> misread = new HashSet<>();

    UnknownNames(List<ParsedFile> files, Supplier<ModelFile> library) {
        this.files = files;
        this.library = library;
    }

    List<Finding> findings() {
        return findings;
    }

    void report(NameUse use) {
        EObject holder = MarketScopeProvider.holder(use.owner(), use.kind());
        if (holder == null || !isComplete(holder) || isInMisreadScenario(use)) {
            return;
        }
        if (reportUnitSlip(use, holder) || reportUnknownQuotient(use)) {
            return;
        }
        String message = "there is no " + Wording.kind(use.kind()) + " named " + Wording.quoted(use.name());
        if (holder instanceof Named named) {
            message += " in " + Wording.kind(named.eClass()) + " " + Wording.quoted(named.getName());
        }
        String advice = findings.size() < MOST_ADVISED ? advice(use, holder) : null;
        if (advice == null) {
            advice = holder instanceof ModelFile ? "declare it, or import the file that does" : "declare it there";
        }
        findings.add(Finding.error(use.position(), message + "; " + advice, "unknown-name"));
    }

    private boolean isComplete(EObject holder) {
        if (holder instanceof ModelFile file) {
            return seesAll.computeIfAbsent(file, this::seesAll);
        }
        if (holder instanceof Market market) {
            Market furthest = Design.lineage(market).get(0).getBase();
            return furthest == null || !furthest.eIsProxy();
        }
        return !holder.eIsProxy();
    }

    private boolean seesAll(ModelFile file) {
        Set<ModelFile> visible = new HashSet<>(VisibleFiles.from(file).files());
        return files.stream()
                .filter(parsed -> visible.contains(parsed.root()))
                .allMatch(parsed -> parsed.wellFormed()
                        && parsed.root().getImports().stream().allMatch(anImport -> anImport.getFile() != null));
    }

    private boolean isInMisreadScenario(NameUse use) {
        EObject scenario = MarketScopeProvider.enclosing(use.owner(), Scenario.class);
        return scenario != null && misread.contains(scenario);
    }

    /** Outcomes have no keyword between them, so a unit can be taken for a participant, and the other way round. */
    private boolean reportUnitSlip(NameUse use, EObject holder) {
        if (!(use.owner() instanceof Outcome outcome)) {
            return false;
        }
        String before = use.wordBefore();
        if (Lexemes.isNumber(before) && Units.resemblesUnit(use.name())) {
            findings.add(Finding.error(use.position(), Units.explainUnknown(use.name()), "unknown-unit"));
        } else if (Unit.of(before) != null && Lexemes.isNumber(use.name()) && namesMember(before, holder)) {
            findings.add(Finding.error(use.position(), Units.explainTakenForUnit(before), "unknown-name"));
        } else {
            return false;
        }
        misread.add(outcome.eContainer());
        return true;
    }

    /** A unit such as EUR/t is well formed too: an amount of money, divided by a parameter. */
    private boolean reportUnknownQuotient(NameUse use) {
        if (!use.wordBefore().equals("/")
                || !Units.resemblesUnit(use.name())
                || !(use.owner().eContainer() instanceof Arithmetic quotient)) {
            return false;
        }
        Expression last = quotient.getLeft();
        while (last instanceof Arithmetic || last instanceof Negation) {
            last = last instanceof Arithmetic arithmetic ? arithmetic.getRight() : ((Negation) last).getOperand();
        }
        EStructuralFeature feature = last.eClass().getEStructuralFeature("unit");
        if (feature == null || !(last.eGet(feature) instanceof String unit)) {
            return false;
        }
        String text = unit + "/" + use.name();
        // It is a unit only if brackets or a step stand between its parts.
        if (Unit.of(text) != null) {
            return false;
        }
        findings.add(Finding.error(Locator.positionOf(last, feature), Units.explainUnknown(text), "unknown-unit"));
        return true;
    }

    private static boolean namesMember(String name, EObject holder) {
        return MarketScopeProvider.members(holder).stream().anyMatch(member -> name.equals(member.getName()));
    }

    private @Nullable String advice(NameUse use, EObject holder) {
        List<Named> members = MarketScopeProvider.members(holder);
        String importAdvice = use.kind() == MarketPackage.Literals.MARKET ? libraryImport(use.name(), members) : null;
        if (importAdvice != null) {
            return importAdvice;
        }
        for (Named member : members) {
            if (use.name().equals(member.getName())) {
                return "that is the name of a " + Wording.kind(member.eClass());
            }
        }
        if (use.owner() instanceof ParameterUse && Unit.of(use.name()) != null) {
            return "a unit must stand directly after a number";
        }
        if (use.owner() instanceof ParameterUse && use.name().matches("(?i)inf|infinity|infinite|none|unlimited")) {
            return "did you mean 'unlimited'?";
        }
        // Numbers that differ by a digit are no more alike than any others, but 7 and 007 are.
        String near = Lexemes.isNumber(use.name())
                ? sameNumber(use, members)
                : Spelling.nearest(use.name(), names(members, use.kind()));
        return near == null ? null : "did you mean " + Wording.quoted(near) + "?";
    }

    private static @Nullable String sameNumber(NameUse use, List<Named> members) {
        double number = Double.parseDouble(use.name());
        for (String name : names(members, use.kind())) {
            if (Lexemes.isNumber(name) && Double.parseDouble(name) == number) {
                return name;
            }
        }
        return null;
    }

    private @Nullable String libraryImport(String name, List<Named> visible) {
        List<String> own = names(visible, MarketPackage.Literals.MARKET);
        List<String> all = new ArrayList<>(own);
        all.addAll(names(MarketScopeProvider.members(library.get()), MarketPackage.Literals.MARKET));
        String near = Spelling.nearest(name, all);
        if (near == null || own.contains(near)) {
            return null;
        }
        return (near.equals(name) ? "it" : Wording.quoted(near))
                + " is in the design library, so add import \"gridclear:designs\" at the top of the file";
    }

    private static List<String> names(List<Named> members, EClass kind) {
        List<String> names = new ArrayList<>();
        for (Named member : members) {
            if (kind.isInstance(member)) {
                names.add(member.getName());
            }
        }
        return names;
    }
}
