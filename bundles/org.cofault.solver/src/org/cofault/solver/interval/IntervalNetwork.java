package org.cofault.solver.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.solver.Budget;
import org.cofault.solver.dynamic.FaultTree;
import org.cofault.solver.dynamic.FaultTree.Dependency;
import org.cofault.solver.dynamic.FaultTree.Element;
import org.cofault.solver.dynamic.FaultTree.Kind;
import org.cofault.solver.dynamic.FaultTree.Wait;
import org.cofault.solver.time.Lifetime;

/**
 * The discrete-time Bayesian network of a dynamic tree (Boudali and Dugan 2005): OR is the earliest of its inputs, AND
 * the latest, and a spare's lifetime has a table that depends on when it is claimed.
 */
public final class IntervalNetwork {
    /** Something that fails an element as soon as it fails itself. */
    private record Source(Origin origin, int index) {}

    private enum Origin {
        /** The lifetime of a basic element, or the function of a gate. */
        OWN,
        /** An element with all that fails it, because several others use it. */
        SHARED,
        /** A dependency with a probability. */
        CHANCE
    }

    private final FaultTree tree;
    private final Grid grid;
    private final int[] watched;
    private final Limitations limitations;
    private final Map<Source, Timed> nodes = new HashMap<>();
    private final Map<List<Object>, Timed> ranks = new HashMap<>();
    private final Map<Timed, Timed> indicators = new HashMap<>();
    private final Map<Timed, Timed.Kernel> coarseKernels = new HashMap<>();
    /** The nodes whose very interval some table depends on. */
    private final Set<Timed> fine = new HashSet<>();

    private int nextId;

    private IntervalNetwork(FaultTree tree, Grid grid, int[] watched) {
        this.tree = tree;
        this.grid = grid;
        this.watched = watched;
        limitations = new Limitations(tree);
    }

    /** Throws {@link NoFormException} if the tree has a construct that such a network cannot hold. */
    public static void check(FaultTree tree, int[] watched, boolean strict) {
        new Limitations(tree).check(watched, strict);
    }

    /** Whether the network of a tree that passes the check also shows this element rightly. */
    public static boolean canWatch(FaultTree tree, int element) {
        return new Limitations(tree).sparePassedOver(element).isEmpty();
    }

    /** The probability of each pattern at the end of the grid, where bit i is set if watched element i has failed. */
    public static double[] solve(FaultTree tree, int[] watched, Grid grid, Budget budget) {
        IntervalNetwork network = new IntervalNetwork(tree, grid, watched);
        List<Timed> times = Arrays.stream(watched)
                .mapToObj(element -> network.earliest(network.sources(element)))
                .toList();
        Set<Timed> seen = new HashSet<>();
        times.forEach(time -> network.findFine(time, false, seen));
        List<Timed> roots = times.stream().map(network::indicator).toList();
        return new Elimination(grid.never(), network.indicators, network.coarseKernels, budget).patterns(roots);
    }

    private Set<Source> sources(int element) {
        Set<Source> found = new LinkedHashSet<>();
        Element own = tree.get(element);
        if (own.kind() == Kind.VOTE && own.k() == 1) {
            own.inputs().forEach(input -> found.addAll(asInput(input)));
            return found;
        }
        found.add(new Source(Origin.OWN, element));
        for (int i : limitations.dependenciesOn(element)) {
            Dependency link = tree.dependencies().get(i);
            found.addAll(link.probability() == 1 ? asInput(link.trigger()) : Set.of(new Source(Origin.CHANCE, i)));
        }
        return found;
    }

    private Set<Source> asInput(int element) {
        return limitations.uses(element) > 1 ? Set.of(new Source(Origin.SHARED, element)) : sources(element);
    }

    private Timed time(int element) {
        return earliest(asInput(element));
    }

    private Timed earliest(Collection<Source> sources) {
        return rank(1, sources.stream().map(this::node).toList());
    }

    private Timed node(Source source) {
        Timed node = nodes.get(source);
        if (node == null) {
            node = switch (source.origin) {
                case OWN -> own(source.index);
                case SHARED -> earliest(sources(source.index));
                case CHANCE -> {
                    Dependency link = tree.dependencies().get(source.index);
                    Timed draw = lifetime(new Lifetime.AtStart(link.probability()), 1, List.of());
                    yield latest(List.of(time(link.trigger()), draw));
                }
            };
            nodes.put(source, node);
        }
        return node;
    }

