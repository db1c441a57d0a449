package org.pentad.ui.replan.internal;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.pentad.ui.Sessions;

/** Whether the active shop has operators. Its property is the one that handlers have evaluated again after each event. */
@NonNullByDefault({})
public final class OperatorsTester extends PropertyTester {

    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        return Sessions.active()
                .filter(session -> !session.shop().getOperators().isEmpty())
                .isPresent();
    }
}
