package org.cofault.report.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.report.diagram.Scene.Style;
import org.cofault.transform.bn.BayesianNetwork;
import org.cofault.transform.bn.ChanceNode;
import org.cofault.transform.bn.Coupling;
import org.cofault.transform.bn.FunctionNode;
import org.cofault.transform.bn.Node;
import org.cofault.transform.bn.Standby;
import org.cofault.transform.calculus.DynamicModule;
import org.cofault.transform.calculus.FailureTime;
import org.cofault.transform.calculus.ModuleState;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.calculus.Traced;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;

/** Draws a Bayesian network. The failure times of a dynamic module are nodes too, and bear its badge. Nodes that
 * repair ties together bear a number. */
final class BayesianDiagram {
    private static final int PAGE = 100;
    private static final int FOLDED_PAGE = 56;
    private static final int MOST_PARENTS = 10;
    private static final int DEEPEST = 12;
    private static final double PAGE_RATIO = 1.3;
    private static final Style ARC = new Style(Colour.NONE, Colour.LINE, 1, false);
    private static final Style CHANCE = Styles.outlined(Colour.PAPER);
    private static final Style TIME = Styles.outlined(Colour.SHADE_2);

    private final BayesianNetwork network;
    private final Cancellation cancellation;
    private final List<Traced> all = new ArrayList<>();
    private final Set<Traced> shown = new LinkedHashSet<>();
    private final Map<Traced, List<Traced>> triggers = new HashMap<>();
    private final List<DynamicModule> modules;
    private final Part demand;
    private final Map<Traced, Set<Badge>> ties = new HashMap<>();

    BayesianDiagram(BayesianNetwork network, Cancellation cancellation) {
        this.network = network;
        this.cancellation = cancellation;
        demand = Optional.ofNullable(network.getTop())
                .map(top -> Systems.enclosing(top.getSource(), SystemModel.class))
                .flatMap(Systems::demandPart)
                .orElse(null);
        all.addAll(network.getNodes());
        for (DynamicModule module : network.getModules()) {
            all.addAll(module.getElements());
            module.getTriggers()
                    .forEach(trigger -> triggers.computeIfAbsent(trigger.getDependent(), key -> new ArrayList<>())
                            .add(trigger.getCause()));
        }
        choose();
        modules = shown.stream()
                .filter(FailureTime.class::isInstance)
                .map(time -> (DynamicModule) time.eContainer())
                .distinct()
                .toList();
        for (int i = 0; i < network.getCouplings().size(); i++) {
            Badge badge = Badge.numbered(i);
            tied(network.getCouplings().get(i)).forEach(node -> ties.computeIfAbsent(node, key -> new LinkedHashSet<>())
                    .add(badge));
        }
    }

    /** The roots that a coupling changes, and the nodes that it reads. */
    private static Stream<Node> tied(Coupling coupling) {
        Stream<Node> read = coupling instanceof Standby standby
                ? standby.getPlaces().stream().flatMap(place -> place.getAhead().stream())
                : Stream.empty();
        return Stream.concat(coupling.getMembers().stream(), read);
    }

    /** Goes breadth first from the top. A node's stand-in for its hidden parents takes room too. */
    private void choose() {
        boolean fits = all.size() <= PAGE;
        Deque<Traced> pending = new ArrayDeque<>();
        Map<Traced, Integer> depths = new HashMap<>();
        if (network.getTop() != null) {
            shown.add(network.getTop());
            pending.add(network.getTop());
        }
        while (!pending.isEmpty()) {
            cancellation.check();
            Traced next = pending.remove();
            List<Traced> fresh = Stream.concat(parents(next).stream(), triggers.getOrDefault(next, List.of()).stream())
                    .filter(parent -> !shown.contains(parent))
                    .distinct()
                    .limit(fits ? PAGE : MOST_PARENTS)
                    .toList();
            long standIns = Stream.concat(pending.stream(), fresh.stream())
                    .filter(node -> !parents(node).isEmpty())
                    .count();
            int depth = depths.getOrDefault(next, 0);
            if (fits || depth < DEEPEST && shown.size() + fresh.size() + standIns <= FOLDED_PAGE) {
                fresh.forEach(parent -> depths.put(parent, depth + 1));
                shown.addAll(fresh);
                pending.addAll(fresh);
            }
        }
        if (fits) {
            shown.addAll(all);
        }
    }

    private static List<? extends Traced> parents(Traced node) {
        if (node instanceof FunctionNode function) {
            return function.getParents();
        }
        if (node instanceof ChanceNode root) {
            return root.getDistribution() instanceof ModuleState state ? List.of(state.getElement()) : List.of();
        }
        return ((FailureTime) node).getInputs();
    }

    Scene scene() {
        Drawing best = Stream.of(
                        layOut(Direction.RIGHT, true), layOut(Direction.RIGHT, false), layOut(Direction.DOWN, false))
                .min(Comparator.comparingDouble(BayesianDiagram::pageWidth))
                .orElseThrow();
        return legend(best.width()).under(Diagrams.withMargin(best), Diagrams.MARGIN);
    }

    /** The width of the smallest page that holds a drawing. */
    private static double pageWidth(Drawing drawing) {
        return Math.max(700, Math.max(drawing.width(), drawing.height() / PAGE_RATIO));
    }

