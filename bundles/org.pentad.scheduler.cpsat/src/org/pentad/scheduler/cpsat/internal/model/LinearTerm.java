package org.pentad.scheduler.cpsat.internal.model;

import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;

/**
 * A variable plus a constant, or only a constant.
 *
 * @param hint its value in the schedule that the solver starts from
 */
record LinearTerm(LinearExpr expression, long least, long most, long hint) implements LinearArgument {
    static LinearTerm of(long constant) {
        return new LinearTerm(LinearExpr.constant(constant), constant, constant, constant);
    }

    LinearTerm plus(long constant) {
        LinearExpr shifted =
                LinearExpr.newBuilder().add(expression).add(constant).build();
        return new LinearTerm(shifted, least + constant, most + constant, hint + constant);
    }

    LinearTerm negated() {
        return new LinearTerm(LinearExpr.term(expression, -1), -most, -least, -hint);
    }

    boolean isFixed() {
        return least == most;
    }

    @Override
    public LinearExpr build() {
        return expression;
    }
}
