package org.pentad.scheduler.cpsat.internal.model;

import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.Literal;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.pentad.core.problem.Changeovers;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.Problem;

/** Lets no more steps hold a tool than there are of it, and gives each step one operator for all its attended work. */
final class ResourceModel {
    private final ModelVariables variables;
    private final Region region;
    private final Problem problem;
    private final List<CumulativeConstraint> tools;
    private final List<CumulativeConstraint> operators;
    /** No setup that takes any time takes less. */
    private final long shortestSetup;
    /** By choice and then by operator: whether the step is done that way. */
    private final Map<OptionChoice, Map<Integer, Literal>> crews = new IdentityHashMap<>();

    ResourceModel(ModelVariables variables, Region region) {
        this.variables = variables;
        this.region = region;
        problem = region.problem();
        shortestSetup = LongStream.concat(
                        IntStream.range(0, problem.optionCount()).mapToLong(problem::setup),
                        problem.machines().stream()
                                .flatMap(machine -> machine.changeovers().entries().stream())
                                .mapToLong(Changeovers.Entry::ticks))
                .filter(ticks -> ticks > 0)
                .min()
                .orElse(1);
        tools = problem.tools().stream()
                .map(tool -> pool(tool.count(), tool.held()))
                .toList();
        operators = problem.operators().stream()
                .map(operator -> pool(1, operator.busy()))
                .toList();
    }

    void add(OptionChoice choice, OptionPlacement placement) {
        if (problem.isInstant(choice.option())) {
            return;
        }
        long work = problem.work(choice.option());
        for (int tool : problem.demands(choice.option()).tools()) {
            hold(tools.get(tool), placement.start(), placement.end(), work, choice.chosen());
        }
        if (!choice.staffing().crew().isEmpty()) {
            attend(choice, placement);
        }
    }

    /** Gives a choice the operator of another, under a condition. */
    void shareOperator(OptionChoice choice, OptionChoice other, Literal condition) {
        crews.getOrDefault(choice, Map.of()).forEach((operator, does) -> {
            Literal theirs = crews.getOrDefault(other, Map.of())
                    .getOrDefault(operator, variables.always().not());
            variables.model().addBoolOr(List.of(does.not(), theirs)).onlyEnforceIf(condition);
        });
    }

    /** Who does a solution's choice, or {@link Problem#NONE}. */
    int operatorOf(OptionChoice choice, Predicate<Literal> isTrue) {
        return crews.getOrDefault(choice, Map.of()).entrySet().stream()
                .filter(entry -> isTrue.test(entry.getValue()))
                .mapToInt(Map.Entry::getKey)
                .findFirst()
                .orElse(Problem.NONE);
    }

    /** The operator stays with the step through its pauses. */
    private void attend(OptionChoice choice, OptionPlacement placement) {
        List<Integer> crew = choice.staffing().crew();
        LinearTerm end = placement.attendedEnd(variables, region, choice);
        long work = region.runsAlone(choice.option()) ? problem.setup(choice.option()) : problem.work(choice.option());
        int step = problem.stepOf(choice.option());
        int hinted = Math.max(0, crew.indexOf(region.hint().hands(step).lead()));
        Literal attends = work > 0 ? choice.leads() : isSetUp(choice);
        Map<Integer, Literal> ways = new TreeMap<>();
        for (int operator : crew) {
            boolean hint = choice.hinted() && operator == crew.get(hinted);
            Literal does = variables.truth(hint);
            ways.put(operator, does);
            Literal holds = does;
            if (attends != choice.chosen()) {
                holds = variables.truth(hint
                        && choice.hintLeads()
                        && (work > 0 || choice.setup().hint() > 0));
                variables.model().addBoolOr(List.of(does.not(), attends.not(), holds));
            }
            hold(operators.get(operator), placement.start(), end, work > 0 ? work : shortestSetup, holds);
        }
        variables
                .model()
                .addExactlyOne(Stream.concat(
                                ways.values().stream(),
                                Stream.of(choice.chosen().not()))
                        .toList());
        crews.put(choice, ways);
    }

    /** Whether a choice without a setup of its own leads, and gets one by a changeover or from its load. */
    private Literal isSetUp(OptionChoice choice) {
        Literal isSetUp = variables.truth(choice.hintLeads() && choice.setup().hint() > 0);
        variables.model().addEquality(choice.setup(), 0).onlyEnforceIf(new Literal[] {choice.leads(), isSetUp.not()});
        return isSetUp;
    }

    private CumulativeConstraint pool(int count, List<Interval> taken) {
        CumulativeConstraint pool = variables.model().addCumulative(count);
        // Work that has begun is a fact, even where it holds more than there are.
        List<Long> edges = taken.stream()
                .flatMap(period -> Stream.of(period.from(), period.to()))
                .distinct()
                .sorted()
                .toList();
        for (int index = 1; index < edges.size(); index++) {
            long from = edges.get(index - 1);
            long held = taken.stream()
                    .filter(period -> period.from() <= from && from < period.to())
                    .count();
            pool.addDemand(
                    variables.model().newFixedInterval(from, edges.get(index) - from, ""), Math.min(count, held));
        }
        return pool;
    }

    /** Without the least length, the solver would push such intervals apart tick by tick. */
    private void hold(CumulativeConstraint pool, LinearTerm from, LinearTerm to, long least, Literal holds) {
        LinearTerm length = variables.number(least, Math.max(least, to.most() - from.least()), to.hint() - from.hint());
        pool.addDemand(variables.model().newOptionalIntervalVar(from, length, to, holds, ""), 1);
    }
}
