package org.pentad.io.internal.read;

import java.time.ZoneId;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.pentad.io.Column;
import org.pentad.io.internal.text.Messages;
import org.pentad.io.internal.text.Spelling;
import org.pentad.io.internal.text.Vocabulary;
import org.pentad.io.value.Suggestions;
import org.pentad.model.Clock;
import org.pentad.model.query.ShopTimes;

/** Reads the settings. */
final class SettingsReader {
    /** In the order in which they are read: the start needs the clock and the zone. */
    private enum Setting {
        NAME,
        NAMES,
        CLOCK,
        TIME_ZONE,
        START
    }

    private static final List<String> TITLES = List.of("Start", "Time zone");

    private final Draft draft;
    private final Map<Setting, Row> given = new EnumMap<>(Setting.class);

    SettingsReader(Draft draft) {
        this.draft = draft;
    }

    void read(List<Rows> sheets) {
        sheets.stream().flatMap(Rows::stream).forEach(this::collect);
        given.forEach((setting, row) -> {
            if (row.has(Column.VALUE)) {
                apply(setting, row);
            }
        });
    }

    private void collect(Row row) {
        String name = row.requireText(Column.SETTING);
        Optional<Setting> setting = Vocabulary.find("setting.", Setting.values(), name);
        String suggestion = Suggestions.didYouMean(name, TITLES);
        if (setting.isPresent()) {
            if (given.putIfAbsent(setting.get(), row) != null) {
                row.error(Column.SETTING, "setting.twice", name);
            }
        } else if (!suggestion.isEmpty() || Vocabulary.has("setting", row.name(Column.VALUE))) {
            row.error(
                    Column.SETTING,
                    "setting.unknown",
                    Messages.excerpt(name + " = " + row.name(Column.VALUE)),
                    suggestion);
        } else if (!name.isEmpty()) {
            row.warning(Column.SETTING, "setting.ignored", Messages.excerpt(name));
        }
    }

    private void apply(Setting setting, Row row) {
        switch (setting) {
            case NAME -> draft.shop().setName(row.text(Column.VALUE));
            case NAMES -> {
                if (isSecond(row, "loose", "exact")) {
                    draft.useExactNames();
                }
            }
            case CLOCK -> draft.shop().setClock(isSecond(row, "dates", "units") ? Clock.UNITS : Clock.DATES);
            case TIME_ZONE -> readZone(row);
            case START -> {
                draft.origins().record(draft.shop(), row);
                if (!row.name(Column.VALUE).equalsIgnoreCase("now")) {
                    row.moment(Column.VALUE).ifPresent(draft.shop()::setStart);
                }
            }
        }
    }

    private static boolean isSecond(Row row, String first, String second) {
        String value = Spelling.fold(row.name(Column.VALUE));
        if (!value.equals(first) && !value.equals(second)) {
            row.refuseChoice(Column.VALUE, List.of(first, second));
        }
        return value.equals(second);
    }

    /** Knows zones in any case, offsets such as UTC+8, and the cities that zones are named after. */
    private void readZone(Row row) {
        String typed = row.name(Column.VALUE);
        Optional<ZoneId> zone = ShopTimes.parseZone(typed)
                .or(() -> ShopTimes.parseZone(
                        Spelling.nameKey(typed).toUpperCase(Locale.ROOT).replaceAll("([+-])(\\d:)", "$10$2")))
                .or(() -> Vocabulary.has("zone.china", typed)
                        ? Optional.of(ZoneId.of("Asia/Shanghai"))
                        : Optional.empty())
                .or(() -> zoneNames().stream()
                        .filter(id -> isNamed(id, Spelling.wordKey(typed)))
                        .findFirst()
                        .map(ZoneId::of));
        zone.ifPresentOrElse(draft::setZone, () -> {
            row.error(
                    Column.VALUE, "setting.zone", Messages.excerpt(typed), Suggestions.didYouMean(typed, zoneNames()));
            draft.setZone(draft.zone());
        });
    }

    private static boolean isNamed(String id, String key) {
        return !id.startsWith("Etc/")
                && !id.startsWith("SystemV/")
                && !key.matches(".*\\d.*")
                && (Spelling.wordKey(id).equals(key)
                        || Spelling.wordKey(id.substring(id.lastIndexOf('/') + 1))
                                .equals(key));
    }

    private static Set<String> zoneNames() {
        return new TreeSet<>(ZoneId.getAvailableZoneIds());
    }
}
