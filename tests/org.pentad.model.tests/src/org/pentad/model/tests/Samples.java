package org.pentad.model.tests;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.pentad.core.input.InputException;
import org.pentad.model.Shop;
import org.pentad.model.files.ModelFiles;

/** A file of format version 1 that uses every class. Later releases must go on reading it, so it never changes. */
final class Samples {
    private Samples() {}

    static String text() throws IOException {
        try (InputStream in = Samples.class.getResourceAsStream("version-1.pentad")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    static Shop shop() throws IOException, InputException {
        return read(text());
    }

    static Shop read(String text) throws InputException {
        return ModelFiles.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "shop.pentad");
    }

    static String write(Shop shop) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelFiles.write(shop, out);
        return out.toString(StandardCharsets.UTF_8);
    }
}
