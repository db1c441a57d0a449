package org.pentad.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.cli.CommandException;
import org.pentad.cli.Console;
import org.pentad.cli.ExitStatus;
import org.pentad.cli.Outputs;
import org.pentad.cli.internal.options.OpenShop;
import org.pentad.core.input.InputException;
import org.pentad.io.ShopFiles;
import org.pentad.planning.risk.LearnedTimes;
import org.pentad.planning.risk.LearnedTimes.Evidence;
import org.pentad.planning.risk.RiskText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code pentad learn}. */
@Command(
        description =
                "Compares the finished steps in progress with their stated times. It changes nothing without --out.",
        footer = "%nExample: pentad learn shop.xlsx --out learned.xlsx")
public final class LearnCommand extends ShopCommand {
    @Option(
            names = "--out",
            paramLabel = "OUTPUT",
            description = "Write the shop with the proposed Efficiency and Spread: .pentad, .xlsx, or a folder.")
    private @Nullable Path output;

    @Override
    ExitStatus execute(Console console) throws CommandException, InputException, IOException {
        Path file = output;
        Outputs.check(input.outputs());
        if (file != null) {
            Outputs.checkFileOrFolder(file);
        }
        OpenShop shop = input.read(console);
        List<LearnedTimes> groups = LearnedTimes.of(shop.problem(console));
        // Both describe the proposal against today's Efficiency, so they come before it is applied.
        List<Map<String, Object>> json = groups.stream().map(LearnCommand::json).toList();
        if (!printing.json()) {
            print(console, groups);
        }
        if (file != null) {
            groups.forEach(group -> group.apply(EObject::eSet));
            console.catchInterrupt();
            ShopFiles.write(shop.shop(), file);
        }
        input.saveMapping();
        if (printing.json()) {
            console.printJson(Map.of("groups", json));
        } else if (file != null) {
            console.print("Wrote " + file + ".");
        } else if (groups.stream().anyMatch(group -> group.evidence() != Evidence.TOO_FEW)) {
            console.print("Nothing was changed. Give --out to write the shop with this Efficiency and Spread.");
        }
        return ExitStatus.DONE;
    }

    private static void print(Console console, List<LearnedTimes> groups) {
        if (groups.isEmpty()) {
            console.print(
                    "There is nothing to learn from yet. Report the Start and End of finished steps in progress.");
            return;
        }
        int width = groups.stream().mapToInt(group -> group.group().length()).reduce(5, Math::max);
        String format = "%-" + width + "s  %5s  %8s  %-13s  %9s  %10s  %6s  %s";
        console.print(String.format(
                format, "Group", "Steps", "Left out", "Over stated", "Varies by", "Efficiency", "Spread", "Evidence"));
        for (LearnedTimes group : groups) {
            boolean proposes = group.evidence() != Evidence.TOO_FEW;
            console.print(String.format(
                    format,
                    group.group(),
                    group.steps(),
                    group.leftOut(),
                    group.overrun().replace("±", "+/-"),
                    group.steps() > 1 ? Math.round(100 * group.spread()) + "%" : "",
                    proposes ? group.efficiencies() : "-",
                    proposes ? RiskText.percent(group.proposedSpread()) : "-",
                    group.verdict()));
        }
    }

    private static Map<String, Object> json(LearnedTimes group) {
        boolean proposes = group.evidence() != Evidence.TOO_FEW;
        Map<String, Object> efficiency = new LinkedHashMap<>();
        group.machines().forEach(machine -> efficiency.put(machine.getName(), group.efficiency(machine)));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("group", group.group());
        json.put("steps", group.steps());
        json.put("leftOut", group.leftOut());
        json.put("ratio", group.steps() > 0 ? group.ratio() : Optional.empty());
        json.put("margin", group.steps() > 1 ? group.margin() : Optional.empty());
        json.put("measuredSpread", group.steps() > 1 ? group.spread() : Optional.empty());
        json.put("evidence", group.evidence().name().toLowerCase(Locale.ROOT));
        json.put("efficiency", proposes ? efficiency : Optional.empty());
        json.put("spread", proposes ? group.proposedSpread() : Optional.empty());
        return json;
    }
}
