package org.cofault.design.shapes;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Keeps what is computed from a whole model until it changes, since a refresh asks once for each shape. */
final class Derived extends EContentAdapter {
    private final Map<Class<?>, Object> values = new ConcurrentHashMap<>();

    static <T> T of(EObject element, Class<T> kind, Function<SystemModel, T> compute) {
        SystemModel model = Systems.enclosing(element, SystemModel.class);
        if (model == null) {
            // A shape outlives its deleted element until the next refresh.
            return compute.apply(MssFactory.eINSTANCE.createSystemModel());
        }
        Derived cache = (Derived) EcoreUtil.getAdapter(model.eAdapters(), Derived.class);
        if (cache == null) {
            cache = new Derived();
            model.eAdapters().add(cache);
        }
        Object value = cache.values.get(kind);
        if (value == null) {
            value = compute.apply(model);
            cache.values.put(kind, value);
        }
        return kind.cast(value);
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == Derived.class;
    }

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (!change.isTouch()) {
            values.clear();
        }
    }
}
