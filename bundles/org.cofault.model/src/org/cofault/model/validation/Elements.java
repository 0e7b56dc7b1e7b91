package org.cofault.model.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
    private final Set<EClass> classes = new HashSet<>();

    Elements(SystemModel model) {
        this.model = model;
        Deque<EObject> open = new ArrayDeque<>(List.of(model));
        while (!open.isEmpty()) {
            EObject element = open.pop();
            all.add(element);
            classes.add(element.eClass());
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
    }

    SystemModel model() {
        return model;
    }

    /** Containers come before their contents. */
    List<EObject> all() {
        return all;
    }

    <T> List<T> of(Class<T> kind) {
        List<T> found = new ArrayList<>();
        if (classes.stream().anyMatch(present -> kind.isAssignableFrom(present.getInstanceClass()))) {
            for (EObject element : all) {
                if (kind.isInstance(element)) {
                    found.add(kind.cast(element));
                }
            }
        }
        return found;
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
