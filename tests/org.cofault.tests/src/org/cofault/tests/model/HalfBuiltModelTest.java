package org.cofault.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.cofault.dsl.MssStandaloneSetup;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.model.validation.ModelValidator;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

class HalfBuiltModelTest {
    /** Whatever a diagram removes, validation answers, and what it lets pass can be written and read again. */
    @Test
    void anyValueMayBeMissing() {
        SystemModel whole = Checks.model(Samples.EVERYTHING);
        int refused = 0;
        for (int i = 0; i < contents(whole).size(); i++) {
            for (EStructuralFeature feature : contents(whole).get(i).eClass().getEAllStructuralFeatures()) {
                SystemModel model = EcoreUtil.copy(whole);
                contents(model).get(i).eUnset(feature);
                if (ModelValidator.validate(model).stream()
                        .anyMatch(finding -> finding.severity().blocks())) {
                    refused++;
                } else {
                    assertFalse(feature.isRequired(), feature::toString);
                    assertTrue(EcoreUtil.equals(model, Checks.model(ModelFiles.toText(model))), feature::toString);
                }
            }
        }
        assertTrue(refused > 100);
    }

    @Test
    void anyTargetMayBeRemovedOrUnresolved() {
        SystemModel whole = Checks.model(Samples.EVERYTHING);
        for (int i = 0; i < contents(whole).size(); i++) {
            for (EReference reference : contents(whole).get(i).eClass().getEAllReferences()) {
                if (reference.isContainment()
                        || reference.isMany()
                        || !contents(whole).get(i).eIsSet(reference)) {
                    continue;
                }
                SystemModel model = EcoreUtil.copy(whole);
                EObject source = contents(model).get(i);
                EObject target = (EObject) source.eGet(reference);
                EcoreUtil.remove(target);
                assertTrue(codes(model).contains("unknown-name"));
                InternalEObject proxy = (InternalEObject) EcoreUtil.create(target.eClass());
                proxy.eSetProxyURI(URI.createURI("memory:/other#x"));
                source.eSet(reference, proxy);
                assertTrue(codes(model).contains("unknown-name"));
            }
        }
    }

    @Test
    void aComponentHasATypeOrABehaviour() {
        SystemModel model = Checks.model("system S type T fixed(failure = 0) component x : T top x");
        Component component = Systems.declared(model, Component.class).get(0);
        component.setBehaviour(EcoreUtil.copy(component.getType().getBehaviour()));
        assertEquals(List.of("conflicting-values"), codes(model));
        component.setType(null);
        component.setBehaviour(null);
        assertEquals(List.of("missing-value"), codes(model));
    }

    @Test
    void theDiagnosticianUsesTheSameRules() {
        MssStandaloneSetup.doSetup();
        SystemModel model = MssFactory.eINSTANCE.createSystemModel();
        model.setName("S");
        List<Diagnostic> found = Diagnostician.INSTANCE.validate(model).getChildren();
        assertEquals(
                List.of(ModelValidator.validate(model).get(0).message()),
                found.stream().map(Diagnostic::getMessage).toList());
    }

    private static List<String> codes(SystemModel model) {
        return ModelValidator.validate(model).stream().map(Finding::code).toList();
    }

    private static List<EObject> contents(SystemModel model) {
        List<EObject> all = new ArrayList<>(List.of(model));
        model.eAllContents().forEachRemaining(all::add);
        return all;
    }
}
