package org.cofault.model.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Everything in a model, gathered in one walk. */
final class Elements {
    private final SystemModel model;
    private final List<EObject> all = new ArrayList<>();

    /** Where the elements of each class stand among all. */
    private final Map<EClass, int[]> positions = new HashMap<>();

    private final Map<Class<?>, List<?>> byKind = new HashMap<>();

    Elements(SystemModel model) {
        this.model = model;
        Map<EClass, IntStream.Builder> seen = new HashMap<>();
        Deque<EObject> open = new ArrayDeque<>(List.of(model));
        while (!open.isEmpty()) {
            EObject element = open.pop();
            seen.computeIfAbsent(element.eClass(), type -> IntStream.builder()).add(all.size());
            all.add(element);
            // The trace of an instance is no part of the system.
            EClass kind = element == model ? MssPackage.Literals.SYSTEM_MODEL : element.eClass();
            List<EReference> containments = Features.of(kind).containments();
            for (int i = containments.size() - 1; i >= 0; i--) {
                EReference feature = containments.get(i);
                if (!element.eIsSet(feature)) {
                    continue;
                }
                if (!feature.isMany()) {
                    open.push((EObject) element.eGet(feature));
                    continue;
                }
                Object[] children = ((List<?>) element.eGet(feature)).toArray();
                for (int j = children.length - 1; j >= 0; j--) {
                    open.push((EObject) children[j]);
                }
            }
        }
        seen.forEach((type, places) -> positions.put(type, places.build().toArray()));
    }

    SystemModel model() {
        return model;
    }

    /** Containers come before their contents. */
    List<EObject> all() {
        return all;
    }

    @SuppressWarnings("unchecked")
    <T> List<T> of(Class<T> kind) {
        return (List<T>) byKind.computeIfAbsent(kind, this::gather);
    }

    private List<EObject> gather(Class<?> kind) {
        BitSet chosen = new BitSet();
        positions.forEach((type, places) -> {
            if (kind.isAssignableFrom(type.getInstanceClass())) {
                for (int place : places) {
                    chosen.set(place);
                }
            }
        });
        List<EObject> found = new ArrayList<>(chosen.cardinality());
        for (int place = chosen.nextSetBit(0); place >= 0; place = chosen.nextSetBit(place + 1)) {
            found.add(all.get(place));
        }
        return Collections.unmodifiableList(found);
    }

    /** Whether a reference leads to a declaration of this model. */
    boolean declares(Declaration target) {
        return target != null && !target.eIsProxy() && target.eContainer() == model;
    }

    /** The values of a feature, whether it holds one or many. */
    static List<?> values(EObject element, EStructuralFeature feature) {
        if (!element.eIsSet(feature)) {
            return List.of();
        }
        Object value = element.eGet(feature);
        return feature.isMany() ? (List<?>) value : List.of(value);
    }
}
