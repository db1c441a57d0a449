package org.pentad.scheduler.cpsat.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pentad.core.problem.MachineMode;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Pin;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.MachineQueues;
import org.pentad.core.schedule.Measures;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.NoScheduleException;
import org.pentad.core.scheduler.Score;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.text.Texts;
import org.pentad.core.timing.Timing;
import org.pentad.scheduler.cpsat.internal.CpSatScheduler;

/**
 * The schedules among which a round searches. It is whole if it holds every schedule that could beat the best so far.
 * Where that would take too many literals, for breaks, changeovers and loads, it holds those near the best.
 */
public final class Region {
    private static final double SHRINKING = 0.7;

    /** A whole region is worth a larger model, since only it can give a proof. */
    private static final int WHOLE_IS_WORTH = 2;

    private static final long LARGEST_WITHOUT_HINT = 500_000;

    private final Timing timing;
    private final Schedule hint;
    private final MachineQueues hintQueues;
    private final LongestChangeovers changeover;
    private final long horizon;
    private final ShopHours hours;
    private final LoadPartners loads;
    private StepWindows windows;
    private int reach = Integer.MAX_VALUE;
    private boolean whole = true;

    private Region(Timing timing, Schedule hint, LongestChangeovers changeover, long[] deadlines) {
        this.timing = timing;
        this.hint = hint;
        this.changeover = changeover;
        hintQueues = new MachineQueues(problem(), hint);
        windows = new StepWindows(timing, step -> 0, step -> deadlines[problem().taskOf(step)]);
        horizon = IntStream.range(0, hint.stepCount())
                .mapToLong(step -> windows.latestEnd(step)
                        + IntStream.range(problem().firstOption(step), problem().endOption(step))
                                .mapToLong(problem()::waitAfter)
                                .max()
                                .orElse(0))
                .reduce(0, Math::max);
        hours = new ShopHours(timing, horizon);
        loads = new LoadPartners(timing, hint, hintQueues);
    }

    /**
     * The region for a round.
     *
     * @param tieBreak whether only a shorter makespan at the same cost is sought
     * @param size about how many literals it may take
     */
    public static Region of(Timing timing, SolveRequest request, Optional<Schedule> best, boolean tieBreak, long size) {
        LongestChangeovers changeover = new LongestChangeovers(timing);
        long[] deadlines = deadlines(timing, request, best, tieBreak, changeover);
        Region region = new Region(
                timing,
                best.orElseGet(
                        () -> Schedule.draft(timing.problem().stepCount()).build()),
                changeover,
                deadlines);
        if (best.isPresent()) {
            region.shrinkTo(size, deadlines);
        } else if (!region.fits(LARGEST_WITHOUT_HINT)) {
            throw new NoScheduleException(Texts.of(CpSatScheduler.class).get("tooLarge"));
        }
        return region;
    }

    /** Whether what is proven in it holds for the shop. */
    public boolean isWhole() {
        return whole;
    }

    /** A step that has no way to be done in it, if there is one. It then holds no schedule. */
    public OptionalInt stepWithoutPlace() {
        return IntStream.range(0, hint.stepCount())
                .filter(step -> staffings(step).isEmpty())
                .findFirst();
    }

    Timing timing() {
        return timing;
    }

    Problem problem() {
        return timing.problem();
    }

    /** The best schedule so far; without one, no step is placed. */
    Schedule hint() {
        return hint;
    }

    MachineQueues hintQueues() {
        return hintQueues;
    }

    long horizon() {
        return horizon;
    }

    /** How many places a step can be from the one that it follows on a machine with changeovers, or from the one that leads its load. */
    int reach() {
        return reach;
    }

    LoadPartners loads() {
        return loads;
    }

    /** The ways in which a step can be done within its window. */
    List<Staffing> staffings(int step) {
        List<Staffing> found = new ArrayList<>();
        int pinned = Optional.ofNullable(problem().pins().get(step))
                .map(Pin::operator)
                .orElse(Problem.NONE);
        windows.options(step).forEach(option -> {
            List<Integer> crew = problem().demands(option).operators();
            Map<OpenHours, List<Integer>> byHours = new LinkedHashMap<>();
            if (crew.isEmpty()) {
                byHours.put(hours(option, Problem.NONE), crew);
            }
            crew.stream()
                    .filter(operator -> pinned == Problem.NONE || pinned == operator)
                    .forEach(operator -> byHours.computeIfAbsent(hours(option, operator), key -> new ArrayList<>())
                            .add(operator));
            byHours.forEach((some, operators) -> {
                if (hasTime(option, some)) {
                    found.add(new Staffing(option, operators, some));
                }
            });
        });
        return found;
    }

