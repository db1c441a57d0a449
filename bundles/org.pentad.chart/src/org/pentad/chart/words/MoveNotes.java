package org.pentad.chart.words;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pentad.core.forecast.Forecast;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Measures;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.text.Texts;
import org.pentad.core.text.time.DateText;
import org.pentad.core.text.time.DurationText;
import org.pentad.planning.Plan;
import org.pentad.planning.daily.OrderBook;
import org.pentad.planning.risk.RiskText;

/** Says what a change to a plan does to its measures. */
public final class MoveNotes {
    private static final Texts TEXTS = Texts.of(MoveNotes.class);
    private static final double LEAST_CHANGE_OF_CHANCE = 0.015;
    private static final int MOST_CHANCES = 3;

    private MoveNotes() {}

    /** Where a moved step lands, and what becomes of the measures and the other steps. */
    public static Note effect(Plan before, Plan after, int step) {
        Problem problem = after.problem();
        Schedule schedule = after.schedule();
        long retimed = IntStream.range(0, problem.stepCount())
                .filter(other -> other != step
                        && schedule.start(other) != before.schedule().start(other))
                .count();
        List<Note.Line> lines = new ArrayList<>(measures(before, after));
        if (problem.hasSpread() && Objective.defaultFor(problem) == Objective.TARDINESS) {
            lines.addAll(chances(before, after));
        }
        lines.add(new Note.Line(TEXTS.get("retimed"), Long.toString(retimed), Note.Tone.PLAIN));
        String title = TEXTS.get("lands", place(after, step), DateText.moment(problem.scale(), schedule.start(step)));
        return new Note(title, Note.Tone.PLAIN, lines);
    }

    /** The measures of a plan, each with its change from a former one. */
    public static List<Note.Line> measures(Plan before, Plan after) {
        TimeScale scale = after.problem().scale();
        Measures was = before.measures();
        Measures is = after.measures();
        List<Note.Line> lines = new ArrayList<>();
        if (Objective.defaultFor(after.problem()) == Objective.TARDINESS) {
            int lateOrders = OrderBook.of(after).lateCount();
            int late = lateOrders - OrderBook.of(before).lateCount();
            lines.add(line("lateOrders", Integer.toString(lateOrders), late, Integer.toString(Math.abs(late))));
            double tardiness = is.weightedTardiness() - was.weightedTardiness();
            lines.add(line(
                    "tardiness",
                    DurationText.of(scale, is.weightedTardiness()),
                    tardiness,
                    DurationText.of(scale, Math.abs(tardiness))));
        }
        long later = is.makespan() - scale.tick(before.problem().scale().instant(was.makespan()));
        lines.add(line(
                scale.hasDates() ? "planEnds" : "makespan",
                DateText.moment(scale, is.makespan()),
                later,
                DurationText.elapsed(scale, Math.abs(later))));
        return lines;
    }

    /** The measures of a plan, on one line. */
    public static String summary(Plan plan) {
        TimeScale scale = plan.problem().scale();
        Measures measures = plan.measures();
        int late = OrderBook.of(plan).lateCount();
        String end = TEXTS.get(
                plan.problem().scale().hasDates() ? "summary.end" : "summary.makespan",
                DateText.moment(scale, measures.makespan()));
        if (Objective.defaultFor(plan.problem()) != Objective.TARDINESS) {
            return end;
        }
        return late == 0
                ? TEXTS.get("summary.onTime", end)
                : TEXTS.get("summary.late", end, late, DurationText.of(scale, measures.weightedTardiness()));
    }

    /** Why a move is refused. */
    public static Note refusal(String reason) {
        return new Note(TEXTS.get("refused"), Note.Tone.BAD, List.of(new Note.Line("", reason, Note.Tone.PLAIN)));
    }

    private static String place(Plan plan, int step) {
        String machine = plan.problem().machine(plan.schedule().machine(step)).name();
        int operator = plan.schedule().hands(step).first();
        return operator == Problem.NONE
                ? machine
                : TEXTS.get(
                        "lands",
                        machine,
                        plan.problem().operators().get(operator).name());
    }

    /** The expected tardiness, and the few tasks whose chances change most. Both plans have had the same draws. */
    private static List<Note.Line> chances(Plan before, Plan after) {
        Problem problem = after.problem();
        Forecast was = before.forecast();
        Forecast is = after.forecast();
        double rise = is.expectedTardiness() - was.expectedTardiness();
        List<Note.Line> lines = new ArrayList<>(List.of(line(
                "expected",
                DurationText.of(problem.scale(), is.expectedTardiness()),
                rise,
                DurationText.of(problem.scale(), Math.abs(rise)))));
        IntStream.range(0, problem.taskCount())
                .filter(task -> Math.abs(is.chance(task) - was.chance(task)) >= LEAST_CHANGE_OF_CHANCE)
                .boxed()
                .sorted(Comparator.comparingDouble(task -> -Math.abs(is.chance(task) - was.chance(task))))
                .limit(MOST_CHANCES)
                .forEach(task -> lines.add(new Note.Line(
                        TEXTS.get("chanceOf", problem.task(task).name()),
                        RiskText.chance(was.chance(task)) + " → " + RiskText.chance(is.chance(task)),
                        is.chance(task) < was.chance(task) ? Note.Tone.BAD : Note.Tone.GOOD)));
        return lines;
    }

    private static Note.Line line(String key, String value, double change, String size) {
        if (Math.abs(change) < 0.5) {
            return new Note.Line(TEXTS.get(key), TEXTS.get("unchanged", value), Note.Tone.PLAIN);
        }
        return new Note.Line(
                TEXTS.get(key),
                TEXTS.get("changed", value, (change > 0 ? "+" : "−") + size),
                change > 0 ? Note.Tone.BAD : Note.Tone.GOOD);
    }
}
