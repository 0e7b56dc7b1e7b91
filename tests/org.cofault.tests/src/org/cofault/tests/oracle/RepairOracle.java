package org.cofault.tests.oracle;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;

/** The value of each measure of a plain plant, by its definition. It is NaN where there is none. */
public final class RepairOracle {
    private static final double NOTHING = 1e-13;

    private final PlainPlant plant;
    private final Request request;
    private final Map<List<Object>, PlainChain> chains = new HashMap<>();
    private final Map<List<Object>, PlainCourse> courses = new HashMap<>();
    private final Map<List<Object>, View> views = new HashMap<>();

    public RepairOracle(PlainPlant plant, Request request) {
        this.plant = plant;
        this.request = request;
    }

    public int states() {
        return view("", Map.of(), 1).levels.length;
    }

    public double expected(Result row) {
        double time = row.time().orElse(Double.POSITIVE_INFINITY);
        int demand = row.demand().map(BigDecimal::intValueExact).orElse(0);
        View view = view("", Map.of(), demand);
        int subject = plant.index(row.subject().name());
        IntPredicate seen = state ->
                view.levels[state][subject] == row.level().orElseThrow().intValueExact();
        Measure risk = request.importanceOf();
        return switch (row.measure()) {
            case PROBABILITY -> view.chance(time, seen);
            case POSTERIOR -> ratio(view.chance(time, seen.and(view::misses)), view.chance(time, view::misses));
            case CONDITIONAL_UNRELIABILITY -> ratio(view.chance(time, seen.and(view::misses)), view.chance(time, seen));
            case BIRNBAUM, RAW, RRW, FUSSELL_VESELY -> importance(row.measure(), subject, time, demand);
            case CCF_SHARE ->
                1 - ratio(view(row.subject().name(), Map.of(), demand).value(risk, time), view.value(risk, time));
            case CCF_GAIN ->
                ratio(
                                view(row.subject().name(), Map.of(), demand).value(Measure.RELIABILITY, time),
                                view.value(Measure.RELIABILITY, time))
                        - 1;
            default -> view.value(row.measure(), time);
        };
    }

    private double importance(Measure measure, int subject, double time, int demand) {
        Measure risk = request.importanceOf();
        double plain = view("", Map.of(), demand).value(risk, time);
        double worst = view("", Map.of(subject, 0), demand).value(risk, time);
        double best = view("", Map.of(subject, plant.parts().get(subject).levels()[0]), demand)
                .value(risk, time);
        return switch (measure) {
            case BIRNBAUM -> worst - best;
            case RAW -> ratio(worst, plain);
            case RRW -> ratio(plain, best);
            default -> 1 - ratio(best, plain);
        };
    }

    private static double ratio(double above, double below) {
        return below < NOTHING ? Double.NaN : above / below;
    }

    private View view(String localised, Map<Integer, Integer> forced, int demand) {
        return views.computeIfAbsent(List.of(localised, forced, demand), key -> new View(localised, forced, demand));
    }

    /** The plant with a cause localised or a part forced, against one demand, which is 0 if it is a part. */
    private final class View {
        private final PlainChain chain;
        private final PlainCourse course;
        private final int[][] levels;
        private final int demand;
        private final int top = plant.index("out");
        private final int load = plant.index("load");
        private PlainCourse mission;

        View(String localised, Map<Integer, Integer> forced, int demand) {
            Map<Integer, Integer> claims = forced.keySet().stream().anyMatch(this::sways) ? forced : Map.of();
            List<Object> key = List.of(localised, claims);
            chain = chains.computeIfAbsent(
                    key,
                    any -> new PlainChain(
                            plant, cause -> request.ignoresCommonCauses() || cause.equals(localised), claims));
            course = courses.computeIfAbsent(key, any -> new PlainCourse(chain, state -> false));
            levels = chain.levels(forced);
            this.demand = demand;
        }

