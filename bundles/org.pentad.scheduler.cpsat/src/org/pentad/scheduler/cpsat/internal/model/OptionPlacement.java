package org.pentad.scheduler.cpsat.internal.model;

import com.google.ortools.sat.LinearExpr;
import java.util.List;
import org.pentad.core.problem.Problem;

/**
 * A step's times if it goes to one of the machines that share some hours.
 *
 * @param from where it begins to hold the machine, on the running line
 * @param length for how long it does
 * @param to where it ends, on that line
 * @param start its start in real time
 * @param end its end in real time
 */
record OptionPlacement(LinearTerm from, LinearTerm length, LinearTerm to, LinearTerm start, LinearTerm end) {
    /** The variables for some choices of a step. Unless one of them is chosen, nothing binds these. */
    static OptionPlacement of(ModelVariables variables, Region region, OpenHours hours, List<OptionChoice> choices) {
        Problem problem = region.problem();
        int step = problem.stepOf(choices.get(0).option());
        LinearTerm opening = opening(variables, region, hours, choices);
        long limit = hours.running().position(region.latestEnd(step));
        if (!hours.runsOn()) {
            LinearTerm work = variables.byChoice(choices, choice -> variables.sum(choice.setup(), choice.run()));
            return inRealTime(variables, hours, opening, work, variables.sum(opening, work, limit));
        }
        LinearTerm setup = variables.byChoice(
                choices,
                choice -> region.runsAlone(choice.option())
                        ? choice.setup()
                        : variables.sum(choice.setup(), choice.run()));
        LinearTerm run = variables.byChoice(
                choices, choice -> region.runsAlone(choice.option()) ? choice.run() : LinearTerm.of(0));
        LinearTerm from = hours.openInRunning().start(variables, opening);
        LinearTerm runStart = from;
        if (setup.most() > 0) {
            LinearTerm setupEnd = hours.openInRunning()
                    .end(variables, variables.sum(opening, setup, hours.open().position(region.latestEnd(step))));
            // A setup of nothing, at the very beginning of a shift, would seem to end with the shift before.
            runStart = setup.least() > 0 ? setupEnd : variables.max(List.of(from, setupEnd));
        }
        LinearTerm to = variables.sum(runStart, run, limit);
        LinearTerm length =
                variables.number(setup.least() + run.least(), to.most() - from.least(), to.hint() - from.hint());
        variables.model().addEquality(to, LinearExpr.newBuilder().add(from).add(length));
        return inRealTime(variables, hours, from, length, to);
    }

    /** When the operator of one of its choices is done, in real time. */
    LinearTerm attendedEnd(ModelVariables variables, Region region, OptionChoice choice) {
        if (!region.runsAlone(choice.option())) {
            return end;
        }
        OpenHours hours = choice.staffing().hours();
        LinearTerm setupEnd =
                hours.running().end(variables, variables.sum(to, choice.run().negated()));
        // A setup of nothing, just after downtime, would seem to end before it.
        return variables.max(List.of(start, setupEnd));
    }

    /** The start on the open line. */
    private static LinearTerm opening(
            ModelVariables variables, Region region, OpenHours hours, List<OptionChoice> choices) {
        WorkTimeAxis open = hours.open();
        long earliest = choices.stream()
                .mapToLong(choice -> region.earliestStart(choice.option()))
                .min()
                .orElseThrow();
        long latest = choices.stream()
                .mapToLong(choice -> region.latestStart(choice.option()))
                .max()
                .orElseThrow();
        OptionChoice sample = OptionChoice.sample(choices);
        long hint = sample.hinted()
                ? region.hint().start(region.problem().stepOf(sample.option()))
                : region.earliestStart(sample.option());
        LinearTerm opening = variables.number(
                open.position(earliest),
                Math.min(open.length() - 1, open.position(Math.max(earliest, latest))),
                open.position(hint));
        for (OptionChoice choice : choices) {
            if (region.earliestStart(choice.option()) > earliest) {
                variables
                        .model()
                        .addGreaterOrEqual(opening, open.position(region.earliestStart(choice.option())))
                        .onlyEnforceIf(choice.chosen());
            }
        }
        return opening;
    }

    private static OptionPlacement inRealTime(
            ModelVariables variables, OpenHours hours, LinearTerm from, LinearTerm length, LinearTerm to) {
        return new OptionPlacement(
                from,
                length,
                to,
                hours.running().start(variables, from),
                hours.running().end(variables, to));
    }
}
