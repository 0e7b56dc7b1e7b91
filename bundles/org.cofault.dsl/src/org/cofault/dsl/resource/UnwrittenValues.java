package org.cofault.dsl.resource;

import org.cofault.model.mss.MssPackage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.serializer.sequencer.LegacyTransientValueService;

/** What an import has read is not part of the text. */
public class UnwrittenValues extends LegacyTransientValueService {
    @Override
    public ValueTransient isValueTransient(EObject element, EStructuralFeature feature) {
        return feature == MssPackage.Literals.IMPORT__LIBRARY
                ? ValueTransient.YES
                : super.isValueTransient(element, feature);
    }
}
