package org.cofault.model.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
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
            List<EReference> containments = kind.getEAllContainments();
            for (int i = containments.size() - 1; i >= 0; i--) {
                List<?> children = values(element, containments.get(i));
                for (int j = children.size() - 1; j >= 0; j--) {
                    open.push((EObject) children.get(j));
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

    <T> List<T> of(Class<T> kind) {
        return positions.entrySet().stream()
                .filter(present -> kind.isAssignableFrom(present.getKey().getInstanceClass()))
                .flatMapToInt(present -> Arrays.stream(present.getValue()))
                .sorted()
                .mapToObj(position -> kind.cast(all.get(position)))
                .toList();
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
        return value instanceof List<?> list ? list : List.of(value);
    }
}
