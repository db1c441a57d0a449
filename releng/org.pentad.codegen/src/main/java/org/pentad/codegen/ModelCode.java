package org.pentad.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Keeps the generated model and edit code up to date. EMF writes into a scratch folder, and only {@code src-gen} is
 * taken from there, so written manifests, properties and icons are never touched.
 */
public final class ModelCode {
    /** The bundles that have generated code; the first holds the metamodel. */
    public static final List<String> BUNDLES = List.of("org.pentad.model", "org.pentad.model.edit");

    private static final String GENERATED = "src-gen";

    private ModelCode() {}

    /** Takes the {@code bundles} folder. */
    public static void main(String[] arguments) throws IOException {
        update(Path.of(arguments[0]).toRealPath());
    }

    /** Generates the code unless it was made from the metamodel as it is now. */
    public static void update(Path bundles) throws IOException {
        String owner = BUNDLES.get(0);
        Path model = bundles.resolve(owner).resolve("model");
        Path scratch = bundles.resolveSibling("target").resolve("codegen");
        Path stamp = scratch.resolve("stamp");
        String fingerprint = new Fingerprint().addTree(model).toString();
        boolean present = BUNDLES.stream().allMatch(id -> Files.isDirectory(bundles.resolve(id + "/" + GENERATED)));
        if (present && Files.exists(stamp) && Files.readString(stamp).equals(fingerprint)) {
            return;
        }
        System.err.println("Generating the model code");
        Trees.delete(scratch);
        Trees.copy(model, scratch.resolve(owner).resolve("model"));
        EmfGenerator.generate(scratch, BUNDLES, "/" + owner + "/model/pentad.genmodel");
        for (String id : BUNDLES) {
            Path generated = bundles.resolve(id).resolve(GENERATED);
            Trees.delete(generated);
            Trees.copy(scratch.resolve(id).resolve(GENERATED), generated);
        }
        Files.writeString(stamp, fingerprint);
    }
}
