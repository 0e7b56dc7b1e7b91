package org.cofault.analysis.internal.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result.Kind;
import org.cofault.analysis.Result.Subject;
import org.cofault.analysis.internal.Compilation;
import org.cofault.analysis.internal.Derived;
import org.cofault.analysis.internal.Question;
import org.cofault.analysis.internal.Row;
import org.cofault.analysis.internal.RowSource;
import org.cofault.analysis.internal.Subjects;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Component;
import org.cofault.solver.circuit.Circuit.Goal;
import org.cofault.solver.exact.Evaluation;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.Refusal;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Valuation;
import org.cofault.transform.tobn.Variant;

/**
 * The importance of every component and common-cause event. Forcing a subject means setting one variable, so the
 * derivatives of a backward pass hold F↓ and F↑ for all subjects at once.
 */
final class Importance implements RowSource {
    /** The variable that forces a subject, and its outcomes that do; down is -1 if none does. */
    private record Lever(int variable, int down, int up) {}

    /** F↓, F↑, and the two differences that the measures need. */
    private record Forced(double down, double up, double spread, double saving) {}

    private final Question question;
    private final Compilation compilation;
    private final List<BigDecimal> demands;
    private final Map<Subject, Lever> levers = new LinkedHashMap<>();

    Importance(Question question, Compilation plain, List<BigDecimal> demands) {
        this.question = question;
        this.demands = demands;
        compilation = forceable(question, plain);
        SolverModel model = compilation.derived().model();
        Map<String, Integer> switches = model.nodes(Role.FORCING);
        compilation.derived().partsAndEvents().forEach((subject, node) -> {
            if (subject.kind() == Kind.COMPONENT && switches.containsKey(subject.name())) {
                levers.put(subject, new Lever(switches.get(subject.name()), 1, 2));
            } else if (subject.kind() == Kind.COMPONENT || subject.kind() == Kind.EVENT) {
                long[] outcomes = model.network().outcomes(node);
                levers.put(subject, new Lever(node, outcomes[0] == 0 ? 0 : -1, outcomes.length - 1));
            }
        });
    }

    private static Compilation forceable(Question question, Compilation plain) {
        try {
            return forceable(question, plain, component -> true);
        } catch (Refusal refusal) {
            if (!refusal.finding().code().equals(Codes.TABLE_UNCOVERED)) {
                throw refusal;
            }
            Derived derived = plain.derived();
            return forceable(question, plain, component -> {
                long[] outcomes =
                        derived.model().network().outcomes(derived.parts().get(Subjects.of(component)));
                return outcomes == null || outcomes[0] == 0;
            });
        }
    }

    private static Compilation forceable(Question question, Compilation plain, Predicate<Component> forced) {
        Derived derived =
                new Derived(question, new Variant(question.request().ignoresCommonCauses(), true, forced, false));
        return derived.model().nodes(Role.FORCING).isEmpty()
                ? plain
                : new Compilation(question, derived, List.of(), question.budget());
    }

    @Override
    public List<Row> rows(Valuation valuation, double time) {
        Evaluation evaluation = compilation.evaluate(valuation, time);
        List<Row> rows = new ArrayList<>();
        double[][] evidence = question.hasEvidence()
                ? derivatives(evaluation, Vectors.filled(evaluation.top().length, 1), Goal.DERIVATIVES)
                : null;
        for (BigDecimal demand : demands) {
            double[] payoff = compilation.missing(demand);
            double risk = Vectors.dot(payoff, evaluation.top());
            double[][] absolute = derivatives(evaluation, payoff, Goal.DERIVATIVES);
            double[][] relative = evidence == null ? derivatives(evaluation, payoff, Goal.DIFFERENCES) : null;
            levers.forEach((subject, lever) -> {
                int variable = lever.variable;
                Forced forced;
                if (absolute[variable] == null) {
                    forced = new Forced(risk, risk, 0, 0);
                } else if (evidence == null) {
                    forced = forced(lever, absolute[variable], relative[variable]);
                } else {
                    double down = at(absolute[variable], lever.down) / at(evidence[variable], lever.down);
                    double up = absolute[variable][lever.up] / evidence[variable][lever.up];
                    forced = new Forced(down, up, down - up, risk - up);
                }
                String why = lever.down < 0 ? Reasons.NO_ROW_FOR_ZERO : Reasons.AGAINST_EVIDENCE;
                for (Measure measure : Measure.IMPORTANCE) {
                    if (question.asks(measure)) {
                        rows.add(row(new Row.Key(measure, subject, null, time, demand), forced, risk, why));
                    }
                }
            });
        }
        return rows;
    }

    private Forced forced(Lever lever, double[] absolute, double[] relative) {
        double[] weights = compilation.weights(lever.variable);
        double saving = 0;
        for (int outcome = 0; outcome < weights.length; outcome++) {
            saving += weights[outcome] * (relative[outcome] - relative[lever.up]);
        }
        return new Forced(
                at(absolute, lever.down), absolute[lever.up], at(relative, lever.down) - relative[lever.up], saving);
    }

    private static Row row(Row.Key key, Forced forced, double risk, String whyUndefined) {
        Row row =
                switch (key.measure()) {
                    case BIRNBAUM -> key.value(forced.spread);
                    case RAW -> key.ratio(forced.down, risk, Reasons.NEVER_MISSED);
                    case RRW -> key.ratio(risk, forced.up, Reasons.NEVER_MISSED);
                    default -> key.ratio(risk == 0 ? -forced.up : forced.saving, risk, Reasons.NEVER_MISSED);
                };
        return row.value().isEmpty() && row.note().isEmpty() ? row.noting(whyUndefined) : row;
    }

    private static double at(double[] values, int outcome) {
        return outcome < 0 ? Double.NaN : values[outcome];
    }

    private static double[][] derivatives(Evaluation evaluation, double[] payoff, Goal goal) {
        return evaluation.backward(payoff, goal).derivatives();
    }
}
