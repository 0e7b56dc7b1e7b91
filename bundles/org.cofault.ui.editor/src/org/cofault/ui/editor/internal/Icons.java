package org.cofault.ui.editor.internal;

import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The images of the folder {@code icons}, which live as long as the workbench. */
public final class Icons {
    private Icons() {}

    /** For the UI thread only. */
    public static Image named(String name) {
        String key = "org.cofault.ui.editor." + name;
        ImageRegistry registry = JFaceResources.getImageRegistry();
        if (registry.getDescriptor(key) == null) {
            registry.put(
                    key,
                    ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
                            .orElseThrow());
        }
        return registry.get(key);
    }
}
