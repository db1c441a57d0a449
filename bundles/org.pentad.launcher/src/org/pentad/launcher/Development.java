package org.pentad.launcher;

import java.nio.file.Path;

/** The entry point of the quick loop, which sets up its own configuration area and puts Equinox on the class path. */
public final class Development {
    private Development() {}

    public static void main(String[] arguments) {
        Application application = Application.chosenBy(arguments);
        Path workspace = Path.of(System.getProperty("pentad.workspace"));
        if (application == Application.WORKBENCH) {
            Framework.chooseLanguage(workspace);
            Framework.choose(application, Framework.location(workspace));
        } else {
            Framework.choose(application, Framework.NO_WORKSPACE);
        }
        try {
            System.exit(Framework.run(ClassLoader.getSystemClassLoader(), arguments));
        } catch (ReflectiveOperationException e) {
            e.printStackTrace();
            System.exit(1);
        }
    }
}
