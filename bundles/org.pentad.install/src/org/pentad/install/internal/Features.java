package org.pentad.install.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.query.IQuery;
import org.eclipse.equinox.p2.query.IQueryable;
import org.eclipse.equinox.p2.query.QueryUtil;

/** The newest version of each feature in a site or an installation. */
final class Features {
    private static final String GROUP = ".feature.group";

    private final List<IInstallableUnit> units;

    Features(IQueryable<IInstallableUnit> source, IQuery<IInstallableUnit> which) {
        units = source.query(QueryUtil.createLatestQuery(which), null).toSet().stream()
                .filter(unit -> unit.getId().endsWith(GROUP))
                .sorted()
                .toList();
    }

    /** By its id, or by the word before ".feature" if only one has that. */
    Optional<IInstallableUnit> find(String name) {
        List<IInstallableUnit> similar = units.stream()
                .filter(unit -> unit.getId().endsWith("." + name + ".feature" + GROUP))
                .toList();
        return units.stream()
                .filter(unit -> unit.getId().equals(name) || idOf(unit).equals(name))
                .findFirst()
                .or(() -> similar.size() == 1 ? Optional.of(similar.get(0)) : Optional.empty());
    }

    static String idOf(IInstallableUnit feature) {
        return feature.getId().substring(0, feature.getId().length() - GROUP.length());
    }

    static String describe(IInstallableUnit feature) {
        return idOf(feature) + " " + feature.getVersion();
    }

    /** One a line. */
    String list() {
        return units.isEmpty()
                ? " none"
                : units.stream().map(unit -> "\n  " + describe(unit)).collect(Collectors.joining());
    }
}
