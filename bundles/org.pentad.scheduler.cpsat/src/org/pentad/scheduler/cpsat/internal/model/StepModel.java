package org.pentad.scheduler.cpsat.internal.model;

import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pentad.core.problem.Problem;

/** One step's variables: which option it takes, and when. */
final class StepModel {
    private final List<OptionChoice> choices = new ArrayList<>();
    private final Map<OpenHours, OptionPlacement> placements = new HashMap<>();
    private final LinearTerm start;
    private final LinearTerm done;

    StepModel(ModelVariables variables, Region region, int step) {
        Problem problem = region.problem();
        List<Staffing> staffings = region.staffings(step);
        Map<OpenHours, List<OptionChoice>> byHours = new LinkedHashMap<>();
        for (Staffing staffing : staffings) {
            Literal chosen = staffings.size() == 1 ? variables.always() : variables.truth(region.isHinted(staffing));
            OptionChoice choice = OptionChoice.of(variables, region, staffing, chosen);
            choices.add(choice);
            byHours.computeIfAbsent(staffing.hours(), hours -> new ArrayList<>())
                    .add(choice);
        }
        if (choices.size() > 1) {
            variables
                    .model()
                    .addExactlyOne(choices.stream().map(OptionChoice::chosen).toList());
        }
        byHours.forEach((hours, some) -> placements.put(hours, OptionPlacement.of(variables, region, hours, some)));
        OptionPlacement first = placement(choices.get(0));
        long wait = problem.waitAfter(choices.get(0).option());
        start = byHours.size() == 1
                ? first.start()
                : variables.byChoice(choices, choice -> placement(choice).start());
        done = byHours.size() == 1 && choices.stream().allMatch(choice -> problem.waitAfter(choice.option()) == wait)
                ? first.end().plus(wait)
                : variables.byChoice(
                        choices, choice -> placement(choice).end().plus(problem.waitAfter(choice.option())));
    }

    List<OptionChoice> choices() {
        return choices;
    }

    OptionPlacement placement(OptionChoice choice) {
        return placements.get(choice.staffing().hours());
    }

    LinearTerm start() {
        return start;
    }

    /** When its wait is over. */
    LinearTerm done() {
        return done;
    }
}
