package org.cofault.model.query;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Tells whether two behaviours or numbers are the same at all values of the parameters. */
public final class Essence {
    private Essence() {}

    /** A value that is equal for those that differ only in names, descriptions, victims and the given features. */
    public static Object of(Object value, EStructuralFeature... ignored) {
        if (value instanceof BigDecimal decimal) {
            return decimal.stripTrailingZeros();
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Essence::of).toList();
        }
        if (!(value instanceof EObject element) || value instanceof Parameter) {
            return value;
        }
        List<Object> essence = new ArrayList<>(List.of(element.eClass()));
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            Object content = element.eGet(feature);
            if (feature == Literals.LAW__LEVEL) {
                essence.add(of(Systems.workingLevel((Law) element)));
            } else if (content instanceof State state && state.eContainer() instanceof StateSpace space) {
                essence.add(space.getStates().indexOf(state));
            } else if (feature != Literals.STATE__VICTIMS
                    && feature.getEContainingClass() != Literals.NAMED_ELEMENT
                    && !Arrays.asList(ignored).contains(feature)) {
                essence.add(of(content));
            }
        }
        return essence;
    }
}
