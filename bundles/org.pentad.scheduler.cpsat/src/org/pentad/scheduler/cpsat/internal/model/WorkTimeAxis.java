package org.pentad.scheduler.cpsat.internal.model;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.Arrays;
import java.util.List;
import org.pentad.core.problem.Interval;
import org.pentad.core.problem.TimeScale;

/** A time line with its closed stretches cut out. On it, work that pauses is an interval of fixed length. */
final class WorkTimeAxis {
    static final WorkTimeAxis UNBROKEN = new WorkTimeAxis(List.of(new Interval(0, TimeScale.NEVER)));

    /** For each open period, its first tick on the outer line, and on this one. */
    private final long[] outer;

    private final long[] inner;
    private final List<Interval> periods;

    WorkTimeAxis(List<Interval> open) {
        periods = open.isEmpty() ? List.of(new Interval(0, 0)) : open;
        outer = periods.stream().mapToLong(Interval::from).toArray();
        inner = new long[outer.length];
        for (int period = 1; period < inner.length; period++) {
            inner[period] = inner[period - 1] + periods.get(period - 1).length();
        }
    }

    /** The open ticks before a time of the outer line. */
    long position(long time) {
        int period = last(outer, time);
        return inner[period]
                + Math.max(0, Math.min(time - outer[period], periods.get(period).length()));
    }

    /** All its open ticks. */
    long length() {
        return inner[inner.length - 1] + periods.get(inner.length - 1).length();
    }

    /** Where an open tick lies on the outer line. */
    long time(long position) {
        return position + closedBefore(last(inner, position));
    }

    /** How many closed stretches lie between two times. */
    int breaksBetween(long from, long to) {
        return Math.max(0, last(outer, to) - last(outer, from));
    }

    /** These open periods as they lie on a line that is open at least whenever this one is. */
    WorkTimeAxis within(WorkTimeAxis wider) {
        return new WorkTimeAxis(Interval.union(periods.stream()
                .map(period -> new Interval(wider.position(period.from()), wider.position(period.to())))
                .toList()));
    }

    /** The time at which work begins that begins at a position. A literal for each break says whether it lies behind. */
    LinearTerm start(ModelVariables variables, LinearTerm position) {
        int first = last(inner, position.least());
        int end = last(inner, position.most()) + 1;
        if (end - first == 1) {
            return position.plus(closedBefore(first));
        }
        CpModel model = variables.model();
        LinearTerm time = variables.number(time(position.least()), time(position.most()), time(position.hint()));
        LinearExprBuilder sum = LinearExpr.newBuilder().add(position).add(closedBefore(first));
        for (int period = first + 1; period < end; period++) {
            Literal behind = variables.truth(position.hint() >= inner[period]);
            model.addGreaterOrEqual(position, inner[period]).onlyEnforceIf(behind);
            model.addLessThan(position, inner[period]).onlyEnforceIf(behind.not());
            model.addGreaterOrEqual(time, outer[period]).onlyEnforceIf(behind);
            model.addLessThan(time, periods.get(period - 1).to()).onlyEnforceIf(behind.not());
            sum.addTerm(behind, closedBefore(period) - closedBefore(period - 1));
        }
        model.addEquality(time, sum);
        return time;
    }

    /** The time at which work ends that ends at a position: before a break, not after it. */
    LinearTerm end(ModelVariables variables, LinearTerm position) {
        return start(variables, position.plus(-1)).plus(1);
    }

    private long closedBefore(int period) {
        return outer[period] - inner[period];
    }

    /** The last period that begins at or before a value, or the first of all. */
    private static int last(long[] firsts, long value) {
        int found = Arrays.binarySearch(firsts, value);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }
}
