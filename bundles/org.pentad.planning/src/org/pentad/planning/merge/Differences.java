package org.pentad.planning.merge;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.pentad.core.text.Texts;
import org.pentad.model.Element;
import org.pentad.model.Named;
import org.pentad.model.Shop;
import org.pentad.model.Step;
import org.pentad.model.query.ShopTimes;
import org.pentad.planning.merge.Difference.Kind;

/** Changes the values of a shop's items, and keeps a list of what really changed. */
final class Differences {
    private static final Texts TEXTS = Texts.of(Differences.class);

    private final Shop shop;
    private final List<Difference> found = new ArrayList<>();
    private final Set<EObject> added = new HashSet<>();

    Differences(Shop shop) {
        this.shop = shop;
    }

    List<Difference> all() {
        return List.copyOf(found);
    }

    /** Notes an item that is already in the shop. What is then set on it, or in it, goes without saying. */
    void added(EObject item) {
        note(Kind.ADDED, item, "");
        added.add(item);
    }

    void note(Kind kind, EObject item, String detail) {
        if (!added.contains(item) && !added.contains(item.eContainer())) {
            found.add(new Difference(kind, describe(item), detail));
        }
    }

    void note(Kind kind, EObject item, String detailKey, EObject subject) {
        note(kind, item, TEXTS.get(detailKey, text(subject)));
    }

    /** Sets a feature unless it has that value, or equal contents, already. */
    void set(EObject item, EStructuralFeature feature, @Nullable Object value) {
        Object former = item.eGet(feature);
        boolean contained = feature instanceof EReference reference && reference.isContainment();
        if (contained ? !exactText(former).equals(exactText(value)) : !Objects.equals(former, value)) {
            note(
                    Kind.CHANGED,
                    item,
                    TEXTS.get("change", TEXTS.get("feature." + feature.getName()), text(former), text(value)));
            item.eSet(feature, value);
        }
    }

    private String describe(EObject item) {
        String owner = item.eContainer() instanceof Named named ? named.getName() : "";
        return TEXTS.get("item." + item.eClass().getName(), item instanceof Shop ? "" : text(item), owner);
    }

    private String text(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.isEmpty() ? "–" : list.stream().map(this::text).collect(Collectors.joining(", "));
        }
        if (value instanceof EObject item) {
            return itemText(item);
        }
        if (value instanceof Instant moment) {
            return ShopTimes.format(shop, moment);
        }
        if (value instanceof Duration duration) {
            return TEXTS.get("hours", text(duration.toMillis() / 3_600_000.0));
        }
        return value instanceof Double number
                ? BigDecimal.valueOf(number)
                        .setScale(4, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                : Objects.toString(value, "–");
    }

    private String itemText(EObject item) {
        if (item instanceof Named named) {
            return String.valueOf(named.getName());
        }
        if (item instanceof Step step) {
            return String.valueOf(step.getNumber());
        }
        return item.eClass().getEAllStructuralFeatures().stream()
                .filter(item::eIsSet)
                .map(feature -> text(item.eGet(feature)))
                .collect(Collectors.joining(" "));
    }

    /** Unlike the text for a user, it names each feature and rounds nothing. */
    private static String exactText(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Differences::exactText).toList().toString();
        }
        if (value instanceof EObject item && !(item instanceof Element)) {
            return item.eClass().getEAllStructuralFeatures().stream()
                    .map(feature -> exactText(item.eGet(feature)))
                    .toList()
                    .toString();
        }
        return value instanceof Named named ? named.eClass().getName() + " " + named.getName() : String.valueOf(value);
    }
}
