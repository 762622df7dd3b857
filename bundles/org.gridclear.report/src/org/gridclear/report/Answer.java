package org.gridclear.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.gridclear.model.market.Consumer;
import org.gridclear.model.market.NetworkView;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.Status;
import org.gridclear.model.market.Study;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.SetParts;
import org.gridclear.model.structure.StageRules;

/** What a study found, in a sentence and what else a reader must know before relying on it. */
record Answer(String headline, List<String> details) {
    private static final double NOTICEABLE = 0.005;

    static Answer of(StudyRuns study) {
        return study.points().size() == 1 ? of(study.points().get(0)) : Sweeps.answer(study);
    }

    static Answer of(Ranking ranking) {
        List<String> details = new ArrayList<>();
        if (ranking.ranked().isEmpty()) {
            ranking.runs().forEach(run -> details.add(obstacle(run)));
            return new Answer("There is no result to rely on.", details);
        }
        Run best = ranking.best();
        if (Runs.bids(best)) {
            return ofBids(best);
        }
        String headline = headline(ranking, details);
        if (ranking.ranked().size() == 1 && isStrategic(best)) {
            details.addAll(ties(best));
            details.add(headline);
            headline = leader(best);
        }
        if (ranking.cost(best) < 0
                && best.getAccounts().stream().anyMatch(each -> each.getParticipant() instanceof Consumer)) {
            details.add("The cost is below zero because the worth of accepted bids counts against it.");
        }
        if (ranking.scored()) {
            details.add(basis(ranking));
        } else if (Outcomes.areDrawn(best)) {
            details.add("Costs are means over the drawn scenarios that the decisions were made for, which favours a"
                    + " design that sees them. A score on fresh samples does not.");
        }
        if (ranking.ranked().size() == 1) {
            details.addAll(outcome(best));
        } else {
            Gains.sentence(ranking).ifPresent(details::add);
            details.addAll(shedding(ranking.ranked()));
            details.addAll(unlike(ranking.ranked()));
            ranking.ranked().stream()
                    .filter(Answer::isStrategic)
                    .map(Answer::leader)
                    .forEach(details::add);
        }
        ranking.ranked().stream()
                .flatMap(run -> run.getNotes().stream())
                .filter(note -> note.contains("the future"))
                .distinct()
                .forEach(note -> details.add("Beware: " + note + "."));
        if (ranking.ranked().stream().anyMatch(run -> run.getSplit() != null)) {
            details.add(
                    "Beware: the time was split into spans that do not follow from each other, so costs differ"
                            + " from those of an unsplit run. The notes of each run say how far the states differ at the seams.");
        }
        details.addAll(Soundness.sentences(ranking.ranked()));
        for (Run run : ranking.runs()) {
            if (!ranking.ranked().contains(run)) {
                details.add(obstacle(run));
            } else if (run.getStatus() == Status.FEASIBLE) {
                details.add(
                        "A limit stopped the search for " + Runs.market(run) + " at a gap of " + Runs.gap(run) + ".");
            }
        }
        return new Answer(headline, details);
    }

    private static String headline(Ranking ranking, List<String> details) {
        Run best = ranking.best();
        String cost = Numbers.money(ranking.cost(best));
        List<Run> front = ranking.front();
        if (ranking.ranked().size() == 1) {
            boolean expected = ranking.scored() || best.getScenarios().size() > 1;
            return Runs.market(best) + (expected ? " has an expected cost of " : " costs ")
                    + (ranking.scored() ? Numbers.grouped(Scores.text(best, Scores.COST, "±")) : cost) + " over "
                    + Runs.duration(best.getMinutes()) + ".";
        }
        front.stream()
                .filter(run -> ranking.margin(run).isUndecided())
                .limit(3)
                .forEach(run -> details.add(Runs.market(run) + " lies "
                        + Numbers.money(ranking.margin(run).value()) + " above " + Runs.market(best) + " at " + cost
                        + ", which is within " + ranking.margin(run).cause() + "."));
        List<String> dearer = ranking.ranked().stream()
                .filter(run -> !front.contains(run))
                .map(run -> Numbers.money(ranking.margin(run).value()) + share(ranking, run) + " less than "
                        + Runs.market(run))
                .toList();
        if (!dearer.isEmpty()) {
            details.add(Runs.market(best) + " costs " + Words.list(dearer, "and") + ".");
        }
        if (ranking.isUndecided()) {
            return "It is undecided which of " + Words.designs(front) + " is the cheapest.";
        }
        if (front.size() == 1) {
            return Runs.market(best) + " is the cheapest design, at " + cost + ".";
        }
        return Words.designs(front) + (dearer.isEmpty() ? " cost the same: " : " are the cheapest, each at ") + cost
                + ".";
    }

    /** A share of a cost that is not positive would mislead. */
    private static String share(Ranking ranking, Run run) {
        return ranking.cost(ranking.best()) > 0
                ? " (" + Runs.percent(ranking.margin(run).value() / ranking.cost(run)) + ")"
                : "";
    }

    private static String basis(Ranking ranking) {
        Run best = ranking.best();
        Run own = Ranking.inSample(ranking.runs()).best();
        String basis = "Costs are scored on " + Scores.basis(best.getScore()) + ".";
        return own == best || !Margin.ofCost(best, own).isDecided()
                ? basis + " The other figures are those of the run itself."
                : basis + " In the runs themselves, which give the other figures, " + Runs.market(own)
                        + " is the cheapest.";
    }

