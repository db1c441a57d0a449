package org.pentad.cli;

import java.io.IOException;
import org.pentad.core.input.InputException;
import org.pentad.core.solver.SolveException;

/**
 * A command of {@code pentad}, contributed to the extension point {@code org.pentad.cli.commands}.
 *
 * <p>Its public class declares its options with picocli's annotations. It gets {@code --help} for nothing, and an option
 * of type {@code Duration} reads {@code 10s}, {@code 500ms} or {@code 1h30m}. Whatever it throws becomes a message
 * without a stack trace, and an {@link ExitStatus}.
 */
public interface Subcommand {
    /** Does the work, once the options are set. */
    ExitStatus run(Console console) throws CommandException, InputException, SolveException, IOException;
}
