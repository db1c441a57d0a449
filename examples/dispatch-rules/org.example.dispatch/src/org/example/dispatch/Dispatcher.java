package org.example.dispatch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.StepGraph;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.NoScheduleException;
import org.pentad.core.scheduler.SolveMonitor;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.timing.PinnedWork;
import org.pentad.core.timing.ScheduleBuilder;
import org.pentad.core.timing.Timing;

/** One run of a dispatch rule. It only chooses; Pentad's builder knows shifts, changeovers and the other rules. */
final class Dispatcher {
    private record Candidate(int step, int option, long start, long end) {}

    private final Problem problem;
    private final StepGraph graph;
    private final ScheduleBuilder builder;
    private final long[] priorities;
    private final double lookahead;
    private final int[] unplacedPredecessors;
    private final List<Integer> ready = new ArrayList<>();

    Dispatcher(SolveRequest request, long[] priorities, double lookahead) {
        this.priorities = priorities;
        this.lookahead = lookahead;
        problem = request.problem();
        graph = problem.graph();
        Timing timing = new Timing(problem);
        builder = new ScheduleBuilder(timing);
        builder.restart(PinnedWork.of(timing, request.start()).schedule());
        unplacedPredecessors = new int[problem.stepCount()];
        for (int step = 0; step < problem.stepCount(); step++) {
            for (int index = 0; index < graph.predecessorCount(step); index++) {
                unplacedPredecessors[step] += builder.isPlaced(graph.predecessor(step, index)) ? 0 : 1;
            }
            offer(step);
        }
    }

    Schedule run(SolveMonitor monitor) {
        for (int placed = 0; !ready.isEmpty(); placed++) {
            if (monitor.isCancelled()) {
                throw new CancellationException();
            }
            place(choose(ready.stream().map(this::onBestMachine).toList()));
            monitor.progress((double) placed / problem.stepCount());
        }
        return builder.toSchedule();
    }

    private Candidate onBestMachine(int step) {
        int option = builder.earliestOption(step, 0);
        if (option == Problem.NONE) {
            throw NoScheduleException.noTimeFor(problem, step);
        }
        long end = builder.fit(option, 0);
        return new Candidate(step, option, builder.fittedStart(), end);
    }

    private Candidate choose(List<Candidate> candidates) {
        long firstStart = candidates.stream().mapToLong(Candidate::start).min().orElseThrow();
        long firstEnd = candidates.stream().mapToLong(Candidate::end).min().orElseThrow();
        long latestStart = firstStart + (long) (lookahead * (firstEnd - firstStart));
        return candidates.stream()
                .filter(candidate -> candidate.start() <= latestStart)
                .min(Comparator.comparingLong((Candidate candidate) -> priorities[candidate.step()])
                        .thenComparingInt(Candidate::step))
                .orElseThrow();
    }

    private void place(Candidate chosen) {
        builder.place(chosen.option(), 0);
        ready.remove(Integer.valueOf(chosen.step()));
        for (int index = 0; index < graph.successorCount(chosen.step()); index++) {
            int successor = graph.successor(chosen.step(), index);
            unplacedPredecessors[successor]--;
            offer(successor);
        }
    }

    private void offer(int step) {
        if (unplacedPredecessors[step] == 0 && !builder.isPlaced(step)) {
            ready.add(step);
        }
    }
}
