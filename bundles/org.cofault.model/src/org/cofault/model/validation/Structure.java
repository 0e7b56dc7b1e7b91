package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.capitalised;
import static org.cofault.model.validation.Wording.described;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/**
 * The structure function as a graph. Its nodes are the parts and the expressions that are more than a name. Building
 * it reports cycles, and only without them does the order mean anything.
 */
final class Structure {
    private static final int LONGEST_PATH_SHOWN = 12;

    private final Elements elements;
    private final Findings findings;
    private final List<EObject> bottomUp = new ArrayList<>();
    private final Set<EObject> seen = new HashSet<>();

    Structure(Elements elements, Findings findings) {
        this.elements = elements;
        this.findings = findings;
        for (Part part : elements.of(Part.class)) {
            if (seen.add(part)) {
                descend(part);
            }
        }
    }

    /** Each node after all its inputs. */
    List<EObject> bottomUp() {
        return bottomUp;
    }

    /** The given nodes and all below them, each after its inputs. */
    List<EObject> bottomUpFrom(Collection<? extends EObject> roots) {
        return bottomUpFrom(roots, node -> true);
    }

    /** The nodes whose levels, and not only whose failures, reach the part, each after those of its inputs. */
    List<EObject> levelSources(Part part) {
        return bottomUpFrom(List.of(part), node -> !PossibleLevels.isGate(node));
    }

    private List<EObject> bottomUpFrom(Collection<? extends EObject> roots, Predicate<EObject> opens) {
        Set<EObject> wanted = new HashSet<>(roots);
        List<EObject> found = new ArrayList<>();
        for (int i = bottomUp.size() - 1; i >= 0; i--) {
            EObject node = bottomUp.get(i);
            if (wanted.contains(node)) {
                found.add(node);
                if (opens.test(node)) {
                    wanted.addAll(inputs(node));
                }
            }
        }
        Collections.reverse(found);
        return found;
    }

    /** The node that an expression stands for. */
    static EObject node(Expression expression) {
        return expression instanceof PartReference reference && reference.getPart() != null
                ? reference.getPart()
                : expression;
    }

    static List<EObject> inputs(EObject node) {
        List<EObject> inputs = new ArrayList<>();
        for (Expression operand : operands(node)) {
            inputs.add(node(operand));
        }
        return inputs;
    }

    private static List<Expression> operands(EObject node) {
        if (node instanceof Composite composite) {
            return Collections.singletonList(composite.getExpression());
        }
        return node instanceof Expression expression ? Systems.operands(expression) : List.of();
    }

    private void descend(Part start) {
        List<Visit> path = new ArrayList<>(List.of(new Visit(start)));
        Map<EObject, Integer> positions = new HashMap<>(Map.of(start, 0));
        while (!path.isEmpty()) {
            Visit visit = path.get(path.size() - 1);
            if (!visit.remaining.hasNext()) {
                path.remove(path.size() - 1);
                positions.remove(visit.node);
                bottomUp.add(visit.node);
                continue;
            }
            Expression operand = visit.remaining.next();
            EObject next = node(operand);
            if (next == null || next instanceof Part part && !elements.declares(part)) {
                continue;
            }
            if (seen.add(next)) {
                positions.put(next, path.size());
                path.add(new Visit(next));
            } else if (positions.containsKey(next)) {
                reportCycle(path.subList(positions.get(next), path.size()), operand);
            }
        }
    }

    private void reportCycle(List<Visit> cycle, Expression closing) {
        List<String> names = new ArrayList<>();
        for (Visit visit : cycle) {
            if (names.size() == LONGEST_PATH_SHOWN) {
                Part last = Systems.enclosing(closing, Part.class);
                if (!names.contains(last.getName())) {
                    names.addAll(Arrays.asList("...", last.getName()));
                }
                break;
            }
            if (visit.node instanceof Part part) {
                names.add(part.getName());
            }
        }
        names.add(names.get(0));
        findings.error(
                Codes.CYCLE,
                capitalised(described(cycle.get(0).node)) + " is defined in terms of itself: "
                        + String.join(" -> ", names) + ".",
                "Remove one of these inputs.",
                closing);
    }

    private record Visit(EObject node, Iterator<Expression> remaining) {
        Visit(EObject node) {
            this(node, operands(node).iterator());
        }
    }
}
