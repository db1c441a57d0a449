package org.pentad.planning.explain;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.schedule.Measures;
import org.pentad.core.text.Texts;
import org.pentad.core.text.time.DateText;
import org.pentad.core.text.time.DurationText;
import org.pentad.planning.Plan;
import org.pentad.planning.internal.Assemblies;

/** Why a task ends when it does: the chain that binds it, and the time along that chain by cause. */
public final class Explanation {
    private static final Texts TEXTS = Texts.of(Explanation.class);
    private static final int MOST_NAMED = 5;

    private final Plan plan;
    private final int task;
    private final List<Integer> chain;
    private final long from;
    private final List<Stretch> stretches;

    /**
     * Time spent behind one task on one machine.
     *
     * @param task the task that goes first
     * @param machine where
     * @param ticks for how long it works there
     */
    public record Queueing(int task, int machine, long ticks) {}

    /** Explains a task of a plan. */
    public Explanation(Plan plan, int task) {
        this.plan = plan;
        this.task = task;
        BitSet ownTasks = Assemblies.of(plan.shop(), task);
        List<Integer> whole = chainOf(plan, task);
        int firstOwn = whole.stream()
                .filter(step -> ownTasks.get(plan.problem().taskOf(step)))
                .findFirst()
                .orElse(Problem.NONE);
        // What others did before the task was released has not held it up.
        long release = firstOwn == Problem.NONE ? 0 : ChainWalk.release(plan, firstOwn);
        chain = whole.stream()
                .dropWhile(step -> step != firstOwn
                        && release > 0
                        && Measures.endOfWait(plan.problem(), plan.schedule(), step) <= release)
                .toList();
        from = chain.isEmpty() ? 0 : Math.min(0, plan.schedule().start(chain.get(0)));
        stretches = chain.isEmpty() ? List.of() : ChainWalk.along(plan, chain, ownTasks, from, firstOwn);
    }

    /** The plan. */
    public Plan plan() {
        return plan;
    }

    /** The task. */
    public int task() {
        return task;
    }

    /** The plan's start, or the chain's if that began earlier. */
    public long from() {
        return from;
    }

    /** When the task is complete. */
    public long completion() {
        return plan.measures().completion(task);
    }

    /** The steps that bind it, from the first to its own last. */
    public List<Integer> chain() {
        return chain;
    }

    /** Every tick from {@link #from} to the {@link #completion}, once and in order. */
    public List<Stretch> stretches() {
        return stretches;
    }

    /** The ticks of one cause. Those of all causes add up to the time from {@link #from} to the {@link #completion}. */
    public long total(Cause cause) {
        return stretches.stream()
                .filter(stretch -> stretch.cause() == cause)
                .mapToLong(Stretch::length)
                .sum();
    }

    /** The queueing by task and machine, the longest first. */
    public List<Queueing> queueing() {
        Map<List<Integer>, Long> ticks = new LinkedHashMap<>();
        for (Stretch stretch : stretches) {
            if (stretch.cause() == Cause.QUEUEING) {
                ticks.merge(
                        List.of(
                                plan.problem().taskOf(stretch.step()),
                                plan.schedule().machine(stretch.step())),
                        stretch.length(),
                        Long::sum);
            }
        }
        return ticks.entrySet().stream()
                .map(entry -> new Queueing(entry.getKey().get(0), entry.getKey().get(1), entry.getValue()))
                .sorted(Comparator.comparingLong(Queueing::ticks).reversed())
                .toList();
    }

    /** When the task is complete, and how that stands to its due date. With a spread it adds the safe date, which takes a forecast. */
    public String headline() {
        TimeScale scale = plan.problem().scale();
        var explained = plan.problem().task(task);
        String key =
                !explained.hasDue() ? "headline" : completion() > explained.due() ? "headline.late" : "headline.onTime";
        long margin = explained.hasDue() ? Math.abs(completion() - explained.due()) : 0;
        String onPaper = TEXTS.get(
                key,
                explained.name(),
                DateText.moment(scale, completion()),
                span(scale, completion() - from),
                span(scale, margin));
        return plan.problem().hasSpread()
                ? TEXTS.get("headline.safe", onPaper, DateText.moment(scale, plan.safeCompletion(task)))
                : onPaper;
    }

