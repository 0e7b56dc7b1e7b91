package org.cofault.exchange.openpsa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cofault.exchange.common.Obstacles;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.query.OperationKind;
import org.cofault.model.query.Systems;
import org.cofault.model.validation.Wording;
import org.eclipse.emf.ecore.EObject;

/**
 * Writes the formula for an expression being at level 0. It keeps to what strict readers accept: a connective has two
 * inputs or more, names none twice, and is an {@code atleast} only where neither {@code and} nor {@code or} will do.
 *
 * @param events gives the reference to a part
 * @param helpers defines a gate with the given formula, and gives the reference to it
 * @param certain defines an event that has always occurred, and gives the reference to it
 * @param hit whether something outside a part can fail it
 */
record FormulaWriter(
        Function<Part, Tag> events,
        Function<Tag, Tag> helpers,
        Supplier<Tag> certain,
        Predicate<Part> hit,
        Obstacles obstacles) {
    private static final int MOST_CASES = 10_000;

    Tag write(Expression expression) {
        if (expression instanceof PartReference reference) {
            return events.apply(reference.getPart());
        }
        OperationKind kind = OperationKind.of(expression);
        return switch (kind) {
            case VOTE, NEEDS ->
                vote(
                        (Operation) expression,
                        OperationKind.failuresNeeded(expression).orElseThrow());
            case AND, PARALLEL, SUM ->
                Systems.operands(expression).isEmpty() ? certain.get() : joined("and", inputs(expression));
            case OR, SERIES, SUPPORTED -> joined("or", inputs(expression));
            case NOT -> new Tag("not").addAll(inputs(expression));
            case XOR -> xor(inputs(expression));
            case TABLE, NETWORK, PAND, POR, COLDSPARE, WARMSPARE, HOTSPARE -> {
                Tag refused = new Tag(kind.keyword()).addAll(inputs(expression));
                obstacles.add(expression, "uses '" + kind.keyword() + "'");
                yield refused;
            }
        };
    }

    private List<Tag> inputs(Expression expression) {
        return Systems.operands(expression).stream().map(this::write).toList();
    }

    /** An {@code and} or an {@code or}, where a repeated input adds nothing. */
    static Tag joined(String connective, List<Tag> inputs) {
        Set<String> seen = new HashSet<>();
        List<Tag> kept = inputs.stream()
                .filter(input -> input.target() == null || seen.add(input.target()))
                .toList();
        return kept.size() == 1 ? kept.get(0) : new Tag(connective).addAll(kept);
    }

    private Tag xor(List<Tag> inputs) {
        Tag first = inputs.get(0);
        Tag second = inputs.get(1);
        boolean same = first.target() != null && first.target().equals(second.target());
        return new Tag("xor", first, same ? helpers.apply(second) : second);
    }

    /** SCRAM 0.16 miscounts a gate that an {@code atleast} has twice, even under two names, so none is repeated. */
    private Tag vote(Operation vote, int count) {
        Map<EObject, List<Expression>> alike = vote.getInputs().stream()
                .collect(Collectors.groupingBy(this::origin, LinkedHashMap::new, Collectors.toList()));
        boolean repeats = alike.size() < vote.getInputs().size();
        TreeMap<Integer, List<Expression>> byWeight = new TreeMap<>();
        for (List<Expression> copies : alike.values()) {
            byWeight.computeIfAbsent(copies.size(), weight -> new ArrayList<>()).add(copies.get(0));
        }
        double cases = byWeight.tailMap(byWeight.firstKey(), false).values().stream()
                .mapToDouble(inputs -> inputs.size() + 1)
                .reduce(1, (a, b) -> a * b);
        if (cases > MOST_CASES) {
            obstacles.add(vote, "repeats too many inputs of a '" + Wording.kind(vote) + "'");
            return new Tag("atleast");
        }
        // An input that is outweighed in every case is not written, or it would be a second top.
        Map<Expression, Tag> written = new HashMap<>();
        return weighted(
                count,
                byWeight,
                input -> written.computeIfAbsent(input, key -> {
                    Tag formula = write(key);
                    return repeats && formula.target() == null ? helpers.apply(formula) : formula;
                }));
    }

    /** Has a case for each number of failures among the heaviest inputs. The weights sum to the count or more. */
    private static Tag weighted(
            int count, TreeMap<Integer, List<Expression>> byWeight, Function<Expression, Tag> writer) {
        TreeMap<Integer, List<Expression>> lighter = new TreeMap<>(byWeight);
        Map.Entry<Integer, List<Expression>> heaviest = lighter.pollLastEntry();
        int rest = lighter.entrySet().stream()
                .mapToInt(entry -> entry.getKey() * entry.getValue().size())
                .sum();
        Supplier<List<Tag>> inputs =
                () -> heaviest.getValue().stream().map(writer).toList();
        List<Tag> cases = new ArrayList<>();
        for (int failed = 0; failed <= heaviest.getValue().size(); failed++) {
            int missing = count - failed * heaviest.getKey();
            if (missing <= 0) {
                cases.add(atLeast(failed, inputs.get()));
                break;
            } else if (missing <= rest) {
                Tag others = weighted(missing, lighter, writer);
                cases.add(failed == 0 ? others : new Tag("and", atLeast(failed, inputs.get()), others));
            }
        }
        return joined("or", cases);
    }

    private static Tag atLeast(int count, List<Tag> inputs) {
        if (count == 1 || count == inputs.size()) {
            return joined(count == 1 ? "or" : "and", inputs);
        }
        return new Tag("atleast").with("min", count).addAll(inputs);
    }

    /** What an input stands for, past the gates that only hand one input on. */
    private EObject origin(Expression input) {
        EObject node = input;
        while (true) {
            if (node instanceof PartReference reference) {
                node = reference.getPart();
            } else if (node instanceof Composite composite && !hit.test(composite)) {
                node = composite.getExpression();
            } else if (node instanceof Operation operation && handsOn(operation)) {
                node = operation.getInputs().get(0);
            } else {
                return node;
            }
        }
    }

    private static boolean handsOn(Operation operation) {
        return OperationKind.failuresNeeded(operation).isPresent()
                && operation.getInputs().stream()
                                .map(input -> input instanceof PartReference reference ? reference.getPart() : input)
                                .distinct()
                                .count()
                        == 1;
    }
}
