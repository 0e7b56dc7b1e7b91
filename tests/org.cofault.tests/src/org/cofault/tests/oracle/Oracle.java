package org.cofault.tests.oracle;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.tests.oracle.Enumerator.World;

/** Computes each measure by its definition, from enumerated outcomes. */
public final class Oracle {
    private final SystemModel model;
    private final Request request;
    private final String top;
    private final Map<List<Object>, List<World>> enumerated = new HashMap<>();

    public Oracle(SystemModel model, Request request) {
        this.model = model;
        this.request = request;
        top = Systems.top(model).orElseThrow().getName();
    }

    /** NaN where the value is 0 / 0. */
    public double expected(Result result) {
        double time = result.time().orElse(0);
        double demand = result.demand().map(BigDecimal::doubleValue).orElse(0.0);
        String subject = result.subject().name();
        Predicate<World> missed = world -> world.levels().get(top) < demand;
        Predicate<World> seen = world ->
                world.levels().get(subject) == result.level().orElseThrow().doubleValue();
        List<World> worlds = worlds(time, "", Map.of());
        DoubleFunction<Double> forced = level -> share(worlds(time, "", Map.of(subject, level)), missed, world -> true);
        double risk = share(worlds, missed, world -> true);
        return switch (result.measure()) {
            case PROBABILITY -> share(worlds, seen, world -> true);
            case RELIABILITY -> share(worlds, missed.negate(), world -> true);
            case UNRELIABILITY -> risk;
            case EXPECTED_LEVEL, CONDITIONAL_LEVEL ->
                mean(worlds, world -> world.levels().get(top), missed.negate());
            case POSTERIOR -> share(worlds, seen, missed);
            case CONDITIONAL_UNRELIABILITY -> share(worlds, missed, seen);
            case BIRNBAUM -> forced.apply(0) - forced.apply(best(subject));
            case RAW -> forced.apply(0) / risk;
            case RRW -> risk / forced.apply(best(subject));
            case FUSSELL_VESELY -> (risk - forced.apply(best(subject))) / risk;
            case CCF_GAIN ->
                share(worlds(time, subject, Map.of()), missed.negate(), world -> true)
                                / share(worlds, missed.negate(), world -> true)
                        - 1;
            default -> throw new IllegalArgumentException(result.measure() + " is not enumerated");
        };
    }

    /** The outcomes that agree with the evidence. */
    public List<World> worlds(double time, String localised, Map<String, Double> forced) {
        Predicate<NamedDeclaration> isLocalised =
                cause -> request.ignoresCommonCauses() || cause.getName().equals(localised);
        return enumerated.computeIfAbsent(
                List.of(time, localised, forced), key -> Enumerator.worlds(model, time, isLocalised, forced).stream()
                        .filter(world -> request.evidence().entrySet().stream()
                                .allMatch(seen -> world.levels().get(seen.getKey())
                                        == seen.getValue().doubleValue()))
                        .toList());
    }

    double best(String subject) {
        return Systems.declared(model, Component.class).stream()
                .filter(component -> component.getName().equals(subject))
                .mapToDouble(Enumerator::best)
                .findFirst()
                .orElse(1);
    }

    private static double share(List<World> worlds, Predicate<World> event, Predicate<World> given) {
        return mean(worlds, world -> event.test(world) ? 1 : 0, given);
    }

    private static double mean(List<World> worlds, ToDoubleFunction<World> value, Predicate<World> given) {
        double sum = 0;
        double weight = 0;
        for (World world : worlds) {
            if (given.test(world)) {
                sum += world.probability() * value.applyAsDouble(world);
                weight += world.probability();
            }
        }
        return sum / weight;
    }
}
