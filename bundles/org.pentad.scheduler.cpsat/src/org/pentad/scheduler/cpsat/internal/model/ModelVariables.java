package org.pentad.scheduler.cpsat.internal.model;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.List;
import java.util.function.Function;

/** Makes variables, each with a hint. Only a hint that is complete gives the solver its first solution for nothing. */
final class ModelVariables {
    private final CpModel model = new CpModel();
    private final Literal always = truth(true);

    ModelVariables() {
        model.addBoolAnd(new Literal[] {always});
    }

    CpModel model() {
        return model;
    }

    Literal always() {
        return always;
    }

    Literal truth(boolean hint) {
        BoolVar variable = model.newBoolVar("");
        model.addHint(variable, hint);
        return variable;
    }

    LinearTerm number(long least, long most, long hint) {
        if (least == most) {
            return LinearTerm.of(least);
        }
        IntVar variable = model.newIntVar(least, most, "");
        long value = Math.max(least, Math.min(most, hint));
        model.addHint(variable, value);
        return new LinearTerm(variable.build(), least, most, value);
    }

    LinearTerm sum(LinearTerm one, LinearTerm other) {
        return one.isFixed() ? other.plus(one.most()) : sum(one, other, Long.MAX_VALUE);
    }

    /** The sum of two terms, which may not exceed a limit. */
    LinearTerm sum(LinearTerm one, LinearTerm other, long limit) {
        if (other.isFixed() && one.most() + other.most() <= limit) {
            return one.plus(other.most());
        }
        LinearTerm sum = number(
                one.least() + other.least(), Math.min(limit, one.most() + other.most()), one.hint() + other.hint());
        model.addEquality(sum, LinearExpr.newBuilder().add(one).add(other));
        return sum;
    }

    LinearTerm max(List<LinearTerm> terms) {
        if (terms.size() == 1) {
            return terms.get(0);
        }
        LinearTerm max = number(
                terms.stream().mapToLong(LinearTerm::least).max().orElseThrow(),
                terms.stream().mapToLong(LinearTerm::most).max().orElseThrow(),
                terms.stream().mapToLong(LinearTerm::hint).max().orElseThrow());
        model.addMaxEquality(max, terms);
        return max;
    }

    /** The term of the choice that is made; where none is, any value between them. */
    LinearTerm byChoice(List<OptionChoice> choices, Function<OptionChoice, LinearTerm> term) {
        List<LinearTerm> terms = choices.stream().map(term).toList();
        long least = terms.stream().mapToLong(LinearTerm::least).min().orElseThrow();
        long most = terms.stream().mapToLong(LinearTerm::most).max().orElseThrow();
        if (terms.size() == 1 || least == most) {
            return terms.get(0);
        }
        LinearTerm chosen =
                number(least, most, term.apply(OptionChoice.sample(choices)).hint());
        for (int index = 0; index < terms.size(); index++) {
            model.addEquality(chosen, terms.get(index))
                    .onlyEnforceIf(choices.get(index).chosen());
        }
        return chosen;
    }
}
