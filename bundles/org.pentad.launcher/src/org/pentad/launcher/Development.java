package org.pentad.launcher;

import java.io.File;

/** The entry point of the quick loop, which sets up its own configuration area. */
public final class Development {
    private Development() {}

    public static void main(String[] arguments) {
        int status = 1;
        try {
            File workspace = new File(System.getProperty("pentad.workspace"));
            status = Framework.run(Application.chosenBy(arguments), workspace, arguments);
        } catch (Exception e) {
            e.printStackTrace();
        }
        System.exit(status);
    }
}
