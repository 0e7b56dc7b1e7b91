package org.cofault.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.cofault.solver.Monitor;
import org.cofault.solver.network.Network;
import org.cofault.solver.operator.Associative;
import org.cofault.solver.operator.Guarded;
import org.cofault.solver.operator.KthHighest;
import org.cofault.solver.operator.Operator;
import org.cofault.solver.operator.Parity;
import org.cofault.solver.util.IntList;

/**
 * Rewrites minima, maxima and votes so that less is shared and more falls apart into modules. The laws used are those
 * of a distributive lattice, so they hold for any number of levels.
 *
 * <p>Every node computes what it did before. Variables and the nodes to keep stay below the root; others may drop out.
 */
final class Simplifier {
    private static final int MOST_ROUNDS = 12;
    private static final int[] NO_NODES = {};

    private final Network network;
    private final int root;
    private final BitSet kept;
    private Survey survey;

    /** For each node, the last pass over some inputs that met it. */
    private int[] met = new int[0];

    private int pass;
    private boolean changed;

    /** An operator on nodes in a fixed order. */
    private static final class Signature {
        private final Operator operator;
        private final int[] nodes;

        Signature(Operator operator, int[] nodes) {
            this.operator = operator;
            this.nodes = nodes;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Signature that
                    && operator.equals(that.operator)
                    && Arrays.equals(nodes, that.nodes);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(nodes);
        }
    }

    private Simplifier(Network network, int root, BitSet kept) {
        this.network = network;
        this.root = root;
        this.kept = kept;
    }

    /** The root must be among the nodes to keep. */
    static void simplify(Network network, int root, BitSet kept, Monitor monitor) {
        Simplifier simplifier = new Simplifier(network, root, kept);
        simplifier.survey = new Survey(network, root);
        for (int round = 0; round < MOST_ROUNDS && simplifier.round(); round++) {
            monitor.poll();
        }
        if (!network.isVariable(root)
                && Arrays.stream(simplifier.survey.functions())
                        .mapToObj(network::operator)
                        .anyMatch(Operator::addsLevels)) {
            simplifier.chain(Associative.MIN);
            simplifier.chain(Associative.MAX);
        }
    }

    private boolean round() {
        boolean any = false;
        for (Runnable rule :
                List.<Runnable>of(this::mergeTwins, this::flatten, this::absorb, this::bundle, this::factor)) {
            changed = false;
            rule.run();
            if (changed) {
                survey = new Survey(network, root);
                any = true;
            }
        }
        return any;
    }

    /** Functions with the same operator and inputs become one, min(a) becomes a, and a binary guard a minimum. */
    private void mergeTwins() {
        int[] twins = unreplaced();
        Map<Signature, Integer> known = new HashMap<>();
        for (int node : survey.functions()) {
            Operator operator = network.operator(node);
            if (operator instanceof Guarded && network.bound(network.inputs(node)[0]) <= 1) {
                operator = Associative.MIN;
            }
            substitute(node, operator, twins);
            if (isExtremum(operator) || operator instanceof KthHighest || operator instanceof Parity) {
                int[] inputs = network.inputs(node).clone();
                Arrays.sort(inputs);
                Integer twin = inputs.length == 1 && isExtremum(operator)
                        ? Integer.valueOf(inputs[0])
                        : known.putIfAbsent(new Signature(operator, inputs), node);
                if (twin != null && !kept.get(node)) {
                    twins[node] = twin;
                }
            }
        }
    }

    /** min(a, min(b, c)) becomes min(a, b, c). */
    private void flatten() {
        for (int node : survey.functions()) {
            Operator operator = network.operator(node);
            boolean absorbed = isPrivate(node) && network.operator(survey.users(node)[0]) == operator;
            if (isExtremum(operator) && !absorbed) {
                IntList inputs = new IntList();
                gather(node, operator, inputs);
                define(node, operator, distinct(inputs.toArray()));
            }
        }
    }

    private void gather(int node, Operator operator, IntList inputs) {
        for (int input : network.inputs(node)) {
            if (isTerm(input, operator)) {
                gather(input, operator, inputs);
            } else {
                inputs.add(input);
            }
        }
    }

