package org.pentad.model.validation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.core.input.Finding;
import org.pentad.core.input.Limits;
import org.pentad.core.text.Texts;
import org.pentad.model.Alternative;
import org.pentad.model.Calendar;
import org.pentad.model.Changeover;
import org.pentad.model.Clock;
import org.pentad.model.Named;
import org.pentad.model.Overtime;
import org.pentad.model.PentadPackage.Literals;
import org.pentad.model.Placement;
import org.pentad.model.Shop;
import org.pentad.model.Step;
import org.pentad.model.query.ShopTimes;
import org.pentad.model.tables.TableDescription;
import org.pentad.model.tables.ValueKind;

/** Collects the flaws of one shop. Each message begins with its item's name. */
final class Flaws {
    private static final Texts TEXTS = Texts.of(Flaws.class);
    private static final Instant EARLIEST = Instant.parse("1900-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("+10000-01-02T00:00:00Z");

    private static final double MOST = 1e12;
    private static final double MOST_IN_DIGITS = 1e15;

    private static final double MOST_SPREAD = 1;
    private static final Set<EStructuralFeature> SPREADS =
            Set.of(Literals.SHOP__SPREAD, Literals.MACHINE__SPREAD, Literals.ALTERNATIVE__SPREAD);

    private final Shop shop;
    private final List<Flaw> found = new ArrayList<>();
    private final Map<EClass, Checked[]> checkedByType = new HashMap<>();

    /** A feature with a value to check, and its number in its type, by which EMF finds it far more quickly. */
    private record Checked(EStructuralFeature feature, int number, ValueKind kind) {}

    Flaws(Shop shop) {
        this.shop = shop;
    }

    List<Flaw> all() {
        return found;
    }

    void error(EObject item, EStructuralFeature feature, String key, @Nullable Object... details) {
        add(Finding.Severity.ERROR, item, feature, TEXTS.get(key, details));
    }

    void warning(EObject item, EStructuralFeature feature, String key, @Nullable Object... details) {
        add(Finding.Severity.WARNING, item, feature, TEXTS.get(key, details));
    }

    /** Whether a feature has a value; an error if not. */
    boolean require(EObject item, EStructuralFeature feature) {
        Object value = item.eGet(feature);
        boolean missing = value == null
                || value instanceof List<?> list && list.isEmpty()
                || value instanceof String text && text.isBlank();
        if (missing) {
            error(item, feature, "missing", label(item, feature));
        }
        return !missing;
    }

    /** Whether a reference is empty or points into the shop; an error if its target has been deleted. */
    boolean checkInShop(EObject item, EStructuralFeature feature, @Nullable EObject target) {
        if (target == null || EcoreUtil.getRootContainer(target) == shop) {
            return true;
        }
        error(item, feature, "broken", label(item, feature), nameOf(target));
        return false;
    }

    /** Whether an item's durations, numbers and moments are all possible; an error for each that is not. */
    boolean checkValues(EObject item) {
        int before = found.size();
        for (Checked checked : checkedByType.computeIfAbsent(item.eClass(), Flaws::checkedIn)) {
            // A default is always possible.
            if (((InternalEObject) item).eIsSet(checked.number())) {
                checkValue(item, checked.feature(), checked.kind());
            }
        }
        return found.size() == before;
    }

    private static Checked[] checkedIn(EClass type) {
        return TableDescription.columnsOf(type).stream()
                .flatMap(column -> column.features().stream()
                        .filter(feature -> feature instanceof EAttribute && !feature.isMany())
                        .map(feature -> new Checked(feature, type.getFeatureID(feature), column.kind())))
                .toArray(Checked[]::new);
    }

    private void checkValue(EObject item, EStructuralFeature feature, ValueKind kind) {
        Object value = item.eGet(feature);
        if (value instanceof Duration duration) {
            checkDuration(item, feature, duration);
        } else if (value instanceof Instant moment) {
            checkMoment(item, feature, moment);
        } else if (value instanceof Double amount && kind != ValueKind.SHARE) {
            checkAmount(item, feature, amount);
        } else if (value instanceof Double spread
                && SPREADS.contains(feature)
                && !(spread >= 0 && spread <= MOST_SPREAD)) {
            error(item, feature, "spread", number(100 * spread));
        } else if (value == null && feature.getDefaultValue() != null) {
            require(item, feature);
        }
    }

    private void checkDuration(EObject item, EStructuralFeature feature, Duration duration) {
        if (duration.isNegative() || duration.getSeconds() > longestSeconds()) {
            error(
                    item,
                    feature,
                    "duration",
                    label(item, feature),
                    hours(duration.getSeconds()),
                    hours(longestSeconds()));
        } else if (shop.getClock() == Clock.UNITS && (duration.getSeconds() % 3600 != 0 || duration.getNano() != 0)) {
            error(item, feature, "wholeUnits", label(item, feature), hours(duration.toMillis() / 1000.0));
        }
    }

    private void checkAmount(EObject item, EStructuralFeature feature, double amount) {
        if (!(amount >= 0 && amount <= MOST)) {
            error(
                    item,
                    feature,
                    amount > MOST ? "tooMuch" : "amount",
                    label(item, feature),
                    number(amount),
                    number(MOST));
        }
    }

    private void checkMoment(EObject item, EStructuralFeature feature, Instant moment) {
        Instant latest = shop.getClock() == Clock.UNITS ? Instant.EPOCH.plusSeconds(longestSeconds() * 100) : LATEST;
        if (moment.isBefore(EARLIEST) || moment.isAfter(latest)) {
            error(item, feature, "moment", label(item, feature), moment);
        }
    }

    /** Checks an item's values, and that it starts, and ends no earlier. Returns whether the values are possible. */
    boolean checkPeriod(EObject item, EStructuralFeature from, EStructuralFeature to) {
        require(item, from);
        boolean possible = checkValues(item);
        if (possible
                && item.eGet(from) instanceof Instant start
                && item.eGet(to) instanceof Instant end
                && end.isBefore(start)) {
            error(item, to, "endsBeforeStart", time(end), time(start));
        }
        return possible;
    }

    void checkOvertime(Overtime overtime) {
        require(overtime, Literals.OVERTIME__TO);
        checkPeriod(overtime, Literals.OVERTIME__FROM, Literals.OVERTIME__TO);
    }

    void checkCalendar(EObject item, EStructuralFeature feature, @Nullable Calendar calendar) {
        checkInShop(item, feature, calendar);
        if (calendar != null && shop.getClock() == Clock.UNITS) {
            error(item, feature, "calendarNeedsDates");
        }
    }

    long longestSeconds() {
        return shop.getClock() == Clock.UNITS ? Limits.UNITS * 3600 : Limits.HORIZON.getSeconds();
    }

    String time(Instant moment) {
        return ShopTimes.format(shop, moment);
    }

    static String hours(double seconds) {
        return number(seconds / 3600);
    }

    static String number(double number) {
        if (!(Math.abs(number) < MOST_IN_DIGITS)) {
            return Double.toString(number);
        }
        return BigDecimal.valueOf(number)
                .setScale(4, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    static String nameOf(EObject item) {
        if (item instanceof Step step) {
            return Objects.toString(step.getNumber(), "?");
        }
        return item instanceof Named named ? Objects.toString(named.getName(), "?") : "";
    }

    private void add(Finding.Severity severity, EObject item, EStructuralFeature feature, String text) {
        found.add(new Flaw(severity, item, feature, TEXTS.get("flaw", describe(item), text)));
    }

    private static String label(EObject item, EStructuralFeature feature) {
        return TableDescription.label(item, feature);
    }

    private static String describe(EObject item) {
        EObject parent = item.eContainer();
        if (item instanceof Alternative && parent != null) {
            return describe(parent);
        }
        if (item instanceof Changeover && parent instanceof Shop) {
            return TEXTS.get("item.commonChangeover");
        }
        String own = item instanceof Placement placement && placement.getStep() != null
                ? nameOf(placement.getStep())
                : nameOf(item);
        return TEXTS.get("item." + item.eClass().getName(), own, parent == null ? "" : nameOf(parent));
    }
}
