package org.cofault.model.validation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cofault.model.query.Formulas;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;

/** The features of a class, sorted once by what the walks over a large model do with them. */
final class Features {
    private static final Map<EClass, Features> KNOWN = new ConcurrentHashMap<>();

    private final List<EReference> containments;
    private final List<EAttribute> decimals;
    private final List<EStructuralFeature> checked;

    private Features(EClass type) {
        containments = List.copyOf(type.getEAllContainments());
        decimals = type.getEAllAttributes().stream()
                .filter(attribute -> attribute.getEType() == EcorePackage.Literals.EBIG_DECIMAL)
                .toList();
        checked = type.getEAllStructuralFeatures().stream()
                .filter(feature -> feature.isRequired()
                        || (feature instanceof EReference reference
                                ? !reference.isContainment()
                                : Formulas.twinOf((EAttribute) feature) != null))
                .toList();
    }

    static Features of(EClass type) {
        Features known = KNOWN.get(type);
        return known == null ? KNOWN.computeIfAbsent(type, Features::new) : known;
    }

    List<EReference> containments() {
        return containments;
    }

    List<EAttribute> decimals() {
        return decimals;
    }

    /** Those that are required, that refer to another element, or that a formula may stand in for. */
    List<EStructuralFeature> checked() {
        return checked;
    }
}
