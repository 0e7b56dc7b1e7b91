package org.cofault.analysis.internal.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result.Kind;
import org.cofault.analysis.Result.Subject;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.BadRequest;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.RowSource;
import org.cofault.analysis.internal.Subjects;
import org.cofault.analysis.internal.compiled.Compilation;
import org.cofault.analysis.internal.compiled.DerivedModel;
import org.cofault.analysis.internal.repair.NoValue;
import org.cofault.analysis.internal.repair.Risks;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Component;
import org.cofault.solver.circuit.Circuit.Goal;
import org.cofault.solver.exact.Evaluation;
import org.cofault.solver.time.Estimate;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.Refusal;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.lowering.LoweredModule;
import org.cofault.transform.lowering.LoweredPattern;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Valuation;
import org.cofault.transform.tobn.Variant;

/**
 * The importance of every component and common-cause event. Forcing a subject means setting one variable, so the
 * derivatives of a backward pass hold F↓ and F↑ for all subjects at once.
 */
final class Importance implements RowSource {
    /** The variable that forces a subject, and its probabilities when forced; down is null if it cannot be. */
    private record Setting(int variable, double[] down, double[] up) {}

    private interface Lever {
        Setting at(Valuation valuation, double time);
    }

    /** F↓, F↑, and the two differences that the measures need. */
    private record Forced(Estimate down, Estimate up, Estimate spread, Estimate saving) {
        static final int NUMBERS = 4;

        static Forced of(Estimate down, Estimate up, Estimate risk) {
            return new Forced(down, up, gap(down, up), gap(risk, up));
        }

        private static Estimate gap(Estimate left, Estimate right) {
            return new Estimate(ResultRow.difference(left.value(), right.value()), left.error() + right.error());
        }
    }

    private final AnalysisRun run;
    private final Compilation compilation;
    private final List<BigDecimal> demands;
    private final Risks risks;
    private final List<Subject> subjects = new ArrayList<>();
    private final Map<Subject, Lever> levers = new LinkedHashMap<>();
    /** The subjects in chains with repair, each with the first of those that it cannot be told from. */
    private final Map<String, String> chained;

    private final Map<String, Risks> singled = new HashMap<>();

    Importance(AnalysisRun run, Compilation plain, List<BigDecimal> demands) {
        this.run = run;
        this.demands = demands;
        chained = chained(plain.derived());
        compilation = forceable(run, plain);
        risks = new Risks(run, compilation, demands);
        BitSet loadAlone = loadAlone(run, compilation.derived());
        SolverModel model = compilation.derived().model();
        Map<String, Integer> switches = model.nodes(Role.FORCING);
        Map<Integer, LoweredModule> modules = new HashMap<>();
        model.modules().forEach(module -> module.members().keySet().forEach(node -> modules.put(node, module)));
        compilation.derived().partsAndEvents().forEach((subject, node) -> {
            if (subject.kind() != Kind.COMPONENT && subject.kind() != Kind.EVENT || loadAlone.get(node)) {
                return;
            }
            subjects.add(subject);
            if (chained.containsKey(subject.name())) {
                return;
            }
            if (modules.containsKey(node)) {
                levers.put(subject, inModule(modules.get(node), node));
            } else if (subject.kind() == Kind.COMPONENT && switches.containsKey(subject.name())) {
                levers.put(subject, outcomes(switches.get(subject.name()), 3, 1));
            } else {
                long[] levels = model.network().outcomes(node);
                levers.put(subject, outcomes(node, levels.length, levels[0] == 0 ? 0 : -1));
            }
        });
    }

    private static Map<String, String> chained(DerivedModel derived) {
        Map<String, String> chained = new HashMap<>();
        for (LoweredPattern pattern : derived.model().patterns()) {
            for (LoweredPattern.Digit digit : pattern.digits()) {
                List<String> names = Arrays.stream(digit.members())
                        .mapToObj(
                                member -> pattern.chain().elements().get(member).getName())
                        .toList();
                boolean alike = !digit.hidden().isEmpty()
                        && digit.hidden().stream()
                                .allMatch(node ->
                                        derived.model().elements().get(node).getRole() == Role.PART);
                names.forEach(name -> chained.put(name, alike ? names.get(0) : name));
            }
            pattern.chain().nodes(Role.PART).keySet().forEach(name -> chained.putIfAbsent(name, name));
        }
        return chained;
    }

    /** What makes up the demand is not a part to improve. */
    private static BitSet loadAlone(AnalysisRun run, DerivedModel derived) {
        BitSet nodes = new BitSet();
        if (run.plan().load().isPresent()) {
            nodes.or(derived.model().network().below(derived.load()));
            nodes.andNot(derived.model().network().below(derived.supply()));
        }
        return nodes;
    }

