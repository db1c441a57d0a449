package org.pentad.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Takes the site that was just built for a release, and breaks the API in a copy of the sources. */
class ApiBaselineTest {
    @Test
    void aRemovedMethodFailsTheBuild(@TempDir Path copy) throws IOException {
        Built.copySources(
                copy, "pom.xml", ".mvn", "releng/rules", "releng/org.pentad.target", "bundles/org.pentad.core");
        Path pom = copy.resolve("pom.xml");
        Files.writeString(pom, Files.readString(pom).replaceAll("<module>(?!bundles<).*</module>", ""));
        Path task = copy.resolve("bundles/org.pentad.core/src/org/pentad/core/problem/Task.java");
        Files.writeString(task, Files.readString(task).replace("public static Task named(", "static Task named("));

        Built.maven(copy, "verify", "-Dpentad.productOnly", "-Dpentad.baseline=" + Built.SITE.toUri())
                .failsWith(1, "named(java.lang.String)");
    }
}
