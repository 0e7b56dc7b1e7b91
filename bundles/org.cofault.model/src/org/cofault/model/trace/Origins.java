package org.cofault.model.trace;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofault.model.instance.Origin;
import org.cofault.model.instance.SystemInstance;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The way back from an instance to the model as written. */
public final class Origins extends AdapterImpl {
    private static final long SEARCHES_PER_INDEX = 4;

    private final List<Origin> origins;
    private Map<EObject, Origin> byElement;
    private long searched;

    private Origins(SystemInstance instance) {
        origins = instance.getTrace().getOrigins();
    }

    /** Most runs ask for a few origins, so the index waits until the searches have cost as much as it would. */
    private synchronized Origin find(EObject element) {
        if (searched < SEARCHES_PER_INDEX * origins.size()) {
            for (Origin origin : origins) {
                searched++;
                if (origin.getElement() == element) {
                    return origin;
                }
            }
            return null;
        }
        if (byElement == null) {
            byElement = new IdentityHashMap<>(origins.size());
            origins.forEach(origin -> byElement.put(origin.getElement(), origin));
        }
        return byElement.get(element);
    }

    /** Empty unless the element lies within an instance. */
    public static Optional<Origin> of(EObject element) {
        return EcoreUtil.getRootContainer(element) instanceof SystemInstance instance
                ? Optional.ofNullable(index(instance).find(element))
                : Optional.empty();
    }

    /** What an element was made from, or the element itself if it is in no instance. */
    public static EObject source(EObject element) {
        return element instanceof SystemInstance instance
                ? instance.getSource()
                : of(element).map(Origin::getSource).orElse(element);
    }

    /** The feature of a written element that gave a number: the plain one, or the formula that stands for it. */
    public static EStructuralFeature place(EObject source, EAttribute number, int index) {
        EStructuralFeature formula = source.eClass().getEStructuralFeature(number.getName() + "Formula");
        boolean plain = formula == null
                || !source.eIsSet(formula)
                || number.isMany() && index < ((List<?>) source.eGet(number)).size();
        return plain ? number : formula;
    }

    private static Origins index(SystemInstance instance) {
        synchronized (instance.getTrace()) {
            if (EcoreUtil.getAdapter(instance.getTrace().eAdapters(), Origins.class) instanceof Origins known) {
                return known;
            }
            Origins origins = new Origins(instance);
            instance.getTrace().eAdapters().add(origins);
            return origins;
        }
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == Origins.class;
    }
}
