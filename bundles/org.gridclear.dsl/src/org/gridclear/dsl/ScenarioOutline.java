package org.gridclear.dsl;

import static org.gridclear.dsl.MarketPrinter.name;
import static org.gridclear.dsl.MarketPrinter.require;

import org.gridclear.dsl.Outline.Form;
import org.gridclear.dsl.syntax.Lexemes;
import org.gridclear.model.market.Centre;
import org.gridclear.model.market.ErrorChain;
import org.gridclear.model.market.Outcome;
import org.gridclear.model.market.Scenario;
import org.gridclear.model.market.ScenarioSet;
import org.gridclear.model.quantity.Unit;

/** What is printed for a set of scenarios. */
final class ScenarioOutline {
    private ScenarioOutline() {}

    static Outline of(ScenarioSet set) {
        String head = "scenarios " + name(set) + " for " + name(set.getSystem());
        Outline drawn = drawn(head, set);
        if (!drawn.isEmpty()) {
            require(set.getScenarios().isEmpty(), "scenarios that are both listed and drawn");
            return drawn;
        }
        Outline listed = new Outline(head, Form.TALL);
        set.getScenarios().forEach(scenario -> listed.add(scenario(scenario)));
        return listed;
    }

    private static Outline drawn(String head, ScenarioSet set) {
        Outline outline = new Outline(head + " drawn", Form.TALL);
        for (ErrorChain chain : set.getChains()) {
            outline.add(Outline.line("markov " + name(chain.getParticipant()))
                    .add("order", chain.getOrder())
                    .add("states", chain.getStates())
                    .add("regimes", chain.getRegimes()));
        }
        if (set.getHistory() != null) {
            outline.add("history " + ExpressionText.spell(set.getHistory()));
        }
        return outline.addIf(set.getCentre() == Centre.ACTUAL, "around actual")
                .add("draw", set.getDraw())
                .add("keep", set.getKeep())
                .add("seed", set.getSeed());
    }

    private static Outline scenario(Scenario scenario) {
        String probability = ExpressionText.of(scenario.getProbability());
        // After a path, the scenario's brace would be read as that of the series.
        Outline outline = new Outline(
                name(scenario) + " probability " + (probability.endsWith("\"") ? "(" + probability + ")" : probability),
                Form.COMPACT);
        for (Outcome outcome : scenario.getOutcomes()) {
            String name = name(outcome.getParticipant());
            // Without quotes, these would go on with the value before them.
            boolean continues = Lexemes.isWord(name) && (Unit.of(name) != null || name.equals("each"));
            outline.add((continues ? Lexemes.string(name) : name) + " " + ExpressionText.of(outcome.getValue()));
        }
        return outline;
    }
}
