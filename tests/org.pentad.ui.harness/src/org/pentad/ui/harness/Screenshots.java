package org.pentad.ui.harness;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;

/** Pictures of the screen, for a person to look at. */
public final class Screenshots {
    private Screenshots() {}

    /** Writes {@code target/screenshots/NAME.png} below the working directory. */
    public static Path take(String name) {
        return Ui.get(() -> {
            Path file = Files.createDirectories(Path.of("target", "screenshots"))
                    .resolve(name + ".png")
                    .toAbsolutePath();
            Display display = Display.getCurrent();
            Image image = new Image(display, display.getBounds().width, display.getBounds().height);
            GC screen = new GC(display);
            screen.copyArea(image, 0, 0);
            screen.dispose();
            ImageLoader loader = new ImageLoader();
            loader.data = new ImageData[] {image.getImageData()};
            image.dispose();
            loader.save(file.toString(), SWT.IMAGE_PNG);
            return file;
        });
    }
}
