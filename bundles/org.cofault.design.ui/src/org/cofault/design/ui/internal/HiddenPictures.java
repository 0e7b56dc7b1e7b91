package org.cofault.design.ui.internal;

import static org.cofault.design.ui.internal.Reflection.call;
import static org.cofault.design.ui.internal.Reflection.type;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EContentAdapter;

/**
 * Speeds up the making of a diagram. Sirius draws the picture of each new shape five times only to learn its size,
 * which the layout then replaces. So the pictures are taken away from when the first view is made until the end.
 */
final class HiddenPictures extends EContentAdapter {
    private final Map<EObject, Object> paths = new HashMap<>();
    private boolean hidden;

    private HiddenPictures() {}

    static void during(List<Resource> diagramFiles, Runnable making) {
        HiddenPictures pictures = new HiddenPictures();
        diagramFiles.forEach(file -> file.eAdapters().add(pictures));
        try {
            making.run();
        } finally {
            diagramFiles.forEach(file -> file.eAdapters().remove(pictures));
            pictures.paths.forEach(HiddenPictures::setQuietly);
        }
    }

    @Override
    protected boolean resolve() {
        return false;
    }

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (!hidden
                && change.getFeature() instanceof EStructuralFeature feature
                && feature.getName().equals("children")
                && type("org.eclipse.gmf.runtime.notation.Diagram").isInstance(change.getNotifier())) {
            hidden = true;
            Class<?> picture = type("diagram.WorkspaceImage");
            ((EObject) call(change.getNotifier(), "getElement")).eAllContents().forEachRemaining(style -> {
                if (picture.isInstance(style)) {
                    paths.put(style, call(style, "getWorkspacePath"));
                    setQuietly(style, null);
                }
            });
        }
    }

    private static void setQuietly(EObject style, Object path) {
        style.eSetDeliver(false);
        try {
            call(style, "setWorkspacePath", path);
        } finally {
            style.eSetDeliver(true);
        }
    }
}
