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
import org.cofault.solver.Monitor;
import org.cofault.solver.network.Network;
import org.cofault.solver.operator.Associative;
import org.cofault.solver.operator.Guarded;
import org.cofault.solver.operator.KthHighest;
import org.cofault.solver.operator.Operator;
import org.cofault.solver.operator.Parity;

/**
 * Rewrites minima, maxima and votes so that less is shared and more falls apart into modules. The laws used are those
 * of a distributive lattice, so they hold for any number of levels.
 *
 * <p>Every node computes what it did before. Variables and the nodes to keep stay below the root; others may drop out.
 */
final class Simplifier {
    private static final int MOST_ROUNDS = 12;

    private final Network network;
    private final int root;
    private final BitSet kept;
    /** The functions below the root, inputs first. */
    private final List<Integer> functions = new ArrayList<>();

    private final Map<Integer, List<Integer>> parents = new LinkedHashMap<>();
    private boolean changed;

    private record Signature(Operator operator, List<Integer> inputs) {}

    private Simplifier(Network network, int root, BitSet kept) {
        this.network = network;
        this.root = root;
        this.kept = kept;
    }

    /** The root must be among the nodes to keep. */
    static void simplify(Network network, int root, BitSet kept, Monitor monitor) {
        Simplifier simplifier = new Simplifier(network, root, kept);
        simplifier.survey();
        for (int round = 0; round < MOST_ROUNDS && simplifier.round(); round++) {
            monitor.poll();
        }
        if (!network.isVariable(root)
                && simplifier.functions.stream().map(network::operator).anyMatch(Operator::addsLevels)) {
            simplifier.chain(Associative.MIN);
            simplifier.chain(Associative.MAX);
        }
    }

    private boolean round() {
        boolean any = false;
        for (Runnable rule : List.<Runnable>of(this::mergeTwins, this::flatten, this::bundle, this::factor)) {
            changed = false;
            rule.run();
            if (changed) {
                survey();
                any = true;
            }
        }
        return any;
    }

    private void survey() {
        functions.clear();
        parents.clear();
        visit(root);
    }

    private void visit(int node) {
        for (int input : network.inputs(node)) {
            List<Integer> users = parents.computeIfAbsent(input, first -> new ArrayList<>(2));
            users.add(node);
            if (users.size() == 1 && !network.isVariable(input)) {
                visit(input);
            }
        }
        functions.add(node);
    }

    /** Functions with the same operator and inputs become one, min(a) becomes a, and a binary guard a minimum. */
    private void mergeTwins() {
        Map<Integer, Integer> twins = new HashMap<>();
        Map<Signature, Integer> known = new HashMap<>();
        for (int node : functions) {
            Operator operator = network.operator(node);
            if (operator instanceof Guarded && network.bound(network.inputs(node)[0]) <= 1) {
                operator = Associative.MIN;
            }
            substitute(node, operator, twins);
            if (isExtremum(operator) || operator instanceof KthHighest || operator instanceof Parity) {
                List<Integer> inputs = inputs(node);
                inputs.sort(null);
                Integer twin = inputs.size() == 1 && isExtremum(operator)
                        ? inputs.get(0)
                        : known.putIfAbsent(new Signature(operator, inputs), node);
                if (twin != null && !kept.get(node)) {
                    twins.put(node, twin);
                }
            }
        }
    }

    /** min(a, min(b, c)) becomes min(a, b, c). */
    private void flatten() {
        for (int node : functions) {
            Operator operator = network.operator(node);
            boolean absorbed =
                    isPrivate(node) && network.operator(parents.get(node).get(0)) == operator;
            if (isExtremum(operator) && !absorbed) {
                Set<Integer> inputs = new LinkedHashSet<>();
                gather(node, operator, inputs);
                define(node, operator, List.copyOf(inputs));
            }
        }
    }

    private void gather(int node, Operator operator, Set<Integer> inputs) {
        for (int input : network.inputs(node)) {
            if (network.operator(input) == operator && isPrivate(input)) {
                gather(input, operator, inputs);
            } else {
                inputs.add(input);
            }
        }
    }

    /** Where a and b only ever occur together, min(a, b, x) and min(a, b, y) come to share one min(a, b). */
    private void bundle() {
        Map<Set<Integer>, List<Integer>> companions = new LinkedHashMap<>();
        parents.forEach((node, users) -> {
            Operator operator = network.operator(users.get(0));
            if (users.size() > 1
                    && isExtremum(operator)
                    && users.stream().allMatch(user -> network.operator(user) == operator)) {
                companions
                        .computeIfAbsent(new LinkedHashSet<>(users), first -> new ArrayList<>())
                        .add(node);
            }
        });
        Map<Integer, Integer> bundles = new HashMap<>();
        companions.forEach((users, members) -> {
            if (members.size() > 1) {
                int bundle = add(network.operator(users.iterator().next()), members);
                members.forEach(member -> bundles.put(member, bundle));
            }
        });
        if (!bundles.isEmpty()) {
            functions.forEach(node -> substitute(node, network.operator(node), bundles));
        }
    }

