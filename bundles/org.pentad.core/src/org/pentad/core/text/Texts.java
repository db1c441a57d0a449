package org.pentad.core.text;

import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The {@code messages.properties} of one package, in the default locale.
 *
 * <p>Placeholders are {@code {0}}, {@code {1}} and so on. Unlike in {@code MessageFormat}, quotes need no escape.
 */
public final class Texts {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

    private final Class<?> owner;

    private Texts(Class<?> owner) {
        this.owner = owner;
    }

    /** The texts that lie beside a class. */
    public static Texts of(Class<?> owner) {
        return new Texts(owner);
    }

    /** The text of a key, with the arguments in place. */
    public String get(String key, @Nullable Object... arguments) {
        String template = ResourceBundle.getBundle(
                        owner.getPackageName() + ".messages", Locale.getDefault(), owner.getClassLoader())
                .getString(key);
        if (arguments.length == 0) {
            return template;
        }
        return PLACEHOLDER
                .matcher(template)
                .replaceAll(
                        match -> Matcher.quoteReplacement(String.valueOf(arguments[Integer.parseInt(match.group(1))])));
    }
}
