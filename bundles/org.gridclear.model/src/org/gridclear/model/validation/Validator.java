package org.gridclear.model.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.gridclear.model.market.Declaration;
import org.gridclear.model.market.Market;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.ScenarioSet;
import org.gridclear.model.market.Study;
import org.gridclear.model.quantity.Amount;
import org.gridclear.model.source.Finding;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.VisibleFiles;

/** Applies every {@link Rule} to a model. A model without errors can be cleared. */
public final class Validator {
    private final Findings findings = new Findings();
    private final Formulas formulas = new Formulas(findings);
    private final SettingRules settings;
    private final Map<PowerSystem, SystemRules.Checked> systems = new HashMap<>();
    private final Map<ScenarioSet, ScenarioRules.Checked> scenarioSets = new HashMap<>();
    private final Map<Market, Boolean> markets = new HashMap<>();

    /** The parameters that any system or scenario set uses. */
    private final Set<Parameter> used = new HashSet<>();

    private Validator(Map<Parameter, Amount> fixed) {
        settings = new SettingRules(fixed, formulas, findings);
    }

    /**
     * Checks a file and all that it imports, at the declared parameter values and at every point of every study. The
     * model may be half written. Names that a reader could not resolve are left to that reader to report.
     *
     * @param fixed values from outside the model, which replace both declared values and settings
     * @return the findings, by file, line and column
     */
    public static List<Finding> validate(ModelFile root, Map<Parameter, Amount> fixed) {
        Validator validator = new Validator(fixed);
        validator.check(VisibleFiles.from(root));
        return validator.findings.sorted();
    }

    private void check(VisibleFiles visible) {
        List<Declaration> declarations = visible.all(Declaration.class);
        checkNames(declarations);
        for (Declaration declaration : declarations) {
            if (declaration instanceof Parameter parameter) {
                settings.check(parameter);
            }
        }
        for (Declaration declaration : declarations) {
            if (declaration instanceof PowerSystem system) {
                checked(system);
            } else if (declaration instanceof ScenarioSet set) {
                checked(set);
            } else if (declaration instanceof Market market) {
                isSound(market);
            }
        }
        boolean sound = findings.faults() == 0;
        for (Study study : visible.all(Study.class)) {
            check(study, sound);
        }
        for (Parameter parameter : settings.fixed().keySet()) {
            if (sound && !used.contains(parameter)) {
                findings.add(
                        Rule.UNUSED_SETTING,
                        parameter,
                        SettingRules.outside(parameter)
                                + " changes nothing, because no system or scenario uses the parameter; use it, or leave the option out");
            }
        }
    }

    /** The library's names are apart from the user's, which hide them. */
    private void checkNames(List<Declaration> declarations) {
        Map<EClass, Names> own = new HashMap<>();
        Map<EClass, Names> library = new HashMap<>();
        for (Declaration declaration : declarations) {
            Map<EClass, Names> spaces = VisibleFiles.isLibrary((ModelFile) declaration.eContainer()) ? library : own;
            spaces.putIfAbsent(declaration.eClass(), new Names(findings));
            spaces.get(declaration.eClass()).add(declaration);
        }
    }

    private SystemRules.Checked checked(PowerSystem system) {
        if (!systems.containsKey(system)) {
            systems.put(system, SystemRules.check(system, settings.declared(), findings));
            used.addAll(uses(systems.get(system).rechecks()));
        }
        return systems.get(system);
    }

    private ScenarioRules.Checked checked(ScenarioSet set) {
        if (!scenarioSets.containsKey(set)) {
            scenarioSets.put(set, ScenarioRules.check(set, settings.declared(), findings));
            used.addAll(uses(scenarioSets.get(set).rechecks()));
        }
        return scenarioSets.get(set);
    }

    /** Checks the markets it extends too, which a model built in memory need not import. */
    private boolean isSound(Market market) {
        if (!markets.containsKey(market)) {
            for (Market ancestor : Design.lineage(market)) {
                if (!markets.containsKey(ancestor)) {
                    markets.put(ancestor, MarketRules.check(ancestor, findings));
                }
            }
        }
        return markets.get(market);
    }

    /** Where declarations have errors, a parameter may look unused only because its use is misspelt. */
    private void check(Study study, boolean declarationsSound) {
        List<Design> designs = new ArrayList<>();
        for (Market market : StudyRules.checkMarkets(study, findings)) {
            if (isSound(market)) {
                designs.add(Design.of(market));
            }
        }
        boolean hasScenarios = StudyRules.checkScenarios(study, designs, findings);
        boolean hasPoints = settings.check(study);
        if (!StudyRules.checkSubject(study, findings)) {
            return;
        }
        SystemRules.Checked system = checked(study.getSystem());
        ScenarioRules.Checked scenarios = study.getScenarios() == null
                ? new ScenarioRules.Checked(List.of(), Set.of(), true)
                : checked(study.getScenarios());
        if (hasScenarios && scenarios.whole()) {
            StudyRules.checkForecasts(study, system.plants(), scenarios.uncertain(), findings);
        }
        if (!hasPoints) {
            return;
        }
        List<Recheck> rechecks = new ArrayList<>(system.rechecks());
        rechecks.addAll(scenarios.rechecks());
        if (declarationsSound && study.getMarkets().isEmpty()) {
            StudyRules.checkSettingsUsed(study, uses(rechecks), findings);
        }
        checkPoints(study, rechecks, system.islands(), designs);
    }

    private void checkPoints(Study study, List<Recheck> rechecks, List<Adequacy> islands, List<Design> designs) {
        Sweep sweep = new Sweep(study, settings.fixed(), formulas, findings);
        int faults = findings.faults();
        for (Recheck recheck : rechecks) {
            if (sweep.affects(recheck)) {
                sweep.check(recheck);
            }
        }
        if (findings.faults() > faults) {
            return;
        }
        for (Adequacy island : islands) {
            for (Design design : designs) {
                sweep.check(new Recheck(island.uses(), values -> island.check(values, design)));
            }
        }
    }

    private static Set<Parameter> uses(List<Recheck> rechecks) {
        Set<Parameter> uses = new HashSet<>();
        for (Recheck recheck : rechecks) {
            uses.addAll(recheck.uses());
        }
        return uses;
    }
}
