package org.pentad.ui;

import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;
import org.pentad.core.input.Finding;
import org.pentad.model.provider.PentadItemProviderAdapterFactory;

/** SVG icons, which are sharp at any zoom. Each lies in its bundle as {@code icons/NAME.svg}. */
public final class Icons {
    private Icons() {}

    /** An icon of the bundle that holds a class. */
    public static ImageDescriptor descriptor(Class<?> owner, String name) {
        return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(owner).getEntry("icons/" + name + ".svg"));
    }

    /** The same as a shared image, which must not be disposed. */
    public static Image image(Class<?> owner, String name) {
        String key = FrameworkUtil.getBundle(owner).getSymbolicName() + "/" + name;
        ImageRegistry registry = JFaceResources.getImageRegistry();
        if (registry.getDescriptor(key) == null) {
            registry.put(key, descriptor(owner, name));
        }
        return registry.get(key);
    }

    /** The sign of an error, a warning or a note. */
    public static Image of(Finding.Severity severity) {
        return image(Icons.class, severity.name().toLowerCase(Locale.ROOT));
    }

    /** The icon of a kind of item, such as {@code PentadPackage.Literals.TASK}. */
    public static Image of(EClass type) {
        return image(PentadItemProviderAdapterFactory.class, type.getName());
    }
}
