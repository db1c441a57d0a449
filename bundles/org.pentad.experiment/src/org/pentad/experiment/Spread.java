package org.pentad.experiment;

import java.util.Arrays;

/**
 * Some measured values.
 *
 * @param count how many there are
 * @param mean their mean; not a number if there are none
 * @param deviation their sample standard deviation; not a number if there are fewer than two
 */
public record Spread(int count, double mean, double deviation) {
    /** Sums up values. */
    public static Spread of(double... values) {
        double mean = Arrays.stream(values).average().orElse(Double.NaN);
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Spread(
                values.length, mean, values.length < 2 ? Double.NaN : Math.sqrt(squares / (values.length - 1)));
    }
}
