package org.cofault.design.shapes;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Keeps what is computed from a whole model until it changes, since a refresh asks once for each shape. */
final class Derived extends EContentAdapter {
    private final Map<Object, Object> values = new ConcurrentHashMap<>();

    /** One value for the whole of the element's file. */
    static <T> T of(EObject element, Class<T> kind, Function<SystemModel, T> compute) {
        // A shape outlives its deleted element until the next refresh.
        SystemModel model = Objects.requireNonNullElseGet(
                Systems.enclosing(element, SystemModel.class), MssFactory.eINSTANCE::createSystemModel);
        return at(model, kind, () -> compute.apply(model));
    }

    /** One value for each owner, which may be null. */
    static <T> T at(EObject owner, Class<T> kind, Supplier<T> compute) {
        SystemModel model = Systems.enclosing(owner, SystemModel.class);
        if (model == null) {
            return compute.get();
        }
        Derived cache = (Derived) EcoreUtil.getAdapter(model.eAdapters(), Derived.class);
        if (cache == null) {
            cache = new Derived();
            model.eAdapters().add(cache);
        }
        Object value = cache.values.get(List.of(owner, kind));
        if (value == null) {
            value = compute.get();
            cache.values.put(List.of(owner, kind), value);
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
