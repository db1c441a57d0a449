package org.pentad.model.values;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The number that orders a step. It can have decimals, so that 10.5 fits between 10 and 11. 10, 010 and 10.0 are one number.
 *
 * @param value the number, without trailing zeros
 */
public record StepNumber(BigDecimal value) implements Comparable<StepNumber> {
    private static final Pattern DECIMAL = Pattern.compile("-?[0-9]{1,18}(\\.[0-9]{1,18})?");

    /** Drops trailing zeros. */
    public StepNumber {
        value = value.scale() == 0
                ? value
                : new BigDecimal(value.stripTrailingZeros().toPlainString());
    }

    /** A whole step number. */
    public static StepNumber of(long number) {
        return new StepNumber(BigDecimal.valueOf(number));
    }

    /**
     * Reads digits with an optional decimal point.
     *
     * @throws NumberFormatException for any other text
     */
    public static StepNumber parse(String text) {
        return tryParse(text).orElseThrow(() -> new NumberFormatException("'" + text + "' is no step number"));
    }

    /** Reads digits with an optional decimal point, and nothing else. */
    public static Optional<StepNumber> tryParse(String text) {
        String digits = text.strip();
        return DECIMAL.matcher(digits).matches()
                ? Optional.of(new StepNumber(new BigDecimal(digits)))
                : Optional.empty();
    }

    @Override
    @NonNullByDefault({})
    public int compareTo(StepNumber other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value.toPlainString();
    }
}
