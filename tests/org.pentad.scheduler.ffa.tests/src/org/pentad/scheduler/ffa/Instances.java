package org.pentad.scheduler.ffa;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Option;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.ProblemBuilder;
import org.pentad.core.problem.Task;
import org.pentad.core.problem.TimeScale;

/** Plain instances from the text of a well-formed FJSP file whose machines count from 1. */
final class Instances {
    private Instances() {}

    /** The folder of the public data. The test is skipped without it. */
    static Path shared() {
        String folder = System.getenv("PENTAD_SHARED");
        assumeTrue(folder != null, "PENTAD_SHARED is not set");
        return Path.of(String.valueOf(folder));
    }

    static Problem benchmark(String file) throws IOException {
        return parse(Files.readString(shared().resolve("benchmarks").resolve(file)));
    }

    static Problem parse(String text) {
        String[] headerAndBody = text.strip().split("\\R", 2);
        String[] header = headerAndBody[0].split("\\s+");
        PrimitiveIterator.OfInt numbers = Arrays.stream(headerAndBody[1].strip().split("\\s+"))
                .mapToInt(Integer::parseInt)
                .iterator();
        ProblemBuilder builder = Problem.builder(TimeScale.units());
        for (int machine = 1; machine <= Integer.parseInt(header[1]); machine++) {
            builder.addMachine(Machine.named("M" + machine));
        }
        for (int task = 1; task <= Integer.parseInt(header[0]); task++) {
            builder.addTask(Task.named("J" + task));
            for (int steps = numbers.nextInt(); steps > 0; steps--) {
                List<Option> options = new ArrayList<>();
                for (int machines = numbers.nextInt(); machines > 0; machines--) {
                    options.add(Option.of(numbers.nextInt() - 1, numbers.nextInt()));
                }
                builder.addNextStep(options);
            }
        }
        return builder.build();
    }

    /** A plain instance with every time changed. */
    static Problem withTimes(Problem plain, TimeScale scale, LongUnaryOperator change) {
        ProblemBuilder builder = Problem.builder(scale);
        plain.machines().forEach(builder::addMachine);
        for (int task = 0; task < plain.taskCount(); task++) {
            builder.addTask(plain.task(task));
            for (int step = plain.firstStep(task); step < plain.endStep(task); step++) {
                builder.addNextStep(IntStream.range(plain.firstOption(step), plain.endOption(step))
                        .mapToObj(option -> Option.of(plain.machineOf(option), change.applyAsLong(plain.run(option))))
                        .toList());
            }
        }
        return builder.build();
    }
}