        private boolean sways(int part) {
            return plant.isInSpare(part)
                    || plant.crews().stream().anyMatch(crew -> crew.members().contains(part))
                    || plant.vetoes().stream()
                            .anyMatch(veto -> veto.sources().contains(part) && plant.isInSpare(veto.victim()));
        }

        double value(Measure measure, double time) {
            PlainCourse.Span span = course.until(time);
            return switch (measure) {
                case UNRELIABILITY -> chance(time, this::misses);
                case RELIABILITY -> chance(time, state -> !misses(state));
                case EXPECTED_LEVEL -> mean(span.end(), state -> levels[state][top]);
                case EXPECTED_SHORTFALL -> mean(span.end(), this::shortfall);
                case MEAN_UNAVAILABILITY -> mean(span.stay(), state -> misses(state) ? 1 : 0);
                case DOWNTIME -> downtime(time);
                case FAILURE_FREQUENCY -> ratio(crossings(span.end()), sum(span.end(), this::agrees));
                case MEAN_FAILURE_FREQUENCY ->
                    ratio(crossings(span.stay()) + crossingsAtTests(span), sum(span.stay(), this::agrees));
                case MEAN_DOWN_TIME ->
                    ratio(value(Measure.MEAN_UNAVAILABILITY, time), value(Measure.MEAN_FAILURE_FREQUENCY, time));
                case MEAN_UP_TIME ->
                    ratio(1 - value(Measure.MEAN_UNAVAILABILITY, time), value(Measure.MEAN_FAILURE_FREQUENCY, time));
                case MISSION_UNRELIABILITY -> sum(mission().until(time).end(), this::misses);
                case MTTF ->
                    sum(mission().until(time).end(), state -> !misses(state)) > 1e-9
                            ? Double.POSITIVE_INFINITY
                            : sum(mission().wholeStay(), state -> !misses(state));
                default -> throw new IllegalArgumentException(measure.id());
            };
        }

        private double downtime(double time) {
            double share = value(Measure.MEAN_UNAVAILABILITY, time);
            return Double.isInfinite(time) && share < NOTHING ? sum(course.wholeStay(), this::misses) : share * time;
        }

        private PlainCourse mission() {
            if (mission == null) {
                mission = new PlainCourse(chain, this::misses);
            }
            return mission;
        }

        double chance(double time, IntPredicate event) {
            return mean(course.until(time).end(), state -> event.test(state) ? 1 : 0);
        }

        private double mean(double[] weights, IntToDoubleFunction value) {
            return ratio(
                    IntStream.range(0, weights.length)
                            .filter(this::agrees)
                            .mapToDouble(state -> weights[state] * value.applyAsDouble(state))
                            .sum(),
                    sum(weights, this::agrees));
        }

        private double sum(double[] weights, IntPredicate event) {
            return IntStream.range(0, weights.length)
                    .filter(event)
                    .mapToDouble(state -> weights[state])
                    .sum();
        }

        private double crossings(double[] weights) {
            return chain.moves().stream()
                    .filter(this::crosses)
                    .mapToDouble(move -> weights[move.from()] * move.weight())
                    .sum();
        }

        private double crossingsAtTests(PlainCourse.Span span) {
            return span.steps().keySet().stream()
                    .filter(this::crosses)
                    .mapToDouble(span.steps()::get)
                    .sum();
        }

        private boolean crosses(PlainChain.Move move) {
            return !misses(move.from()) && misses(move.to()) && agrees(move.from());
        }

        private int shortfall(int state) {
            return Math.max(0, (load < 0 ? demand : levels[state][load]) - levels[state][top]);
        }

        boolean misses(int state) {
            return shortfall(state) > 0;
        }

        private boolean agrees(int state) {
            for (Map.Entry<String, BigDecimal> seen : request.evidence().entrySet()) {
                if (levels[state][plant.index(seen.getKey())] != seen.getValue().intValueExact()) {
                    return false;
                }
            }
            return true;
        }
    }
}
