package org.pentad.scheduler.cpsat.internal.model;

import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;

/**
 * A variable plus a constant, or only a constant.
 *
 * @param hint its value in the schedule that the solver starts from
 */
record Term(LinearExpr expression, long least, long most, long hint) implements LinearArgument {
    static Term of(long constant) {
        return new Term(LinearExpr.constant(constant), constant, constant, constant);
    }

    Term plus(long constant) {
        LinearExpr shifted =
                LinearExpr.newBuilder().add(expression).add(constant).build();
        return new Term(shifted, least + constant, most + constant, hint + constant);
    }

    boolean isFixed() {
        return least == most;
    }

    @Override
    public LinearExpr build() {
        return expression;
    }
}
