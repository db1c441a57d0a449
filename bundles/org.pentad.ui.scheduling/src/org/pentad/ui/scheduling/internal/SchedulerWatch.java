package org.pentad.ui.scheduling.internal;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceListener;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.text.Texts;
import org.pentad.planning.Schedulers;
import org.pentad.ui.UiJobs;
import org.pentad.ui.widgets.Latest;

/** Tells a control of the installed schedulers, at first and whenever one comes or goes. */
final class SchedulerWatch {
    private SchedulerWatch() {}

    static void start(Control owner, Consumer<Schedulers> receiver) {
        // Looking starts plug-ins, which may be slow.
        Latest<Schedulers> search =
                new Latest<>(owner, Texts.of(SchedulerWatch.class).get("finding"), receiver);
        BundleContext context = FrameworkUtil.getBundle(SchedulerWatch.class).getBundleContext();
        ServiceListener listener = event -> UiJobs.later(() -> search.request(Schedulers::installed));
        try {
            context.addServiceListener(listener, "(" + Constants.OBJECTCLASS + "=" + Scheduler.class.getName() + ")");
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        owner.addDisposeListener(event -> context.removeServiceListener(listener));
        search.request(Schedulers::installed);
    }
}
