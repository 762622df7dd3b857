package org.gridclear.generator;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.generator.view.Conditions;
import org.gridclear.generator.view.Grid;
import org.gridclear.model.time.Period;
import org.gridclear.program.Family;
import org.gridclear.program.Label;
import org.gridclear.program.Sum;
import org.gridclear.program.Variable;

/** One period of a layer. The families of constraints write into it. */
final class Slice implements Inherited {
    /** The size by which an offer without a limit shares ties, in MW. */
    static final double UNLIMITED_SIZE = 1e6;

    /** A participant that can set a price while it is on. */
    record Mover(int bus, Sum on) {}

    private final Layer layer;
    private final int index;
    private final Grid grid;
    private final Conditions conditions;
    private final @Nullable Inherited inherited;
    private final Map<Quantity, @Nullable Sum[]> quantities = new EnumMap<>(Quantity.class);
    private final Map<Integer, List<Sum>> blocks = new HashMap<>();
    private final List<Sum> surplus = new ArrayList<>();
    private final List<Mover> movers = new ArrayList<>();
    private final Map<Integer, List<Holdings.Offer>> offers = new HashMap<>();
    private final Map<Integer, Sum> awards = new HashMap<>();

    Slice(Layer layer, int index, Grid grid, Conditions conditions, @Nullable Inherited inherited) {
        this.layer = layer;
        this.index = index;
        this.grid = grid;
        this.conditions = conditions;
        this.inherited = inherited;
        for (Quantity quantity : Quantity.values()) {
            quantities.put(quantity, new @Nullable Sum[quantity.count(grid)]);
        }
        grid.topology().buses().forEach(bus -> surplus.add(new Sum()));
    }

    Layer layer() {
        return layer;
    }

    int index() {
        return index;
    }

    Period period() {
        return layer.task().window().periods().get(index);
    }

    Grid grid() {
        return grid;
    }

    Conditions conditions() {
        return conditions;
    }

    /** Null in the first stage, and in look-ahead beyond the inherited schedule. */
    @Nullable
    Inherited inherited() {
        return inherited;
    }

    /** The factor on its hourly costs in the objective. */
    double weight() {
        return layer.weight() * period().hours();
    }

    /** The factor on an hourly cost that the next stage's takes the place of. */
    double finalWeight() {
        return layer.finalWeight() * period().hours();
    }

    Label label(Family family, String element) {
        return label(family, element, 0);
    }

    Label label(Family family, String element, int part) {
        return layer.label(family, element, part, index);
    }

    /** The weight that makes tied offers share in proportion to their sizes. */
    static double proRata(double size) {
        return 1 / Math.max(1e-6, Math.min(size, UNLIMITED_SIZE));
    }

    /** A column for an offer of {@code size} MW, of which at most {@code room} can be taken. */
    Sum offer(Label label, double size, double room, double cost) {
        return room <= 0
                ? new Sum()
                : layer.add(Variable.between(label, 0, room).costing(cost, 0).sharingTies(proRata(size), 0));
    }

    /** A column for up to {@code room} MW of what is done only as a last resort, at a price. */
    Sum lastResort(Label label, double size, double room, double price) {
        int rank = layer.role() == Layer.Role.LEADING ? Ranks.UNPAID_PENALTIES : 0;
        return room <= 0
                ? new Sum()
                : layer.add(Variable.between(label, 0, room)
                        .costing(finalWeight() * price, 0)
                        .sharingTies(proRata(size), 0, rank));
    }

    void set(Quantity quantity, int element, Sum value) {
        quantities.get(quantity)[element] = value;
    }

    boolean has(Quantity quantity, int element) {
        return quantities.get(quantity)[element] != null;
    }

    /** Zero where the element does not have the quantity. */
    @Override
    public Sum get(Quantity quantity, int element) {
        Sum value = quantities.get(quantity)[element];
        return value == null ? new Sum() : value;
    }

    void noteOffer(int party, Holdings.Offer offer) {
        offers.computeIfAbsent(party, key -> new ArrayList<>()).add(offer);
    }

    /** The columns of a participant's energy offers, in the order of rising injection. */
    List<Holdings.Offer> offers(int party) {
        return offers.getOrDefault(party, List.of());
    }

    /** The sum of all that a participant is awarded. It grows in place. */
    Sum awards(int party) {
        return awards.computeIfAbsent(party, key -> new Sum());
    }

    /** As {@link #awards}, but only to be read, so that several threads may ask. */
    Sum awardsOf(int party) {
        return awards.getOrDefault(party, new Sum());
    }

    void setBlocks(int unit, List<Sum> outputs) {
        blocks.put(unit, outputs);
    }

    @Override
    public List<Sum> blocks(int unit) {
        return blocks.getOrDefault(unit, List.of());
    }

    @Override
    public Sum levelAt(int party, long time) {
        return get(Quantity.LEVEL, party);
    }

    /** Sets a participant's injection, and puts it into its bus. */
    void inject(int party, Sum power) {
        set(Quantity.POWER, party, power);
        surplusAt(grid.party(party).bus()).plus(power);
    }

    /** The first of the buses that the layer sees as one with this bus. */
    int node(int bus) {
        return grid.topology().node(layer.rules().network(), bus);
    }

    /** What is put into a bus, and those seen as one with it, less what is taken out. It grows in place. */
    Sum surplusAt(int bus) {
        return surplus.get(node(bus));
    }

    void markMovable(int bus, Sum on) {
        movers.add(new Mover(bus, on));
    }

    void markMovable(int bus) {
        markMovable(bus, Sum.constant(1));
    }

    List<Mover> movers() {
        return movers;
    }

    Map<Quantity, double[]> quantitiesAt(double[] values) {
        Map<Quantity, double[]> numbers = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            @Nullable Sum[] sums = quantities.get(quantity);
            double[] each = new double[sums.length];
            for (int k = 0; k < each.length; k++) {
                Sum sum = sums[k];
                each[k] = sum == null ? Double.NaN : sum.valueAt(values);
            }
            numbers.put(quantity, each);
        }
        return numbers;
    }
}
