package org.pentad.install.internal;

import org.pentad.cli.CommandException;
import org.pentad.cli.Console;
import org.pentad.cli.ExitStatus;
import org.pentad.cli.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code pentad uninstall FEATURE}. */
@Command(description = "The schedules that it made stay in your files.")
public final class UninstallCommand implements Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "FEATURE",
            description = "Its id, such as org.pentad.scheduler.cpsat.feature, or for short cpsat.")
    private String feature = "";

    @Override
    public ExitStatus run(Console console) throws CommandException {
        P2Presence.require();
        new Installer(console).uninstall(feature);
        return ExitStatus.DONE;
    }
}
