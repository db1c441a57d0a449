package org.pentad.quick;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;
import org.pentad.codegen.Trees;

/** A jar from a Maven repository. */
record Artifact(String group, String name, String version) {
    private static final String POM = """
            <project><modelVersion>4.0.0</modelVersion>
              <groupId>org.pentad</groupId><artifactId>fetch</artifactId><version>1</version>
              <build><plugins><plugin><artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version>
                <configuration><outputDirectory>jars</outputDirectory><artifactItems>%s</artifactItems></configuration>
              </plugin></plugins></build>
            </project>""";

    static Artifact of(Xml coordinates) {
        return new Artifact(coordinates.text("groupId"), coordinates.text("artifactId"), coordinates.text("version"));
    }

    /** Where {@link #fetch} leaves it. */
    Path file() {
        return Places.CACHE.resolve("artifacts").resolve(group + "-" + name + "-" + version + ".jar");
    }

    /** Has Maven fetch those that are not in the cache yet, in one run. */
    static void fetch(List<Artifact> artifacts) throws IOException {
        List<Artifact> missing =
                artifacts.stream().filter(each -> !Files.exists(each.file())).toList();
        if (missing.isEmpty()) {
            return;
        }
        System.err.println("Fetching " + missing.size() + " libraries");
        Path work = Files.createTempDirectory(Places.CACHE, "fetch");
        try {
            String items = missing.stream().map(Artifact::asItem).collect(Collectors.joining());
            Files.writeString(work.resolve("pom.xml"), POM.formatted(items));
            Programs.output(work, System.getProperty("pentad.maven"), "-q", "-B", "dependency:copy");
            for (Artifact artifact : missing) {
                Path file = artifact.file();
                Files.createDirectories(file.getParent());
                Files.move(work.resolve("jars").resolve(file.getFileName()), file, StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            Trees.delete(work);
        }
    }

    private String asItem() {
        return """
                <artifactItem><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>
                <destFileName>%s</destFileName></artifactItem>""".formatted(group, name, version, file().getFileName());
    }
}
