package org.gridclear.model.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Market;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.ScenarioSet;
import org.gridclear.model.market.Setting;
import org.gridclear.model.market.Study;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.StageRules;

/** The rules for whether the system, scenarios and markets of a study fit together. */
final class StudyRules {
    private StudyRules() {}

    /** Returns whether the study names a system, and scenarios for that system or none. */
    static boolean checkSubject(Study study, Findings findings) {
        int faults = findings.faults();
        PowerSystem system = study.getSystem();
        ScenarioSet set = study.getScenarios();
        if (system == null) {
            findings.add(
                    Rule.MISSING_SYSTEM,
                    study,
                    Phrases.of(study) + " does not say which system to clear; add clear and the system's name");
        }
        References.isSound(study, MarketPackage.Literals.STUDY__SYSTEM, system, findings);
        References.isSound(study, MarketPackage.Literals.STUDY__SCENARIOS, set, findings);
        if (system == null || findings.faults() > faults) {
            return false;
        }
        if (set == null || set.getSystem() == system) {
            return true;
        }
        if (References.exists(set.getSystem())) {
            findings.add(
                    Rule.SCENARIOS_FOR_OTHER_SYSTEM,
                    study,
                    MarketPackage.Literals.STUDY__SCENARIOS,
                    Phrases.of(study) + " clears " + Phrases.of(system) + " under " + Phrases.of(set)
                            + ", which is for " + Phrases.of(set.getSystem())
                            + "; name scenarios for the system that it clears");
        }
        return false;
    }

    /** Returns the markets that the study names, each once. */
    static List<Market> checkMarkets(Study study, Findings findings) {
        if (study.getMarkets().isEmpty()) {
            findings.add(Rule.MISSING_MARKET, study, Phrases.of(study) + " names no market; add one, as in with Nodal");
        }
        List<Market> markets = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Market market : study.getMarkets()) {
            if (!References.require(study, MarketPackage.Literals.STUDY__MARKETS, market, findings)) {
                continue;
            }
            if (names.add(Phrases.name(market))) {
                markets.add(market);
            } else {
                findings.add(
                        Rule.DUPLICATE_NAME,
                        study,
                        MarketPackage.Literals.STUDY__MARKETS,
                        Phrases.of(study) + " names " + Phrases.of(market) + " twice; name it once");
            }
        }
        return markets;
    }

    /** Returns whether the study has scenarios or needs none. */
    static boolean checkScenarios(Study study, List<Design> designs, Findings findings) {
        if (study.getScenarios() != null) {
            return true;
        }
        for (Design design : designs) {
            for (StageRules stage : design.stages()) {
                if (stage.weighsScenarios() || stage.isPerScenario() && !hasActuals(study.getSystem())) {
                    findings.add(
                            Rule.MISSING_SCENARIOS,
                            study,
                            MarketPackage.Literals.STUDY__MARKETS,
                            Phrases.of(study) + " has no scenarios, but stage " + Phrases.name(stage.stage()) + " of "
                                    + Phrases.of(design.market())
                                    + " needs them; add under and the name of a scenario set");
                    return false;
                }
            }
        }
        return true;
    }

    static boolean hasActuals(@Nullable PowerSystem system) {
        return system != null
                && system.getElements().stream()
                        .anyMatch(element -> ElementRules.inService(element)
                                && (element instanceof Renewable plant && plant.getActual() != null
                                        || element instanceof Load load && load.getActual() != null));
    }

    static void checkForecasts(Study study, List<Renewable> plants, Set<Participant> uncertain, Findings findings) {
        for (Renewable plant : plants) {
            if (plant.getForecast() == null && !uncertain.contains(plant)) {
                findings.add(
                        Rule.MISSING_FORECAST,
                        plant,
                        Phrases.of(plant) + " has no forecast, and " + Phrases.of(study)
                                + " has no outcomes for it; state a forecast, or clear under scenarios that name it");
            }
        }
    }

    static void checkSettingsUsed(Study study, Set<Parameter> used, Findings findings) {
        for (Setting setting : study.getSettings()) {
            if (!used.contains(setting.getParameter())) {
                findings.add(
                        Rule.UNUSED_SETTING,
                        setting,
                        Phrases.of(setting)
                                + " changes nothing, because neither its system nor its scenarios use the parameter;"
                                + " use it, or remove the setting");
            }
        }
    }
}
