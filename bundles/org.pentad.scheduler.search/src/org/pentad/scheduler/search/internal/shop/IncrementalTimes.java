package org.pentad.scheduler.search.internal.shop;

import org.pentad.core.problem.TimeScale;
import org.pentad.scheduler.search.internal.build.FlatShop;
import org.pentad.scheduler.search.internal.order.RetimingAgenda;

/** The earliest times that follow from a sequencing. After moves it times only the steps that they reach. */
final class IncrementalTimes {

    private final FlatShop shop;
    private final Sequencing sequencing;
    private final TaskCompletions completions;
    private final int[] rank;
    private final long[] end;
    private final UndoJournal journal;
    private final RetimingAgenda agenda;

    /** Beyond this rank no step can become earlier, so the cost can only rise. */
    private int lastGainRank;

    IncrementalTimes(Sequencing sequencing, TaskCompletions completions) {
        this.sequencing = sequencing;
        this.completions = completions;
        shop = sequencing.shop;
        rank = sequencing.order.rank;
        end = new long[sequencing.nowhere + 1];
        for (int machine = 0; machine < shop.problem.machineCount(); machine++) {
            end[shop.stepCount() + machine] = shop.problem.machine(machine).readyAt();
        }
        journal = new UndoJournal(end);
        agenda = new RetimingAgenda(shop.stepCount());
    }

    /** When a step ends, or when a machine's node is free. */
    long end(int node) {
        return end[node];
    }

    /** When a step's wait is over. */
    long done(int step) {
        return end[step] + sequencing.waitAfter[step];
    }

    long ready(int step) {
        long ready = shop.release[step];
        for (int link = shop.predecessors.from(step); link < shop.predecessors.to(step); link++) {
            ready = Math.max(ready, done(shop.predecessors.at(link)));
        }
        return ready;
    }

    long start(int step) {
        return shop.start(sequencing.option[step], earliest(step));
    }

    /** Times every step, and tells whether all can end and keep their pins. */
    boolean timeAll() {
        journal.commit();
        for (int step : sequencing.order.steps) {
            end[step] = endOf(step);
            if (end[step] >= TimeScale.NEVER) {
                return false;
            }
        }
        for (int task = 0; task < shop.problem.taskCount(); task++) {
            completions.update(task, this);
        }
        completions.recount(completions.target());
        return true;
    }

    /** Notes a step that has been moved. */
    void forget(int step) {
        doubt(step);
        // With another option its wait can change, even if its end does not.
        for (int link = shop.successors.from(step); link < shop.successors.to(step); link++) {
            doubt(shop.successors.at(link));
        }
        if (completions.isFinal(step)) {
            completions.update(shop.problem.taskOf(step), this);
        }
    }

    /** Notes a node that has something else before it now. */
    void doubt(int node) {
        if (sequencing.isStep(node)) {
            agenda.addAnywhere(rank[node]);
            lastGainRank = Math.max(lastGainRank, rank[node]);
        }
    }

    /** Times what has been noted and all that follows from it. Gives up once it is infeasible or looks too dear. */
    boolean retime(AnnealingGoal goal, MoveGuidance guidance, double budget) {
        double mostCost = budget;
        double cost = cost(goal);
        boolean isPromising = true;

        for (int next = agenda.take(); isPromising && next != RetimingAgenda.EMPTY; next = agenda.take()) {
            int step = sequencing.order.steps[next];
            long newEnd = endOf(step);
            if (newEnd >= TimeScale.NEVER) {
                isPromising = false;
            } else if (newEnd != end[step]) {
                mostCost -= guidance.delayPrice() * (newEnd - end[step]);
                passOn(step, newEnd);
                if (completions.isFinal(step)) {
                    completions.update(shop.problem.taskOf(step), this);
                    cost = cost(goal);
                }
                isPromising = cost <= mostCost + (next < lastGainRank ? guidance.patience() : 0);
            }
        }
        agenda.clear();
        lastGainRank = 0;
        return isPromising && cost(goal) <= mostCost;
    }

    /** What the completions cost. */
    double cost(AnnealingGoal goal) {
        return goal.price(completions.tardiness(), completions.overrun());
    }

    void commit() {
        journal.commit();
    }

    void undo() {
        journal.undo();
    }

    private long earliest(int step) {
        return Math.max(ready(step), end[sequencing.queues.previous[step]]);
    }

    private long endOf(int step) {
        long earliest = earliest(step);
        if (shop.isPinned(step) && earliest > shop.release[step]) {
            return TimeScale.NEVER;
        }
        return shop.end(sequencing.option[step], earliest, sequencing.changeover[step]);
    }

    private void passOn(int step, long newEnd) {
        int lastRank = 0;
        int next = sequencing.queues.next[step];
        if (sequencing.isStep(next)) {
            lastRank = rank[next];
            agenda.add(lastRank);
        }
        for (int link = shop.successors.from(step); link < shop.successors.to(step); link++) {
            int successorRank = rank[shop.successors.at(link)];
            agenda.add(successorRank);
            lastRank = Math.max(lastRank, successorRank);
        }
        lastGainRank = Math.max(lastGainRank, newEnd < end[step] ? lastRank : 0);
        journal.set(step, newEnd);
    }
}
