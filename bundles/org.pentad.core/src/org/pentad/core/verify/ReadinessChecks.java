package org.pentad.core.verify;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.pentad.core.problem.Demands;
import org.pentad.core.problem.Fact;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.verify.Violation.Kind;

/** Checks that a step waits for its release and for the steps before it: with its start, its run, or its last pieces. */
final class ReadinessChecks {
    private final Problem problem;
    private final Schedule schedule;
    private final ViolationList found;
    private final IntFunction<PlainWork> works;

    /** The work of a running step is its rest. */
    ReadinessChecks(Problem problem, Schedule schedule, ViolationList found, IntFunction<PlainWork> works) {
        this.problem = problem;
        this.schedule = schedule;
        this.found = found;
        this.works = works;
    }

    void check(int step) {
        long planStart = Math.max(0, problem.now());
        if (setsUpAhead(step) && schedule.start(step) < planStart) {
            found.add(Kind.TOO_EARLY, step, "tooEarly", found.time(planStart));
        } else if (schedule.start(step) < problem.release(step)) {
            checkReady(Kind.TOO_EARLY, step, problem.release(step), "tooEarly", found.time(problem.release(step)));
        }
        Demands demands = problem.demands(option(step));
        if (demands.lastPiecesAt() > 0 && machine(step).isBatch()) {
            checkReady(Kind.TOO_EARLY, step, demands.lastPiecesAt(), "tooEarly", found.time(demands.lastPiecesAt()));
        } else if (demands.lastPiecesAt() > 0) {
            checkLastPieces(step, demands.lastPieces(), demands.lastPiecesAt(), "lastPieces.earlier", "");
        }
        Deque<Integer> begun = new ArrayDeque<>();
        for (int index = 0; index < problem.graph().predecessorCount(step); index++) {
            int predecessor = problem.graph().predecessor(step, index);
            checkAfter(step, predecessor, true);
            if (found.isFact(predecessor)) {
                begun.add(predecessor);
            }
        }
        if (!begun.isEmpty()) {
            checkThrough(step, begun);
        }
    }

    /** What has happened loosens nothing. Only the wait of a finished step is over once the next has begun. */
    private void checkThrough(int step, Deque<Integer> begun) {
        Set<Integer> seen = problem.graph().predecessors(step).boxed().collect(Collectors.toCollection(HashSet::new));
        while (!begun.isEmpty()) {
            for (int earlier : problem.graph()
                    .predecessors(begun.remove())
                    .filter(seen::add)
                    .toArray()) {
                checkAfter(step, earlier, false);
                if (found.isFact(earlier)) {
                    begun.add(earlier);
                }
            }
        }
    }

    private void checkAfter(int step, int earlier, boolean directly) {
        if (!found.isReadable(earlier)) {
            return;
        }
        long wait = directly || !(problem.facts().get(earlier) instanceof Fact.Done)
                ? problem.waitAfter(option(earlier))
                : 0;
        long over = schedule.end(earlier) + wait;
        double transfer = problem.demands(option(earlier)).transfer();
        if (over <= schedule.start(step)) {
            return;
        }
        if (transfer > 0
                && problem.taskOf(earlier) == problem.taskOf(step)
                && !machine(earlier).isBatch()
                && !machine(step).isBatch()) {
            long ready = Math.min(over, firstPiecesDone(earlier) + wait);
            checkReady(Kind.PRECEDENCE, step, ready, "firstPieces", problem.describe(earlier), found.time(ready));
            checkLastPieces(step, directly ? transfer : 0, over, "lastPieces", problem.describe(earlier));
        } else {
            checkReady(
                    Kind.PRECEDENCE,
                    step,
                    over,
                    wait > 0 ? "precedenceWithWait" : "precedence",
                    problem.describe(earlier),
                    found.time(over));
        }
    }

    private void checkReady(Kind kind, int step, long ready, String key, Object... details) {
        if (schedule.start(step) >= ready) {
            return;
        }
        if (!setsUpAhead(step)) {
            found.add(kind, step, key, details);
        } else if (works.apply(step).beginOfRest(0) < ready) {
            found.add(kind, step, "runTooEarly", found.time(works.apply(step).beginOfRest(0)), found.time(ready));
        }
    }

    private void checkLastPieces(int step, double pieces, long arrival, String key, String source) {
        PlainWork work = works.apply(step);
        long begins = work.beginOfRest(work.run() - share(step, pieces));
        if (begins < arrival) {
            found.add(Kind.PRECEDENCE, step, key, found.time(begins), found.time(arrival), source);
        }
    }

    /** No report says when the first pieces of past work were done, so it is taken to have kept its planned pace. */
    private long firstPiecesDone(int step) {
        long share = share(step, problem.demands(option(step)).transfer());
        PlainWork work = works.apply(step);
        Fact fact = problem.facts().get(step);
        if (fact == null) {
            return work.after(share);
        }
        long atPlannedPace = work.machine().end(fact.start(), problem.setup(option(step)), share);
        if (fact instanceof Fact.Running running) {
            long done = problem.run(option(step)) - running.runLeft();
            return running.setupLeft() == 0 && done >= share
                    ? Math.min(atPlannedPace, work.start())
                    : work.after(Math.max(0, share - done));
        }
        return atPlannedPace;
    }

    private long share(int step, double pieces) {
        long run = problem.run(option(step));
        double all = problem.demands(option(step)).pieces();
        return pieces >= all ? run : (long) Math.floor(run * pieces / all);
    }

    private boolean setsUpAhead(int step) {
        return machine(step).setupAhead() && !problem.isInstant(option(step));
    }

    private Machine machine(int step) {
        return problem.machine(schedule.machine(step));
    }

    private int option(int step) {
        return schedule.option(problem, step);
    }
}
