package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.capitalised;
import static org.cofault.model.validation.Wording.described;
import static org.cofault.model.validation.Wording.quoted;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.FixedLaw;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Spare;
import org.cofault.model.mss.SpareKind;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/**
 * Each input of a spare gate is the root of a module, which is claimed and woken as a whole. So modules may nest but
 * not overlap, and it must be clear for each component how it ages while it waits.
 */
final class SpareRules {
    private final Findings findings;

    /** For each root, the first input of a spare gate that names it. */
    private final Map<EObject, Expression> firstUses = new HashMap<>();

    /** For each node, the root of the innermost module that holds it. */
    private final Map<EObject, EObject> modules = new HashMap<>();

    private boolean sound = true;

    SpareRules(Findings findings) {
        this.findings = findings;
    }

    void check(Elements elements, Structure structure) {
        List<Expression> laterUses = new ArrayList<>();
        for (Spare gate : elements.of(Spare.class)) {
            for (Expression input : gate.getInputs()) {
                if (firstUses.putIfAbsent(Structure.node(input), input) != null) {
                    laterUses.add(input);
                }
            }
        }
        List<EObject> roots =
                structure.bottomUp().stream().filter(firstUses::containsKey).toList();
        roots.forEach(this::gather);
        laterUses.forEach(this::checkSharing);
        if (sound) {
            checkDormancies(elements, warmGates(roots));
        }
    }

    /** Inner modules are gathered first, so meeting another module is right only if it lies within this one. */
    private void gather(EObject root) {
        Map<EObject, EObject> met = new LinkedHashMap<>();
        Deque<EObject> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            EObject node = open.remove();
            EObject other = modules.putIfAbsent(node, root);
            if (other == null && !(node instanceof Spare)) {
                open.addAll(Structure.inputs(node));
            } else if (other != null && other != root) {
                met.putIfAbsent(other, node);
            }
        }
        met.forEach((other, shared) -> {
            if (!liesWithin(other, root)) {
                error(
                        Codes.OVERLAPPING_MODULES,
                        "This input shares " + described(shared) + " with an input of "
                                + described(firstUses.get(other).eContainer())
                                + ". The inputs of spare gates must not overlap; model shared support as a dependency.",
                        firstUses.get(root));
            }
        });
    }

    private boolean liesWithin(EObject inner, EObject outer) {
        EObject module = inner;
        while (module != null && module != outer) {
            module = modules.get(firstUses.get(module).eContainer());
        }
        return module == outer;
    }

    private void checkSharing(Expression use) {
        EObject root = Structure.node(use);
        Expression first = firstUses.get(root);
        Spare gate = (Spare) use.eContainer();
        Spare rival = (Spare) first.eContainer();
        String fact = capitalised(described(root)) + " is also an input of " + described(rival) + ". ";
        if (isPrimary(use) || isPrimary(first)) {
            error(
                    Codes.SHARED_PRIMARY,
                    fact + "A primary is in use from the start and belongs to one spare gate; share only spares.",
                    use);
        } else if (gate.getKind() != rival.getKind()) {
            error(Codes.SHARED_SPARE, fact + "Gates that share a spare must be of one kind: cold, warm or hot.", use);
        } else if (modules.get(gate) != modules.get(rival)) {
            error(
                    Codes.SHARED_SPARE,
                    fact + "Gates that share a spare must lie directly in the same input of an outer spare gate, "
                            + "or both in none.",
                    use);
        }
    }

    /** The modules that wait warm, each with its gate. All inside a warm spare waits with it, inner spares too. */
    private Map<EObject, Spare> warmGates(List<EObject> innerFirst) {
        Map<EObject, Spare> warm = new HashMap<>();
        for (int i = innerFirst.size() - 1; i >= 0; i--) {
            EObject root = innerFirst.get(i);
            Spare gate = (Spare) firstUses.get(root).eContainer();
            boolean waitsWarm = gate.getKind() == SpareKind.WARM && !isPrimary(firstUses.get(root));
            warm.put(root, waitsWarm ? gate : warm.get(modules.get(gate)));
        }
        return warm;
    }

    private void checkDormancies(Elements elements, Map<EObject, Spare> warmGates) {
        Set<Law> waiting = new HashSet<>();
        for (Component component : elements.of(Component.class)) {
            Spare gate = warmGates.get(modules.get(component));
            if (gate == null || !(Systems.behaviour(component) instanceof Law law) || law instanceof FixedLaw) {
                continue;
            }
            waiting.add(law);
            if (law.getDormancy() == null) {
                findings.error(
                        Codes.DORMANCY_MISSING,
                        quoted(component) + " waits as a spare of " + described(gate) + " and needs a dormancy.",
                        "Add one after its law, as in 'dormancy 0.3'.",
                        component);
            }
        }
        for (Law law : elements.of(Law.class)) {
            if (law.getDormancy() != null && !waiting.contains(law)) {
                String reason = law instanceof FixedLaw
                        ? "a fixed component does not age. Remove it."
                        : described(law.eContainer()) + " never waits as a warm spare. Remove it or use 'warmspare'.";
                findings.warning(Codes.DORMANCY_UNUSED, "This dormancy has no effect: " + reason, law.getDormancy());
            }
        }
    }

    private static boolean isPrimary(Expression input) {
        return ((Spare) input.eContainer()).getInputs().get(0) == input;
    }

    private void error(String code, String message, EObject element) {
        sound = false;
        findings.error(code, message, element);
    }
}
