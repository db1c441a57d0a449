package org.pentad.ui.widgets;

import org.eclipse.collections.api.factory.Lists;
import org.eclipse.collections.api.factory.Maps;
import org.eclipse.collections.api.factory.Sets;
import org.eclipse.collections.impl.factory.primitive.IntLists;

/** What NatTable needs under OSGi. */
public final class NatTables {
    private NatTables() {}

    /**
     * Call it before making a table. Eclipse Collections looks for its implementation once, through the context class
     * loader. If it finds none, every table stays blank for good, and NatTable reports nothing.
     */
    public static void prepare() {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(IntLists.class.getClassLoader());
        try {
            Lists.mutable.empty();
            Sets.mutable.empty();
            Maps.mutable.empty();
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
