package org.pentad.cli.internal.commands;

import java.io.IOException;
import org.pentad.cli.CommandException;
import org.pentad.cli.Console;
import org.pentad.cli.ExitStatus;
import org.pentad.cli.Subcommand;
import org.pentad.cli.internal.options.PrintOptions;
import org.pentad.cli.internal.options.ShopOptions;
import org.pentad.core.input.InputException;
import org.pentad.core.solver.SolveException;
import picocli.CommandLine.Mixin;

/** A command that reads a shop, and prints for a person or for a script. */
public abstract class ShopCommand implements Subcommand {
    @Mixin
    ShopOptions input = new ShopOptions();

    @Mixin
    PrintOptions printing = new PrintOptions();

    @Override
    public final ExitStatus run(Console console) throws CommandException, InputException, SolveException, IOException {
        printing.applyTo(console);
        return execute(console);
    }

    /** Does the work, on a console that is set up. */
    abstract ExitStatus execute(Console console) throws CommandException, InputException, SolveException, IOException;
}
