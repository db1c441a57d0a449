package org.pentad.experiment.report;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/**
 * A vertical axis with round marks that holds zero and some values.
 *
 * @param lowest the lowest mark, in intervals
 * @param highest the highest mark, in intervals
 * @param interval the distance between two marks
 */
record Axis(int lowest, int highest, double interval) {
    private static final int MOST_INTERVALS = 6;

    static Axis around(DoubleStream values) {
        DoubleSummaryStatistics range = DoubleStream.concat(DoubleStream.of(0), values)
                .filter(Double::isFinite)
                .summaryStatistics();
        double least = Math.max(1, range.getMax() - range.getMin()) / MOST_INTERVALS;
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double interval = power
                * DoubleStream.of(1, 2, 5)
                        .filter(digit -> digit * power >= least)
                        .findFirst()
                        .orElse(10);
        int lowest = (int) Math.floor(range.getMin() / interval);
        return new Axis(lowest, Math.max(lowest + 1, (int) Math.ceil(range.getMax() / interval)), interval);
    }

    /** How far up a value lies, from 0 to 1. */
    double share(double value) {
        return (value / interval - lowest) / (highest - lowest);
    }
}
