package org.pentad.core.scheduler;

import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Schedule;

/** What a scheduler is asked to do. It is immutable; each {@code with} method returns a changed copy. */
public final class SolveRequest {
    private Problem problem;
    private Objective objective;
    private Optional<Duration> timeLimit = Optional.empty();
    private OptionalLong iterations = OptionalLong.empty();
    private int threads = Runtime.getRuntime().availableProcessors();
    private long seed = 1;
    private Optional<Schedule> start = Optional.empty();
    private Optional<Baseline> baseline = Optional.empty();
    private Map<String, String> parameters = Map.of();
    private Optional<Consumer<Decision>> decisions = Optional.empty();
    private OptionalDouble lowerBound = OptionalDouble.empty();

    private SolveRequest(Problem problem, Objective objective) {
        this.problem = problem;
        this.objective = objective;
    }

    /** A request for a problem's default objective, on all cores, with seed 1 and the scheduler's own time limit. */
    public static SolveRequest of(Problem problem) {
        return new SolveRequest(problem, Objective.defaultFor(problem));
    }

    /** What to schedule. */
    public Problem problem() {
        return problem;
    }

    /** What to minimise. */
    public Objective objective() {
        return objective;
    }

    /** The time limit that was asked for. See {@link #timeLimitFor}. */
    public Optional<Duration> timeLimit() {
        return timeLimit;
    }

    /** The limit that holds: the one asked for; else none if iterations are counted; else the scheduler's default. */
    public Optional<Duration> timeLimitFor(SchedulerInfo scheduler) {
        return timeLimit.isPresent() || iterations.isPresent() ? timeLimit : scheduler.defaultTimeLimit();
    }

    /** The most iterations to make. Each scheduler says what one is. */
    public OptionalLong iterations() {
        return iterations;
    }

    /** The most threads to keep busy. */
    public int threads() {
        return threads;
    }

    /** The seed of all random choices. */
    public long seed() {
        return seed;
    }

    /** A schedule to start from. It is a hint: it may lack steps, or break rules. */
    public Optional<Schedule> start() {
        return start;
    }

    /** The plan to stay close to. */
    public Optional<Baseline> baseline() {
        return baseline;
    }

    /** The values of parameters, by key, as the user typed them. */
    public Map<String, String> parameters() {
        return parameters;
    }

    /** Who wants each decision behind the returned schedule, in order and on one thread. */
    public Optional<Consumer<Decision>> decisions() {
        return decisions;
    }

    /** What no schedule's objective is below, in ticks, if the caller has worked that out. The solver always has. */
    public OptionalDouble lowerBound() {
        return lowerBound;
    }

    /** For another problem, with the same objective and no lower bound. */
    public SolveRequest withProblem(Problem other) {
        return withoutLowerBound().with(copy -> copy.problem = other);
    }

    /** With another {@link #objective}, and no lower bound. */
    public SolveRequest withObjective(Objective other) {
        return withoutLowerBound().with(copy -> copy.objective = other);
    }

    /** With a {@link #lowerBound}. */
    public SolveRequest withLowerBound(double ticks) {
        require(ticks >= 0, "The lower bound", ticks);
        return with(copy -> copy.lowerBound = OptionalDouble.of(ticks));
    }

    /** With a {@link #timeLimit}. */
    public SolveRequest withTimeLimit(Duration other) {
        require(!other.isNegative(), "The time limit", other);
        return with(copy -> copy.timeLimit = Optional.of(other));
    }

    /** With a number of {@link #iterations}. */
    public SolveRequest withIterations(long other) {
        require(other >= 0, "The number of iterations", other);
        return with(copy -> copy.iterations = OptionalLong.of(other));
    }

    /** With another number of {@link #threads}. */
    public SolveRequest withThreads(int other) {
        require(other > 0, "The number of threads", other);
        return with(copy -> copy.threads = other);
    }

    /** With another {@link #seed}. */
    public SolveRequest withSeed(long other) {
        return with(copy -> copy.seed = other);
    }

    /** With a schedule to {@link #start} from. */
    public SolveRequest withStart(Schedule other) {
        return with(copy -> copy.start = Optional.of(other));
    }

    /** With a {@link #baseline}. */
    public SolveRequest withBaseline(Baseline other) {
        return with(copy -> copy.baseline = Optional.of(other));
    }

    /** With other {@link #parameters}. */
    public SolveRequest withParameters(Map<String, String> others) {
        return with(copy -> copy.parameters = Collections.unmodifiableMap(new TreeMap<>(others)));
    }

    /** With a listener for {@link #decisions}. */
    public SolveRequest withDecisions(Consumer<Decision> listener) {
        return with(copy -> copy.decisions = Optional.of(listener));
    }

    String valueOf(Parameter parameter) {
        String text = parameters.getOrDefault(parameter.key(), parameter.defaultText());
        require(parameter.accepts(text), "The parameter " + parameter.key(), text);
        return text.strip();
    }

    private SolveRequest withoutLowerBound() {
        return with(copy -> copy.lowerBound = OptionalDouble.empty());
    }

    private SolveRequest with(Consumer<SolveRequest> change) {
        SolveRequest copy = new SolveRequest(problem, objective);
        copy.timeLimit = timeLimit;
        copy.iterations = iterations;
        copy.threads = threads;
        copy.seed = seed;
        copy.start = start;
        copy.baseline = baseline;
        copy.parameters = parameters;
        copy.decisions = decisions;
        copy.lowerBound = lowerBound;
        change.accept(copy);
        return copy;
    }

    private static void require(boolean valid, String what, Object value) {
        if (!valid) {
            throw new IllegalArgumentException(what + " cannot be " + value);
        }
    }
}
