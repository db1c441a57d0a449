package org.pentad.ui.analysis.internal.compare;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pentad.analysis.compare.ComparedSchedule;
import org.pentad.core.input.InputException;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.TimeScale;
import org.pentad.model.SavedSchedule;
import org.pentad.model.Shop;
import org.pentad.planning.Plan;
import org.pentad.planning.SavedSchedules;
import org.pentad.planning.ShopProblem;
import org.pentad.ui.ShopSession;

/** A named schedule with its measures, and with what the model says of it. */
record CompareColumn(
        SavedSchedule saved,
        ComparedSchedule contender,
        boolean current,
        String scheduler,
        String objective,
        Duration solveTime) {
    /** All of a shop's schedules; none while it has errors. It reads in turns, so that edits need not wait long. */
    static List<CompareColumn> allOf(ShopSession session) {
        long revision = session.revision();
        Map<Instant, ShopProblem> problems = new HashMap<>();
        List<CompareColumn> entrants = new ArrayList<>();
        try {
            for (SavedSchedule saved : session.read(shop -> List.copyOf(shop.getSchedules()))) {
                Instant start = session.read(shop -> SavedSchedules.startOf(shop, saved));
                if (!problems.containsKey(start)) {
                    problems.put(start, session.read(shop -> ShopProblem.of(shop, start)));
                }
                entrants.add(session.read(shop -> of(shop, problems.get(start), saved)));
            }
        } catch (InputException listedInProblemsView) {
            return List.of();
        }
        // With a spread this makes the forecasts, which the UI thread must not have to.
        entrants.forEach(entrant -> entrant.contender().restored().plan().ifPresent(Plan::objectiveValue));
        // Schedules of two states of the shop cannot be compared, and the edit asks again.
        return revision == session.revision() ? entrants : List.of();
    }

    private static CompareColumn of(Shop shop, ShopProblem problem, SavedSchedule saved) {
        return new CompareColumn(
                saved,
                new ComparedSchedule(Objects.toString(saved.getName(), ""), SavedSchedules.restore(problem, saved)),
                saved == shop.getCurrentSchedule(),
                Objects.toString(saved.getScheduler(), "–"),
                Objective.byId(Objects.toString(saved.getObjective(), ""))
                        .map(Objective::label)
                        .orElse("–"),
                saved.getSolveTime());
    }

    String name() {
        return contender.name();
    }

    TimeScale scale() {
        return contender.problem().scale();
    }
}
