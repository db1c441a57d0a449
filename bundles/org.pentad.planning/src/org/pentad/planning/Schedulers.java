package org.pentad.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.pentad.core.scheduler.Scheduler;
import org.pentad.core.scheduler.SchedulerInfo;
import org.pentad.core.solver.SolveException;
import org.pentad.core.solver.SolveException.Reason;
import org.pentad.core.solver.Solver;
import org.pentad.core.text.Texts;

/** The schedulers that can be chosen, the best first. A broken one is left out, and named in {@link #faults}. */
public final class Schedulers {
    private static final Texts TEXTS = Texts.of(Schedulers.class);

    private final List<Entry> entries = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    /**
     * A scheduler, with what it has declared.
     *
     * @param info what it has declared
     * @param scheduler the service
     */
    public record Entry(SchedulerInfo info, Scheduler scheduler) {}

    private Schedulers() {}

    /** The schedulers that are registered as OSGi services at this moment. */
    public static Schedulers installed() {
        Bundle bundle = FrameworkUtil.getBundle(Schedulers.class);
        if (bundle == null || bundle.getBundleContext() == null) {
            throw new IllegalStateException("Services need a running OSGi framework; use Schedulers.of without one");
        }
        BundleContext context = bundle.getBundleContext();
        Schedulers found = new Schedulers();
        for (ServiceReference<Scheduler> reference : references(context)) {
            Scheduler scheduler = context.getService(reference);
            if (scheduler == null) {
                found.faults.add(TEXTS.get("wouldNotStart", reference.getProperty("component.name")));
            } else {
                found.add(scheduler);
            }
        }
        return found;
    }

    /** Some given schedulers, for use without OSGi. */
    public static Schedulers of(List<? extends Scheduler> schedulers) {
        Schedulers given = new Schedulers();
        schedulers.forEach(given::add);
        return given;
    }

    /** All of them, by rank and then by id. */
    public List<Entry> all() {
        return List.copyOf(entries);
    }

    /** What is wrong with those that were left out. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    /** The scheduler of an id. */
    public Optional<Entry> find(String id) {
        return entries.stream().filter(entry -> entry.info().id().equals(id)).findFirst();
    }

    /** The scheduler of an id, or a refusal that lists the ids. */
    public Entry require(String id) throws SolveException {
        String ids = entries.stream().map(entry -> entry.info().id()).collect(Collectors.joining(", "));
        return find(id).orElseThrow(() -> new SolveException(Reason.REFUSED, TEXTS.get("unknownScheduler", id, ids)));
    }

    /** The default scheduler. */
    public Entry preferred() throws SolveException {
        return entries.stream()
                .findFirst()
                .orElseThrow(() -> new SolveException(Reason.REFUSED, TEXTS.get("noScheduler")));
    }

    private void add(Scheduler scheduler) {
        try {
            SchedulerInfo info = Solver.infoOf(scheduler);
            if (find(info.id()).isPresent()) {
                faults.add(TEXTS.get("duplicateScheduler", scheduler.getClass().getName(), info.id()));
                return;
            }
            entries.add(new Entry(info, scheduler));
            entries.sort(Comparator.<Entry>comparingInt(entry -> -entry.info().rank())
                    .thenComparing(entry -> entry.info().id()));
        } catch (SolveException e) {
            faults.add(e.getMessage());
        }
    }

    /** The built-in schedulers come first, so that no plug-in can take one's id. */
    private static List<ServiceReference<Scheduler>> references(BundleContext context) {
        try {
            return context.getServiceReferences(Scheduler.class, null).stream()
                    .sorted(Comparator.comparing(reference -> !String.valueOf(reference.getProperty("component.name"))
                            .startsWith("org.pentad.scheduler.")))
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("There is no filter to be invalid", e);
        }
    }
}
