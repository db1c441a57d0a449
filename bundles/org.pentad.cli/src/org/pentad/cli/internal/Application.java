package org.pentad.cli.internal;

import java.util.Locale;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.pentad.cli.Console;
import org.pentad.cli.Pentad;

/** The product without a window. */
@NonNullByDefault({})
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        // Scripts read these words.
        Locale.setDefault(Locale.ENGLISH);
        // Loading them takes time at each start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        String[] arguments = context.getArguments().get(IApplicationContext.APPLICATION_ARGS) instanceof String[] given
                ? given
                : new String[0];
        return Pentad.run(Console.system(), arguments).code();
    }

    @Override
    public void stop() {
        // A command ends by itself.
    }
}
