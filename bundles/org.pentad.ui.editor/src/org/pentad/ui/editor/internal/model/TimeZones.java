package org.pentad.ui.editor.internal.model;

import java.time.Instant;
import java.time.ZoneId;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.pentad.core.text.Texts;
import org.pentad.io.value.ValueException;
import org.pentad.model.PentadPackage.Literals;
import org.pentad.model.Shop;
import org.pentad.model.query.ShopTimes;

/** Moves a shop to another zone. What was due at 17:00 is still due at 17:00, as the shifts still end then. */
final class TimeZones {
    private TimeZones() {}

    static void change(Edit edit, String name) throws ValueException {
        if (ShopTimes.parseZone(name).isEmpty()) {
            throw new ValueException(Texts.of(TimeZones.class).get("badZone", name));
        }
        Shop shop = edit.shop();
        ZoneId before = ShopTimes.zone(shop);
        edit.set(shop, Literals.SHOP__TIME_ZONE, name);
        ZoneId after = ShopTimes.zone(shop);
        keepWallClock(edit, shop, before, after);
        shop.eAllContents().forEachRemaining(item -> keepWallClock(edit, item, before, after));
    }

    private static void keepWallClock(Edit edit, EObject item, ZoneId before, ZoneId after) {
        for (EAttribute attribute : item.eClass().getEAllAttributes()) {
            if (attribute.getEType() == Literals.INSTANT && item.eGet(attribute) instanceof Instant moment) {
                edit.set(
                        item,
                        attribute,
                        moment.atZone(before).withZoneSameLocal(after).toInstant());
            }
        }
    }
}
