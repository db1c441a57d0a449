package org.pentad.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.cli.CommandException;
import org.pentad.cli.Console;
import org.pentad.cli.ExitStatus;
import org.pentad.cli.Outputs;
import org.pentad.cli.Subcommand;
import org.pentad.cli.internal.options.Language;
import org.pentad.core.input.InputException;
import org.pentad.io.ShopFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pentad template}. */
@Command(footer = "%nExample: pentad template my-shop.xlsx")
public final class TemplateCommand implements Subcommand {
    private static final Path DEFAULT = Path.of("shop.xlsx");

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A workbook, or without an extension a folder of CSV files. Default: shop.xlsx.")
    private @Nullable Path file;

    @Option(
            names = {"--out", "-o"},
            paramLabel = "FILE",
            description = "The same as FILE.")
    private @Nullable Path out;

    @Option(names = "--language", paramLabel = "en|zh", description = "The language of its explanations. Default: en.")
    private Language language = Language.EN;

    @Option(names = "--force", description = "Replace what is there, and keep that as .bak.")
    private boolean force;

    @Override
    public ExitStatus run(Console console) throws CommandException, InputException, IOException {
        if (file != null && out != null) {
            throw new CommandException("Both " + file + " and --out " + out + " name the template. Give only one.");
        }
        Path target = Stream.of(file, out).filter(Objects::nonNull).findFirst().orElse(DEFAULT);
        Outputs.checkFileOrFolder(target);
        if (!force && hasContent(target)) {
            throw new CommandException(
                    target + " exists. Choose another name, or give --force to replace it with empty tables.");
        }
        language.during(() -> ShopFiles.writeTemplate(target));
        console.print("Wrote " + target + ". Fill in its processes, and then run: pentad solve " + target);
        return ExitStatus.DONE;
    }

    private static boolean hasContent(Path target) throws IOException {
        if (!Files.isDirectory(target)) {
            return Files.exists(target) && Files.size(target) > 0;
        }
        try (Stream<Path> files = Files.list(target)) {
            return files.findAny().isPresent();
        }
    }
}
