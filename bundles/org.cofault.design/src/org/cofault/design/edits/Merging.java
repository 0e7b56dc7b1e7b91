package org.cofault.design.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.StateSpace;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes an element equal to another with few changes, since shapes and comments hang on the objects that stay. */
final class Merging {
    private Merging() {}

    /** Both are of one class. The source is used up. The range of an array stays, since its index is in use. */
    static void into(EObject target, EObject source) {
        into(target, source, feature -> feature == MssPackage.Literals.REPEATABLE__ARRAY);
    }

    /** The same, but for the features that stay. */
    static void into(EObject target, EObject source, Predicate<EStructuralFeature> stays) {
        for (EStructuralFeature feature : target.eClass().getEAllStructuralFeatures()) {
            if (stays.test(feature)) {
                continue;
            }
            boolean contained = feature instanceof EReference reference && reference.isContainment();
            if (feature.isMany()) {
                List<Object> wanted = new ArrayList<>(list(source, feature));
                ECollections.setEList(
                        list(target, feature), contained ? children(list(target, feature), wanted) : wanted);
                continue;
            }
            Object wanted = contained ? kept(target.eGet(feature), source.eGet(feature)) : source.eGet(feature);
            if (!source.eIsSet(feature)) {
                if (target.eIsSet(feature)) {
                    target.eUnset(feature);
                }
            } else if (!target.eIsSet(feature) || !Objects.equals(target.eGet(feature), wanted)) {
                target.eSet(feature, wanted);
            }
        }
    }

    /** The old value made equal to the wanted one, if it can be; else the wanted one. */
    static Object kept(Object old, Object wanted) {
        if (old instanceof Calculation && !isGroupedAlike(old, wanted)) {
            // The brackets in the old text would not suit other operators.
            return wanted;
        }
        // Transitions point at the states beside them, so a state space is taken whole.
        if (old instanceof EObject target
                && wanted instanceof EObject source
                && target.eClass() == source.eClass()
                && !(source instanceof StateSpace)) {
            into(target, source);
            return target;
        }
        return wanted;
    }

    @SuppressWarnings("unchecked") // EMF's reflective lists are untyped.
    static EList<Object> list(EObject owner, EStructuralFeature feature) {
        return (EList<Object>) owner.eGet(feature);
    }

    private static boolean isGroupedAlike(Object old, Object wanted) {
        if (old instanceof Calculation one && wanted instanceof Calculation other) {
            return one.getKind() == other.getKind()
                    && one.getOperands().size() == other.getOperands().size()
                    && IntStream.range(0, one.getOperands().size())
                            .allMatch(i -> isGroupedAlike(
                                    one.getOperands().get(i),
                                    other.getOperands().get(i)));
        }
        return !(old instanceof Calculation || wanted instanceof Calculation);
    }

    private static List<Object> children(List<Object> old, List<Object> wanted) {
        List<Object> spare = new ArrayList<>(old);
        List<Object> result = new ArrayList<>();
        for (Object child : wanted) {
            Object same = spare.stream()
                    .filter(each -> EcoreUtil.equals((EObject) each, (EObject) child))
                    .findFirst()
                    .orElse(null);
            spare.remove(same);
            result.add(same);
        }
        for (int i = 0; i < result.size(); i++) {
            if (result.get(i) == null) {
                result.set(i, kept(i < old.size() && spare.contains(old.get(i)) ? old.get(i) : null, wanted.get(i)));
            }
        }
        return result;
    }
}