    private Drawing layOut(Direction direction, boolean lowRoots) {
        LayeredGraph graph = new LayeredGraph(direction, 5, 22);
        boolean down = direction == Direction.DOWN;
        Map<Traced, ElkPort> outputs = new HashMap<>();
        Map<Traced, ElkNode> boxes = new HashMap<>();
        for (Traced node : shown) {
            ElkNode box = graph.node(box(node, lowRoots));
            boxes.put(node, box);
            outputs.put(
                    node,
                    LayeredGraph.port(
                            box, down ? PortSide.SOUTH : PortSide.EAST, (down ? box.getWidth() : box.getHeight()) / 2));
        }
        for (Traced node : shown) {
            List<? extends Traced> parents = parents(node).stream().distinct().toList();
            List<Traced> causes = triggers.getOrDefault(node, List.of());
            Set<Traced> drawn = new LinkedHashSet<>(parents);
            drawn.addAll(causes);
            int hidden = drawn.size();
            drawn.retainAll(shown);
            hidden -= drawn.size();
            ElkNode box = boxes.get(node);
            // Each incoming arc gets a port of its own, or a join could not be told from a fork.
            box.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_SIDE);
            drawn.forEach(parent ->
                    graph.edge(outputs.get(parent), box, causes.contains(parent) ? Styles.PROPAGATION : ARC, true));
            if (hidden > 0) {
                String label = drawn.isEmpty()
                        ? Lettering.counted(hidden, "parent")
                        : String.format(Locale.ROOT, "%,d more", hidden);
                graph.edge(graph.node(new Caption(label, List.of(), List.of()).box(Styles.FOLDED, 2)), box, ARC, true);
            }
        }
        return graph.draw(cancellation);
    }

    private Drawing box(Traced node, boolean lowRoots) {
        List<Badge> badges = node instanceof FailureTime
                ? List.of(Badge.lettered(modules.indexOf(node.eContainer())))
                : List.copyOf(ties.getOrDefault(node, Set.of()));
        NamedDeclaration source = Systems.enclosing(node.getSource(), NamedDeclaration.class);
        String name = node.getName() == null ? Lettering.name(source) : node.getName();
        boolean helper = node instanceof Node && node.getRole() == Role.HELPER;
        Caption caption = new Caption(
                helper ? "(" + name + ")" : name,
                badges,
                List.of((source != null && source == demand && !helper ? "demand, " : "") + NodeWording.of(node)));
        Style style = node instanceof FailureTime ? TIME : node instanceof ChanceNode ? CHANCE : Styles.SYMBOL;
        if (node == network.getTop()) {
            style = new Style(style.fill(), Colour.INK, 2.6, false);
        }
        boolean round = node instanceof ChanceNode;
        Drawing box = lowRoots && (round || parents(node).isEmpty())
                ? caption.strip(style, round ? 10 : 2)
                : caption.box(style, round ? 14 : 2);
        return box.standingFor(source);
    }

    private Legend legend(double width) {
        Legend legend = new Legend(width);
        legend.add(sample(CHANCE, 7), "Chance node");
        legend.add(sample(Styles.SYMBOL, 2), "Function of its parents");
        legend.add(sample(new Style(Colour.PAPER, Colour.INK, 2.6, false), 2), "Top");
        if (shown.stream().anyMatch(node -> node instanceof Node && node.getRole() == Role.HELPER)) {
            legend.add(new Drawing(), "(name): a step in working out that name");
        }
        if (!modules.isEmpty()) {
            legend.add(sample(TIME, 2), "Failure time in a dynamic module");
        }
        if (shown.stream().anyMatch(triggers::containsKey)) {
            legend.add(new Drawing().arrow(Drawing.points(0, 7.5, 30, 7.5), Styles.PROPAGATION), "Triggers a failure");
        }
        for (int i = 0; i < Math.min(modules.size(), Badge.MOST); i++) {
            DynamicModule module = modules.get(i);
            int rules = module.getConstraints().size();
            legend.add(
                    Badge.lettered(i).drawing(),
                    "Module " + module.getName()
                            + (rules == 0 ? "" : ", with " + Lettering.counted(rules, "restriction")));
        }
        if (modules.size() > Badge.MOST) {
            legend.add(Badge.MORE.drawing(), "In a further module");
        }
        explainCouplings(legend);
        if (shown.size() < all.size()) {
            legend.note(String.format(
                    Locale.ROOT,
                    "Not shown: %,d of %s.",
                    all.size() - shown.size(),
                    Lettering.counted(all.size(), "node")));
        }
        return legend;
    }

    private void explainCouplings(Legend legend) {
        List<Coupling> couplings = network.getCouplings();
        if (!couplings.isEmpty()) {
            legend.addLine(new Drawing()
                    .text(
                            0,
                            11,
                            "Nodes with the same number depend on each other, although no arc says so:",
                            12,
                            Colour.MUTED,
                            560));
        }
        for (int i = 0; i < Math.min(couplings.size(), Badge.MOST); i++) {
            legend.add(Badge.numbered(i).drawing(), NodeWording.ofCoupling(couplings.get(i)));
        }
        if (couplings.size() > Badge.MOST) {
            legend.add(
                    Badge.MORE.drawing(),
                    "Tied by one of " + Lettering.counted(couplings.size() - Badge.MOST, "further rule"));
        }
    }

    private static Drawing sample(Style style, double radius) {
        return new Drawing().rectangle(0, 0, 26, Badge.HEIGHT, radius, style);
    }
}
