package org.cofault.tests.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.Chance;
import org.cofault.model.mss.Fork;
import org.cofault.model.mss.Given;
import org.cofault.model.mss.Initiator;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Route;
import org.cofault.model.mss.SequenceEnd;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Transfer;
import org.cofault.model.query.Systems;
import org.cofault.tests.oracle.Enumerator.World;

/** Computes each measure of event trees by its definition, from enumerated outcomes. The model needs a top. */
public final class SequenceOracle {
    /** A way from an initiator to an end, and the outcomes in which it is taken. */
    public record Way(String sequence, SequenceEnd end, double weight, Predicate<World> taken) {
        public boolean leadsTo(String name) {
            return sequence.equals(name) || name.equals(end.getEndState());
        }
    }

    private final Request request;
    private final Oracle oracle;
    private final List<Way> ways = new ArrayList<>();

    public SequenceOracle(SystemModel model, Request request) {

        this.request = request;
        oracle = new Oracle(model, request);
        for (Initiator initiator : Systems.declared(model, Initiator.class)) {
            follow(initiator, initiator.getRoute(), value(initiator.getFrequency(), 1), world -> true);
        }
    }

    public List<Way> ways() {
        return ways;
    }

    /** NaN where the value is 0 / 0. */
    public double expected(Result result) {
        double time = result.time().orElse(0);
        String subject = result.subject().name();
        String target = request.sequence().orElse("");
        List<World> worlds = oracle.worlds(time, "", Map.of());
        Predicate<World> seen = world ->
                world.levels().get(subject) == result.level().orElseThrow().doubleValue();
        DoubleFunction<Double> forced = level -> frequency(oracle.worlds(time, "", Map.of(subject, level)), target);
        double whole = frequency(worlds, target);
        return switch (result.measure()) {
            case FREQUENCY -> frequency(worlds, subject);
            case EXPECTED_CONSEQUENCE ->
                ways.stream()
                        .filter(way -> way.leadsTo(subject) || result.subject().kind() == Result.Kind.SYSTEM)
                        .mapToDouble(way -> value(way.end.getConsequence(), 0) * way.weight * share(worlds, way.taken))
                        .sum();
            case POSTERIOR ->
                share(worlds, seen) == 0
                        ? 0 / whole
                        : frequency(worlds.stream().filter(seen).toList(), target) * share(worlds, seen) / whole;
            case CONDITIONAL_UNRELIABILITY ->
                frequency(worlds.stream().filter(seen).toList(), target);
            case BIRNBAUM -> birnbaum(subject, time);
            case RAW -> forced.apply(0) / whole;
            case RRW -> whole / forced.apply(oracle.best(subject));
            case FUSSELL_VESELY -> (whole - forced.apply(oracle.best(subject))) / whole;
            case CCF_SHARE -> (whole - frequency(oracle.worlds(time, subject, Map.of()), target)) / whole;
            default -> throw new IllegalArgumentException(result.measure() + " is not enumerated");
        };
    }

    public double birnbaum(String subject, double time) {
        String target = request.sequence().orElseThrow();
        return frequency(oracle.worlds(time, "", Map.of(subject, 0.0)), target)
                - frequency(oracle.worlds(time, "", Map.of(subject, oracle.best(subject))), target);
    }

    private double frequency(List<World> worlds, String name) {
        return ways.stream()
                .filter(way -> way.leadsTo(name))
                .mapToDouble(way -> way.weight * share(worlds, way.taken))
                .sum();
    }

    private static double share(List<World> worlds, Predicate<World> event) {
        return worlds.stream().filter(event).mapToDouble(World::probability).sum()
                / worlds.stream().mapToDouble(World::probability).sum();
    }

    private void follow(Initiator initiator, Route route, double weight, Predicate<World> taken) {
        if (route instanceof SequenceEnd end) {
            ways.add(new Way(initiator.getName() + "." + end.getName(), end, weight, taken));
        } else if (route instanceof Transfer transfer) {
            follow(initiator, transfer.getTree().getRoute(), weight, taken);
        } else if (route instanceof Chance chance) {
            follow(initiator, chance.getNext(), weight * value(chance.getProbability(), 1), taken);
        } else if (route instanceof Given given) {
            follow(
                    initiator,
                    given.getNext(),
                    weight,
                    taken.and(world -> level(world, given.getPart()) == 0 == given.isFailed()));
        } else {
            Fork fork = (Fork) route;
            double rest = 1
                    - fork.getBranches().stream()
                            .mapToDouble(branch -> value(branch.getChance(), 0))
                            .sum();
            for (Branch branch : fork.getBranches()) {
                follow(
                        initiator,
                        branch.getNext(),
                        weight * (branch.isRest() ? rest : value(branch.getChance(), 1)),
                        taken.and(world -> fork.getPart() == null || holds(branch, level(world, fork.getPart()))));
            }
        }
    }

    private static boolean holds(Branch branch, double level) {
        return switch (branch.getKind()) {
            case WORKS -> level > 0;
            case FAILS -> level == 0;
            case LEVEL -> level == branch.getLevel().doubleValue();
            default ->
                (branch.getLevel() == null || level >= branch.getLevel().doubleValue())
                        && (branch.getBelow() == null
                                || level < branch.getBelow().doubleValue());
        };
    }

    private static double level(World world, PartReference reference) {
        return world.levels().get(reference.getPart().getName());
    }

    private static double value(Quantity quantity, double otherwise) {
        return quantity == null ? otherwise : Systems.nominal(quantity).doubleValue();
    }
}