    /** The last outcome of the variable forces the subject up, and the one given, if any, down. */
    private static Lever outcomes(int variable, int count, int down) {
        IntFunction<double[]> certain = outcome -> IntStream.range(0, count)
                .mapToDouble(other -> other == outcome ? 1 : 0)
                .toArray();
        Setting setting = new Setting(variable, down < 0 ? null : certain.apply(down), certain.apply(count - 1));
        return (valuation, time) -> setting;
    }

    /** Time matters here, so the module is solved again with the subject failed from the start, and never failing. */
    private Lever inModule(LoweredModule module, int node) {
        return (valuation, time) -> {
            Function<Boolean, double[]> forced = failed -> compilation
                    .laws()
                    .law(module, module.tree(valuation).forcing(module.members().get(node), failed), module.outputs())
                    .at(valuation.longRun() ? Double.POSITIVE_INFINITY : Double.isNaN(time) ? 0 : time);
            return module.variable() < 0
                    ? new Setting(node, new double[0], new double[0])
                    : new Setting(module.variable(), forced.apply(true), forced.apply(false));
        };
    }

    private Compilation forceable(AnalysisRun run, Compilation plain) {
        try {
            return forceable(run, plain, component -> true);
        } catch (Refusal refusal) {
            if (!refusal.finding().code().equals(Codes.TABLE_UNCOVERED)) {
                throw refusal;
            }
            DerivedModel derived = plain.derived();
            return forceable(run, plain, component -> {
                long[] outcomes =
                        derived.model().network().outcomes(derived.parts().get(Subjects.of(component)));
                return outcomes == null || outcomes[0] == 0;
            });
        }
    }

    private Compilation forceable(AnalysisRun run, Compilation plain, Predicate<Component> wanted) {
        Predicate<Component> forced = wanted.and(component -> !chained.containsKey(component.getName()));
        DerivedModel derived =
                new DerivedModel(run, new Variant(run.request().ignoresCommonCauses(), true, forced, false));
        return derived.model().nodes(Role.FORCING).isEmpty() ? plain : plain.ofVariant(derived);
    }

    @Override
    public List<ResultRow> rows(Valuation valuation, double time) {
        Map<Subject, Forced[]> all = new HashMap<>();
        try {
            Estimate[] risk = risks.asked(valuation, time);
            if (run.request().importanceOf() != Measure.FAILURE_FREQUENCY) {
                addLevered(all, valuation, time);
            }
            Map<String, Forced[]> solved = new HashMap<>();
            for (Subject subject : subjects) {
                run.monitor().report("Forcing each part", (double) all.size() / subjects.size());
                all.computeIfAbsent(
                        subject,
                        key -> solved.computeIfAbsent(
                                chained.getOrDefault(subject.name(), subject.name()),
                                name -> resolved(name, valuation, time, risk)));
            }
            return rows(
                    time,
                    (key, demand) -> row(
                            key,
                            all.get(key.subject())[demand],
                            risk[demand],
                            whyUndefined(key.subject(), valuation, time)));
        } catch (NoValue none) {
            return rows(time, (key, demand) -> key.undefined(none.getMessage()));
        }
    }

    private List<ResultRow> rows(double time, BiFunction<ResultRow.Key, Integer, ResultRow> row) {
        List<ResultRow> rows = new ArrayList<>();
        for (int d = 0; d < demands.size(); d++) {
            for (Subject subject : subjects) {
                for (Measure measure : Measure.IMPORTANCE) {
                    if (run.plan().asks(measure)) {
                        rows.add(row.apply(new ResultRow.Key(measure, subject, null, time, demands.get(d)), d));
                    }
                }
            }
        }
        return rows;
    }

    private Supplier<String> whyUndefined(Subject subject, Valuation valuation, double time) {
        return () -> levers.containsKey(subject) && levers.get(subject).at(valuation, time).down == null
                ? Reasons.NO_ROW_FOR_ZERO
                : Reasons.AGAINST_EVIDENCE;
    }

    /** Solves the system again with the subject forced. In a chain that changes what the others do, too. */
    private Forced[] resolved(String name, Valuation valuation, double time, Estimate[] risk) {
        Risks own = chained.containsKey(name)
                ? singled.computeIfAbsent(
                        name,
                        key -> new Risks(
                                run, compilation.ofVariant(compilation.derived().singling(name)), demands))
                : risks;
        Function<Boolean, Estimate[]> forced = up -> {
            try {
                return own.asked(valuation.forcing(name, up), time);
            } catch (BadRequest impossible) {
                return Collections.nCopies(risk.length, Estimate.exact(Double.NaN))
                        .toArray(Estimate[]::new);
            }
        };
        Estimate[] down = forced.apply(false);
        Estimate[] up = forced.apply(true);
        return IntStream.range(0, risk.length)
                .mapToObj(d -> Forced.of(down[d], up[d], risk[d]))
                .toArray(Forced[]::new);
    }

