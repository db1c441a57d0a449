package org.pentad.cli.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words for a command line that cannot be understood. */
final class UsageErrors {
    private static final Pattern JAVA_TYPE = Pattern.compile("is not an? (int|long)\\b");

    private UsageErrors() {}

    static String describe(ParameterException error, String command) {
        String message = JAVA_TYPE
                .matcher(String.valueOf(error.getMessage()))
                .replaceAll("is not a whole number")
                .replace("is not a double", "is not a number");
        String hint = "";
        if (error instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                message = "Unknown option \"" + word + "\"";
                hint = didYouMean(
                        word.split("=")[0],
                        error.getCommandLine().getCommandSpec().optionsMap().keySet());
            } else {
                message = "\"" + word + "\" is one argument too many. Put a name or a time with spaces in quotes";
            }
        }
        return message + (message.endsWith(".") ? "" : ".") + hint + " See pentad " + command + " --help.";
    }

    static String unknownCommand(String word, List<String> commands) {
        return "There is no command or file \"" + word + "\"." + didYouMean(word, commands) + " The commands are "
                + String.join(", ", commands) + ". See pentad --help.";
    }

    private static String didYouMean(String word, Collection<String> known) {
        return known.stream()
                .filter(name ->
                        word.length() > 3 && name.startsWith(word) || distance(word, name) <= name.length() / 3 + 1)
                .min(Comparator.comparingInt(name -> name.startsWith(word) ? 0 : distance(word, name)))
                .map(name -> " Did you mean " + name + "?")
                .orElse("");
    }

    /** The fewest letters to add, drop or change. */
    private static int distance(String one, String other) {
        int[] row = IntStream.rangeClosed(0, other.length()).toArray();
        for (char letter : one.toCharArray()) {
            int diagonal = row[0]++;
            for (int column = 1; column < row.length; column++) {
                int changed = diagonal + (letter == other.charAt(column - 1) ? 0 : 1);
                diagonal = row[column];
                row[column] = Math.min(changed, Math.min(row[column], row[column - 1]) + 1);
            }
        }
        return row[other.length()];
    }
}
