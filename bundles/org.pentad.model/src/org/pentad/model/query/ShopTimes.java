package org.pentad.model.query;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import org.pentad.core.problem.TimeScale;
import org.pentad.model.Clock;
import org.pentad.model.Shop;

/** How a shop's dates map to a problem's ticks. */
public final class ShopTimes {
    private ShopTimes() {}

    /** The shop's zone, or the system's where it has none or an unknown one. */
    public static ZoneId zone(Shop shop) {
        if (shop.getClock() == Clock.UNITS) {
            return ZoneOffset.UTC;
        }
        return parseZone(Objects.toString(shop.getTimeZone(), "")).orElseGet(ZoneId::systemDefault);
    }

    /** The zone of a name, if there is one. */
    public static Optional<ZoneId> parseZone(String name) {
        try {
            return Optional.of(ZoneId.of(name.strip()));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** When a plan that is made now starts. */
    public static Instant start(Shop shop) {
        if (shop.getStart() != null) {
            return shop.getStart();
        }
        return shop.getClock() == Clock.UNITS ? Instant.EPOCH : Instant.now().truncatedTo(ChronoUnit.MINUTES);
    }

    /** The scale of a plan that starts at a moment. */
    public static TimeScale scale(Shop shop, Instant start) {
        return new TimeScale(start.truncatedTo(ChronoUnit.SECONDS), zone(shop), shop.getClock() == Clock.DATES);
    }

    /** A moment for a person to read: a date and time in the shop's zone, or a plain number. */
    public static String format(Shop shop, Instant moment) {
        TimeScale scale = scale(shop, start(shop));
        return scale.format(scale.tick(moment));
    }
}
