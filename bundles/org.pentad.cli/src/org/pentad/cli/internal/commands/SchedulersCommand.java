package org.pentad.cli.internal.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pentad.cli.Console;
import org.pentad.cli.ExitStatus;
import org.pentad.cli.Subcommand;
import org.pentad.core.problem.Objective;
import org.pentad.core.problem.Rule;
import org.pentad.core.scheduler.Parameter;
import org.pentad.core.scheduler.SchedulerInfo;
import org.pentad.planning.Schedulers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code pentad schedulers}. */
@Command(description = "One a line, id first. The first is the default.")
public final class SchedulersCommand implements Subcommand {
    @Option(
            names = {"-v", "--verbose"},
            description = "Also list objectives, rules and parameters.")
    private boolean verbose;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Override
    public ExitStatus run(Console console) throws IOException {
        Schedulers schedulers = Schedulers.installed();
        schedulers.faults().forEach(console::warn);
        List<SchedulerInfo> infos =
                schedulers.all().stream().map(Schedulers.Entry::info).toList();
        if (json) {
            console.printJson(Map.of("schedulers", infos.stream().map(SchedulersCommand::asObject)));
            return ExitStatus.DONE;
        }
        int width = infos.stream().mapToInt(info -> info.id().length()).max().orElse(1);
        for (SchedulerInfo info : infos) {
            console.print(String.format(
                    "%-" + width + "s  %s", info.id(), info.description().replaceAll("\\s+", " ")));
            if (verbose) {
                details(info).forEach(line -> console.print(" ".repeat(width + 2) + line));
            }
        }
        return ExitStatus.DONE;
    }

    private static List<String> details(SchedulerInfo info) {
        List<String> lines = new ArrayList<>();
        lines.add("Objectives: " + String.join(", ", objectives(info)));
        String lacking = Arrays.stream(Rule.values())
                .filter(rule -> !info.rules().contains(rule))
                .map(Rule::label)
                .collect(Collectors.joining(", "));
        lines.add(lacking.isEmpty() ? "Keeps every rule" : "Refuses: " + lacking);
        info.defaultTimeLimit().ifPresent(limit -> lines.add("Time limit: " + limit.toMillis() / 1000.0 + " s"));
        for (Parameter parameter : info.parameters()) {
            lines.add("--param " + parameter.key() + "=" + parameter.defaultText() + "  " + parameter.description()
                    + " Give " + parameter.expected() + ".");
        }
        return lines;
    }

    private static List<String> objectives(SchedulerInfo info) {
        return info.objectives().stream().sorted().map(Objective::id).toList();
    }

    private static Map<String, Object> asObject(SchedulerInfo info) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("id", info.id());
        object.put("name", info.name());
        object.put("description", info.description());
        object.put("objectives", objectives(info));
        object.put(
                "rules", info.rules().stream().sorted().map(rule -> rule.name().toLowerCase(Locale.ROOT)));
        object.put("timeLimitSeconds", info.defaultTimeLimit().map(limit -> limit.toMillis() / 1000.0));
        object.put(
                "parameters",
                info.parameters().stream()
                        .map(parameter -> new TreeMap<>(Map.of(
                                "key",
                                parameter.key(),
                                "default",
                                parameter.defaultText(),
                                "description",
                                parameter.description(),
                                "values",
                                parameter.expected()))));
        return object;
    }
}
