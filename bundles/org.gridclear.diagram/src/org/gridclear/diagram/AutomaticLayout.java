package org.gridclear.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.GreedySwitchType;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodeFlexibility;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkMargin;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.IndividualSpacings;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.Line;

/**
 * Places buses in rows with ELK's layered algorithm. A node is a whole station, whose ports keep clear of the
 * participants at its left and the caption at its right.
 */
final class AutomaticLayout {
    /** Up to so many buses and connections together, bars stretch to keep lines straight. */
    private static final int SMALL = 400;

    /** Up to so many, rows and places are optimised. */
    private static final int MEDIUM = 800;

    /** Above so many, no effort goes into straight lines. */
    private static final int LARGE = 3000;

    private static final double PITCH = 24;
    private static final double OVERHANG = 12;
    private static final double CAPTION_GAP = 15;
    private static final double SYMBOL_ROOM = 54;

    /** ELK searches graphs by recursion, as deep as the longest feeder. */
    private static final long STACK_BYTES = 512L << 20;

    private final ElkNode graph = ElkGraphUtil.createGraph();
    private final Map<Bus, ElkNode> nodes = new HashMap<>();
    private final Map<Connection, ElkEdge> edges = new LinkedHashMap<>();

    private AutomaticLayout() {}

    static Placement of(List<Station> stations, Map<Connection, Caption> connections) {
        // This registers the types of option values, without which ELK cannot copy their defaults.
        LayoutMetaDataService.getInstance();
        AutomaticLayout layout = new AutomaticLayout();
        layout.configure(stations.size() + connections.size());
        Ranks ranks = new Ranks(stations.stream().map(Station::bus).toList(), connections.keySet());
        stations.forEach(station -> layout.add(station, ranks.endsOnBusierSide(station.bus())));
        connections.forEach((connection, caption) -> layout.add(connection, caption, ranks.descends(connection)));
        layout.run();
        Map<Bus, Placement.Bar> bars = new HashMap<>();
        for (Station station : stations) {
            ElkNode node = layout.node(station.bus());
            bars.put(
                    station.bus(),
                    new Placement.Bar(new Point(node.getX(), axis(node)), node.getWidth() - station.captionWidth()));
        }
        Map<Connection, Placement.Route> routes = new HashMap<>();
        layout.edges.forEach((connection, edge) ->
                routes.put(connection, layout.route(connection, edge, ranks.descends(connection))));
        return new Placement(layout.graph.getWidth(), layout.graph.getHeight(), bars, routes);
    }

    private void configure(int size) {
        graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        graph.setProperty(LayeredOptions.PADDING, new ElkPadding(0));
        graph.setProperty(LayeredOptions.RANDOM_SEED, 1);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 26.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 20.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 20.0);
        graph.setProperty(LayeredOptions.SPACING_PORT_PORT, PITCH - 4);
        graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 0.0);
        graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 40.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 6.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 8.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 10.0);
        // In a downward layout this is the right-hand side.
        graph.setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION, EdgeLabelSideSelection.ALWAYS_UP);
        graph.setProperty(LayeredOptions.THOROUGHNESS, size <= SMALL ? 20 : size <= MEDIUM ? 4 : 1);
        graph.setProperty(
                LayeredOptions.NODE_PLACEMENT_STRATEGY,
                size <= MEDIUM
                        ? NodePlacementStrategy.NETWORK_SIMPLEX
                        : size <= LARGE ? NodePlacementStrategy.LINEAR_SEGMENTS : NodePlacementStrategy.SIMPLE);
        if (size <= SMALL) {
            graph.setProperty(
                    LayeredOptions.NODE_PLACEMENT_NETWORK_SIMPLEX_NODE_FLEXIBILITY_DEFAULT, NodeFlexibility.NODE_SIZE);
        } else if (size > MEDIUM) {
            graph.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.LONGEST_PATH_SOURCE);
            graph.setProperty(LayeredOptions.CROSSING_MINIMIZATION_GREEDY_SWITCH_TYPE, GreedySwitchType.OFF);
        }
    }

    /** Makes room for so many ends of connections side by side. */
    private void add(Station station, int ends) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(
                Math.max(station.baysWidth() + PITCH * (ends == 0 ? 0 : ends + 1), 2 * PITCH) + station.captionWidth(),
                station.height());
        node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_SIDE);
        node.setProperty(LayeredOptions.ALIGNMENT, Alignment.CENTER);
        // ELK works from left to right and does not turn this margin, so its top is our left.
        IndividualSpacings spacings = new IndividualSpacings();
        spacings.setProperty(
                LayeredOptions.SPACING_PORTS_SURROUNDING,
                new ElkMargin(station.baysWidth() + OVERHANG, 0, station.captionWidth() + OVERHANG, 0));
        node.setProperty(LayeredOptions.SPACING_INDIVIDUAL, spacings);
        nodes.put(station.bus(), node);
    }

    private void add(Connection connection, Caption caption, boolean descends) {
        ElkEdge edge = ElkGraphUtil.createSimpleEdge(
                port(descends ? connection.getFrom() : connection.getTo(), PortSide.SOUTH),
                port(descends ? connection.getTo() : connection.getFrom(), PortSide.NORTH));
        ElkGraphUtil.createLabel("room", edge)
                .setDimensions(
                        CAPTION_GAP + caption.width(),
                        Math.max(caption.height(), connection instanceof Line ? 0 : SYMBOL_ROOM));
        edges.put(connection, edge);
    }

    private ElkPort port(Bus bus, PortSide side) {
        ElkPort port = ElkGraphUtil.createPort(node(bus));
        port.setProperty(LayeredOptions.PORT_SIDE, side);
        return port;
    }

    private void run() {
        CompletableFuture.runAsync(
                        () -> new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor()),
                        task -> new Thread(null, task, "diagram layout", STACK_BYTES).start())
                .join();
    }

    private Placement.Route route(Connection connection, ElkEdge edge, boolean descends) {
        ElkEdgeSection section = edge.getSections().get(0);
        List<Point> points = new ArrayList<>();
        points.add(new Point(section.getStartX(), axis(node(descends ? connection.getFrom() : connection.getTo()))));
        section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
        points.add(new Point(section.getEndX(), axis(node(descends ? connection.getTo() : connection.getFrom()))));
        ElkLabel label = edge.getLabels().get(0);
        double middle = label.getY() + label.getHeight() / 2;
        double x = points.stream()
                .filter(point -> point.y() >= middle)
                .findFirst()
                .orElseThrow()
                .x();
        if (!descends) {
            Collections.reverse(points);
        }
        return new Placement.Route(
                List.copyOf(points), new Point(x, middle), descends, new Point(x + CAPTION_GAP, middle));
    }

    private ElkNode node(Bus bus) {
        return Objects.requireNonNull(nodes.get(bus));
    }

    private static double axis(ElkNode node) {
        return node.getY() + node.getHeight() / 2;
    }
}
