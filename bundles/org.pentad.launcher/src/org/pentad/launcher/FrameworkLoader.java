package org.pentad.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.SecureClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Loads Equinox as Equinox loads bundles: without working through the jar's signature, which nothing here would
 * compare with a trusted one, and which slows every start.
 */
@NonNullByDefault({})
final class FrameworkLoader extends SecureClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final ZipFile jar;
    private final CodeSource source;

    FrameworkLoader(Path file) throws IOException {
        super(getPlatformClassLoader());
        jar = new ZipFile(file.toFile());
        source = new CodeSource(file.toUri().toURL(), (CodeSigner[]) null);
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

    @Override
    protected URL findResource(String name) {
        ZipEntry entry = jar.getEntry(name);
        try {
            return entry == null ? null : new URL("jar", "", -1, source.getLocation() + "!/" + name, new Opener(entry));
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(name, e);
        }
    }

    @Override
    protected Enumeration<URL> findResources(String name) {
        URL resource = findResource(name);
        return Collections.enumeration(resource == null ? List.of() : List.of(resource));
    }

    /** Reads one entry; the JDK's handler of jar URLs would check the signature. */
    private final class Opener extends URLStreamHandler {
        private final ZipEntry entry;

        Opener(ZipEntry entry) {
            this.entry = entry;
        }

        @Override
        protected URLConnection openConnection(URL location) {
            return new URLConnection(location) {
                @Override
                public void connect() {
                    connected = true;
                }

                @Override
                public InputStream getInputStream() throws IOException {
                    return jar.getInputStream(entry);
                }
            };
        }
    }
}
