package org.cofault.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.query.LawKind;
import org.cofault.model.query.OperationKind;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

/** A law or an operation that is added to the metamodel, and forgotten elsewhere, fails here. */
class KindsTest {
    @Test
    void everyLawHasAKindWithAllItsNumbers() {
        for (EClass type : concrete(Literals.LAW)) {
            LawKind kind = LawKind.of((Law) EcoreUtil.create(type));
            assertEquals(
                    type.getEReferences(),
                    kind.arguments().stream().map(LawKind.Argument::feature).toList());
        }
        assertEquals(LawKind.values().length, concrete(Literals.LAW).size());
    }

    @Test
    void everyOperationHasAKindOfItsOwn() {
        List<OperationKind> found = new ArrayList<>();
        for (EClass type : concrete(Literals.EXPRESSION)) {
            EObject expression = EcoreUtil.create(type);
            if (type.getEStructuralFeature("kind") instanceof EAttribute kind) {
                for (EEnumLiteral literal : ((EEnum) kind.getEType()).getELiterals()) {
                    expression.eSet(kind, literal.getInstance());
                    found.add(OperationKind.of((Expression) expression));
                }
            } else {
                OperationKind.find(expression).ifPresent(found::add);
            }
        }
        assertEquals(List.of(OperationKind.values()), found.stream().sorted().toList());
    }

    private static List<EClass> concrete(EClass parent) {
        return MssPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(type -> !type.isAbstract() && parent.isSuperTypeOf(type))
                .toList();
    }
}