    private void absorb() {
        changed = Absorption.apply(network, survey, kept);
    }

    /** Where a and b only ever occur together, min(a, b, x) and min(a, b, y) come to share one min(a, b). */
    private void bundle() {
        Map<Signature, IntList> companions = new LinkedHashMap<>();
        for (int node : survey.shared()) {
            int[] users = survey.users(node);
            Operator operator = network.operator(users[0]);
            boolean alike = isExtremum(operator);
            for (int user : users) {
                alike &= network.operator(user) == operator;
            }
            if (alike) {
                companions
                        .computeIfAbsent(new Signature(operator, users), first -> new IntList())
                        .add(node);
            }
        }
        int[] bundles = unreplaced();
        companions.forEach((users, members) -> {
            int bundle = add(users.operator, members.toArray());
            for (int i = 0; i < members.size(); i++) {
                bundles[members.get(i)] = bundle;
            }
        });
        if (network.size() > bundles.length) {
            for (int node : survey.functions()) {
                substitute(node, network.operator(node), bundles);
            }
        }
    }

    /** max(min(s, a), min(s, b)) becomes min(s, max(a, b)), and likewise with the two swapped, or under a vote. */
    private void factor() {
        int[] products = unreplaced();
        for (int node : survey.functions()) {
            Operator operator = network.operator(node);
            int[] terms = network.inputs(node);
            if (isExtremum(operator)) {
                factorSome(node, operator == Associative.MIN ? Associative.MAX : Associative.MIN, products);
            } else if (operator instanceof KthHighest) {
                Operator inner = network.operator(terms[0]);
                if (isExtremum(inner) && Arrays.stream(terms).allMatch(term -> isTerm(term, inner))) {
                    int[] factors = factors(operator, terms);
                    if (factors.length > 0) {
                        define(node, inner, factors);
                    }
                }
            }
        }
    }

    /**
     * min(a, b, x) and min(a, b, c, y) become min(p, x) and min(min(p, c), y) with p = min(a, b). A generating function
     * then holds one condition for a row of shared supports, and not one for each. Decision diagrams gain nothing.
     */
    private void chain(Operator operator) {
        Map<Integer, Set<Integer>> shared = new LinkedHashMap<>();
        for (int node : survey.functions()) {
            if (network.operator(node) == operator) {
                Set<Integer> own = new LinkedHashSet<>();
                for (int input : network.inputs(node)) {
                    if (survey.users(input).length > 1) {
                        own.add(input);
                    }
                }
                if (own.size() > 1) {
                    shared.put(node, own);
                }
            }
        }
        List<Integer> bySize = new ArrayList<>(shared.keySet());
        bySize.sort(Comparator.comparingInt(node -> shared.get(node).size()));
        Map<Integer, Integer> largestWith = new HashMap<>();
        Map<Integer, Integer> links = new HashMap<>();
        for (int node : bySize) {
            Set<Integer> own = shared.get(node);
            own.stream()
                    .map(largestWith::get)
                    .filter(Objects::nonNull)
                    .max(Comparator.comparingInt(other -> shared.get(other).size()))
                    .filter(other -> own.containsAll(shared.get(other)))
                    .ifPresent(other -> {
                        int link = links.computeIfAbsent(
                                other, first -> relink(first, shared.get(first), List.copyOf(shared.get(first))));
                        List<Integer> rest = new ArrayList<>(List.of(link));
                        own.stream()
                                .filter(input -> !shared.get(other).contains(input))
                                .forEach(rest::add);
                        links.put(node, relink(node, own, rest));
                    });
            own.forEach(input -> largestWith.put(input, node));
        }
        survey = new Survey(network, root);
    }

    /** Replaces some inputs of an extremum by one that is made of the given parts, and returns that. */
    private int relink(int node, Set<Integer> replaced, List<Integer> parts) {
        int link = add(
                network.operator(node),
                parts.stream().mapToInt(Integer::intValue).toArray());
        IntStream rest = Arrays.stream(network.inputs(node)).filter(input -> !replaced.contains(input));
        define(
                node,
                network.operator(node),
                IntStream.concat(IntStream.of(link), rest).toArray());
        return link;
    }