    boolean isHinted(Staffing staffing) {
        int step = problem().stepOf(staffing.option());
        int lead = hint.hands(step).lead();
        List<Integer> crew = problem().demands(staffing.option()).operators();
        return hint.isPlaced(step)
                && hint.option(problem(), step) == staffing.option()
                && (crew.isEmpty() || staffing.crew().contains(crew.contains(lead) ? lead : crew.get(0)));
    }

    /** Whether an option's run needs no operator. */
    boolean runsAlone(int option) {
        return problem().machine(problem().machineOf(option)).mode() == MachineMode.UNATTENDED;
    }

    /** A step that takes no time does not wait for its machine to open, nor one without attended work for anybody. */
    private OpenHours hours(int option, int operator) {
        boolean isAttended = !runsAlone(option) || loads.greatestSetup(option) + changeover.of(option) > 0;
        return problem().isInstant(option)
                ? OpenHours.ALWAYS
                : hours.of(problem().machineOf(option), isAttended ? operator : Problem.NONE);
    }

    /** Whether an option that fits its window on its machine still does in some operator's hours. */
    private boolean hasTime(int option, OpenHours some) {
        int step = problem().stepOf(option);
        long opening = some.open().position(earliestStart(option));
        long alone = runsAlone(option) ? problem().run(option) : 0;
        long attended = problem().work(option) - alone;
        if (opening + Math.max(1, attended) > some.open().length()) {
            return false;
        }
        long start = some.open().time(opening);
        long attendedEnd = attended == 0 ? start : some.open().time(opening + attended - 1) + 1;
        return (start == earliestStart(option) || !problem().pins().containsKey(step))
                && attendedEnd <= latestEnd(step)
                && some.running().position(attendedEnd) + alone
                        <= some.running().position(latestEnd(step));
    }

    long longestChangeover(int option) {
        return changeover.of(option);
    }

    long earliestStart(int option) {
        return windows.earliestStart(option);
    }

    long latestStart(int option) {
        return windows.latestStart(option);
    }

    long latestEnd(int step) {
        return windows.latestEnd(step);
    }

    /** By task, when it must be complete in a schedule that costs no more than the best. */
    private static long[] deadlines(
            Timing timing,
            SolveRequest request,
            Optional<Schedule> best,
            boolean tieBreak,
            LongestChangeovers changeover) {
        Problem problem = timing.problem();
        Optional<Score> score = best.map(schedule -> Score.of(request, schedule));
        double cost = score.map(Score::cost).orElse(Double.POSITIVE_INFINITY);
        long makespan = score.map(Score::makespan).orElse(0L);
        long end = tieBreak ? makespan : Math.max(makespan, Horizon.ofAnyOrder(timing, changeover));
        return problem.tasks().stream()
                .mapToLong(task -> {
                    if (request.objective() == Objective.MAKESPAN) {
                        return (long) Math.min(end, cost);
                    }
                    return task.hasDue() && task.weight() > 0
                            ? (long) Math.min(end, task.due() + Math.ceil(cost / task.weight()))
                            : end;
                })
                .toArray();
    }

    private void shrinkTo(long size, long[] deadlines) {
        if (fits(WHOLE_IS_WORTH * size)) {
            return;
        }
        whole = false;
        reach = reachFor(size);
        for (long leeway = new Measures(problem(), hint).makespan();
                leeway > 0 && breaks() > size;
                leeway *= SHRINKING) {
            long slack = leeway;
            windows = new StepWindows(
                    timing,
                    step -> hint.start(step) - slack,
                    step -> Math.min(
                            deadlines[problem().taskOf(step)], Measures.endOfWait(problem(), hint, step) + slack));
        }
    }

    /** How many neighbours on each side an option can be linked with, for about so many links in all. */
    private int reachFor(long links) {
        return changeover.pairCount() + loads.pairCount() <= links
                ? Integer.MAX_VALUE
                : (int) Math.max(2, links / 2 / (changeover.optionCount() + loads.optionCount()));
    }

    private boolean fits(long size) {
        return reachFor(size) == Integer.MAX_VALUE && breaks() <= size;
    }

    /** Each break in a step's window takes a literal for its start and one for its end, for each of its machines' hours. */
    private long breaks() {
        return IntStream.range(0, hint.stepCount())
                .mapToLong(step -> staffings(step).stream()
                        .map(Staffing::hours)
                        .distinct()
                        .mapToLong(
                                some -> 2L * some.open().breaksBetween(windows.earliest(step), windows.latestEnd(step)))
                        .sum())
                .sum();
    }
}
