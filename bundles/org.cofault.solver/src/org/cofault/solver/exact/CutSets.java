package org.cofault.solver.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.diagram.SetFamily;
import org.cofault.solver.exact.CompiledQuery.Stage;
import org.cofault.solver.network.Network;
import org.cofault.solver.network.Query;
import org.cofault.solver.operator.Associative;
import org.cofault.solver.operator.AtLeast;
import org.cofault.solver.operator.Guarded;
import org.cofault.solver.operator.KthHighest;
import org.cofault.solver.operator.Lookup;
import org.cofault.solver.operator.Meets;
import org.cofault.solver.operator.Operator;
import org.cofault.solver.operator.Parity;

/**
 * The minimal sets of failed variables that bring a top below a demand while all others work. They are counted and
 * searched module
 * by module, and never listed.
 */
public final class CutSets {
    /** A cut set and the product of the probabilities of its variables. */
    public record Cut(List<Integer> variables, double probability) {}

    private record Module(SetFamily family, int[] leaves) {}

    /** A linked stack of places in modules from which a set still has to be completed. */
    private record Open(int module, int node, Open rest) {}

    private record Chosen(int variable, Chosen rest) {}

    private record Partial(double best, long order, Open open, Chosen chosen) {}

    private final Map<Integer, Module> modules = new LinkedHashMap<>();
    private final int root;

    /** Each variable below the top has one level, or two of which the first is 0. */
    public CutSets(Network source, int top, long demand, Budget budget) {
        Network network = source.copy();
        root = network.addFunction(new AtLeast(demand), top);
        Query query = new Query(network, root, new BitSet(), Map.of());
        CompiledQuery compiled = new CompiledQuery(
                query, Circuits::ofNetwork, own -> twoLevelled(own).and(monotone(own)), budget);
        boolean monotone = monotone(network).test(root);
        for (Stage stage : compiled.stages()) {
            try {
                modules.put(
                        stage.root(),
                        new Module(
                                new SetFamily(stage.circuit(), monotone || stage.root() != root, budget),
                                stage.leaves()));
            } catch (LimitException limit) {
                throw new LimitException(limit.getMessage(), stage.owner() == root ? top : stage.owner());
            }
        }
    }

    public BigInteger count() {
        Map<Integer, BigInteger> totals = new HashMap<>();
        modules.forEach((number, module) -> {
            SetFamily family = module.family;
            BigInteger[] counts = new BigInteger[family.root() + 2];
            counts[SetFamily.NONE] = BigInteger.ZERO;
            counts[SetFamily.EMPTY_SET] = BigInteger.ONE;
            for (int node = 2; node <= family.root(); node++) {
                BigInteger ways = totals.getOrDefault(module.leaves[family.leaf(node)], BigInteger.ONE);
                counts[node] = ways.multiply(counts[family.taking(node)]).add(counts[family.leaving(node)]);
            }
            totals.put(number, counts[family.root()]);
        });
        return totals.get(root);
    }

    /** The likeliest sets, likeliest first, leaving out those of probability 0. */
    public List<Cut> likeliest(int count, IntToDoubleFunction failure) {
        Map<Integer, double[]> best = new HashMap<>();
        IntToDoubleFunction bestOfLeaf = leaf ->
                best.containsKey(leaf) ? best.get(leaf)[modules.get(leaf).family.root()] : failure.applyAsDouble(leaf);
        modules.forEach((number, module) -> {
            SetFamily family = module.family;
            double[] own = new double[family.root() + 2];
            own[SetFamily.EMPTY_SET] = 1;
            for (int node = 2; node <= family.root(); node++) {
                own[node] = Math.max(
                        bestOfLeaf.applyAsDouble(module.leaves[family.leaf(node)]) * own[family.taking(node)],
                        own[family.leaving(node)]);
            }
            best.put(number, own);
        });
        PriorityQueue<Partial> queue = new PriorityQueue<>(
                Comparator.comparingDouble((Partial partial) -> -partial.best).thenComparingLong(Partial::order));
        queue.add(new Partial(bestOfLeaf.applyAsDouble(root), 0, enter(root, null), null));
        List<Cut> cuts = new ArrayList<>();
        while (cuts.size() < count && !queue.isEmpty() && queue.peek().best > 0) {
            List<Integer> variables = complete(queue.remove(), queue, best, bestOfLeaf);
            cuts.add(new Cut(
                    variables,
                    variables.stream().mapToDouble(failure::applyAsDouble).reduce(1, (a, b) -> a * b)));
        }
        return cuts;
    }

