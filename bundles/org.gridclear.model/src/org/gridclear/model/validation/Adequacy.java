package org.gridclear.model.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.Store;
import org.gridclear.model.time.Calendar;

/**
 * Whether supply and demand can meet in one island. Network limits, link losses, ramps, minimum times and the levels of
 * stores are left aside, and so are scenarios. Participants are summed no more often than their values change.
 */
final class Adequacy {
    /** In MW. A smaller difference is within the tolerance of solvers. */
    private static final double NEGLIGIBLE = 1e-6;

    private static final Balance.View ANY_MARKET = new Balance.View(Balance.Basis.CAPACITY, true, true);
    private static final Balance.View NO_COMMITMENT = new Balance.View(Balance.Basis.CAPACITY, false, false);

    /**
     * How a stage has to find the balance.
     *
     * @param sheds whether it or a stage before it decides shedding
     * @param spills whether it may dump a surplus
     */
    record Task(Balance.View view, int step, boolean sheds, boolean spills) {}

    private final PowerSystem system;
    private final int busesInSystem;
    private final List<Bus> buses = new ArrayList<>();
    private final List<Participant> participants = new ArrayList<>();
    private final List<Participant> constant = new ArrayList<>();
    private final List<Participant> parametric = new ArrayList<>();
    private final List<Participant> varying = new ArrayList<>();
    private final Map<Balance.View, Balance> constantSums = new HashMap<>();
    private final Set<Parameter> uses = new HashSet<>();
    private final Set<Expression> timed = new LinkedHashSet<>();
    private boolean hasSpells;

    Adequacy(PowerSystem system, int busesInSystem) {
        this.system = system;
        this.busesInSystem = busesInSystem;
    }

    List<Bus> buses() {
        return buses;
    }

    Set<Parameter> uses() {
        return uses;
    }

    void add(Participant participant, Values values) {
        Recheck read = values.watch(at -> at.checkQuantities(participant, true));
        boolean spells = participant instanceof Generator unit
                && Stream.concat(unit.getMustRun().stream(), unit.getOutages().stream())
                        .anyMatch(spell -> spell.getFrom() != null || spell.getTo() != null);
        participants.add(participant);
        (spells || !read.timed().isEmpty() ? varying : read.uses().isEmpty() ? constant : parametric).add(participant);
        uses.addAll(read.uses());
        timed.addAll(read.timed());
        hasSpells |= spells;
    }

    /** Checks what holds under any market. Returns false if the island has load and no supply at all. */
    boolean checkAlone(Values values) {
        Balance balance = steady(ANY_MARKET, values);
        varying.forEach(participant -> balance.add(participant, ANY_MARKET, values));
        return checkSupply(balance, true, "", values);
    }

    /** For a system that no study clears. A unit is taken to stay on unless it says how it starts or stops. */
    void checkWithoutStudy(Values values) {
        values.forgetUses();
        Balance balance = new Balance(system);
        for (Participant participant : participants) {
            boolean switched = participant instanceof Generator unit && CommitmentRules.statesSwitching(unit);
            balance.add(participant, switched ? ANY_MARKET : NO_COMMITMENT, values);
        }
        checkSurplus(balance, false, "", values);
    }

