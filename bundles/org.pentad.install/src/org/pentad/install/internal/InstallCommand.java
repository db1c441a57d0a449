package org.pentad.install.internal;

import org.pentad.cli.CommandException;
import org.pentad.cli.Console;
import org.pentad.cli.ExitStatus;
import org.pentad.cli.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pentad install SITE FEATURE}. */
@Command(description = "If it is installed already and the site has a newer version, it is updated.")
public final class InstallCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "SITE", description = "The update site: a folder, a zip file or a URL.")
    private String site = "";

    @Parameters(
            index = "1",
            paramLabel = "FEATURE",
            description = "Its id, such as org.pentad.scheduler.cpsat.feature, or for short cpsat.")
    private String feature = "";

    @Option(
            names = "--trust",
            description = "Agree to run code from a remote site, signed or not. A local site needs no flag.")
    private boolean trust;

    @Override
    public ExitStatus run(Console console) throws CommandException {
        Site source = Site.named(site);
        if (source.isRemote() && !trust) {
            throw new CommandException(
                    site + " is a remote site. What it holds may be unsigned, and would run with all your"
                            + " rights. If you trust it, add --trust.");
        }
        P2Presence.require();
        new Installer(console).install(source, feature);
        return ExitStatus.DONE;
    }
}