    /** @param products for each term, what replaces it. A term has one user, so one array serves all nodes. */
    private void factorSome(int node, Operator inner, int[] products) {
        Map<Integer, IntList> termsWith = new LinkedHashMap<>();
        for (int term : network.inputs(node)) {
            for (int input : isTerm(term, inner) ? distinct(network.inputs(term)) : NO_NODES) {
                if (survey.users(input).length != 1) {
                    termsWith.computeIfAbsent(input, first -> new IntList()).add(term);
                }
            }
        }
        List<IntList> candidates = new ArrayList<>(termsWith.values());
        candidates.sort((left, right) -> right.size() - left.size());
        for (IntList terms : candidates) {
            terms.removeIf(term -> products[term] != term);
            int[] factors = terms.size() > 1 ? factors(network.operator(node), terms.toArray()) : NO_NODES;
            if (factors.length > 0) {
                int product = add(inner, factors);
                for (int i = 0; i < terms.size(); i++) {
                    products[terms.get(i)] = product;
                }
            }
        }
        substitute(node, network.operator(node), products);
    }

    /** What all terms have in common, and the outer operator on what is left of them; or nothing. */
    private int[] factors(Operator outer, int[] terms) {
        int[] common = distinct(network.inputs(terms[0]));
        for (int term : terms) {
            common = select(common, network.inputs(term), true);
        }
        int[][] rests = new int[terms.length][];
        for (int i = 0; i < terms.length; i++) {
            rests[i] = select(network.inputs(terms[i]), common, false);
            // A term with nothing left would absorb the others, and their variables would drop out.
            if (common.length == 0 || rests[i].length == 0) {
                return NO_NODES;
            }
        }
        int[] inner = new int[terms.length];
        for (int i = 0; i < terms.length; i++) {
            inner[i] = add(network.operator(terms[i]), rests[i]);
        }
        int[] factors = Arrays.copyOf(common, common.length + 1);
        factors[common.length] = add(outer, inner);
        return factors;
    }

    private boolean isTerm(int node, Operator operator) {
        return network.operator(node) == operator && isPrivate(node);
    }

    private boolean isPrivate(int node) {
        return !kept.get(node) && survey.users(node).length == 1;
    }

    static boolean isExtremum(Operator operator) {
        return operator == Associative.MIN || operator == Associative.MAX;
    }

    private int add(Operator operator, int[] inputs) {
        return inputs.length == 1 ? inputs[0] : network.addFunction(operator, inputs);
    }

    /** For each node, itself. */
    private int[] unreplaced() {
        int[] nodes = new int[network.size()];
        for (int node = 0; node < nodes.length; node++) {
            nodes[node] = node;
        }
        return nodes;
    }

    /** Replaces inputs. A minimum or maximum keeps each only once. */
    private void substitute(int node, Operator operator, int[] replacements) {
        int[] inputs = network.inputs(node).clone();
        for (int i = 0; i < inputs.length; i++) {
            inputs[i] = inputs[i] < replacements.length ? replacements[inputs[i]] : inputs[i];
        }
        define(node, operator, isExtremum(operator) ? distinct(inputs) : inputs);
    }

    private void define(int node, Operator operator, int[] inputs) {
        if (operator != network.operator(node) || !Arrays.equals(inputs, network.inputs(node))) {
            network.redefine(node, operator, inputs);
            changed = true;
        }
    }

    private int[] distinct(int[] nodes) {
        beginPass();
        IntList first = new IntList();
        for (int node : nodes) {
            if (met[node] != pass) {
                met[node] = pass;
                first.add(node);
            }
        }
        return first.size() == nodes.length ? nodes : first.toArray();
    }

    /** The nodes that are among the others, or those that are not. */
    private int[] select(int[] nodes, int[] others, boolean among) {
        beginPass();
        for (int other : others) {
            met[other] = pass;
        }
        IntList selected = new IntList();
        for (int node : nodes) {
            if ((met[node] == pass) == among) {
                selected.add(node);
            }
        }
        return selected.toArray();
    }

    private void beginPass() {
        pass++;
        met = met.length < network.size() ? new int[2 * network.size()] : met;
    }
}