    private static List<String> outcome(Run run) {
        List<String> sentences = new ArrayList<>();
        List<String> prices = Runs.dispatchStages(run).stream()
                .filter(stage -> Double.isFinite(Runs.metric(run, stage + "Price")))
                .map(stage -> Numbers.money(Runs.metric(run, stage + "Price"))
                        + (Runs.dispatchStages(run).size() > 1 ? " in " + stage : ""))
                .toList();
        if (!prices.isEmpty()) {
            sentences.add("The mean price over time, per MWh, is " + Words.list(prices, "and") + ".");
        }
        if (Double.isFinite(Runs.metric(run, "loadPayment"))) {
            sentences.add("Loads pay " + Numbers.money(Runs.metric(run, "loadPayment"))
                    + ", and producers earn a profit of " + Numbers.money(Runs.metric(run, "producerProfit")) + ".");
        }
        sentences.addAll(shedding(List.of(run)));
        return sentences;
    }

    private static List<String> shedding(List<Run> runs) {
        List<String> shed = runs.stream()
                .filter(run -> Runs.metric(run, "shedEnergy") >= NOTICEABLE)
                .map(run -> Numbers.money(Runs.metric(run, "shedEnergy")) + " MWh under " + Runs.market(run))
                .toList();
        return shed.isEmpty() ? List.of() : List.of("Load is shed: " + Words.list(shed, "and") + ".");
    }

    /** A design can look cheap because it never meets what the others must pay for. */
    private static List<String> unlike(List<Run> runs) {
        List<String> sentences = new ArrayList<>();
        Study study = runs.get(0).getStudy();
        boolean uncertain =
                study.getScenarios() != null || study.getSystem() != null && SetParts.hasActuals(study.getSystem());
        List<Run> blind = lacking(runs, StageRules::isPerScenario);
        if (uncertain && !blind.isEmpty()) {
            sentences.add(
                    "The costs are not alike: under " + Words.designs(blind) + ", no stage meets what turns out.");
        }
        List<Run> coarse = lacking(runs, stage -> stage.network() == NetworkView.NODAL);
        if (!coarse.isEmpty()) {
            sentences.add("The costs are not alike: under " + Words.designs(coarse)
                    + ", no stage keeps to the limits of all lines.");
        }
        return sentences;
    }

    /** Those without such a stage, unless that is all of them. */
    private static List<Run> lacking(List<Run> runs, Predicate<StageRules> stage) {
        List<Run> without = runs.stream()
                .filter(run -> Design.of(run.getMarket()).stages().stream()
                        .filter(StageRules::dispatches)
                        .noneMatch(stage))
                .toList();
        return without.size() == runs.size() ? List.of() : without;
    }

    private static boolean isStrategic(Run run) {
        return Leads.isLed(run) && run.getStudy().getStrategy() != null;
    }

    private static String leader(Run run) {
        double truthful = Runs.metric(run, "leaderTruthful");
        return "Under " + Runs.market(run) + " the leader's payoff can reach "
                + Numbers.money(Runs.metric(run, "leaderPayoff"))
                + (Double.isFinite(truthful) ? ", against " + Numbers.money(truthful) + " if truthful." : ".");
    }

    private static List<String> ties(Run run) {
        double worst = Runs.metric(run, "leaderWorst");
        double secured = Runs.metric(run, "leaderSecured");
        List<String> sentences = new ArrayList<>(List.of(Leads.payoff(run) + "."));
        if (Double.isFinite(worst) && worst < Runs.metric(run, "leaderPayoff") - NOTICEABLE) {
            sentences.add("If ties go against it, it gets " + Numbers.money(worst)
                    + (Double.isFinite(secured)
                            ? "; just off the tie it secures " + Numbers.money(secured) + "."
                            : "."));
        }
        return sentences;
    }

    private static String obstacle(Run run) {
        if (Runs.isUsable(run)) {
            return Runs.market(run) + " is not ranked: it has no solution in "
                    + run.getScore().getUnsolved() + " of "
                    + Words.count(run.getScore().getCount(), "scored outcome") + ".";
        }
        if (Runs.hasSolution(run)) {
            return Runs.market(run) + " failed its audit, so its figures are withheld.";
        }
        String reason =
                Objects.toString(run.getMessage(), "").lines().findFirst().orElse("");
        return Runs.market(run) + " has no solution (" + run.getStatus().getLiteral() + ")"
                + (reason.isBlank() ? "." : ": " + reason + (reason.matches(".*[.:]") ? "" : "."));
    }

    private static Answer ofBids(Run run) {
        List<String> details = new ArrayList<>();
        if (Double.isFinite(Runs.metric(run, "cvar"))) {
            details.add("The mean profit of the worst scenarios (CVaR) is " + Numbers.money(Runs.metric(run, "cvar"))
                    + ".");
        }
        double vss = Runs.metric(run, "vss");
        if (Double.isFinite(vss)) {
            double gap = Runs.metric(run, "vssGap");
            details.add("Bidding for all scenarios earns " + Numbers.money(vss) + " more than bidding for their mean"
                    + (gap >= NOTICEABLE && Math.abs(vss) <= gap
                            ? ", which is undecided: it is within the solver's gap of " + Numbers.money(gap) + "."
                            : "."));
        }
        if (Runs.hasGap(run)) {
            details.add("The search ended at a gap of " + Runs.gap(run) + ".");
        }
        return new Answer(
                "The bids into " + Runs.market(run) + " have an expected profit of " + Numbers.money(-run.getCost())
                        + " over " + Runs.duration(run.getMinutes()) + ".",
                details);
    }
}
