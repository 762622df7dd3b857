package org.gridclear.audit;

import static org.gridclear.audit.Sketch.MAKE;

import java.util.stream.DoubleStream;
import org.gridclear.model.market.Branch;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.BusResult;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.ConstraintResult;
import org.gridclear.model.market.Consumer;
import org.gridclear.model.market.Direction;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.FlowResult;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.NetworkView;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.ProductResult;
import org.gridclear.model.market.RampDemand;
import org.gridclear.model.market.Reserve;
import org.gridclear.model.market.StageResult;
import org.gridclear.model.market.Store;
import org.gridclear.model.market.UserConstraint;
import org.gridclear.model.results.Column;
import org.gridclear.model.structure.StageRules;

/** The result of a stage in which every figure is zero and every unit on. */
record Blank(PowerSystem system, StageRules rules, int periods, int size) {

    StageResult result() {
        StageResult stage = MAKE.createStageResult();
        stage.setStage(rules.stage());
        if (rules.dispatches()) {
            stage.setCost(all(0));
            stage.setSheddingCost(all(0));
            stage.setPenaltyCost(all(0));
            system.getElements().forEach(element -> add(element, stage));
            rules.ramps().stream().map(RampDemand::getDirection).distinct().forEach(way -> product(null, way, stage));
        }
        for (Element element : system.getElements()) {
            if (element instanceof Participant participant && (rules.dispatches() || element instanceof Generator)) {
                stage.getDispatch().add(dispatch(participant));
            }
        }
        return stage;
    }

    private void add(Element element, StageResult stage) {
        if (element instanceof Bus bus) {
            BusResult result = MAKE.createBusResult();
            result.setBus(bus);
            result.setPrice(all(0));
            result.setAngle(rules.network() == NetworkView.NODAL ? all(0) : null);
            stage.getBuses().add(result);
        } else if (element instanceof Connection connection && isSeen(connection)) {
            FlowResult result = MAKE.createFlowResult();
            result.setConnection(connection);
            result.setFlow(all(0));
            result.setDelivered(all(0));
            result.setShadowPrice(connection instanceof Branch ? all(0) : null);
            stage.getFlows().add(result);
        } else if (element instanceof Reserve reserve && rules.reserves()) {
            product(reserve, reserve.getDirection(), stage);
        } else if (element instanceof UserConstraint constraint) {
            ConstraintResult result = MAKE.createConstraintResult();
            result.setConstraint(constraint);
            result.setValue(all(0));
            result.setShadowPrice(all(0));
            stage.getConstraints().add(result);
        }
    }

    private boolean isSeen(Connection connection) {
        return rules.network() == NetworkView.NODAL
                || (rules.network() == NetworkView.ZONAL
                        && connection.getFrom().getZone() != connection.getTo().getZone());
    }

    private void product(Reserve reserve, Direction direction, StageResult stage) {
        ProductResult result = MAKE.createProductResult();
        result.setReserve(reserve);
        result.setDirection(direction);
        result.setRequirement(all(0));
        result.setBought(all(0));
        result.setPrice(all(0));
        stage.getProducts().add(result);
    }

    private DispatchResult dispatch(Participant participant) {
        DispatchResult result = MAKE.createDispatchResult();
        boolean unit = participant instanceof Generator || participant instanceof Consumer;
        result.setParticipant(participant);
        result.setOn(unit ? all(1) : null);
        if (rules.dispatches()) {
            result.setPower(all(0));
            result.setCurtailed(all(0));
            result.setStartCost(unit ? all(0) : null);
            result.setCharge(participant instanceof Store ? all(0) : null);
            result.setLevel(participant instanceof Store ? all(0) : null);
        }
        return result;
    }

    private Column all(double value) {
        return Column.over(
                periods,
                DoubleStream.generate(() -> value).limit(periods * size).toArray());
    }
}
