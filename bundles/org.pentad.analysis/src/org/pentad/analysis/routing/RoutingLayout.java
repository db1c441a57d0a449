package org.pentad.analysis.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.pentad.analysis.routing.RoutingGraph.Box;
import org.pentad.analysis.routing.RoutingGraph.Frame;
import org.pentad.analysis.routing.RoutingGraph.Lettering;
import org.pentad.analysis.routing.RoutingGraph.Link;
import org.pentad.analysis.routing.RoutingGraph.Node;
import org.pentad.analysis.routing.RoutingGraph.Spot;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Schedule;

/** Lays a routing graph out with ELK's layered algorithm. */
public final class RoutingLayout {
    /** More cannot be read, and would take ELK many seconds. */
    static final int MOST_STEPS = 400;

    /** A longer text is cut short, so that one name cannot stretch the graph. */
    private static final int WIDEST_IN_LINES = 14;

    private final Problem problem;
    private final Lettering lettering;
    private final double line;
    private final ElkNode root = ElkGraphUtil.createGraph();
    private final Map<Integer, ElkNode> frames = new LinkedHashMap<>();
    private final Map<Integer, ElkNode> nodes = new LinkedHashMap<>();
    private final List<StepCard> cards = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();

    private record Edge(int from, int to, ElkEdge shape) {}

    private RoutingLayout(Problem problem, Lettering lettering) {
        this.problem = problem;
        this.lettering = lettering;
        line = lettering.lineHeight();
    }

    /** The graph of some tasks. Where there are too many steps, those of the first tasks are shown. */
    public static RoutingGraph of(Problem problem, Optional<Schedule> schedule, int[] tasks, Lettering lettering) {
        // This registers how ELK copies the defaults of its options.
        LayoutMetaDataService.getInstance();
        RoutingLayout layout = new RoutingLayout(problem, lettering);
        int[] steps = Routes.steps(problem, tasks).toArray();
        Arrays.stream(steps).limit(MOST_STEPS).forEach(step -> layout.addNode(StepCard.of(problem, schedule, step)));
        layout.nodes.keySet().forEach(layout::addEdgesTo);
        layout.arrange();
        return layout.graph(Math.max(0, steps.length - MOST_STEPS));
    }

    private void addNode(StepCard card) {
        ElkNode node = ElkGraphUtil.createNode(frames.computeIfAbsent(problem.taskOf(card.step()), task -> newFrame()));
        double widest = lettering.width().applyAsDouble(card.title());
        for (StepCard.Choice choice : card.choices()) {
            widest = Math.max(widest, lettering.width().applyAsDouble(choice.machine() + choice.time()) + 1.5 * line);
        }
        for (String note : card.notes()) {
            widest = Math.max(widest, lettering.width().applyAsDouble(note));
        }
        node.setDimensions(Math.min(widest, WIDEST_IN_LINES * line) + line, card.lineCount() * line + line / 4);
        nodes.put(card.step(), node);
        cards.add(card);
    }

    private ElkNode newFrame() {
        ElkNode frame = ElkGraphUtil.createNode(root);
        frame.setProperty(CoreOptions.PADDING, new ElkPadding(1.3 * line, line / 2, line / 2, line / 2));
        space(frame);
        return frame;
    }

    private void space(ElkNode parent) {
        parent.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
        parent.setProperty(CoreOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
        parent.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        parent.setProperty(CoreOptions.SPACING_NODE_NODE, line / 2);
        parent.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, line);
    }

    private void addEdgesTo(int step) {
        for (int index = 0; index < problem.graph().predecessorCount(step); index++) {
            int before = problem.graph().predecessor(step, index);
            if (nodes.containsKey(before)) {
                edges.add(new Edge(before, step, ElkGraphUtil.createSimpleEdge(nodes.get(before), nodes.get(step))));
            }
        }
    }

    private void arrange() {
        space(root);
        root.setProperty(CoreOptions.PADDING, new ElkPadding(line / 2));
        new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
    }

    private RoutingGraph graph(int stepsLeftOut) {
        return new RoutingGraph(
                root.getWidth(),
                root.getHeight(),
                frames.entrySet().stream()
                        .map(frame -> new Frame(
                                frame.getKey(), problem.task(frame.getKey()).name(), box(frame.getValue())))
                        .toList(),
                cards.stream()
                        .map(card -> new Node(card, box(nodes.get(card.step()))))
                        .toList(),
                edges.stream()
                        .map(edge -> new Link(edge.from(), edge.to(), path(edge.shape())))
                        .toList(),
                stepsLeftOut);
    }

    private static Box box(ElkNode node) {
        KVector corner = ElkUtil.toAbsolute(new KVector(), node);
        return new Box(corner.x, corner.y, node.getWidth(), node.getHeight());
    }

    private static List<Spot> path(ElkEdge edge) {
        return ElkUtil.createVectorChain(edge.getSections().get(0)).stream()
                .map(point -> ElkUtil.toAbsolute(point, edge.getContainingNode()))
                .map(point -> new Spot(point.x, point.y))
                .toList();
    }
}
