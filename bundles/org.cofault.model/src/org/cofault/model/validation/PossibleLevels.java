package org.cofault.model.validation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.Needs;
import org.cofault.model.mss.Network;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.query.OperationKind;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/** The levels that a node can take if its inputs are independent. Null stands for a set too large to work out. */
final class PossibleLevels {
    private static final int MOST_LEVELS = 256;
    private static final int MOST_NETWORK_WORK = 100_000;

    private PossibleLevels() {}

    /** For any node but a table, from the levels of its inputs. The result is a set of its own. */
    static NavigableSet<BigDecimal> of(EObject node, List<NavigableSet<BigDecimal>> inputs) {
        if (node instanceof Component component) {
            return own(component);
        }
        if (isGate(node)) {
            return ofGate((Operation) node, inputs);
        }
        if (inputs.stream().anyMatch(Objects::isNull)) {
            return null;
        }
        NavigableSet<BigDecimal> levels =
                switch (OperationKind.find(node).orElse(OperationKind.PARALLEL)) {
                    case SERIES, PARALLEL, NEEDS -> picks(node, inputs);
                    case SUPPORTED -> supported(inputs);
                    case SUM -> sums(inputs);
                    case NETWORK -> flows((Network) node, inputs);
                    case TABLE, AND, OR, NOT, XOR, VOTE, PAND, POR, COLDSPARE, WARMSPARE, HOTSPARE ->
                        throw new IllegalArgumentException();
                };
        return levels == null || levels.size() > MOST_LEVELS ? null : levels;
    }

    /** For a node that yields its k-th highest input. */
    static NavigableSet<BigDecimal> picks(EObject node, List<NavigableSet<BigDecimal>> inputs) {
        if (inputs.isEmpty()) {
            return sums(inputs);
        }
        int k = rank(node, inputs.size());
        BigDecimal least = highest(k, inputs.stream().map(NavigableSet::first).toList());
        BigDecimal most = highest(k, inputs.stream().map(NavigableSet::last).toList());
        NavigableSet<BigDecimal> levels = new TreeSet<>();
        inputs.forEach(input -> levels.addAll(input.subSet(least, true, most, true)));
        return levels;
    }

    static NavigableSet<BigDecimal> supported(List<NavigableSet<BigDecimal>> inputs) {
        NavigableSet<BigDecimal> levels = new TreeSet<>();
        if (inputs.stream().allMatch(input -> input.last().signum() > 0)) {
            levels.addAll(inputs.get(0));
        }
        if (inputs.stream().anyMatch(input -> input.first().signum() == 0)) {
            levels.add(BigDecimal.ZERO);
        }
        return levels;
    }

    /** The victims, shock members and dependents, which can be at level 0 whatever their own levels. */
    static Set<Part> forcedToZero(Elements elements) {
        Set<Part> forced = new HashSet<>();
        elements.of(State.class).forEach(state -> forced.addAll(state.getVictims()));
        elements.of(Member.class).forEach(member -> forced.add(member.getPart()));
        return forced;
    }

    /** Whether the node asks only which inputs are at level 0, and is itself at 0 or 1. */
    static boolean isGate(EObject node) {
        return OperationKind.is(node, OperationKind::isGate);
    }

    static boolean isSum(EObject node) {
        return OperationKind.is(node, OperationKind.SUM::equals);
    }

    static boolean isSeries(EObject node) {
        return OperationKind.is(node, OperationKind.SERIES::equals);
    }

    /** The levels of the component's own states. */
    static NavigableSet<BigDecimal> own(Component component) {
        NavigableSet<BigDecimal> levels = new TreeSet<>();
        Behaviour behaviour = Systems.behaviour(component);
        if (behaviour instanceof StateSpace space) {
            space.getStates().forEach(state -> levels.add(state.getLevel()));
        } else {
            levels.add(BigDecimal.ZERO);
            levels.add(Systems.workingLevel((Law) behaviour));
        }
        return levels;
    }

    /** Series, parallel, needs and a named composite all yield their k-th highest input. This is k. */
    static int rank(EObject node, int inputs) {
        if (node instanceof Needs needs) {
            return needs.getK();
        }
        return isSeries(node) ? inputs : 1;
    }

    static BigDecimal highest(int k, List<BigDecimal> levels) {
        BigDecimal[] sorted = levels.toArray(new BigDecimal[0]);
        Arrays.sort(sorted);
        return sorted.length == 0 ? BigDecimal.ZERO : sorted[sorted.length - k];
    }

    private static NavigableSet<BigDecimal> ofGate(Operation gate, List<NavigableSet<BigDecimal>> inputs) {
        if (OperationKind.of(gate).isDynamic() || inputs.stream().anyMatch(Objects::isNull)) {
            return new TreeSet<>(List.of(BigDecimal.ZERO, BigDecimal.ONE));
        }
        long fewest =
                inputs.stream().filter(input -> input.last().signum() == 0).count();
        long most = inputs.stream().filter(input -> input.first().signum() == 0).count();
        NavigableSet<BigDecimal> levels = new TreeSet<>();
        for (long failed = fewest; failed <= most; failed++) {
            levels.add(occurs(gate, failed) ? BigDecimal.ZERO : BigDecimal.ONE);
        }
        return levels;
    }

    private static boolean occurs(Operation gate, long failed) {
        OptionalInt needed = OperationKind.failuresNeeded(gate);
        return needed.isPresent()
                ? failed >= needed.getAsInt()
                : failed == (OperationKind.of(gate) == OperationKind.NOT ? 0 : 1);
    }

    static NavigableSet<BigDecimal> sums(List<NavigableSet<BigDecimal>> inputs) {
        NavigableSet<BigDecimal> sums = new TreeSet<>(List.of(BigDecimal.ZERO));
        for (NavigableSet<BigDecimal> input : inputs) {
            NavigableSet<BigDecimal> next = new TreeSet<>();
            for (BigDecimal sum : sums) {
                input.forEach(level -> next.add(sum.add(level)));
                if (next.size() > MOST_LEVELS) {
                    return null;
                }
            }
            sums = next;
        }
        return sums;
    }

    private static NavigableSet<BigDecimal> flows(Network network, List<NavigableSet<BigDecimal>> inputs) {
        long combinations = 1;
        for (NavigableSet<BigDecimal> input : inputs) {
            combinations *= input.size();
            if (combinations * inputs.size() > MOST_NETWORK_WORK) {
                return null;
            }
        }
        List<List<BigDecimal>> choices = inputs.stream().map(List::copyOf).toList();
        MaximumFlow flow = new MaximumFlow(network);
        NavigableSet<BigDecimal> flows = new TreeSet<>();
        for (int combination = 0; combination < combinations; combination++) {
            List<BigDecimal> capacities = new ArrayList<>();
            int digits = combination;
            for (List<BigDecimal> choice : choices) {
                capacities.add(choice.get(digits % choice.size()));
                digits /= choice.size();
            }
            flows.add(flow.with(capacities));
        }
        return flows.size() > MOST_LEVELS ? null : flows;
    }
}
