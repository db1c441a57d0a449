package org.pentad.launcher;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.util.Arrays;

/** What the {@code pentad} scripts and the Windows launchers start. */
public final class Main {
    /** Apart from 1 and 2, which the command line uses for a broken rule and for bad input. */
    private static final int CANNOT_START = 3;

    private Main() {}

    public static void main(String[] arguments) {
        int status = CANNOT_START;
        try {
            status = run(Installation.ofThisLauncher(), arguments);
        } catch (InvocationTargetException e) {
            System.err.println("pentad: cannot go on: " + e.getCause());
        } catch (IOException | ReflectiveOperationException | URISyntaxException e) {
            System.err.println("pentad: cannot start: " + e);
        }
        System.exit(status);
    }

    private static int run(Installation installation, String[] arguments)
            throws IOException, ReflectiveOperationException {
        if (Application.chosenBy(arguments) == Application.WORKBENCH) {
            return new Workbench(installation).run(arguments);
        }
        if (changesInstallation(arguments)) {
            Framework.choose(Application.COMMAND_LINE, Framework.NO_WORKSPACE);
            return new WholeProduct(installation).runAlone(arguments);
        }
        return new Command(installation).run(arguments);
    }

    /**
     * The whole product starts through Eclipse's launcher, which would take options such as {@code -debug} for its own.
     * None of them is valid here, so such a line goes the usual way, and is refused there.
     */
    private static boolean changesInstallation(String[] arguments) {
        return (arguments[0].equals("install") || arguments[0].equals("uninstall"))
                && Arrays.stream(arguments).noneMatch(argument -> argument.matches("-[^-].*|--launcher.*|--help"));
    }
}
