package org.pentad.scheduler.cpsat.internal.model;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pentad.core.problem.Problem;

/**
 * Forms the loads of batch machines. A step either leads a load, or follows the step that does and takes its start, its
 * times and its operator. A load's setup may be longer than its steps need, which never pays.
 */
final class LoadModel {
    /** Sizes that are not whole are counted in so many parts of a load, rounded down. */
    private static final double PARTS = 1e9;

    private final ModelVariables variables;
    private final Region region;
    private final ResourceModel resources;
    private final Problem problem;
    private final Map<List<Object>, List<Member>> byKind = new LinkedHashMap<>();

    /** The ways are the literals by which it leads or follows. */
    private record Member(int step, OptionChoice choice, OptionPlacement placement, List<Literal> ways) {}

    LoadModel(ModelVariables variables, Region region, ResourceModel resources) {
        this.variables = variables;
        this.region = region;
        this.resources = resources;
        problem = region.problem();
    }

    void add(OptionChoice choice, OptionPlacement placement) {
        if (region.loads().hasPartners(choice.option())) {
            List<Literal> ways = new ArrayList<>(List.of(choice.chosen().not(), choice.leads()));
            byKind.computeIfAbsent(
                            List.of(
                                    region.loads().kind(choice.option()),
                                    choice.staffing().hours()),
                            kind -> new ArrayList<>())
                    .add(new Member(problem.stepOf(choice.option()), choice, placement, ways));
        }
    }

    void constrain(Runnable checkpoint) {
        for (List<Member> members : byKind.values()) {
            members.sort(Comparator.comparingLong(member -> region.hint().start(member.step())));
            double capacity = problem.machine(
                            problem.machineOf(members.get(0).choice().option()))
                    .capacity();
            boolean isWhole = capacity <= PARTS
                    && capacity % 1 == 0
                    && members.stream().allMatch(member -> size(member) % 1 == 0);
            for (int index = 0; index < members.size(); index++) {
                checkpoint.run();
                lead(members, index, capacity, isWhole ? 1 : PARTS / capacity);
            }
            members.forEach(member -> variables.model().addExactlyOne(member.ways()));
        }
    }

    private void lead(List<Member> members, int index, double capacity, double scale) {
        Member leader = members.get(index);
        LinearExprBuilder filling = LinearExpr.newBuilder();
        for (int other = 0; other < members.size(); other++) {
            Member member = members.get(other);
            boolean hint = leader.choice().hintLeads()
                    && member.choice().hinted()
                    && region.loads().hintedLeader(member.step()) == leader.step();
            if ((hint || Math.abs(other - index) <= region.reach())
                    && region.loads()
                            .canFollow(member.choice().option(), leader.choice().option())) {
                filling.addTerm(follow(member, leader, hint), (long) (size(member) * scale));
            }
        }
        variables.model().addLessOrEqual(filling, Math.round(capacity * scale) - (long) (size(leader) * scale));
        variables
                .model()
                .addEquality(leader.choice().run(), problem.run(leader.choice().option()))
                .onlyEnforceIf(leader.choice().leads());
    }

    private Literal follow(Member member, Member leader, boolean hint) {
        CpModel model = variables.model();
        Literal follows = variables.truth(hint);
        member.ways().add(follows);
        OptionChoice own = member.choice();
        OptionChoice led = leader.choice();
        model.addImplication(follows, led.leads());
        model.addEquality(member.placement().start(), leader.placement().start())
                .onlyEnforceIf(follows);
        model.addEquality(own.changeover(), led.changeover()).onlyEnforceIf(follows);
        model.addEquality(own.setup(), led.setup()).onlyEnforceIf(follows);
        model.addEquality(own.run(), problem.run(led.option())).onlyEnforceIf(follows);
        resources.shareOperator(own, led, follows);
        return follows;
    }

    private double size(Member member) {
        return problem.demands(member.choice().option()).size();
    }
}
