package org.cofault.dsl.validation;

import com.google.inject.Inject;
import org.cofault.dsl.resource.Places;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.validation.Check;

/** Hands the findings on a model to Xtext and to EMF's Diagnostician. It has no rules of its own. */
public class MssValidator extends AbstractMssValidator {
    @Inject
    private TextFindings findings;

    /** Reports the findings of the whole system, each on its own element. */
    @Check
    public void checkSystem(SystemModel model) {
        for (Finding found : findings.of(model)) {
            Finding finding = TextFindings.seenFrom(model, found);
            EObject element = finding.element();
            EStructuralFeature feature = Places.feature(finding);
            if (finding.severity().blocks()) {
                error(finding.message(), element, feature, finding.index(), finding.code());
            } else if (finding.severity() == Severity.WARNING) {
                warning(finding.message(), element, feature, finding.index(), finding.code());
            } else {
                info(finding.message(), element, feature, finding.index(), finding.code());
            }
        }
    }

    /** Models from XMI or built in memory get the same rules. */
    @Override
    public boolean isLanguageSpecific() {
        return false;
    }
}
