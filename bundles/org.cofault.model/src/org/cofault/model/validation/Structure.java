package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.capitalised;
import static org.cofault.model.validation.Wording.described;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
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

    /** A part or an expression, with its links, so that a walk over a large model need not look them up. */
    static final class Node {
        final EObject element;
        /** In a faulty model, some may be missing. */
        final List<Node> inputs;

        /** Its place from the bottom up. */
        int position = -1;
        /** Whether some expression uses it. */
        boolean isInput;

        private final List<Expression> operands;
        private int followed;
        /** Its place on the path of the walk, once it has been reached. */
        private int depth = -1;

        private Node(EObject element) {
            this.element = element;
            operands = operands(element);
            inputs = new ArrayList<>(operands.size());
        }
    }

    private final Findings findings;
    private final List<Node> nodes = new ArrayList<>();
    private final List<EObject> bottomUp = new ArrayList<>();
    private final Map<EObject, Node> parts;

    Structure(Elements elements, Findings findings) {
        this.findings = findings;
        List<Node> starts = elements.of(Part.class).stream().map(Node::new).toList();
        parts = new IdentityHashMap<>(starts.size());
        starts.forEach(start -> parts.put(start.element, start));
        List<Node> path = new ArrayList<>();
        for (Node start : starts) {
            if (start.depth < 0) {
                descend(start, path);
            }
        }
    }

    /** Each node after all its inputs. */
    List<Node> nodes() {
        return nodes;
    }

    Node of(Part part) {
        return parts.get(part);
    }

    /** The elements of the {@link #nodes}. */
    List<EObject> bottomUp() {
        return bottomUp;
    }

    /** The given nodes and all below them, each after its inputs. */
    List<EObject> bottomUpFrom(Collection<? extends EObject> roots) {
        Set<EObject> starts = new HashSet<>(roots);
        return below(node -> starts.contains(node.element), node -> true).stream()
                .map(node -> node.element)
                .toList();
    }

    /** The nodes whose levels, and not only whose failures, reach the part, each after those of its inputs. */
    List<Node> levelSources(Part part) {
        return below(node -> node.element == part, node -> !PossibleLevels.isGate(node));
    }

    private List<Node> below(Predicate<Node> starts, Predicate<EObject> opens) {
        boolean[] wanted = new boolean[nodes.size()];
        List<Node> found = new ArrayList<>();
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Node node = nodes.get(i);
            if (wanted[i] || starts.test(node)) {
                found.add(node);
                if (!node.inputs.isEmpty() && opens.test(node.element)) {
                    node.inputs.forEach(input -> wanted[input.position] = true);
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

    private void descend(Node start, List<Node> path) {
        start.depth = 0;
        path.add(start);
        while (!path.isEmpty()) {
            Node node = path.get(path.size() - 1);
            if (node.followed == node.operands.size()) {
                path.remove(path.size() - 1);
                node.position = nodes.size();
                nodes.add(node);
                bottomUp.add(node.element);
                continue;
            }
            Expression operand = node.operands.get(node.followed++);
            EObject element = node(operand);
            // An expression has one container, so it is met once.
            Node next = element == null || element != operand ? parts.get(element) : new Node(operand);
            if (next == null) {
                continue;
            }
            node.inputs.add(next);
            next.isInput = true;
            if (next.depth < 0) {
                next.depth = path.size();
                path.add(next);
            } else if (next.position < 0) {
                reportCycle(path.subList(next.depth, path.size()), operand);
            }
        }
    }

    private void reportCycle(List<Node> cycle, Expression closing) {
        List<String> names = new ArrayList<>();
        for (Node node : cycle) {
            if (names.size() == LONGEST_PATH_SHOWN) {
                Part last = Systems.enclosing(closing, Part.class);
                if (!names.contains(last.getName())) {
                    names.addAll(Arrays.asList("...", last.getName()));
                }
                break;
            }
            if (node.element instanceof Part part) {
                names.add(part.getName());
            }
        }
        names.add(names.get(0));
        findings.error(
                Codes.CYCLE,
                capitalised(described(cycle.get(0).element)) + " is defined in terms of itself: "
                        + String.join(" -> ", names) + ".",
                "Remove one of these inputs.",
                closing);
    }
}
