package org.gridclear.model.results;

import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.gridclear.model.market.Account;
import org.gridclear.model.market.Award;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.BusResult;
import org.gridclear.model.market.ConstraintResult;
import org.gridclear.model.market.Cycle;
import org.gridclear.model.market.Direction;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Figure;
import org.gridclear.model.market.FlowResult;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Import;
import org.gridclear.model.market.Line;
import org.gridclear.model.market.Market;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Named;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.ProductResult;
import org.gridclear.model.market.Reserve;
import org.gridclear.model.market.Results;
import org.gridclear.model.market.Run;
import org.gridclear.model.market.ScenarioSet;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.market.Statistic;
import org.gridclear.model.market.Study;
import org.gridclear.model.market.UserConstraint;
import org.gridclear.model.market.Verdict;

/** A system in which elements of five kinds are all called north, cleared under a market of the library. */
record SmallModel(ModelFile root, PowerSystem system, Line line, Generator unit, Market market, Study study) {
    private static final MarketFactory FACTORY = MarketFactory.eINSTANCE;

    static SmallModel withBuses(List<String> names) {
        PowerSystem system = named(FACTORY.createPowerSystem(), "Grid");
        names.forEach(name -> system.getElements().add(named(FACTORY.createBus(), name)));
        Line line = named(FACTORY.createLine(), "north");
        Generator unit = named(FACTORY.createGenerator(), "north");
        system.getElements()
                .addAll(List.of(
                        line,
                        unit,
                        named(FACTORY.createReserve(), "north"),
                        named(FACTORY.createUserConstraint(), "north")));
        ScenarioSet scenarios = named(FACTORY.createScenarioSet(), "Breeze");
        scenarios
                .getScenarios()
                .addAll(List.of(named(FACTORY.createScenario(), "high"), named(FACTORY.createScenario(), "low")));
        Study study = named(FACTORY.createStudy(), "Compare");
        study.setScenarios(scenarios);
        ModelFile root = FACTORY.createModelFile();
        root.getDeclarations().addAll(List.of(system, scenarios, study));

        Market market = named(FACTORY.createMarket(), "Nodal");
        market.getStages().add(named(FACTORY.createStage(), "dispatch"));
        ModelFile library = FACTORY.createModelFile();
        library.getDeclarations().add(market);
        new ResourceImpl(URI.createURI("gridclear:nodal")).getContents().add(library);
        imports(root, library);
        return new SmallModel(root, system, line, unit, market, study);
    }

    static void imports(ModelFile root, ModelFile other) {
        Import anImport = FACTORY.createImport();
        anImport.setFile(other);
        root.getImports().add(anImport);
    }

    static <T extends Named> T named(T element, String name) {
        element.setName(name);
        return element;
    }

    Results results() {
        Run run = FACTORY.createRun();
        run.setStudy(study);
        run.setMarket(market);
        run.getScenarios().addAll(study.getScenarios().getScenarios());
        run.setCost(0);
        run.setMessage(" two\r\nlines\t<&> \"é\" ");
        run.setAudit(Verdict.FAILED);
        run.getObjections().addAll(List.of(" same ]]> ", " same ]]> ", ""));
        Figure metric = FACTORY.createFigure();
        metric.setName("dispatchCost");
        metric.setValue(1.0 / 3);
        run.getMetrics().add(metric);
        run.setKey("north-1");
        run.setStart("2020-03-01T00:00+01:00");
        run.setMinutes(120);
        run.getNotes().add("a note");
        run.setCycleCount(1);
        run.getCycles().add(cycle(1));
        Statistic statistic = FACTORY.createStatistic();
        statistic.setGroup("hour");
        statistic.setMember("1");
        statistic.setName("dispatchPrice");
        run.getStatistics().add(statistic);
        Account account = FACTORY.createAccount();
        account.setParticipant(unit);
        account.setProfit(Column.of(-1, 1e-300));
        run.getAccounts().add(account);
        Results results = FACTORY.createResults();
        results.setFingerprint("abc");
        results.getRuns().add(run);
        return results;
    }

    Cycle cycle(int number) {
        Cycle cycle = FACTORY.createCycle();
        cycle.setNumber(number);
        cycle.setOffset(120L * (number - 1));
        cycle.setMinutes(120);
        cycle.setGap(0.1 + 0.2);
        cycle.setStopped(true);
        cycle.getStages().add(stage());
        return cycle;
    }

    private <T> T only(Class<T> kind) {
        return system.getElements().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElseThrow();
    }

    /** Each bus has its position as its price. */
    private StageResult stage() {
        StageResult stage = FACTORY.createStageResult();
        stage.setStage(market.getStages().get(0));
        for (Element element : system.getElements()) {
            if (element instanceof Bus bus) {
                BusResult result = FACTORY.createBusResult();
                result.setBus(bus);
                result.setPrice(Column.of(stage.getBuses().size()));
                stage.getBuses().add(result);
            }
        }
        FlowResult flow = FACTORY.createFlowResult();
        flow.setConnection(line);
        flow.setFlow(Column.of(40, Double.NaN));
        stage.getFlows().add(flow);
        DispatchResult dispatch = FACTORY.createDispatchResult();
        dispatch.setParticipant(unit);
        dispatch.getBlocks().addAll(List.of(Column.of(1, 2), Column.of(1, 2)));
        stage.getDispatch().add(dispatch);
        Award award = FACTORY.createAward();
        award.setParticipant(unit);
        award.setAmount(Column.over(2, 1, 2, 3, 4));
        ProductResult product = FACTORY.createProductResult();
        product.setReserve(only(Reserve.class));
        product.getAwards().add(award);
        ProductResult ramp = FACTORY.createProductResult();
        ramp.setDirection(Direction.DOWN);
        stage.getProducts().addAll(List.of(product, ramp));
        ConstraintResult constraint = FACTORY.createConstraintResult();
        constraint.setConstraint(only(UserConstraint.class));
        constraint.setValue(Column.over(2, 5, 6));
        stage.getConstraints().add(constraint);
        return stage;
    }
}
