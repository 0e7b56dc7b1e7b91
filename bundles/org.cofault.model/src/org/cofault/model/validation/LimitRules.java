package org.cofault.model.validation;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Limits;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.Route;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

/** Refuses what would make the other rules overflow the stack or compute without end. */
record LimitRules(Findings findings) {
    /** Whether it is safe to go on. */
    boolean check(Elements elements) {
        Map<EObject, Integer> depths = new HashMap<>();
        Map<EClass, Boolean> nesting = new HashMap<>();
        for (EObject element : elements.all()) {
            if (nesting.computeIfAbsent(element.eClass(), LimitRules::nests)) {
                EObject outer = element instanceof Calculation
                        ? element.eContainer()
                        : Systems.enclosing(element.eContainer(), Expression.class);
                int depth = depths.getOrDefault(outer, 0) + 1;
                if (depth > Limits.NESTING) {
                    findings.add(new Finding(Severity.LIMIT, Codes.NESTING_TOO_DEEP, Limits.TOO_DEEP, element));
                    return false;
                }
                depths.put(element, depth);
            }
            for (EAttribute attribute : Features.of(element.eClass()).decimals()) {
                for (Object value : Elements.values(element, attribute)) {
                    if (value instanceof BigDecimal decimal && !Limits.isUsable(decimal)) {
                        findings.error(Codes.INVALID_NUMBER, Limits.UNUSABLE_NUMBER, element, attribute);
                    }
                }
            }
        }
        return !findings.blocked() && checkPaths(elements);
    }

    private static boolean nests(EClass type) {
        return Literals.OPERATION.isSuperTypeOf(type) || type == Literals.NETWORK || type == Literals.CALCULATION;
    }

    private boolean checkPaths(Elements elements) {
        Map<EObject, Integer> steps = new HashMap<>();
        for (Route step : elements.of(Route.class)) {
            steps.put(step, steps.getOrDefault(Systems.enclosing(step.eContainer(), Route.class), 0) + 1);
            if (steps.get(step) > Limits.STEPS) {
                findings.add(new Finding(Severity.LIMIT, Codes.NESTING_TOO_DEEP, Limits.TOO_MANY_STEPS, step));
                return false;
            }
        }
        return true;
    }
}