    /** Follows the best way to the end, and queues each turn that it does not take. */
    private List<Integer> complete(
            Partial start, PriorityQueue<Partial> queue, Map<Integer, double[]> best, IntToDoubleFunction bestOfLeaf) {
        Open open = start.open;
        Chosen chosen = start.chosen;
        while (open != null) {
            if (open.node == SetFamily.EMPTY_SET) {
                open = open.rest;
                continue;
            }
            SetFamily family = modules.get(open.module).family;
            int leaf = modules.get(open.module).leaves[family.leaf(open.node)];
            double[] own = best.get(open.module);
            double taking = bestOfLeaf.applyAsDouble(leaf) * own[family.taking(open.node)];
            double leaving = own[family.leaving(open.node)];
            Open after = new Open(open.module, family.taking(open.node), open.rest);
            Partial taken = new Partial(
                    start.best * (taking / own[open.node]),
                    queue.size(),
                    modules.containsKey(leaf) ? enter(leaf, after) : after,
                    modules.containsKey(leaf) ? chosen : new Chosen(leaf, chosen));
            Partial left = new Partial(
                    start.best * (leaving / own[open.node]),
                    queue.size(),
                    new Open(open.module, family.leaving(open.node), open.rest),
                    chosen);
            queue.add(taking >= leaving ? left : taken);
            open = (taking >= leaving ? taken : left).open;
            chosen = (taking >= leaving ? taken : left).chosen;
        }
        return Stream.iterate(chosen, Objects::nonNull, Chosen::rest)
                .map(Chosen::variable)
                .sorted()
                .toList();
    }

    private Open enter(int module, Open rest) {
        return new Open(module, modules.get(module).family.root(), rest);
    }

    /** Only a node with the levels 0 and one other can stand for its cut sets in the module above. */
    private static IntPredicate twoLevelled(Network network) {
        Boolean[] known = new Boolean[network.size()];
        return node -> isTwoLevelled(network, node, known);
    }

    private static IntPredicate monotone(Network network) {
        Boolean[] known = new Boolean[network.size()];
        return node -> isMonotone(network, node, known);
    }

    private static boolean isMonotone(Network network, int node, Boolean[] known) {
        if (known[node] == null) {
            int[] inputs = network.inputs(node);
            known[node] = !(network.operator(node) instanceof Meets
                            || network.operator(node) instanceof Lookup
                            || network.operator(node) instanceof Parity parity && (parity.odd() || inputs.length > 1))
                    && Arrays.stream(inputs).allMatch(input -> isMonotone(network, input, known));
        }
        return known[node];
    }

    private static boolean isTwoLevelled(Network network, int node, Boolean[] known) {
        if (known[node] == null) {
            int[] inputs = network.inputs(node);
            Operator operator = network.operator(node);
            boolean all = Arrays.stream(inputs).allMatch(input -> isTwoLevelled(network, input, known));
            boolean alike =
                    Arrays.stream(inputs).mapToLong(network::bound).distinct().count() == 1;
            known[node] = operator == null
                    || operator instanceof AtLeast
                    || operator instanceof Parity
                    || all && (operator == Associative.MIN || operator instanceof Guarded)
                    || all && alike && (operator == Associative.MAX || operator instanceof KthHighest);
        }
        return known[node];
    }
}
