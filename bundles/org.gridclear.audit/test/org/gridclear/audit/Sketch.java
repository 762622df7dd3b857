package org.gridclear.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.model.market.BalancingOffer;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.CostCurve;
import org.gridclear.model.market.CostPoint;
import org.gridclear.model.market.DcLink;
import org.gridclear.model.market.Decision;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Information;
import org.gridclear.model.market.Line;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Market;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.Offer;
import org.gridclear.model.market.Outcome;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PiecewiseCost;
import org.gridclear.model.market.PolynomialCost;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.PriceRule;
import org.gridclear.model.market.Reserve;
import org.gridclear.model.market.ReserveOffer;
import org.gridclear.model.market.Scenario;
import org.gridclear.model.market.SeriesLiteral;
import org.gridclear.model.market.Spell;
import org.gridclear.model.market.Stage;
import org.gridclear.model.market.Study;
import org.gridclear.model.market.Transformer;
import org.gridclear.model.market.Wind;
import org.gridclear.model.market.Zone;

/** Builds a small study in memory. Buses come into being when first named. */
final class Sketch {
    static final MarketFactory MAKE = MarketFactory.eINSTANCE;

    final PowerSystem system = MAKE.createPowerSystem();
    final Market market = MAKE.createMarket();
    final Study study = MAKE.createStudy();
    private final Map<String, Element> elements = new HashMap<>();

    Sketch() {
        study.setSystem(system);
    }

    static Literal number(double value, String unit) {
        Literal literal = MAKE.createLiteral();
        literal.setValue(value);
        literal.setUnit(unit);
        return literal;
    }

    /** A number or an hourly series, perhaps with a unit, as in "50 15 10 MW". */
    static Expression quantity(String text) {
        List<String> words = new ArrayList<>(List.of(text.split(" ")));
        String unit = words.get(words.size() - 1).matches("[-0-9.]+") ? null : words.remove(words.size() - 1);
        if (words.size() == 1) {
            return number(Double.parseDouble(words.get(0)), unit);
        }
        SeriesLiteral series = MAKE.createSeriesLiteral();
        words.forEach(word -> series.getValues().add(Double.valueOf(word)));
        series.setUnit(unit);
        return series;
    }

    /** Sets features by name, as in "minimum 10 MW, fast true". */
    static <T extends EObject> T with(T object, String attributes) {
        for (String attribute : attributes.split(", ")) {
            String[] parts = attribute.split(" ", 2);
            EStructuralFeature feature = object.eClass().getEStructuralFeature(parts[0]);
            if (feature.getEType() instanceof EDataType type) {
                List<Object> values = Stream.of(parts[1].split(" "))
                        .map(word -> EcoreUtil.createFromString(type, word))
                        .toList();
                object.eSet(feature, feature.isMany() ? values : values.get(0));
            } else {
                object.eSet(feature, quantity(parts[1]));
            }
        }
        return object;
    }

    static Spell spell(String attributes) {
        return with(MAKE.createSpell(), attributes);
    }

    static void startup(Generator unit, String attributes) {
        unit.getStartups().add(with(MAKE.createStartup(), attributes));
    }

    static void ramp(Stage stage, String attributes) {
        stage.getRamps().add(with(MAKE.createRampDemand(), attributes));
    }

    static void provides(Participant participant, Reserve reserve, String attributes) {
        ReserveOffer offer = with(MAKE.createReserveOffer(), attributes);
        offer.setReserve(reserve);
        participant.getProvides().add(offer);
    }

    static Literal bare(double value) {
        return number(value, null);
    }

    static Literal mw(double value) {
        return number(value, "MW");
    }

    static Literal rad(double value) {
        return number(value, "rad");
    }

    static CostCurve polynomial(double quadratic, double linear, double constant) {
        PolynomialCost curve = MAKE.createPolynomialCost();
        curve.setQuadratic(bare(quadratic));
        curve.setLinear(bare(linear));
        curve.setConstant(bare(constant));
        return curve;
    }

    static CostCurve piecewise(double... powersAndCosts) {
        PiecewiseCost curve = MAKE.createPiecewiseCost();
        for (int i = 0; i < powersAndCosts.length; i += 2) {
            CostPoint point = MAKE.createCostPoint();
            point.setPower(mw(powersAndCosts[i]));
            point.setCost(bare(powersAndCosts[i + 1]));
            curve.getPoints().add(point);
        }
        return curve;
    }

