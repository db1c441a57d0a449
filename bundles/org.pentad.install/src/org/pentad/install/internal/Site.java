package org.pentad.install.internal;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.pentad.cli.CommandException;

/**
 * An update site.
 *
 * @param name what the user typed
 * @param location what p2 takes
 */
record Site(String name, URI location) {
    /** A scheme has two letters or more: one letter is a Windows drive. */
    private static final Pattern URL = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/.*|jar:.*");

    private static final Pattern LOCAL = Pattern.compile("(jar:)?file:(/(?!/)|///(?!/)).*");

    static Site named(String name) throws CommandException {
        try {
            if (!URL.matcher(name).matches()) {
                return onDisk(name, Path.of(name));
            }
            URI location = new URI(name.replace(" ", "%20"));
            String scheme = location.getScheme().toLowerCase(Locale.ROOT);
            if (scheme.equals("file") && location.getAuthority() == null) {
                return onDisk(name, Path.of(URI.create(location.toASCIIString())));
            }
            boolean zip = !scheme.equals("jar") && name.toLowerCase(Locale.ROOT).endsWith(".zip");
            return new Site(name, zip ? insideZip(location) : location);
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new CommandException("'" + name + "' is neither a path nor a URL: " + e.getMessage());
        }
    }

    boolean isRemote() {
        return !LOCAL.matcher(location.toString()).matches();
    }

    private static Site onDisk(String name, Path path) throws CommandException {
        // Unlike Path, File leaves letters beyond ASCII as they are, and p2 decodes nothing else rightly.
        URI location = path.toAbsolutePath().normalize().toFile().toURI();
        if (Files.isDirectory(path)) {
            return new Site(name, location);
        }
        if (!Files.exists(path)) {
            throw new CommandException("There is no site at " + name + ". Name its folder, its zip file or its URL.");
        }
        try {
            new ZipFile(path.toFile()).close();
            return new Site(name, insideZip(location));
        } catch (IOException e) {
            throw new CommandException(
                    name + " cannot be read as a zip file (" + e.getMessage() + "). Get the site again.");
        }
    }

    private static URI insideZip(URI zip) {
        return URI.create("jar:" + zip + "!/");
    }
}
