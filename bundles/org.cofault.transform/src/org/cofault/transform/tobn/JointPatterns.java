package org.cofault.transform.tobn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.query.Essence;
import org.cofault.solver.util.Partition;
import org.cofault.transform.Refusal;
import org.cofault.transform.bn.BayesianNetwork;
import org.cofault.transform.bn.BnFactory;
import org.cofault.transform.bn.ChanceNode;
import org.cofault.transform.bn.Coupling;
import org.cofault.transform.bn.FunctionNode;
import org.cofault.transform.bn.JointPattern;
import org.cofault.transform.bn.LikeRoots;
import org.cofault.transform.bn.Node;
import org.cofault.transform.bn.Place;
import org.cofault.transform.bn.RecurringShock;
import org.cofault.transform.bn.Standby;
import org.cofault.transform.calculus.StateDraw;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * Makes the roots of a network independent again. Each set of coupled roots moves into a chain of its own, and a single
 * root for their joint pattern takes their place. Afterwards the network has no couplings.
 */
public final class JointPatterns {
    private static final int MOST_PATTERNS = 1 << 17;

    private final BayesianNetwork network;
    private final Pooling pooling;
    private final List<Node> old;
    private final Nodes nodes = new Nodes();
    private final Map<Node, List<FunctionNode>> users = new HashMap<>();
    /** What tells a coupled root from others, besides its law. */
    private final Map<Node, List<Object>> traits = new HashMap<>();

    private final Map<Node, PatternReader> readers = new HashMap<>();

    private JointPatterns(BayesianNetwork network, Pooling pooling) {
        this.network = network;
        this.pooling = pooling;
        old = List.copyOf(network.getNodes());
    }

    /** Changes the network in place. */
    public static void apply(BayesianNetwork network, Pooling pooling) {
        if (!network.getCouplings().isEmpty()) {
            new JointPatterns(network, pooling).apply();
        }
    }

    private void apply() {
        Map<Node, Integer> positions = new HashMap<>();
        for (Node node : old) {
            positions.put(node, positions.size());
            if (node instanceof FunctionNode function) {
                function.getParents().forEach(parent -> users.computeIfAbsent(parent, key -> new ArrayList<>())
                        .add(function));
            }
        }
        List<Coupling> couplings = List.copyOf(network.getCouplings());
        Partition partition = new Partition(old.size());
        BitSet reached = new BitSet();
        for (Coupling coupling : couplings) {
            for (Node node : CouplingRules.reach(coupling)) {
                partition.join(positions.get(coupling.getMembers().get(0)), positions.get(node));
                reached.set(positions.get(node));
            }
            addTraits(coupling);
        }
        Map<Integer, List<Coupling>> bySet = couplings.stream()
                .collect(Collectors.groupingBy(coupling ->
                        partition.leader(positions.get(coupling.getMembers().get(0)))));
        network.getNodes().clear();
        network.getCouplings().clear();
        for (int[] set : partition.sets(reached)) {
            addPattern(Arrays.stream(set).mapToObj(old::get).toList(), bySet.get(partition.leader(set[0])));
        }
        rebuild();
    }

    private void addTraits(Coupling coupling) {
        if (coupling instanceof Standby) {
            CouplingRules.reach(coupling).forEach(node -> traitsOf(node).add(new Object()));
        }
        for (int i = 0; i < coupling.getMembers().size(); i++) {
            List<Object> own = traitsOf(coupling.getMembers().get(i));
            own.add(coupling);
            own.add(
                    coupling instanceof RecurringShock
                            ? Essence.of(((CcfGroup) coupling.getSource())
                                    .getMembers()
                                    .get(i)
                                    .getChance())
                            : null);
        }
    }

    private List<Object> traitsOf(Node root) {
        return traits.computeIfAbsent(root, key -> new ArrayList<>());
    }

