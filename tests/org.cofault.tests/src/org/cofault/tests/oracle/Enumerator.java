package org.cofault.tests.oracle;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Combination;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Link;
import org.cofault.model.mss.Logic;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Needs;
import org.cofault.model.mss.Network;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Table;
import org.cofault.model.mss.Vote;
import org.cofault.model.query.Systems;
import org.cofault.tests.oracle.Draws.Key;

/**
 * Visits every outcome of a static model and reads its levels off the model itself. It shares no code with the
 * transformations or the solver. Levels must be sums that doubles hold exactly.
 */
public final class Enumerator {
    /** The level of every part and event in one outcome of the whole model. */
    public record World(double probability, Map<String, Double> levels) {}

    private final Predicate<NamedDeclaration> localised;
    private final Map<String, Double> forced;
    private final Draws draws;
    private final List<Key> keys;
    private final List<Part> parts;
    private final List<CcfGroup> groups;
    private final Map<Key, Integer> outcomes = new HashMap<>();
    private final Map<Map<String, Double>, Double> worlds = new HashMap<>();
    private Map<String, Double> levels;

    private Enumerator(
            SystemModel model, double time, Predicate<NamedDeclaration> localised, Map<String, Double> forced) {
        this.localised = localised;
        this.forced = forced;
        draws = new Draws(model, time, localised);
        keys = List.copyOf(draws.weights.keySet());
        parts = Systems.declared(model, Part.class);
        groups = Systems.declared(model, CcfGroup.class);
    }

    /** Takes the causes to localise, and the levels to force on components and events. */
    public static List<World> worlds(
            SystemModel model, double time, Predicate<NamedDeclaration> localised, Map<String, Double> forced) {
        Enumerator enumerator = new Enumerator(model, time, localised, forced);
        enumerator.visit(0, 1);
        return enumerator.worlds.entrySet().stream()
                .map(world -> new World(world.getValue(), world.getKey()))
                .toList();
    }

    public static double best(Component component) {
        return Arrays.stream(Draws.levels(component)).max().orElseThrow();
    }

    private void visit(int position, double probability) {
        if (position == keys.size()) {
            levels = new HashMap<>();
            keys.stream()
                    .filter(key -> key.element() instanceof CcfGroup)
                    .forEach(key -> levels.put(key.label(), (double) outcomes.get(key)));
            parts.forEach(this::level);
            worlds.merge(levels, probability, Double::sum);
            return;
        }
        Key key = keys.get(position);
        double[] weights = draws.weights.get(key);
        Double level = forced.get(key.label());
        for (int outcome = 0; outcome < weights.length; outcome++) {
            if (level == null ? weights[outcome] > 0 : level == outcome) {
                outcomes.put(key, outcome);
                visit(position + 1, level == null ? probability * weights[outcome] : probability);
            }
        }
    }

    private double level(Part part) {
        if (!levels.containsKey(part.getName())) {
            double own = part instanceof Component component
                    ? Draws.levels(component)[state(component)]
                    : level(((Composite) part).getExpression());
            levels.put(part.getName(), forced.getOrDefault(part.getName(), isHit(part) ? 0 : own));
        }
        return levels.get(part.getName());
    }

    private int state(Component component) {
        List<Key> events = draws.eventsOn.get(component);
        if (events == null) {
            return outcomes.get(new Key(component, ""));
        }
        boolean hit = events.stream().anyMatch(event -> outcomes.get(event) == 0);
        return outcomes.get(new Key(component, hit ? "hit" : "spared"));
    }

    private boolean isHit(Part victim) {
        for (Part part : parts) {
            if (part instanceof Component component
                    && !localised.test(component)
                    && Systems.behaviour(component) instanceof StateSpace space
                    && space.getStates().get(state(component)).getVictims().contains(victim)) {
                return true;
            }
        }
        return groups.stream()
                .filter(group -> outcomes.getOrDefault(new Key(group, group.getName()), 1) == 0)
                .flatMap(group -> group.getMembers().stream())
                .anyMatch(member -> member.getPart() == victim && outcomes.getOrDefault(new Key(member, ""), 0) == 0);
    }

    private double level(Expression expression) {
        if (expression instanceof PartReference reference) {
            return level(reference.getPart());
        }
        double[] inputs =
                Systems.operands(expression).stream().mapToDouble(this::level).toArray();
        double[] sorted = Arrays.stream(inputs).sorted().toArray();
        long failed = Arrays.stream(inputs).filter(input -> input == 0).count();
        if (expression instanceof Combination combination) {
            return switch (combination.getKind()) {
                case SERIES -> sorted[0];
                case PARALLEL -> sorted[sorted.length - 1];
                case SUM -> Arrays.stream(inputs).sum();
            };
        }
        if (expression instanceof Logic logic) {
            boolean occurs =
                    switch (logic.getKind()) {
                        case AND -> failed == inputs.length;
                        case OR -> failed > 0;
                        case NOT -> failed == 0;
                        case XOR -> failed == 1;
                    };
            return occurs ? 0 : 1;
        }
        if (expression instanceof Vote vote) {
            return failed >= vote.getK() ? 0 : 1;
        }
        if (expression instanceof Needs needs) {
            return sorted[sorted.length - needs.getK()];
        }
        return expression instanceof Table table ? lookUp(table, inputs) : leastCut((Network) expression, inputs);
    }

    private double lookUp(Table table, double[] inputs) {
        Row match = table.getRows().stream()
                .filter(row -> IntStream.range(0, row.getConditions().size()).allMatch(i -> {
                    BigDecimal wanted = row.getConditions().get(i).getLevel();
                    return wanted == null || wanted.doubleValue() == inputs[i];
                }))
                .findFirst()
                .orElseThrow();
        return match.getOutcomes()
                .get(outcomes.getOrDefault(new Key(match, ""), 0))
                .getLevel()
                .doubleValue();
    }

    private static double leastCut(Network network, double[] capacities) {
        List<String> junctions = Stream.concat(
                        Stream.of(network.getSource(), network.getSink()),
                        network.getLinks().stream().flatMap(link -> Stream.of(link.getFrom(), link.getTo())))
                .distinct()
                .toList();
        double least = Double.POSITIVE_INFINITY;
        for (int side = 1; side < 1 << junctions.size(); side += 4) {
            double cut = 0;
            for (int i = 0; i < capacities.length; i++) {
                Link link = network.getLinks().get(i);
                int from = side >> junctions.indexOf(link.getFrom()) & 1;
                int to = side >> junctions.indexOf(link.getTo()) & 1;
                cut += from > to || from < to && link.isTwoWay() ? capacities[i] : 0;
            }
            least = Math.min(least, cut);
        }
        return least;
    }
}
