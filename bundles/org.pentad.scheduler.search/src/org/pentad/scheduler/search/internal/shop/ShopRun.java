package org.pentad.scheduler.search.internal.shop;

import java.util.List;
import java.util.Optional;
import org.pentad.core.schedule.Schedule;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.timing.PinnedWork;
import org.pentad.scheduler.search.internal.build.Outlook;
import org.pentad.scheduler.search.internal.build.Policy;
import org.pentad.scheduler.search.internal.build.Shop;
import org.pentad.scheduler.search.internal.order.Layout;
import org.pentad.scheduler.search.internal.run.Search;

/** What the stages of the engine share: the shop's tables, and the best layout. Only the calling thread changes it. */
final class ShopRun {
    final Search search;
    final SolveRequest request;
    final Shop shop;
    final Outlook outlook;
    final Policy usualPolicy;
    final Schedule pinnedWork;

    private final LiveSchedule live;
    private Optional<Scored> best = Optional.empty();

    ShopRun(Search search) {
        this.search = search;
        request = search.request();
        shop = new Shop(search.timing());
        outlook = new Outlook(shop, request.objective());
        usualPolicy = Policy.usual(shop, outlook);
        pinnedWork = PinnedWork.of(search.timing(), request.start()).schedule();
        live = new LiveSchedule(shop, request);
    }

    Scored best() {
        return best.orElseThrow();
    }

    /** Whether it costs anything to depart from a baseline. */
    boolean isHeldBack() {
        return request.baseline()
                .filter(baseline -> baseline.costPerChange() > 0)
                .isPresent();
    }

    /** Offers a feasible schedule, both as it stands and with every step as early as its order allows. */
    void offer(Schedule schedule) {
        search.offer(schedule);
        offer(Layout.of(shop.problem, schedule));
    }

    /** Offers a layout, if it is feasible. */
    void offer(Layout layout) {
        scored(layout).ifPresent(this::offer);
    }

    void offerBestOf(List<Scored> some) {
        offer(Scored.bestOf(some));
    }

    /** A layout with its score, if it is feasible. */
    Optional<Scored> scored(Layout layout) {
        return live.scored(layout);
    }

    /** Keeps and reports a layout, if it is the best so far. */
    void offer(Scored scored) {
        if (best.isEmpty() || scored.isBetterThan(best.get())) {
            best = Optional.of(scored);
            live.load(scored.layout());
            search.offer(live.schedule());
        }
    }
}
