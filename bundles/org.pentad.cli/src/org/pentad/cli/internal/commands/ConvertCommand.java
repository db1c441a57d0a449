package org.pentad.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.pentad.cli.CommandException;
import org.pentad.cli.Console;
import org.pentad.cli.ExitStatus;
import org.pentad.cli.Outputs;
import org.pentad.cli.internal.options.OpenShop;
import org.pentad.core.input.InputException;
import org.pentad.io.ShopFiles;
import org.pentad.model.Shop;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code pentad convert}. */
@Command(
        description =
                "A format that could not hold all of the shop is refused. To write a schedule's reports, see check --out.",
        footer = "%nExample: pentad convert shop.xlsx shop.pentad")
public final class ConvertCommand extends ShopCommand {
    @Parameters(
            index = "1",
            paramLabel = "OUTPUT",
            description =
                    "By its extension: .pentad, .xlsx, .csv (a single table), .fjs, or none for a folder of CSV files.")
    private Path output = Path.of("");

    @Override
    ExitStatus execute(Console console) throws CommandException, InputException, IOException {
        Outputs.check(input.outputs());
        Outputs.checkFileOrFolder(output);
        OpenShop open = input.read(console);
        Shop shop = open.shop();
        open.start().ifPresent(shop::setStart);
        console.catchInterrupt();
        ShopFiles.write(shop, output);
        input.saveMapping();
        if (printing.json()) {
            console.printJson(new TreeMap<>(Map.of(
                    "input",
                    open.read().description(),
                    "output",
                    output,
                    "taskCount",
                    shop.getTasks().size(),
                    "machineCount",
                    shop.getMachines().size())));
        } else {
            console.print("Read " + input.path() + " (" + open.read().description() + "): "
                    + PlanPrinter.count(shop.getTasks().size(), "task") + ", "
                    + PlanPrinter.count(shop.getMachines().size(), "machine") + ".");
            console.print("Wrote " + output + ".");
        }
        return ExitStatus.DONE;
    }
}
