package org.cofault.transform.tobn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.solver.dynamic.FaultTree;
import org.cofault.solver.dynamic.FaultTree.Dependency;
import org.cofault.solver.dynamic.FaultTree.Element;
import org.cofault.solver.dynamic.FaultTree.Kind;
import org.cofault.solver.dynamic.FaultTree.Wait;
import org.cofault.solver.interval.Limitations;
import org.cofault.transform.bn.BnFactory;
import org.cofault.transform.bn.DiscreteTimeNetwork;
import org.cofault.transform.bn.TimeNode;
import org.cofault.transform.bn.TimeNodeKind;
import org.cofault.transform.calculus.DynamicModule;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * Transforms the rules of a dynamic module into a discrete-time Bayesian network (Boudali and Dugan 2005): OR is the
 * earliest of its inputs, AND the latest, and a spare's lifetime has a table that depends on when it is claimed.
 */
public final class ChainToBn {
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

    private final DynamicModule module;
    private final FaultTree tree;
    private final int[] watched;
    private final Limitations limitations;
    private final DiscreteTimeNetwork network = BnFactory.eINSTANCE.createDiscreteTimeNetwork();
    private final Map<Source, TimeNode> nodes = new HashMap<>();
    private final Map<List<Object>, TimeNode> ranks = new HashMap<>();

    private ChainToBn(DynamicModule module, FaultTree tree, int[] watched) {
        this.module = module;
        this.tree = tree;
        this.watched = watched;
        limitations = new Limitations(tree);
    }

    /**
     * Takes a module that passes the check of {@link Limitations}.
     *
     * @param tree the module with its numbers, which tell the hot spares and the certain dependencies
     */
    public static DiscreteTimeNetwork transform(DynamicModule module, FaultTree tree, int[] watched) {
        ChainToBn maker = new ChainToBn(module, tree, watched);
        maker.network.setModule(module);
        for (int element : watched) {
            ((InternalEList<TimeNode>) maker.network.getOutputs()).addUnique(maker.earliest(maker.sources(element)));
        }
        return maker.network;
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

    private TimeNode time(int element) {
        return earliest(asInput(element));
    }

    private TimeNode earliest(Collection<Source> sources) {
        return rank(1, sources.stream().map(this::node).toList());
    }

    private TimeNode node(Source source) {
        TimeNode node = nodes.get(source);
        if (node == null) {
            node = switch (source.origin) {
                case OWN -> own(source.index);
                case SHARED -> earliest(sources(source.index));
                case CHANCE -> {
                    Dependency link = tree.dependencies().get(source.index);
                    TimeNode draw = ofElement(link.dependent(), TimeNodeKind.DRAW, List.of());
                    draw.setChance(link.probability());
                    yield latest(List.of(time(link.trigger()), draw));
                }
            };
            nodes.put(source, node);
        }
        return node;
    }

    private TimeNode own(int element) {
        Element own = tree.get(element);
        if (own.kind() == Kind.BASIC) {
            List<Wait> waits = Limitations.slowing(own);
            List<TimeNode> claims =
                    waits.stream().map(wait -> claim(wait.spare(), element)).toList();
            return ofElement(element, TimeNodeKind.LIFETIME, claims.isEmpty() ? List.of() : List.of(latest(claims)));
        }
        if (own.kind() == Kind.SPARE) {
            Set<Source> common = common(own);
            List<TimeNode> causes =
                    new ArrayList<>(common.stream().map(this::node).toList());
            causes.add(allFailed(own.inputs(), common));
            return rank(1, causes);
        }
        List<TimeNode> inputs = own.inputs().stream().map(this::time).toList();
        if (own.kind() == Kind.VOTE) {
            return rank(own.k(), inputs);
        }
        if (own.kind() == Kind.POR) {
            return ofElement(
                    element, TimeNodeKind.POR, List.of(inputs.get(0), rank(1, inputs.subList(1, inputs.size()))));
        }
        TimeNode chain = inputs.get(0);
        for (int i = 1; i < inputs.size(); i++) {
            chain = ofElement(
                    element,
                    i == inputs.size() - 1 ? TimeNodeKind.PAND : TimeNodeKind.IN_ORDER,
                    List.of(chain, inputs.get(i)));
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

    private TimeNode claim(int spare, int basic) {
        Element gate = tree.get(limitations.claimant(spare));
        // A claim that the common causes bring about makes no difference to an element that they hide anyway.
        boolean hidden = basic == spare
                || tree.get(spare).inputs().contains(basic)
                        && limitations.uses(basic) == 1
                        && Arrays.stream(watched).noneMatch(element -> element == basic);
        return allFailed(gate.inputs().subList(0, gate.inputs().indexOf(spare)), hidden ? common(gate) : Set.of());
    }

    private TimeNode allFailed(List<Integer> inputs, Set<Source> without) {
        return latest(inputs.stream()
                .map(input -> earliest(asInput(input).stream()
                        .filter(source -> !without.contains(source))
                        .toList()))
                .toList());
    }

    private TimeNode latest(List<TimeNode> parents) {
        return rank(parents.size(), parents);
    }

    private TimeNode rank(int rank, List<TimeNode> parents) {
        if (parents.isEmpty()) {
            return create(TimeNodeKind.NEVER, List.of());
        }
        if (parents.size() == 1) {
            return parents.get(0);
        }
        if (parents.size() > 2 && (rank == 1 || rank == parents.size())) {
            TimeNode pairs = parents.get(0);
            for (TimeNode next : parents.subList(1, parents.size())) {
                pairs = rank(Math.min(rank, 2), List.of(pairs, next));
            }
            return pairs;
        }
        return ranks.computeIfAbsent(List.of(rank, parents), key -> {
            TimeNode node = create(TimeNodeKind.RANK, parents);
            node.setRank(rank);
            return node;
        });
    }

    private TimeNode ofElement(int element, TimeNodeKind kind, List<TimeNode> parents) {
        TimeNode node = create(kind, parents);
        node.setElement(module.getElements().get(element));
        return node;
    }

    private TimeNode create(TimeNodeKind kind, List<TimeNode> parents) {
        TimeNode node = BnFactory.eINSTANCE.createTimeNode();
        node.setKind(kind);
        ((InternalEList<TimeNode>) node.getParents()).addAllUnique(parents);
        ((InternalEList<TimeNode>) network.getNodes()).addUnique(node);
        return node;
    }
}
