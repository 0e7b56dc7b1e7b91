package org.cofault.dsl.resource;

import org.cofault.model.mss.MssPackage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.serializer.sequencer.LegacyTransientValueService;

/** What an import or a profile has read is not part of the text. */
public class UnwrittenValues extends LegacyTransientValueService {
    @Override
    public ValueTransient isValueTransient(EObject element, EStructuralFeature feature) {
        return isRead(feature) ? ValueTransient.YES : super.isValueTransient(element, feature);
    }

    @Override
    public ListTransient isListTransient(EObject element, EStructuralFeature feature) {
        return isRead(feature) ? ListTransient.YES : super.isListTransient(element, feature);
    }

    private static boolean isRead(EStructuralFeature feature) {
        return feature == MssPackage.Literals.IMPORT__LIBRARY
                || feature == MssPackage.Literals.PROFILE__RECORDED_LEVELS
                || feature == MssPackage.Literals.PROFILE__RECORDED_DURATIONS;
    }
}