    private Timed own(int element) {
        Element own = tree.get(element);
        if (own.kind() == Kind.BASIC) {
            List<Wait> waits = Limitations.slowing(own);
            List<Timed> claims =
                    waits.stream().map(wait -> claim(wait.spare(), element)).toList();
            return claims.isEmpty()
                    ? lifetime(own.lifetime(), 1, List.of())
                    : lifetime(own.lifetime(), waits.get(0).share(), List.of(latest(claims)));
        }
        if (own.kind() == Kind.SPARE) {
            Set<Source> common = common(own);
            List<Timed> causes = new ArrayList<>(common.stream().map(this::node).toList());
            causes.add(allFailed(own.inputs(), common));
            return rank(1, causes);
        }
        List<Timed> inputs = own.inputs().stream().map(this::time).toList();
        if (own.kind() == Kind.VOTE) {
            return rank(own.k(), inputs);
        }
        if (own.kind() == Kind.POR) {
            return create(List.of(inputs.get(0), rank(1, inputs.subList(1, inputs.size()))), grid.priorityOr());
        }
        Timed chain = inputs.get(0);
        for (int i = 1; i < inputs.size(); i++) {
            chain = create(List.of(chain, inputs.get(i)), grid.priorityAnd(i == inputs.size() - 1));
        }
        return chain;
    }

    /**
     * What fails every input of a spare gate fails the gate. Taking it out spares the conditioning on its interval,
     * which would multiply the work by the number of intervals.
     */
    private Set<Source> common(Element gate) {
        Set<Source> common = new LinkedHashSet<>(asInput(gate.inputs().get(0)));
        gate.inputs().forEach(input -> common.retainAll(asInput(input)));
        return common;
    }

    private Timed claim(int spare, int basic) {
        Element gate = tree.get(limitations.claimant(spare));
        // A claim that the common causes bring about makes no difference to an element that they hide anyway.
        boolean hidden = basic == spare
                || tree.get(spare).inputs().contains(basic)
                        && limitations.uses(basic) == 1
                        && Arrays.stream(watched).noneMatch(element -> element == basic);
        return allFailed(gate.inputs().subList(0, gate.inputs().indexOf(spare)), hidden ? common(gate) : Set.of());
    }

    private Timed allFailed(List<Integer> inputs, Set<Source> without) {
        return latest(inputs.stream()
                .map(input -> earliest(asInput(input).stream()
                        .filter(source -> !without.contains(source))
                        .toList()))
                .toList());
    }

    private Timed lifetime(Lifetime law, double share, List<Timed> claim) {
        Timed node = create(claim, grid.lifetime(law, share, false));
        coarseKernels.put(node, grid.lifetime(law, share, true));
        return node;
    }

    private Timed latest(List<Timed> parents) {
        return rank(parents.size(), parents);
    }

    private Timed rank(int rank, List<Timed> parents) {
        if (parents.isEmpty()) {
            return lifetime(new Lifetime.AtStart(0), 1, List.of());
        }
        if (parents.size() == 1) {
            return parents.get(0);
        }
        if (parents.size() > 2 && (rank == 1 || rank == parents.size())) {
            Timed pairs = parents.get(0);
            for (Timed next : parents.subList(1, parents.size())) {
                pairs = rank(Math.min(rank, 2), List.of(pairs, next));
            }
            return pairs;
        }
        return ranks.computeIfAbsent(List.of(rank, parents), key -> new Timed(nextId++, parents, null, rank));
    }

    private void findFine(Timed node, boolean needed, Set<Timed> seen) {
        if (needed ? fine.add(node) : seen.add(node)) {
            node.parents().forEach(parent -> findFine(parent, needed || node.kernel() != null, seen));
        }
    }

    /** Whether a node has failed by the end. That commutes with ranks, so most nodes never need their intervals. */
    private Timed indicator(Timed node) {
        if (node.kernel() == null && !fine.contains(node)) {
            Timed known = ranks.get(List.of(node));
            if (known == null) {
                known = rank(
                        node.rank(),
                        node.parents().stream().map(this::indicator).toList());
                ranks.put(List.of(node), known);
            }
            return known;
        }
        return indicators.computeIfAbsent(
                node,
                key -> create(
                        List.of(node),
                        (parents, outcomes) -> outcomes.add(parents[0] < grid.never() ? 0 : parents[0], 1)));
    }

    private Timed create(List<Timed> parents, Timed.Kernel kernel) {
        return new Timed(nextId++, parents, kernel, 0);
    }
}
