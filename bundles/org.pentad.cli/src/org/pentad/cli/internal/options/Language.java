package org.pentad.cli.internal.options;

import java.io.IOException;
import java.util.Locale;
import org.pentad.cli.CommandException;
import org.pentad.core.input.InputException;

/** The language of the files that a command writes. Its own words stay English. */
public enum Language {
    EN,
    ZH;

    /** Work that writes. */
    @FunctionalInterface
    public interface Writing {
        /** Writes. */
        void run() throws CommandException, InputException, IOException;
    }

    /** Texts follow the default locale, so that is what changes for a while. */
    public void during(Writing writing) throws CommandException, InputException, IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(name()));
        try {
            writing.run();
        } finally {
            Locale.setDefault(before);
        }
    }
}