    /** max(min(s, a), min(s, b)) becomes min(s, max(a, b)), and likewise with the two swapped, or under a vote. */
    private void factor() {
        for (int node : functions) {
            Operator operator = network.operator(node);
            if (isExtremum(operator)) {
                factorSome(node, operator == Associative.MIN ? Associative.MAX : Associative.MIN);
            } else if (operator instanceof KthHighest) {
                List<Integer> terms = inputs(node);
                Operator inner = network.operator(terms.get(0));
                if (isExtremum(inner) && terms.stream().allMatch(term -> isTerm(term, inner))) {
                    List<Integer> factors = factors(operator, terms);
                    if (!factors.isEmpty()) {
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
        for (int node : functions) {
            if (network.operator(node) == operator) {
                Set<Integer> own = new LinkedHashSet<>(inputs(node));
                own.removeIf(input -> parents.get(input).size() < 2);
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
        survey();
    }

    /** Replaces some inputs of an extremum by one that is made of the given parts, and returns that. */
    private int relink(int node, Set<Integer> replaced, List<Integer> parts) {
        int link = add(network.operator(node), parts);
        List<Integer> inputs = inputs(node);
        inputs.removeAll(replaced);
        inputs.add(0, link);
        define(node, network.operator(node), inputs);
        return link;
    }

    private void factorSome(int node, Operator inner) {
        Map<Integer, List<Integer>> termsWith = new LinkedHashMap<>();
        for (int term : network.inputs(node)) {
            if (isTerm(term, inner)) {
                new LinkedHashSet<>(inputs(term)).forEach(input -> termsWith
                        .computeIfAbsent(input, first -> new ArrayList<>(2))
                        .add(term));
            }
        }
        List<List<Integer>> candidates = new ArrayList<>(termsWith.values());
        candidates.sort(Comparator.comparingInt(terms -> -terms.size()));
        Map<Integer, Integer> products = new HashMap<>();
        for (List<Integer> terms : candidates) {
            terms.removeIf(products::containsKey);
            List<Integer> factors = terms.size() > 1 ? factors(network.operator(node), terms) : List.of();
            if (!factors.isEmpty()) {
                int product = add(inner, factors);
                terms.forEach(term -> products.put(term, product));
            }
        }
        if (!products.isEmpty()) {
            substitute(node, network.operator(node), products);
        }
    }

    /** What all terms have in common, and the outer operator on what is left of them; or nothing. */
    private List<Integer> factors(Operator outer, List<Integer> terms) {
        Set<Integer> common = new LinkedHashSet<>(inputs(terms.get(0)));
        terms.forEach(term -> common.retainAll(new LinkedHashSet<>(inputs(term))));
        // A term with nothing left would absorb the others, and their variables would drop out.
        if (common.isEmpty() || terms.stream().anyMatch(term -> common.containsAll(inputs(term)))) {
            return List.of();
        }
        List<Integer> rests = new ArrayList<>();
        for (int term : terms) {
            List<Integer> rest = inputs(term);
            rest.removeAll(common);
            rests.add(add(network.operator(term), rest));
        }
        List<Integer> factors = new ArrayList<>(common);
        factors.add(add(outer, rests));
        return factors;
    }

    private boolean isTerm(int node, Operator operator) {
        return network.operator(node) == operator && isPrivate(node);
    }

    private boolean isPrivate(int node) {
        return !kept.get(node) && parents.getOrDefault(node, List.of()).size() == 1;
    }

    private static boolean isExtremum(Operator operator) {
        return operator == Associative.MIN || operator == Associative.MAX;
    }

    private List<Integer> inputs(int node) {
        List<Integer> inputs = new ArrayList<>(network.inputs(node).length);
        for (int input : network.inputs(node)) {
            inputs.add(input);
        }
        return inputs;
    }

    private int add(Operator operator, List<Integer> inputs) {
        return inputs.size() == 1 ? inputs.get(0) : network.addFunction(operator, array(inputs));
    }

    /** Replaces inputs. A minimum or maximum keeps each only once. */
    private void substitute(int node, Operator operator, Map<Integer, Integer> replacements) {
        List<Integer> inputs = inputs(node);
        inputs.replaceAll(input -> replacements.getOrDefault(input, input));
        define(node, operator, isExtremum(operator) ? List.copyOf(new LinkedHashSet<>(inputs)) : inputs);
    }

    private void define(int node, Operator operator, List<Integer> inputs) {
        int[] array = array(inputs);
        if (operator != network.operator(node) || !Arrays.equals(array, network.inputs(node))) {
            network.redefine(node, operator, array);
            changed = true;
        }
    }

    private static int[] array(List<Integer> nodes) {
        int[] array = new int[nodes.size()];
        Arrays.setAll(array, nodes::get);
        return array;
    }
}
