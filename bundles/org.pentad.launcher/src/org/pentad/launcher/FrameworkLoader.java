package org.pentad.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Loads Equinox as Equinox loads bundles: without working through the jar's signature, which nothing here would
 * compare with a trusted one, and which slows every start.
 */
@NonNullByDefault({})
final class FrameworkLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final ZipFile jar;
    private final CodeSource source;

    FrameworkLoader(Path file) throws IOException {
        super(new URL[] {file.toUri().toURL()}, getPlatformClassLoader());
        jar = new ZipFile(file.toFile());
        source = new CodeSource(getURLs()[0], (CodeSigner[]) null);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        ZipEntry entry = jar.getEntry(name.replace('.', '/') + ".class");
        if (entry == null) {
            throw new ClassNotFoundException(name);
        }
        try (InputStream content = jar.getInputStream(entry)) {
            byte[] bytes = content.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length, source);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
