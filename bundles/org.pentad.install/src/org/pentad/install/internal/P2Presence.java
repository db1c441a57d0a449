package org.pentad.install.internal;

import org.eclipse.core.runtime.Platform;
import org.pentad.cli.CommandException;

/** Guards the classes that refer to p2. */
final class P2Presence {
    private P2Presence() {}

    static void require() throws CommandException {
        if (Platform.getBundle("org.eclipse.equinox.p2.engine") == null) {
            throw new CommandException("Pentad was started without its installer. Use the 'pentad' script, with the"
                    + " command first, and write a path that begins with '-' as './-...'.");
        }
    }
}