    private void addLevered(Map<Subject, Forced[]> all, Valuation valuation, double time) {
        Estimate[] numbers = run.request().importanceOf() == Measure.UNRELIABILITY
                ? Arrays.stream(numbers(valuation, time))
                        .mapToObj(Estimate::exact)
                        .toArray(Estimate[]::new)
                : risks.timeline().mean(valuation, time, demands.size(), this::numbers);
        int next = demands.size();
        for (int d = 0; d < demands.size(); d++) {
            for (Subject subject : levers.keySet()) {
                all.computeIfAbsent(subject, key -> new Forced[demands.size()])[d] =
                        new Forced(numbers[next], numbers[next + 1], numbers[next + 2], numbers[next + 3]);
                next += Forced.NUMBERS;
            }
        }
    }

    /** F for each demand, and then for each demand the four numbers of each lever. */
    private double[] numbers(Valuation valuation, double time) {
        Evaluation evaluation = compilation.evaluate(valuation, time);
        List<Setting> settings =
                levers.values().stream().map(lever -> lever.at(valuation, time)).toList();
        double[][] evidence = run.plan().hasEvidence()
                ? derivatives(evaluation, Vectors.filled(evaluation.top().length, 1), Goal.DERIVATIVES)
                : null;
        DoubleStream.Builder numbers = DoubleStream.builder();
        demands.forEach(demand -> numbers.add(Vectors.dot(compilation.missing(demand), evaluation.top())));
        for (BigDecimal demand : demands) {
            double[] payoff = compilation.missing(demand);
            double risk = Vectors.dot(payoff, evaluation.top());
            double[][] absolute = derivatives(evaluation, payoff, Goal.DERIVATIVES);
            double[][] relative = evidence == null ? derivatives(evaluation, payoff, Goal.DIFFERENCES) : null;
            for (Setting setting : settings) {
                int variable = setting.variable;
                if (absolute[variable] == null) {
                    numbers.add(risk).add(risk).add(0).add(0);
                } else if (evidence == null) {
                    addForced(numbers, setting, absolute[variable], relative[variable]);
                } else {
                    double down = at(absolute[variable], setting.down) / at(evidence[variable], setting.down);
                    double up = at(absolute[variable], setting.up) / at(evidence[variable], setting.up);
                    numbers.add(down)
                            .add(up)
                            .add(ResultRow.difference(down, up))
                            .add(ResultRow.difference(risk, up));
                }
            }
        }
        return numbers.build().toArray();
    }

    private void addForced(DoubleStream.Builder numbers, Setting setting, double[] absolute, double[] relative) {
        double[] weights = compilation.weights(setting.variable);
        double best = at(relative, setting.up);
        double saving = 0;
        for (int outcome = 0; outcome < weights.length; outcome++) {
            saving += weights[outcome] * (relative[outcome] - best);
        }
        numbers.add(at(absolute, setting.down))
                .add(at(absolute, setting.up))
                .add(at(relative, setting.down) - best)
                .add(saving);
    }

    private static ResultRow row(ResultRow.Key key, Forced forced, Estimate risk, Supplier<String> whyUndefined) {
        ResultRow row =
                switch (key.measure()) {
                    case BIRNBAUM -> key.of(forced.spread).fromDifference(forced.down.value());
                    case RAW -> ratio(key, forced.down, risk);
                    case RRW ->
                        ratio(
                                key,
                                risk.value() > forced.up.value() / 2 ? forced.up.plus(forced.saving) : risk,
                                forced.up);
                    case FUSSELL_VESELY ->
                        ratio(key, risk.value() == 0 ? Estimate.exact(-forced.up.value()) : forced.saving, risk)
                                .fromDifference(1);
                    default -> throw new IllegalArgumentException(key.measure() + " has no formula for importance.");
                };
        return row.value().isEmpty() && row.note().isEmpty() ? key.undefined(whyUndefined.get()) : row;
    }

    private static ResultRow ratio(ResultRow.Key key, Estimate dividend, Estimate divisor) {
        return dividend.value() == 0 && divisor.value() == 0
                ? key.undefined(Reasons.NEVER_MISSED)
                : key.of(dividend.over(divisor));
    }

    private static double at(double[] values, double[] weights) {
        return weights == null ? Double.NaN : Vectors.dot(values, weights);
    }

    private static double[][] derivatives(Evaluation evaluation, double[] payoff, Goal goal) {
        return evaluation.backward(payoff, goal).derivatives();
    }
}
