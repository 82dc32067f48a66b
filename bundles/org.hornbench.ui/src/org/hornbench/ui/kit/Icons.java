package org.hornbench.ui.kit;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;

/** The pictures in this bundle's folder of icons. They last as long as the display. */
public final class Icons {
    private Icons() {}

    /** Returns the picture of a name, such as {@code warning}. */
    public static Image get(String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = "org.hornbench.ui." + name;
        if (registry.getDescriptor(key) == null) {
            registry.put(key, ImageDescriptor.createFromURL(Icons.class.getResource("/icons/" + name + ".svg")));
        }
        return registry.get(key);
    }
}