    private void addPattern(List<Node> members, List<Coupling> couplings) {
        JointPattern pattern = BnFactory.eINSTANCE.createJointPattern();
        pattern.setChain(chain(members, couplings));
        Map<Object, LikeRoots> likes = new LinkedHashMap<>();
        for (Node node : members) {
            if (node instanceof ChanceNode root) {
                likes.computeIfAbsent(likeness(root), key -> BnFactory.eINSTANCE.createLikeRoots())
                        .getMembers()
                        .add(root);
            }
        }
        pattern.getDigits().addAll(likes.values());
        Coupling namesake = couplings.get(0);
        double count = likes.values().stream().mapToDouble(JointPatterns::radix).reduce(1, (one, other) -> one * other);
        if (count > MOST_PATTERNS) {
            throw new Refusal(
                    Severity.LIMIT,
                    Codes.TOO_HARD,
                    "The parts that '" + namesake.getName() + "' ties together can be in more than " + MOST_PATTERNS
                            + " joint states.",
                    Advice.ofEngines(
                            "Give like parts one type, so that they are only counted, or try %s.", "simulation"),
                    namesake.getSource());
        }
        Node root = nodes.chance(namesake.getSource(), pattern, Nodes.counting((int) count));
        int stride = 1;
        for (LikeRoots like : likes.values()) {
            PatternReader reader = new PatternReader(nodes, root, stride, like, users, network.getTop());
            like.getMembers().forEach(member -> readers.put(member, reader));
            stride *= radix(like);
        }
    }

    /** The number of values of a digit. */
    public static int radix(LikeRoots like) {
        return like.getMembers().size() > 1
                ? like.getMembers().size() + 1
                : like.getMembers().get(0).getDistribution().getLevels().size();
    }

    private Object likeness(ChanceNode root) {
        Behaviour behaviour = root.getDistribution() instanceof StateDraw draw ? draw.getBehaviour() : null;
        return !pooling.counts() || pooling.apart().contains(root.getName()) || behaviour instanceof StateSpace
                ? root
                : Arrays.asList(Essence.of(behaviour), traitsOf(root));
    }

    /** The roots move into it, and the functions that spare gates read are copied. */
    private BayesianNetwork chain(List<Node> members, List<Coupling> couplings) {
        BayesianNetwork chain = BnFactory.eINSTANCE.createBayesianNetwork();
        chain.setName(couplings.get(0).getName());
        chain.setSystem(network.getSystem());
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Map<Node, Node> inside = new HashMap<>();
        for (Node node : members) {
            Node own = node instanceof FunctionNode ? (Node) copier.copy(node) : node;
            if (node instanceof FunctionNode function) {
                own.setSource(node.getSource());
                setParents(
                        (FunctionNode) own,
                        function.getParents().stream().map(inside::get).toList());
            }
            inside.put(node, own);
            ((InternalEList<Node>) chain.getNodes()).addUnique(own);
            chain.setTop(own);
        }
        for (Coupling coupling : couplings) {
            for (Place place : coupling instanceof Standby standby ? standby.getPlaces() : List.<Place>of()) {
                place.setInput(inside.get(place.getInput()));
                ECollections.setEList(
                        place.getAhead(),
                        place.getAhead().stream().map(inside::get).toList());
            }
        }
        chain.getCouplings().addAll(couplings);
        return chain;
    }

    /** Lists the nodes anew, each after what it reads. */
    private void rebuild() {
        Map<Node, Node> standIns = new HashMap<>();
        for (Node node : old) {
            if (readers.containsKey(node)) {
                Node standIn = readers.get(node).next();
                standIn.setName(node.getName());
                standIn.setRole(node.getRole());
                standIn.setSource(node.getSource());
                standIns.put(node, standIn);
                continue;
            }
            if (node instanceof FunctionNode function
                    && function.getParents().stream().anyMatch(readers::containsKey)) {
                function.getParents().stream()
                        .map(readers::get)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList()
                        .forEach(reader -> reader.shorten(function));
                setParents(
                        function,
                        function.getParents().stream()
                                .map(parent -> standIns.getOrDefault(parent, parent))
                                .toList());
            }
            nodes.all().add(node);
        }
        nodes.nameHelpers();
        ((InternalEList<Node>) network.getNodes()).addAllUnique(nodes.all());
        network.setTop(standIns.getOrDefault(network.getTop(), network.getTop()));
    }

    static void setParents(FunctionNode function, List<Node> parents) {
        function.getParents().clear();
        ((InternalEList<Node>) function.getParents()).addAllUnique(parents);
    }
}
