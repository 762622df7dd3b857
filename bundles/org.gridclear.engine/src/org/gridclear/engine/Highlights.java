package org.gridclear.engine;

/** Tells which runs explain their most telling results when they are asked to. */
public final class Highlights {
    private Highlights() {}

    /** It solves nothing, but makes the scenarios of the first cycle. */
    public static boolean areGiven(Job job) {
        Setup setup = Setup.of(job);
        int scenarios =
                new ScenarioSupply(setup).in(setup.cycle(1)).outlook().listed().size();
        return new Commentary(setup, scenarios, new Scrutiny(Scrutiny.Ranges.OFF, true)).needsEvidence();
    }
}
