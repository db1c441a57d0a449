package org.pentad.core.scheduler;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.pentad.core.text.Texts;

/** A setting that a scheduler declares. Forms and help are built from it, and values are checked against it. */
@NonNullByDefault
public sealed interface Parameter {
    /** Its name in files and on the command line. */
    String key();

    /** Its name for a user. */
    String label();

    /** What it does, in a sentence. */
    String description();

    /** Its default, as a user would type it. */
    String defaultText();

    /** Whether a user's text is a value of it. */
    boolean accepts(String text);

    /** The values that it accepts, in a user's words. */
    String expected();

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private static Optional<BigDecimal> number(String text) {
        try {
            return Optional.of(new BigDecimal(text.strip()));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** A number within finite bounds. */
    record Decimal(String key, String label, String description, double defaultValue, double least, double most)
            implements Parameter {
        /** Its value in a request. */
        public double valueIn(SolveRequest request) {
            return Double.parseDouble(request.valueOf(this));
        }

        @Override
        public String defaultText() {
            return plain(defaultValue);
        }

        @Override
        public boolean accepts(String text) {
            return number(text)
                    .map(BigDecimal::doubleValue)
                    .filter(value -> least <= value && value <= most)
                    .isPresent();
        }

        @Override
        public String expected() {
            return Texts.of(Parameter.class).get("expected.decimal", plain(least), plain(most));
        }
    }

    /** A whole number within bounds. */
    record Whole(String key, String label, String description, int defaultValue, int least, int most)
            implements Parameter {
        /** Its value in a request. */
        public int valueIn(SolveRequest request) {
            return Integer.parseInt(request.valueOf(this));
        }

        @Override
        public String defaultText() {
            return Integer.toString(defaultValue);
        }

        @Override
        public boolean accepts(String text) {
            if (!text.strip().matches("-?[0-9]{1,10}")) {
                return false;
            }
            long value = Long.parseLong(text.strip());
            return least <= value && value <= most;
        }

        @Override
        public String expected() {
            return Texts.of(Parameter.class).get("expected.whole", least, most);
        }
    }

    /** On or off. */
    record Flag(String key, String label, String description, boolean defaultValue) implements Parameter {
        /** Its value in a request. */
        public boolean valueIn(SolveRequest request) {
            return Boolean.parseBoolean(request.valueOf(this));
        }

        @Override
        public String defaultText() {
            return Boolean.toString(defaultValue);
        }

        @Override
        public boolean accepts(String text) {
            return text.strip().matches("(?i)true|false");
        }

        @Override
        public String expected() {
            return Texts.of(Parameter.class).get("expected.choice", "true, false");
        }
    }

    /** One of several words, of which the first is the default. */
    record Choice(String key, String label, String description, List<String> choices) implements Parameter {
        /** Copies the choices. */
        public Choice {
            choices = List.copyOf(choices);
        }

        /** Its value in a request. */
        public String valueIn(SolveRequest request) {
            return request.valueOf(this);
        }

        @Override
        public String defaultText() {
            return choices.get(0);
        }

        @Override
        public boolean accepts(String text) {
            return choices.contains(text.strip());
        }

        @Override
        public String expected() {
            return Texts.of(Parameter.class).get("expected.choice", String.join(", ", choices));
        }
    }
}
