package org.cofault.model.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Operation;
import org.cofault.model.query.Calculator;
import org.cofault.model.query.OperationKind;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** How messages speak of elements and numbers. */
public final class Wording {
    private Wording() {}

    /** What users call this kind of element, such as "component" or "pand". */
    public static String kind(EObject element) {
        if (element instanceof Operation operation) {
            return OperationKind.of(operation).keyword();
        }
        EStructuralFeature kind = element.eClass().getEStructuralFeature("kind");
        if (kind != null && !(element instanceof Branch)) {
            return element.eGet(kind).toString();
        }
        return kind(element.eClass());
    }

    /** What users call the elements of this class. */
    public static String kind(EClass type) {
        return switch (type.getClassifierID()) {
            case MssPackage.SYSTEM_MODEL -> "system";
            case MssPackage.COMPONENT_TYPE -> "type";
            case MssPackage.CCF_GROUP -> "common-cause group";
            case MssPackage.PART_REFERENCE -> "input";
            case MssPackage.LITERAL -> "number";
            case MssPackage.ASSEMBLY -> "block";
            case MssPackage.NAMED_DECLARATION -> "part or parameter";
            case MssPackage.FORMAL_PART, MssPackage.FORMAL_VALUE -> "argument";
            case MssPackage.INDEX_VARIABLE -> "index";
            case MssPackage.DESIGN_CHOICE -> "choice";
            case MssPackage.DEVIATE_ARGUMENT -> "argument";
            case MssPackage.SEQUENCE_END -> "sequence";
            default -> type.getName().replaceAll("(?<=.)(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
        };
    }

    /** Such as "component 'pump'", or "the pand in gate 'loss'" for an element without a name. */
    static String described(EObject element) {
        if (element instanceof NamedElement named && named.getName() != null) {
            return kind(element) + " " + quoted(named);
        }
        NamedDeclaration owner = Systems.enclosing(element.eContainer(), NamedDeclaration.class);
        return "the " + kind(element) + (owner == null ? "" : " in " + described(owner));
    }

    static String quoted(NamedElement element) {
        return "'" + (element.getName() == null ? "?" : element.getName()) + "'";
    }

    static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    static String number(BigDecimal value) {
        // The last digits of a calculation are only its rounding.
        BigDecimal stripped = (value.precision() >= Calculator.SURE_DIGITS.getPrecision() - 2
                        ? value.round(new MathContext(10))
                        : value)
                .stripTrailingZeros();
        return Math.abs(stripped.scale()) > 12 ? stripped.toString().replace('E', 'e') : stripped.toPlainString();
    }

    static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
