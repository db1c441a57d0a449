package org.pentad.scheduler.cpsat.internal.model;

import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Problem;

/** Lets a machine hold one step or load at a time, and where the order changes its setups, ties each to the step before. */
final class MachineModel {
    private final ModelVariables variables;
    private final Region region;
    private final Problem problem;
    private final Machine machine;
    private final List<Visit> visits = new ArrayList<>();

    private record Visit(int step, OptionChoice choice, OptionPlacement placement) {}

    MachineModel(ModelVariables variables, Region region, int machine) {
        this.variables = variables;
        this.region = region;
        problem = region.problem();
        this.machine = problem.machine(machine);
    }

    void add(OptionChoice choice, OptionPlacement placement) {
        visits.add(new Visit(problem.stepOf(choice.option()), choice, placement));
    }

    void constrain(Runnable checkpoint) {
        variables.model().addNoOverlap(visits.stream().map(this::interval).toList());
        if (visits.stream().anyMatch(visit -> visit.choice().changeover().most() > 0)) {
            addCircuit(checkpoint);
        }
    }

    /** A fixed length propagates best, so it is used wherever the option has one. */
    private IntervalVar interval(Visit visit) {
        OptionChoice choice = visit.choice();
        OptionPlacement placement = visit.placement();
        if (choice.setup().isFixed()
                && choice.run().isFixed()
                && !choice.staffing().hours().runsOn()) {
            return variables
                    .model()
                    .newOptionalFixedSizeIntervalVar(
                            placement.from(),
                            choice.setup().most() + choice.run().most(),
                            choice.leads(),
                            "");
        }
        return variables
                .model()
                .newOptionalIntervalVar(placement.from(), placement.length(), placement.to(), choice.leads(), "");
    }

    /** A round trip from node 0 through the chosen steps. Those that go elsewhere, or follow in a load, loop on themselves. */
    private void addCircuit(Runnable checkpoint) {
        visits.sort(Comparator.comparingLong(visit -> region.hint().start(visit.step())));
        int[] hintedNext = new int[visits.size() + 1];
        Arrays.fill(hintedNext, Problem.NONE);
        int last = 0;
        for (int node = 1; node <= visits.size(); node++) {
            if (visits.get(node - 1).choice().hintLeads()) {
                hintedNext[last] = node;
                last = node;
            }
        }
        hintedNext[last] = 0;
        CircuitConstraint circuit = variables.model().addCircuit();
        Literal idle = variables.truth(hintedNext[0] == 0);
        circuit.addArc(0, 0, idle);
        for (int node = 1; node <= visits.size(); node++) {
            checkpoint.run();
            Visit visit = visits.get(node - 1);
            variables.model().addImplication(idle, visit.choice().leads().not());
            circuit.addArc(node, node, visit.choice().leads().not());
            circuit.addArc(node, 0, variables.truth(hintedNext[node] == 0));
            circuit.addArc(0, node, follows(machine.lastFamily(), visit, hintedNext[0] == node));
            addArcsFrom(circuit, node, hintedNext[node]);
        }
    }

    private void addArcsFrom(CircuitConstraint circuit, int node, int hintedNext) {
        Visit visit = visits.get(node - 1);
        IntStream near = IntStream.rangeClosed(
                Math.max(1, node - region.reach()), (int) Math.min(visits.size(), (long) node + region.reach()));
        for (int next : IntStream.concat(near, IntStream.of(hintedNext))
                .distinct()
                .filter(other -> other > 0 && other != node)
                .toArray()) {
            Visit after = visits.get(next - 1);
            if (visit.placement().to().least() <= after.placement().from().most()) {
                Literal arc = follows(problem.family(visit.choice().option()), after, next == hintedNext);
                variables
                        .model()
                        .addLessOrEqual(
                                visit.placement().to(), after.placement().from())
                        .onlyEnforceIf(arc);
                circuit.addArc(node, next, arc);
            }
        }
    }

    /** A literal that gives a step the changeover from a family. */
    private Literal follows(int family, Visit visit, boolean hint) {
        Literal arc = variables.truth(hint);
        LinearTerm changeover = visit.choice().changeover();
        if (!changeover.isFixed()) {
            variables
                    .model()
                    .addEquality(
                            changeover,
                            machine.changeovers()
                                    .between(
                                            family,
                                            problem.family(visit.choice().option())))
                    .onlyEnforceIf(arc);
        }
        return arc;
    }
}
