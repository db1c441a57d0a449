package org.pentad.ui.replan.internal;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pentad.core.input.Finding;
import org.pentad.core.input.InputException;
import org.pentad.core.input.Place;
import org.pentad.io.Mapping;
import org.pentad.io.ProgressResult;
import org.pentad.io.ShopFiles;
import org.pentad.model.Shop;
import org.pentad.model.validation.Flaw;
import org.pentad.model.validation.ShopValidator;
import org.pentad.planning.merge.Difference;
import org.pentad.planning.merge.ShopMerge;
import org.pentad.ui.ShopSession;

/**
 * A newer version of the open shop, and what merging it would do.
 *
 * @param newer the newer version
 * @param effects by what becomes of the tasks that it lacks
 */
record ShopUpdate(Shop newer, Map<ShopMerge.MissingTasks, Effect> effects) {
    /**
     * What a merge would do.
     *
     * @param differences its changes
     * @param findings what reading has warned of, and the errors that the shop would have afterwards
     */
    record Effect(List<Difference> differences, List<Finding> findings) {
        boolean changesAnything() {
            return differences.stream().anyMatch(difference -> difference.kind() != Difference.Kind.KEPT);
        }
    }

    /** Tries the merge on copies. Call it from a job. */
    static ShopUpdate of(ShopSession session, Shop newer, List<Finding> fromReading) {
        Map<ShopMerge.MissingTasks, Effect> effects = new EnumMap<>(ShopMerge.MissingTasks.class);
        for (ShopMerge.MissingTasks missing : ShopMerge.MissingTasks.values()) {
            Shop copy = session.read(EcoreUtil::copy);
            List<Difference> differences = ShopMerge.apply(copy, newer, missing);
            Stream<Finding> errors =
                    ShopValidator.check(copy).stream().filter(Flaw::isError).map(flaw -> flaw.at(Place.NOWHERE));
            effects.put(
                    missing,
                    new Effect(
                            differences,
                            Stream.concat(errors, fromReading.stream()).toList()));
        }
        return new ShopUpdate(newer, effects);
    }

    /** The open shop with the rows of a progress table, as an update. Call it from a job. */
    static ShopUpdate ofProgress(ShopSession session, Path file) throws InputException {
        Shop newer = session.read(EcoreUtil::copy);
        ProgressResult result = ShopFiles.readProgress(file, newer, Mapping.NONE);
        newer.getTasks().forEach(task -> task.getProgress().clear());
        result.byTask().forEach((task, rows) -> task.getProgress().addAll(rows));
        newer.setTracksProgress(true);
        return of(session, newer, result.findings());
    }
}
