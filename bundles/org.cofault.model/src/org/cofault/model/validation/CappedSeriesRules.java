package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.capitalised;
import static org.cofault.model.validation.Wording.described;
import static org.cofault.model.validation.Wording.number;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Supported;
import org.cofault.model.mss.Top;
import org.cofault.model.query.OperationKind;
import org.cofault.model.query.Systems;
import org.cofault.model.validation.Structure.Node;
import org.eclipse.emf.ecore.EObject;

/** Warns where an input that was given no level holds a series of larger levels down to 1. */
record CappedSeriesRules(Findings findings) {
    void check(Elements elements, Structure structure, BigDecimal[] bounds) {
        if (Arrays.stream(bounds).allMatch(bound -> bound.compareTo(BigDecimal.ONE) <= 0)) {
            return;
        }
        boolean[] unrated = new boolean[bounds.length];
        Set<Node> blamed = new HashSet<>();
        List<Finding> found = new ArrayList<>();
        for (Node node : structure.levelSources(elements.of(Top.class).get(0).getPart())) {
            List<Node> inputs = node.inputs;
            if (isUnrated(node.element, inputs, unrated)) {
                unrated[node.position] = true;
            } else if (PossibleLevels.isSeries(node.element)) {
                List<Integer> caps = IntStream.range(0, inputs.size())
                        .filter(i -> unrated[inputs.get(i).position])
                        .boxed()
                        .toList();
                BigDecimal others = Collections.min(inputs.stream()
                        .filter(input -> !unrated[input.position])
                        .map(input -> bounds[input.position])
                        .toList());
                // A part that caps many series is named once.
                if (others.compareTo(BigDecimal.ONE) > 0
                        && blamed.addAll(caps.stream().map(inputs::get).toList())) {
                    found.add(warning((Operation) node.element, caps, others));
                }
            }
        }
        findings.addFew(found);
    }

    /** Whether the node works at level 1 without the model saying so. */
    private static boolean isUnrated(EObject node, List<Node> inputs, boolean[] unrated) {
        if (node instanceof Component component) {
            return Systems.behaviour(component) instanceof Law law && law.getLevel() == null;
        }
        if (node instanceof Supported) {
            return unrated[inputs.get(0).position];
        }
        boolean picksAnInput = !inputs.isEmpty() && !OperationKind.is(node, kind -> !kind.picksByRank());
        return PossibleLevels.isGate(node)
                || picksAnInput && inputs.stream().allMatch(input -> unrated[input.position]);
    }

    /** The arguments are the level that the other inputs allow, then the positions of the inputs that cap it. */
    private static Finding warning(Operation series, List<Integer> caps, BigDecimal others) {
        Expression input = series.getInputs().get(caps.get(0));
        EObject cap = Structure.node(input);
        String level = number(others);
        String advice;
        if (cap instanceof Component) {
            advice = "Give it 'level " + level + "', or 'level 1' if that is meant.";
        } else {
            String table = "'table(" + (cap instanceof Part part ? part.getName() : "...")
                    + ") { when 0 then 0 otherwise " + level + " }'";
            boolean gate = PossibleLevels.isGate(cap instanceof Composite named ? named.getExpression() : cap);
            advice = (gate ? "To let all through while it works, write " : "Give its components a level, or write ")
                    + table + ".";
        }
        String message = capitalised(described(cap))
                + " works at the default level 1, so this series never delivers more than 1, though "
                + (caps.size() == 1 ? "its other inputs allow " : "its inputs with a level allow ") + level + ". "
                + advice
                + (caps.size() == 1
                        ? ""
                        : " The same holds for " + Wording.counted(caps.size() - 1, "more input") + ".");
        return new Finding(Severity.WARNING, Codes.CAPPED_SERIES, message, input)
                .withArguments(Stream.concat(Stream.of(level), caps.stream().map(String::valueOf))
                        .toList());
    }
}
