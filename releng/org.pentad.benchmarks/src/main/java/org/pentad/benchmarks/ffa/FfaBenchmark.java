package org.pentad.benchmarks.ffa;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.pentad.core.problem.Problem;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.SolveMonitor;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.scheduler.SolveResult;
import org.pentad.experiment.InstanceKind;
import org.pentad.scheduler.ffa.FfaScheduler;
import org.pentad.scheduler.ffa.reference.FullRecomputation;

/** One whole run of {@code ffa}, with its preparation, on the paper's kind of instance. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
public class FfaBenchmark {
    private static final int MEAN_TIME = 6;

    /** Instances of every shape. */
    @State(Scope.Benchmark)
    public static class Any {
        /** Tasks x steps a task x machines. */
        @Param({"100x100x100", "1000x10x10", "1000x100x100", "10000x10x20"})
        public String shape;

        private SolveRequest request;

        /** Draws the instance. */
        @Setup
        public void generate() {
            request = SolveRequest.of(instance(shape));
        }
    }

    /** The instances that a full recomputation gets through in seconds. */
    @State(Scope.Benchmark)
    public static class Small {
        /** Tasks x steps a task x machines. */
        @Param({"100x100x100", "1000x10x10"})
        public String shape;

        private Problem problem;

        /** Draws the instance. */
        @Setup
        public void generate() {
            problem = instance(shape);
        }
    }

    /** The scheduler as it is shipped. */
    @Benchmark
    public SolveResult incremental(Any instance) {
        return new FfaScheduler().solve(instance.request, SolveMonitor.NONE);
    }

    /** The same equation, with every factor and index worked out afresh before each placement. */
    @Benchmark
    @Warmup(iterations = 1, time = 1)
    @Measurement(iterations = 2, time = 1)
    public Schedule fullRecomputation(Small instance) {
        return FullRecomputation.schedule(instance.problem, FullRecomputation.IMPROVED);
    }

    private static Problem instance(String shape) {
        int[] sizes =
                Arrays.stream(shape.split("x")).mapToInt(Integer::parseInt).toArray();
        return new InstanceKind(sizes[0], sizes[1], sizes[2], MEAN_TIME, 1, InstanceKind.MOST_MACHINES).generate(1);
    }
}
