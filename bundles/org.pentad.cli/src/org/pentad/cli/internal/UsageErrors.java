package org.pentad.cli.internal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.pentad.io.value.Suggestions;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words for a command line that cannot be understood. */
final class UsageErrors {
    private static final Pattern JAVA_TYPE = Pattern.compile("is not an? (int|long)\\b");

    private static final Pattern CHOICES =
            Pattern.compile("expected one of \\[([\\w, ]+)] \\(case-insensitive\\) but was");

    private UsageErrors() {}

    static String describe(ParameterException error, String command) {
        String message = JAVA_TYPE
                .matcher(String.valueOf(error.getMessage()))
                .replaceAll("is not a whole number")
                .replace("is not a double", "is not a number");
        message = CHOICES.matcher(message)
                .replaceAll(choices -> "give one of " + choices.group(1).toLowerCase(Locale.ROOT) + ", not");
        String hint = "";
        if (error instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                message = "Unknown option \"" + word + "\"";
                hint = Suggestions.didYouMean(
                        word.split("=")[0],
                        error.getCommandLine().getCommandSpec().optionsMap().keySet());
            } else {
                message = "\"" + word + "\" is one argument too many. Put a name or a time with spaces in quotes";
            }
        }
        return message + (message.endsWith(".") ? "" : ".") + hint + " See pentad " + command + " --help.";
    }

    static String unknownCommand(String word, List<String> commands) {
        return "There is no command or file \"" + word + "\"." + Suggestions.didYouMean(word, commands)
                + " The commands are " + String.join(", ", commands) + ". See pentad --help.";
    }
}
