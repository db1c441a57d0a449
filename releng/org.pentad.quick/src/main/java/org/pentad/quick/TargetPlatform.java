package org.pentad.quick;

import aQute.bnd.osgi.Analyzer;
import aQute.bnd.osgi.Jar;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.pentad.codegen.Fingerprint;

/** The bundles that the target definition pins, with plain jars wrapped by its instructions. */
final class TargetPlatform {
    private TargetPlatform() {}

    static List<Bundle> load() throws IOException {
        Xml target = Xml.read(Places.ROOT.resolve("releng/org.pentad.target/org.pentad.target.target"));
        Artifact.fetch(target.all("dependency").stream().map(Artifact::of).toList());
        List<Bundle> bundles = new ArrayList<>();
        for (Xml location : target.all("location")) {
            String instructions = location.text("instructions");
            for (Xml dependency : location.all("dependency")) {
                bundles.add(Bundle.ofJar(prepare(Artifact.of(dependency), instructions)));
            }
        }
        return bundles;
    }

    private static Path prepare(Artifact artifact, String instructions) throws IOException {
        Fingerprint variant = new Fingerprint().add(artifact.group()).add(instructions);
        String name = artifact.name() + "-" + artifact.version() + "-" + variant + ".jar";
        return Cache.get(Places.CACHE.resolve("platform").resolve(name), jar -> {
            if (instructions.isEmpty()) {
                Jars.copyPlain(artifact.file(), jar);
            } else {
                wrap(artifact, instructions, jar);
            }
        });
    }

    private static void wrap(Artifact artifact, String instructions, Path result) throws IOException {
        Properties properties = new Properties();
        properties.load(new StringReader(instructions));
        properties.setProperty("mvnArtifactId", artifact.name());
        properties.setProperty("mvnVersion", artifact.version());
        try (Analyzer analyzer = new Analyzer();
                Jar jar = new Jar(artifact.file().toFile())) {
            analyzer.setJar(jar);
            analyzer.setProperties(properties);
            jar.setManifest(analyzer.calcManifest());
            jar.write(result.toFile());
        } catch (Exception e) {
            throw new IOException("Cannot wrap " + artifact, e);
        }
    }
}
