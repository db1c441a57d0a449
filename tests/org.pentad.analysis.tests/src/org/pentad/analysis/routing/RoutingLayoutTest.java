package org.pentad.analysis.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pentad.analysis.routing.RoutingGraph.Box;
import org.pentad.analysis.routing.RoutingGraph.Lettering;
import org.pentad.analysis.routing.RoutingGraph.Link;
import org.pentad.analysis.routing.RoutingGraph.Node;
import org.pentad.analysis.routing.RoutingGraph.Spot;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Option;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.ProblemBuilder;
import org.pentad.core.problem.Rule;
import org.pentad.core.problem.Task;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Schedule;
import org.pentad.scheduler.contract.RandomProblems;

class RoutingLayoutTest {
    private static final Lettering LETTERING = new Lettering(20, text -> 7 * text.length());

    private static RoutingGraph graph(Problem problem, Optional<Schedule> schedule) {
        return RoutingLayout.of(
                problem, schedule, IntStream.range(0, problem.taskCount()).toArray(), LETTERING);
    }

    @Test
    void stepsLieApartAndAreFoundWhereTheyAre() {
        for (int seed = 0; seed < 10; seed++) {
            Problem problem = RandomProblems.shop(seed, Set.of(Rule.GRAPHS, Rule.WAITS), 5, 6, 4);
            RoutingGraph graph = graph(problem, Optional.of(RandomProblems.anySchedule(seed, problem)));
            assertEquals(problem.stepCount(), graph.nodes().size());
            for (Node node : graph.nodes()) {
                Box box = node.box();
                Spot centre = new Spot(box.x() + box.width() / 2, box.y() + box.height() / 2);
                assertEquals(Optional.of(node), graph.nodeAt(centre));
                assertEquals(
                        problem.taskOf(node.card().step()),
                        graph.frameAt(centre).orElseThrow().task());
                assertEquals(
                        1,
                        graph.nodes().stream()
                                .filter(other -> other.box().overlaps(box))
                                .count());
            }
            assertEquals(Optional.empty(), graph.nodeAt(new Spot(0, 0)));
        }
    }

    @Test
    void eachPrecedenceRunsFromItsStepToTheNext() {
        for (int seed = 0; seed < 10; seed++) {
            Problem problem = RandomProblems.shop(seed, Set.of(Rule.GRAPHS), 5, 6, 4);
            RoutingGraph graph = graph(problem, Optional.empty());
            assertEquals(
                    IntStream.range(0, problem.stepCount())
                            .map(problem.graph()::predecessorCount)
                            .sum(),
                    graph.links().size());
            for (Link link : graph.links()) {
                Box from = graph.node(link.from()).orElseThrow().box();
                Box to = graph.node(link.to()).orElseThrow().box();
                assertEquals(from.x() + from.width(), link.path().get(0).x(), 1);
                assertEquals(to.x(), link.path().get(link.path().size() - 1).x(), 1);
            }
        }
    }

    @Test
    void aVeryLongProcessIsCutShortAndSaysSo() {
        RoutingGraph graph = graph(RandomProblems.plain(1, 1, 1000, 5), Optional.empty());
        assertEquals(RoutingLayout.MOST_STEPS, graph.nodes().size());
        assertEquals(1000 - RoutingLayout.MOST_STEPS, graph.stepsLeftOut());
    }

    @Test
    void aCardWithManyMachinesStillShowsTheScheduledOne() {
        ProblemBuilder builder = Problem.builder(TimeScale.units());
        IntStream.rangeClosed(1, 20).forEach(machine -> builder.addMachine(Machine.named("M" + machine)));
        builder.addTask(Task.named("J1"));
        builder.addNextStep(IntStream.range(0, 20)
                .mapToObj(machine -> Option.of(machine, 2))
                .toList());
        Schedule schedule = Schedule.draft(1).put(0, 17, 0, 2).build();
        StepCard card = StepCard.of(builder.build(), Optional.of(schedule), 0);
        assertEquals(
                List.of(new StepCard.Choice("M18", "2", true)),
                card.choices().stream().filter(StepCard.Choice::scheduled).toList());
        assertEquals(List.of("+ 15 more machines", "0 – 2"), card.notes());
    }
}
