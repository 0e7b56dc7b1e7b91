package org.cofault.analysis.internal.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result.Kind;
import org.cofault.analysis.Result.Subject;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.RowSource;
import org.cofault.analysis.internal.Subjects;
import org.cofault.analysis.internal.compiled.Compilation;
import org.cofault.analysis.internal.compiled.DerivedModel;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Component;
import org.cofault.solver.circuit.Circuit.Goal;
import org.cofault.solver.exact.Evaluation;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.Refusal;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.lowering.LoweredModule;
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
    private record Forced(double down, double up, double spread, double saving) {}

    private final AnalysisRun run;
    private final Compilation compilation;
    private final List<BigDecimal> demands;
    private final Map<Subject, Lever> levers = new LinkedHashMap<>();

    Importance(AnalysisRun run, Compilation plain, List<BigDecimal> demands) {
        this.run = run;
        this.demands = demands;
        compilation = forceable(run, plain);
        SolverModel model = compilation.derived().model();
        Map<String, Integer> switches = model.nodes(Role.FORCING);
        Map<Integer, LoweredModule> modules = new HashMap<>();
        model.modules().forEach(module -> module.members().keySet().forEach(node -> modules.put(node, module)));
        compilation.derived().partsAndEvents().forEach((subject, node) -> {
            if (subject.kind() != Kind.COMPONENT && subject.kind() != Kind.EVENT) {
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
                    .at(Double.isNaN(time) ? 0 : time);
            return module.variable() < 0
                    ? new Setting(node, new double[0], new double[0])
                    : new Setting(module.variable(), forced.apply(true), forced.apply(false));
        };
    }

    private static Compilation forceable(AnalysisRun run, Compilation plain) {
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

    private static Compilation forceable(AnalysisRun run, Compilation plain, Predicate<Component> forced) {
        DerivedModel derived =
                new DerivedModel(run, new Variant(run.request().ignoresCommonCauses(), true, forced, false));
        return derived.model().nodes(Role.FORCING).isEmpty() ? plain : plain.ofVariant(derived);
    }

    @Override
    public List<ResultRow> rows(Valuation valuation, double time) {
        Evaluation evaluation = compilation.evaluate(valuation, time);
        Map<Subject, Setting> settings = new LinkedHashMap<>();
        levers.forEach((subject, lever) -> settings.put(subject, lever.at(valuation, time)));
        List<ResultRow> rows = new ArrayList<>();
        double[][] evidence = run.plan().hasEvidence()
                ? derivatives(evaluation, Vectors.filled(evaluation.top().length, 1), Goal.DERIVATIVES)
                : null;
        for (BigDecimal demand : demands) {
            double[] payoff = compilation.missing(demand);
            double risk = Vectors.dot(payoff, evaluation.top());
            double[][] absolute = derivatives(evaluation, payoff, Goal.DERIVATIVES);
            double[][] relative = evidence == null ? derivatives(evaluation, payoff, Goal.DIFFERENCES) : null;
            settings.forEach((subject, setting) -> {
                int variable = setting.variable;
                Forced forced;
                if (absolute[variable] == null) {
                    forced = new Forced(risk, risk, 0, 0);
                } else if (evidence == null) {
                    forced = forced(setting, absolute[variable], relative[variable]);
                } else {
                    double down = at(absolute[variable], setting.down) / at(evidence[variable], setting.down);
                    double up = at(absolute[variable], setting.up) / at(evidence[variable], setting.up);
                    forced = new Forced(down, up, ResultRow.difference(down, up), ResultRow.difference(risk, up));
                }
                String why = setting.down == null ? Reasons.NO_ROW_FOR_ZERO : Reasons.AGAINST_EVIDENCE;
                for (Measure measure : Measure.IMPORTANCE) {
                    if (run.plan().asks(measure)) {
                        rows.add(row(new ResultRow.Key(measure, subject, null, time, demand), forced, risk, why));
                    }
                }
            });
        }
        return rows;
    }

    private Forced forced(Setting setting, double[] absolute, double[] relative) {
        double[] weights = compilation.weights(setting.variable);
        double best = at(relative, setting.up);
        double saving = 0;
        for (int outcome = 0; outcome < weights.length; outcome++) {
            saving += weights[outcome] * (relative[outcome] - best);
        }
        return new Forced(
                at(absolute, setting.down), at(absolute, setting.up), at(relative, setting.down) - best, saving);
    }

    private static ResultRow row(ResultRow.Key key, Forced forced, double risk, String whyUndefined) {
        ResultRow row =
                switch (key.measure()) {
                    case BIRNBAUM -> key.value(forced.spread).fromDifference(forced.down);
                    case RAW -> key.ratio(forced.down, risk, Reasons.NEVER_MISSED);
                    case RRW ->
                        key.ratio(
                                risk > forced.up / 2 ? forced.up + forced.saving : risk,
                                forced.up,
                                Reasons.NEVER_MISSED);
                    case FUSSELL_VESELY ->
                        key.ratio(risk == 0 ? -forced.up : forced.saving, risk, Reasons.NEVER_MISSED)
                                .fromDifference(1);
                    default -> throw new IllegalArgumentException(key.measure() + " has no formula for importance.");
                };
        return row.value().isEmpty() && row.note().isEmpty() ? row.noting(whyUndefined) : row;
    }

    private static double at(double[] values, double[] weights) {
        return weights == null ? Double.NaN : Vectors.dot(values, weights);
    }

    private static double[][] derivatives(Evaluation evaluation, double[] payoff, Goal goal) {
        return evaluation.backward(payoff, goal).derivatives();
    }
}
