package org.pentad.cli.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.pentad.cli.CommandException;
import org.pentad.cli.Console;
import org.pentad.cli.ExitStatus;
import org.pentad.cli.Subcommand;
import org.pentad.core.input.InputException;
import org.pentad.core.solver.SolveException;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Builds the one command that the arguments name, and runs it. */
public final class CommandRunner {
    private static final int HELP_WIDTH = 100;
    /** In the help, its own option comes after all others. */
    private static final int HELP_ORDER = 1000;

    private static final Set<String> HELP = Set.of("help", "--help", "-h");

    private final Console console;
    private final List<CommandDeclaration> commands = CommandDeclaration.all();

    /** For one run. */
    public CommandRunner(Console console) {
        this.console = console;
    }

    /** Runs the arguments, and reports any failure. */
    public ExitStatus run(List<String> arguments) {
        try {
            return dispatch(arguments);
        } catch (CommandException
                | InputException
                | SolveException
                | IOException
                | RuntimeException
                | VirtualMachineError
                | LinkageError e) {
            return Failures.report(e, console, arguments.contains("--json"));
        }
    }

    private ExitStatus dispatch(List<String> arguments)
            throws CommandException, InputException, SolveException, IOException {
        String first = arguments.isEmpty() ? "help" : arguments.get(0);
        if (first.equals("--version") || first.equals("-V")) {
            return printVersion();
        }
        if (HELP.contains(first)) {
            return arguments.size() > 1 ? dispatch(List.of(arguments.get(1), "--help")) : printOverview();
        }
        CommandDeclaration contribution = find(first);
        Subcommand command = contribution.create();
        CommandLine parser = parser(contribution, command);
        try {
            parser.parseArgs(arguments.subList(1, arguments.size()).toArray(String[]::new));
        } catch (ParameterException e) {
            throw new CommandException(UsageErrors.describe(e, first));
        }
        if (parser.isUsageHelpRequested()) {
            parser.getUsageMessage(Ansi.OFF).lines().forEach(console::print);
            return ExitStatus.DONE;
        }
        return parser.isVersionHelpRequested() ? printVersion() : command.run(console);
    }

    private CommandDeclaration find(String name) throws CommandException {
        return commands.stream()
                .filter(command -> command.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new CommandException(UsageErrors.unknownCommand(
                        name, commands.stream().map(CommandDeclaration::name).toList())));
    }

    private static CommandLine parser(CommandDeclaration contribution, Subcommand command) {
        CommandLine parser = new CommandLine(command)
                .setCommandName("pentad " + contribution.name())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(HELP_WIDTH / 4)
                .setSeparator("=")
                .registerConverter(Duration.class, DurationOption::parse);
        var spec = parser.getCommandSpec();
        if (spec.findOption("--help") == null) {
            spec.addOption(OptionSpec.builder("-h", "--help")
                    .usageHelp(true)
                    .order(HELP_ORDER)
                    .description("Show this help.")
                    .build());
            spec.addOption(OptionSpec.builder("--version")
                    .versionHelp(true)
                    .hidden(true)
                    .build());
        }
        spec.usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .header(contribution.summary())
                .parameterListHeading("%n")
                .optionListHeading("%n");
        return parser;
    }

    private ExitStatus printOverview() {
        console.print("Pentad schedules the work of a flexible job shop.");
        console.print("");
        console.print("Usage: pentad [FILE]             opens the workbench");
        console.print("       pentad COMMAND [OPTIONS]  works without a window");
        console.print("");
        commands.forEach(command -> console.print(String.format("  %-12s%s", command.name(), command.summary())));
        console.print("");
        console.print("See pentad COMMAND --help for its options, and pentad --version for the version.");
        console.print("Exit status: 0 done, 1 the schedule breaks a rule, 2 bad input or usage, 3 a fault.");
        return ExitStatus.DONE;
    }

    private ExitStatus printVersion() {
        Version version = FrameworkUtil.getBundle(CommandRunner.class).getVersion();
        console.print("Pentad " + version.getMajor() + "." + version.getMinor() + "." + version.getMicro());
        return ExitStatus.DONE;
    }
}
