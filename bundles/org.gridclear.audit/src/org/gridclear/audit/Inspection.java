package org.gridclear.audit;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.gridclear.model.market.Account;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.Run;

/** The audit of one run, with all that carries over from one cycle to the next. */
final class Inspection {
    private final SystemView system;
    private final Objections objections;
    private final Snapshots snapshots;
    private final Completeness completeness;
    private final Security security;
    private final UserConstraints constraints;
    private final Accounts accounts;
    private final Headlines headlines;
    private final List<Consumer<Slice>> families;
    private final Commitments commitments;
    private List<History> histories;
    private long reached;
    private int cycles;

    Inspection(SystemView system, Objections objections) {
        this(system, new Snapshots(system), objections);
    }

    private Inspection(SystemView system, Snapshots snapshots, Objections objections) {
        this.system = system;
        this.objections = objections;
        this.snapshots = snapshots;
        Snapshot first = snapshots.first();
        this.completeness = new Completeness(system, first, objections);
        this.security = new Security(system);
        this.constraints = new UserConstraints(system, objections);
        this.accounts = new Accounts(system, objections);
        this.headlines = new Headlines(system, objections);
        this.commitments = new Commitments(objections);
        this.histories = Collections.nCopies(system.outcomes(), History.initial(first));

        // The checks of prices come after those that find which limits bind.
        this.families = List.of(
                new NetworkLaws(system, objections)::check,
                new ParticipantLimits(objections)::check,
                new Ramps(objections)::check,
                new StoreLaws(objections)::check,
                new Directions(objections)::check,
                new Products(system, objections)::check,
                new PricePresence(system, objections)::check,
                new BestResponses(system, objections)::check,
                new NetworkPrices(system, objections)::check,
                new StageCosts(system, objections)::check,
                new Payments(system, objections)::check);
    }

    /** Goes on in a trial from where this one has come to, which has just one state there. */
    Inspection branch(Trial trial, Objections others) {
        SystemView tried = new SystemView(system, trial);
        Inspection branch = new Inspection(tried, new Snapshots(tried, snapshots), others);
        branch.histories = List.of(histories.get(0));
        branch.reached = reached;
        branch.cycles = cycles;
        return branch;
    }

    /** Goes to the start of a later cycle, with the states of each outcome there. */
    void jumpTo(int cycle, List<History> states) {
        cycles = cycle - 1;
        reached = cycles * system.timings().get(0).every();
        histories = states;
    }

    int nextCycle() {
        return cycles + 1;
    }

    List<History> histories() {
        return histories;
    }

    List<Party> parties() {
        return snapshots.first().parties();
    }

    /** Returns whether the cycle was complete, so that the next can be checked. */
    boolean check(Cycle cycle) {
        long known = objections.count();
        long minutes = Math.min(system.timings().get(0).every(), system.span().minutes() - reached);
        cycles++;
        if (!completeness.isInPlace(cycle, cycles, reached, minutes)) {
            return false;
        }
        String place =
                "cycle " + cycles + " from " + system.describe(system.span().start() + reached) + ", accounts";
        system.courses().enter(cycle, system, objections.about("cycle " + cycles));
        List<Sheet> sheets = completeness.sheets(cycle);
        List<Account> earned = completeness.accounts(place, cycle.getAccounts());
        if (objections.count() > known) {
            return false;
        }
        Ledger ledger = Ledger.of(system, sheets, snapshots, histories);
        ledger.rows().forEach(row -> row.forEach(commitments::check));
        List<List<Slice>> dispatched = ledger.rows().stream()
                .filter(row -> row.get(0).rules().dispatches())
                .toList();
        dispatched.forEach(security::solve);
        dispatched.forEach(constraints::check);
        for (Consumer<Slice> family : families) {
            dispatched.forEach(row -> row.forEach(family));
        }
        accounts.check(place, ledger, earned);
        new Leads(system, objections).check(cycle, ledger, earned);
        headlines.add(ledger, earned);
        histories = ledger.outcomes();
        reached += minutes;
        return true;
    }

    /** Returns whether the run was complete. */
    boolean finish(Run run) {
        long known = objections.count();
        Trial trial = system.trial();
        if (reached < (trial == null ? system.span().minutes() : trial.end())) {
            objections
                    .about("run")
                    .object(() -> "its cycles cover " + reached + " minutes, but its study lasts "
                            + system.span().minutes());
        }
        List<Account> earned = completeness.accounts("accounts", run.getAccounts());
        if (objections.count() > known) {
            return false;
        }
        accounts.checkTotals(earned);
        headlines.check(run, accounts.unborne());
        new InformationValues(run, objections).check();
        return true;
    }
}