    /** The causes that take time: first those that a planner can change, the largest first, and closed hours last. */
    public List<Cause> causes() {
        List<Cause> given = List.of(Cause.WORK, Cause.WAIT, Cause.CLOSED);
        return Arrays.stream(Cause.values())
                .filter(cause -> total(cause) > 0)
                .sorted(Comparator.<Cause>comparingInt(given::indexOf).thenComparingLong(cause -> -total(cause)))
                .toList();
    }

    /** A sentence for each of the {@link #causes}. */
    public List<String> sentences() {
        return causes().stream()
                .map(cause -> TEXTS.get(
                        "sentence." + cause.name(), span(plan.problem().scale(), total(cause)), culprits(cause)))
                .toList();
    }

    /** Ticks in a user's words. */
    static String span(TimeScale scale, long ticks) {
        String text = DurationText.elapsed(scale, ticks);
        return scale.hasDates() ? text : TEXTS.get("units", text);
    }

    private String culprits(Cause cause) {
        Map<String, Long> ticks = new LinkedHashMap<>();
        stretches.stream()
                .filter(stretch -> stretch.cause() == cause)
                .forEach(stretch -> ticks.merge(culprit(stretch), stretch.length(), Long::sum));
        List<String> named = ticks.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(MOST_NAMED)
                .map(entry -> ticks.size() == 1
                        ? entry.getKey()
                        : TEXTS.get("share", entry.getKey(), span(plan.problem().scale(), entry.getValue())))
                .toList();
        String list = String.join(TEXTS.get("separator"), named);
        return ticks.size() > MOST_NAMED ? TEXTS.get("andMore", list, ticks.size() - MOST_NAMED) : list;
    }

    private String culprit(Stretch stretch) {
        Problem problem = plan.problem();
        String owner = problem.task(problem.taskOf(stretch.step())).name();
        String machine =
                problem.machine(plan.schedule().machine(stretch.step())).name();
        boolean away = problem.machine(plan.schedule().machine(stretch.step())).isOutsourced();
        return switch (stretch.cause()) {
            case QUEUEING -> TEXTS.get(away ? "taskAway" : "taskOnMachine", owner, machine);
            case WORK, CLOSED, DOWNTIME, LOAD -> machine;
            case OPERATOR -> {
                int operator = plan.schedule().hands(stretch.step()).lead();
                yield operator == Problem.NONE
                        ? machine
                        : TEXTS.get(
                                "operatorAt", problem.operators().get(operator).name(), machine);
            }
            case TOOL ->
                plan.queues().load(stretch.step()).stream()
                        .flatMap(member -> problem.demands(plan.schedule().option(problem, member)).tools().stream())
                        .distinct()
                        .map(tool -> problem.tools().get(tool).name())
                        .collect(Collectors.joining(TEXTS.get("separator")));
            case WAIT, HELD -> problem.describe(stretch.step());
            case RELEASE -> owner;
        };
    }

    /** Where nothing binds a step, the story goes on with its own predecessor, so that earlier work is still told. */
    private static List<Integer> chainOf(Plan plan, int task) {
        Deque<Integer> chain = new ArrayDeque<>(BindingChain.ofTask(plan, task));
        Set<Integer> seen = new HashSet<>(chain);
        while (!chain.isEmpty()) {
            int first = chain.getFirst();
            int earlier = BindingChain.binder(plan, first);
            if (earlier == Problem.NONE) {
                earlier = plan.holdups().lastPredecessor(first);
            }
            if (earlier == Problem.NONE
                    || !seen.add(earlier)
                    || plan.holdups().readyAfter(earlier, first)
                                    > plan.schedule().start(first)
                            && plan.problem().facts().containsKey(first)) {
                break;
            }
            chain.addFirst(earlier);
        }
        return List.copyOf(chain);
    }
}