    /** The stage is named as in "stage s of market M". */
    void check(Task task, String stage, Timeline timeline, Values values) {
        Balance steady = steady(task.view(), values);
        if (varying.isEmpty()) {
            if (checkSupply(steady, task.sheds(), " in " + stage, values)) {
                checkSurplus(steady, task.spills(), " in " + stage, values);
            }
            return;
        }
        Stretches shortage = new Stretches();
        Stretches surplus = new Stretches();
        Values inRun = values.in(timeline.span());
        timeline.walk(timed, hasSpells, task.step(), inRun, (at, period) -> {
            Balance balance = new Balance(system);
            balance.add(steady);
            for (Participant participant : varying) {
                balance.add(participant, task.view(), at);
            }
            if (balance.needed(task.sheds()) - balance.supply() > NEGLIGIBLE) {
                shortage.add(period, balance.needed(task.sheds()) - balance.supply());
            }
            if (balance.forced() - balance.room() > NEGLIGIBLE) {
                surplus.add(period, balance.forced() - balance.room());
            }
        });
        Calendar calendar = timeline.span().calendar();
        if (!shortage.isEmpty()) {
            inRun.report(
                    Rule.CAPACITY_SHORT,
                    place(),
                    "in " + stage + ", " + where() + " falls short of the load that must be served "
                            + shortage.describe(calendar, task.step()) + mendShortage(task.sheds()));
        }
        if (!surplus.isEmpty()) {
            inRun.report(
                    Rule.MINIMUM_ABOVE_DEMAND,
                    place(),
                    "in " + stage + ", minimum outputs in " + where() + " exceed what can be taken "
                            + surplus.describe(calendar, task.step()) + mendSurplus(task.spills()));
        }
    }

    /** The sum over participants that do not vary in time. */
    private Balance steady(Balance.View view, Values values) {
        Balance balance = new Balance(system);
        balance.add(constantSums.computeIfAbsent(view, key -> {
            Balance sum = new Balance(system);
            constant.forEach(participant -> sum.add(participant, view, values));
            return sum;
        }));
        parametric.forEach(participant -> balance.add(participant, view, values));
        return balance;
    }

    private boolean checkSupply(Balance balance, boolean sheds, String when, Values values) {
        double supply = balance.supply();
        if (supply == 0
                && balance.demand() > 0
                && participants.stream()
                        .noneMatch(each ->
                                each instanceof Generator || each instanceof Renewable || each instanceof Store)) {
            List<Participant> unserved = participants.stream()
                    .filter(each -> each instanceof Load load && ElementRules.demand(load, values) > 0)
                    .toList();
            values.report(
                    Rule.LOAD_WITHOUT_SUPPLY,
                    place(),
                    "nothing in " + where() + " can supply the " + Phrases.megawatts(balance.demand()) + " of "
                            + Phrases.names("load", "loads", unserved)
                            + "; connect a generator, or mark the load outOfService");
            return false;
        }
        double needed = balance.needed(sheds);
        if (needed - supply > NEGLIGIBLE) {
            values.report(
                    Rule.CAPACITY_SHORT,
                    place(),
                    where() + " can supply " + Phrases.megawatts(supply) + when + ", which is "
                            + Phrases.megawatts(needed - supply) + " short of the " + Phrases.megawatts(needed)
                            + " that must be served" + mendShortage(sheds));
        }
        return true;
    }

    private void checkSurplus(Balance balance, boolean spills, String when, Values values) {
        double surplus = balance.forced() - balance.room();
        if (surplus > NEGLIGIBLE) {
            values.report(
                    Rule.MINIMUM_ABOVE_DEMAND,
                    place(),
                    "minimum outputs of " + Phrases.megawatts(balance.forced()) + " in " + where()
                            + " exceed the demand of " + Phrases.megawatts(balance.room()) + " by "
                            + Phrases.megawatts(surplus) + when + mendSurplus(spills));
        }
    }

    private static String mendShortage(boolean sheds) {
        return "; add capacity, or " + (sheds ? "give loads a lostLoad" : "let the stage decide shedding");
    }

    private static String mendSurplus(boolean spills) {
        return spills
                ? "; the surplus is spilled, unless a minimum is lowered"
                : "; lower a minimum, let units be switched off, or state a spill price and let the stage decide shedding";
    }

    private EObject place() {
        return isWhole() ? system : buses.get(0);
    }

    private boolean isWhole() {
        return buses.size() == busesInSystem;
    }

    private String where() {
        return isWhole() ? Phrases.of(system) : "the island of " + Phrases.names("bus", "buses", buses);
    }
}
