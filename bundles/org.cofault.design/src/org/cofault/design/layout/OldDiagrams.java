package org.cofault.design.layout;

import static org.cofault.design.layout.Notation.get;
import static org.cofault.design.layout.Notation.list;
import static org.cofault.design.layout.Notation.text;
import static org.cofault.design.layout.Notation.value;

import java.util.List;
import org.cofault.design.Shading;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Mends the diagrams and tables that release 0.1.0 saved. Left to itself, Sirius would do so only in some refreshes,
 * and would resize sound shapes and forget the widths of columns on the way.
 */
public final class OldDiagrams {

    /** The size of the pictures' styles in the viewpoint, in tens of pixels. */
    private static final int PICTURE_SIZE = 13;

    private static final int AUTOMATIC = -1;

    private OldDiagrams() {}

    /** Mends an {@code .aird} file that no editor shows yet. Those of other viewpoints stay as they are. */
    public static void mend(Resource diagrams) {
        for (EObject representation : List.copyOf(diagrams.getContents())) {
            if (!(value(representation, "target") instanceof SystemModel)) {
                continue;
            }
            mendLayers(representation);
            switch (text(get(representation, "description"), "name")) {
                case "ComponentTable" -> list(representation, "columns").forEach(OldDiagrams::mendColumn);
                case "FaultTree" ->
                    list(representation, "ownedAnnotationEntries").stream()
                            .flatMap(entry -> list(get(entry, "data"), "children").stream())
                            .filter(OldDiagrams::isPicture)
                            .forEach(OldDiagrams::mendPicture);
                default -> {}
            }
        }
    }

    /** The layer of results is no longer saved, and Sirius could not switch off one that is. */
    private static void mendLayers(EObject representation) {
        List<EObject> layers = list(representation, "activatedLayers");
        List<EObject> saved = layers.stream()
                .filter(layer -> !text(layer, "name").equals(Shading.LAYER))
                .toList();
        if (saved.size() < layers.size()) {
            setQuietly(representation, "activatedLayers", saved);
        }
    }

    private static void mendColumn(EObject column) {
        if (text(column, "featureName").equals("*")) {
            setQuietly(column, "featureName", "name");
        }
    }

    private static boolean isPicture(EObject view) {
        EObject style = get(get(get(view, "element"), "ownedStyle"), "description");
        return style != null && style.eClass().getName().equals("WorkspaceImageDescription");
    }

    private static void mendPicture(EObject view) {
        EObject shape = get(view, "element");
        EObject bounds = get(view, "layoutConstraint");
        EAttribute resizing = (EAttribute) shape.eClass().getEStructuralFeature("resizeKind");
        setQuietly(shape, resizing.getName(), EcoreUtil.createFromString(resizing.getEAttributeType(), "NSEW"));
        for (String side : List.of("width", "height")) {
            if (value(shape, side) instanceof Integer size && size == AUTOMATIC) {
                setQuietly(shape, side, PICTURE_SIZE);
            }
            if (value(bounds, side) instanceof Integer pixels && pixels < AUTOMATIC) {
                setQuietly(bounds, side, Arrangement.SYMBOL);
                view.eResource().setModified(true);
            }
        }
    }

    /** As part of loading, the change needs no transaction and cannot be undone. */
    private static void setQuietly(EObject owner, String feature, Object value) {
        owner.eSetDeliver(false);
        try {
            Notation.set(owner, feature, value);
        } finally {
            owner.eSetDeliver(true);
        }
    }
}
