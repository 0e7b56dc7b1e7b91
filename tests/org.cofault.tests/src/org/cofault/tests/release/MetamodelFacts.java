package org.cofault.tests.release;

import java.util.ArrayList;
import java.util.List;
import org.cofault.model.mss.MssPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What a saved XMI file depends on. It leaves out default values, so a new default would change its meaning. */
final class MetamodelFacts {
    private MetamodelFacts() {}

    static List<String> all() {
        List<String> facts = new ArrayList<>();
        facts.add("metamodel: has the namespace " + MssPackage.eINSTANCE.getNsURI());
        for (EClassifier classifier : MssPackage.eINSTANCE.getEClassifiers()) {
            String subject = "metamodel " + classifier.getName() + ": ";
            if (classifier instanceof EEnum choice) {
                choice.getELiterals().forEach(literal -> facts.add(subject + "may be " + literal.getLiteral()));
            } else if (classifier instanceof EClass type && !type.isAbstract()) {
                facts.add(subject + "can be created");
                type.getEAllStructuralFeatures().forEach(feature -> facts.add(subject + describe(feature)));
            }
        }
        return facts;
    }

    private static String describe(EStructuralFeature feature) {
        boolean contains = feature instanceof EReference reference && reference.isContainment();
        return (contains ? "contains " : "has ")
                + feature.getName()
                + (feature.isMany() ? ", many " : ", one ")
                + feature.getEType().getName()
                + (feature.getDefaultValue() == null ? "" : ", by default " + feature.getDefaultValue());
    }
}
