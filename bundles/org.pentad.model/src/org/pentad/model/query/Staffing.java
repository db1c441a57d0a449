package org.pentad.model.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.pentad.model.Alternative;
import org.pentad.model.Machine;
import org.pentad.model.Mode;
import org.pentad.model.NumberedMachine;
import org.pentad.model.Operator;
import org.pentad.model.PentadPackage.Literals;
import org.pentad.model.Resource;
import org.pentad.model.Shop;
import org.pentad.model.Skill;
import org.pentad.model.Staff;
import org.pentad.model.Step;

/** Who can do a step on which machine, and in what time. It copes with models that are not valid. */
public final class Staffing {
    private final Map<Skill, List<Operator>> bySkill = new HashMap<>();
    /** All steps of a machine mostly ask with its own list. */
    private final Map<List<Staff>, List<Operator>> byAsked = new IdentityHashMap<>();

    /**
     * One way to do a step.
     *
     * @param operators any one of whom can do it in the alternative's times; none if it needs nobody
     */
    public record Way(Machine machine, Alternative alternative, List<Operator> operators) {}

    private record Claim(Alternative alternative, int exactness) {}

    /** Looks at a shop's operators. */
    public Staffing(Shop shop) {
        shop.getOperators().forEach(operator -> operator.getSkills()
                .forEach(skill -> bySkill.computeIfAbsent(skill, unused -> new ArrayList<>())
                        .add(operator)));
    }

    /** An operator, or all who have a skill. */
    public List<Operator> operators(Staff staff) {
        return staff instanceof Operator operator ? List.of(operator) : bySkill.getOrDefault(staff, List.of());
    }

    /** The operators and skills that an alternative asks for on a machine; none if it needs nobody, as at a supplier. */
    public static List<Staff> asked(Alternative alternative, Machine machine) {
        Machine settings = Machines.settings(machine);
        if (settings.getMode() == Mode.OUTSOURCED) {
            return List.of();
        } else if (alternative.eIsSet(Literals.ALTERNATIVE__OPERATORS)) {
            return alternative.getOperators();
        }
        return alternative.isUnstaffed() ? List.of() : settings.getOperators();
    }

    /**
     * A step's ways, by machine in the order of {@link Routings#alternatives}. On one machine, an operator is in one way
     * only: that of the alternative which names the machine most exactly, and then the operator.
     */
    public List<Way> ways(Step step) {
        Map<Machine, Alternative> plain = Routings.alternatives(step);
        List<Way> ways = new ArrayList<>(plain.size());
        if (step.getAlternatives().stream().noneMatch(Staffing::namesStaff)) {
            plain.forEach((machine, alternative) -> add(ways, machine, alternative));
            return ways;
        }
        Map<Machine, Map<Optional<Operator>, Claim>> claims = new LinkedHashMap<>();
        plain.keySet().forEach(machine -> claims.put(machine, new LinkedHashMap<>()));
        for (Alternative alternative : step.getAlternatives()) {
            for (Resource resource : alternative.getMachines()) {
                int exactness = resource instanceof NumberedMachine ? 2 : resource instanceof Machine ? 1 : 0;
                Routings.machines(resource)
                        .forEach(machine -> claim(claims.get(machine), machine, new Claim(alternative, 3 * exactness)));
            }
        }
        claims.forEach((machine, byOperator) -> addClaimed(ways, machine, byOperator));
        return ways;
    }

    private static boolean namesStaff(Alternative alternative) {
        return alternative.isUnstaffed() || alternative.eIsSet(Literals.ALTERNATIVE__OPERATORS);
    }

    private void add(List<Way> ways, Machine machine, Alternative alternative) {
        List<Staff> asked = asked(alternative, machine);
        List<Operator> operators = asked.isEmpty()
                ? List.of()
                : byAsked.computeIfAbsent(asked, same -> asked.stream()
                        .flatMap(staff -> operators(staff).stream())
                        .distinct()
                        .toList());
        if (asked.isEmpty() || !operators.isEmpty()) {
            ways.add(new Way(machine, alternative, operators));
        }
    }

    private void claim(Map<Optional<Operator>, Claim> claims, Machine machine, Claim claim) {
        BinaryOperator<Claim> exacter = (first, second) -> second.exactness() > first.exactness() ? second : first;
        List<Staff> asked = asked(claim.alternative(), machine);
        if (asked.isEmpty()) {
            claims.merge(Optional.empty(), claim, exacter);
        }
        for (Staff staff : asked) {
            int bonus = !namesStaff(claim.alternative()) ? 0 : staff instanceof Operator ? 2 : 1;
            operators(staff)
                    .forEach(operator -> claims.merge(
                            Optional.of(operator), new Claim(claim.alternative(), claim.exactness() + bonus), exacter));
        }
    }

    /** A row that names the machine more exactly also settles whether it needs anybody. */
    private static void addClaimed(List<Way> ways, Machine machine, Map<Optional<Operator>, Claim> claims) {
        Claim nobody = claims.remove(Optional.empty());
        int exactest = claims.values().stream()
                .mapToInt(claim -> claim.exactness() / 3)
                .max()
                .orElse(-1);
        if (nobody != null && nobody.exactness() / 3 >= exactest) {
            ways.add(new Way(machine, nobody.alternative(), List.of()));
            claims.values().removeIf(claim -> claim.exactness() / 3 < nobody.exactness() / 3);
        }
        Map<Alternative, List<Operator>> byAlternative = new LinkedHashMap<>();
        claims.forEach((operator, claim) -> byAlternative
                .computeIfAbsent(claim.alternative(), unused -> new ArrayList<>())
                .add(operator.orElseThrow()));
        byAlternative.forEach(
                (alternative, operators) -> ways.add(new Way(machine, alternative, List.copyOf(operators))));
    }
}
