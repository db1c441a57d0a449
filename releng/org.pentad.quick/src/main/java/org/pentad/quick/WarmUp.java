package org.pentad.quick;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** Uses the compiler, the formatter and the linter once, so that the JVM can archive their classes. */
public final class WarmUp {
    private WarmUp() {}

    public static void main(String[] arguments) throws IOException {
        Workspace workspace = new Workspace();
        new Builder(workspace).wiring().runtime(workspace.all());
        Path sources = Places.ROOT.resolve("releng/org.pentad.quick/src/main/java");
        Path sample = sources.resolve("org/pentad/quick/Wiring.java");
        Tidy.format(sample, Files.readString(sample));
        Tidy.lint(List.of(sample));
        String[] compilation = {
            "-17", "-proc:none", "-d", "none", "-properties", Ecj.SETTINGS.toString(), sources.toString()
        };
        PrintWriter unread = new PrintWriter(Writer.nullWriter());
        BatchCompiler.compile(compilation, unread, unread, null);
    }
}