    static BalancingOffer balancing(double size, double price) {
        BalancingOffer offer = MAKE.createBalancingOffer();
        offer.setSize(mw(size));
        offer.setPrice(bare(price));
        return offer;
    }

    static BalancingOffer relative(double size, double percent) {
        BalancingOffer offer = balancing(size, 0);
        offer.setPrice(number(percent, "%"));
        offer.setRelative(true);
        return offer;
    }

    <T extends Element> T get(String name, Class<T> kind) {
        return kind.cast(elements.get(name));
    }

    Generator unit(String name) {
        return get(name, Generator.class);
    }

    Sketch edit(String name, String attributes) {
        with(elements.get(name), attributes);
        return this;
    }

    boolean hasActuals() {
        return elements.values().stream().anyMatch(element -> element instanceof Load load && load.getActual() != null);
    }

    Zone zone(String name) {
        return add(MAKE.createZone(), name);
    }

    Bus bus(String name) {
        return elements.containsKey(name) ? get(name, Bus.class) : add(MAKE.createBus(), name);
    }

    Line line(String name, String from, String to, double reactance) {
        Line line = connect(MAKE.createLine(), name, from, to);
        line.setReactance(bare(reactance));
        return line;
    }

    Transformer transformer(String name, String from, String to, double reactance, double ratio, double shift) {
        Transformer transformer = connect(MAKE.createTransformer(), name, from, to);
        transformer.setReactance(bare(reactance));
        transformer.setRatio(bare(ratio));
        transformer.setShift(rad(shift));
        return transformer;
    }

    DcLink link(String name, String from, String to, double limit) {
        DcLink link = connect(MAKE.createDcLink(), name, from, to);
        link.setLimit(mw(limit));
        return link;
    }

    Generator generator(String name, String bus, double... sizesAndPrices) {
        Generator generator = place(MAKE.createGenerator(), name, bus);
        for (int i = 0; i < sizesAndPrices.length; i += 2) {
            Offer offer = MAKE.createOffer();
            offer.setSize(mw(sizesAndPrices[i]));
            offer.setPrice(bare(sizesAndPrices[i + 1]));
            generator.getOffers().add(offer);
        }
        return generator;
    }

    Wind wind(String name, String bus, double capacity) {
        Wind wind = place(MAKE.createWind(), name, bus);
        wind.setCapacity(mw(capacity));
        return wind;
    }

    Load load(String name, String bus, double demand) {
        Load load = place(MAKE.createLoad(), name, bus);
        load.setDemand(mw(demand));
        return load;
    }

    Scenario scenario(String name, double probability, Participant participant, Expression value) {
        if (study.getScenarios() == null) {
            study.setScenarios(MAKE.createScenarioSet());
            study.getScenarios().setSystem(system);
        }
        Outcome outcome = MAKE.createOutcome();
        outcome.setParticipant(participant);
        outcome.setValue(value);
        Scenario scenario = MAKE.createScenario();
        scenario.setName(name);
        scenario.setProbability(bare(probability));
        scenario.getOutcomes().add(outcome);
        study.getScenarios().getScenarios().add(scenario);
        return scenario;
    }

    Stage stage(String name, Information sees, boolean sheds) {
        Stage stage = MAKE.createStage();
        stage.setName(name);
        stage.setSees(sees);
        stage.getDecides().add(Decision.DISPATCH);
        if (sheds) {
            stage.getDecides().add(Decision.SHEDDING);
        }
        market.getStages().add(stage);
        return stage;
    }

    void stage(String name, String attributes) {
        market.getStages().add(with(MAKE.createStage(), "name " + name + ", " + attributes));
    }

    Answer nodal() {
        stage("dispatch", Information.EXPECTED, true);
        return new Answer(this);
    }

    Answer conventional() {
        stage("dayAhead", Information.EXPECTED, false);
        stage("balancing", Information.ACTUAL, true);
        return new Answer(this);
    }

    Answer stochastic() {
        stage("dayAhead", Information.SCENARIOS, false);
        stage("balancing", Information.ACTUAL, true).setPrices(PriceRule.ANTICIPATED);
        return new Answer(this);
    }

    private <T extends Connection> T connect(T connection, String name, String from, String to) {
        connection.setFrom(bus(from));
        connection.setTo(bus(to));
        return add(connection, name);
    }

    <T extends Participant> T place(T participant, String name, String bus) {
        participant.setBus(bus(bus));
        return add(participant, name);
    }

    <T extends Element> T add(T element, String name) {
        element.setName(name);
        system.getElements().add(element);
        elements.put(name, element);
        return element;
    }
}
