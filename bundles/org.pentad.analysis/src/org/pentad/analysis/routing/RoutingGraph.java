package org.pentad.analysis.routing;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A task's steps and components, laid out from left to right. Lengths are in the unit of the {@link Lettering}.
 *
 * @param frames one for each task, around its steps
 * @param nodes one for each step
 * @param links one for each precedence
 * @param stepsLeftOut how many steps did not fit into a graph that can be read
 */
public record RoutingGraph(
        double width, double height, List<Frame> frames, List<Node> nodes, List<Link> links, int stepsLeftOut) {
    /** A rectangle. */
    public record Box(double x, double y, double width, double height) {
        /** Whether a point lies in it. */
        public boolean contains(Spot spot) {
            return x <= spot.x() && spot.x() < x + width && y <= spot.y() && spot.y() < y + height;
        }

        /** Whether it shares any area with another. */
        public boolean overlaps(Box other) {
            return x < other.x + other.width
                    && other.x < x + width
                    && y < other.y + other.height
                    && other.y < y + height;
        }
    }

    /** A point. */
    public record Spot(double x, double y) {}

    /** A task, with its name in the first line. */
    public record Frame(int task, String title, Box box) {}

    /** A step. */
    public record Node(StepCard card, Box box) {}

    /** The line from a step to one that waits for it. */
    public record Link(int from, int to, List<Spot> path) {}

    /**
     * How large text is.
     *
     * @param lineHeight the height of a line, with its spacing
     * @param width the width of a text
     */
    public record Lettering(double lineHeight, ToDoubleFunction<String> width) {}

    /** The step at a point. */
    public Optional<Node> nodeAt(Spot spot) {
        return nodes.stream().filter(node -> node.box().contains(spot)).findFirst();
    }

    /** The task at a point. */
    public Optional<Frame> frameAt(Spot spot) {
        return frames.stream().filter(frame -> frame.box().contains(spot)).findFirst();
    }

    /** Where a step is, if it is shown. */
    public Optional<Node> node(int step) {
        return nodes.stream().filter(node -> node.card().step() == step).findFirst();
    }
}
