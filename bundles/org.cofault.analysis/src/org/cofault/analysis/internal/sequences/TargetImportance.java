package org.cofault.analysis.internal.sequences;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Measure.Family;
import org.cofault.analysis.Result.Subject;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.BadRequest;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.RowSource;
import org.cofault.analysis.internal.Subjects;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.solver.circuit.Circuit.Goal;
import org.cofault.solver.exact.Evaluation;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.calculus.CountedRoot;
import org.cofault.transform.calculus.Distribution;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Valuation;

/** The importance of components, events and causes for the frequency of a sequence or an end state. */
final class TargetImportance implements RowSource {
    static final String NEVER = "It never comes about, so the value is 0/0.";

    private static final String NOT_FORCED = "Parts that repair ties together get no importance for a sequence.";
    private static final String AGAINST_EVIDENCE = "Forcing the subject makes the evidence impossible.";

    /** The variable that forces a subject, and its outcome for down. The last is for up. */
    private record Lever(int variable, int down) {}

    private final AnalysisRun run;
    private final Target target;
    private final Map<Subject, Lever> levers = new LinkedHashMap<>();
    private final Set<Integer> inModules = new HashSet<>();

    TargetImportance(AnalysisRun run, Target target) {
        this.run = run;
        this.target = target;
        SolverModel model = target.derived().model();
        Map<String, Integer> switches = model.nodes(Role.FORCING);
        model.modules().forEach(module -> inModules.addAll(module.members().keySet()));
        target.subjects().forEach((subject, node) -> {
            Distribution own = model.distributions().get(node);
            if (switches.containsKey(subject.name())) {
                levers.put(subject, new Lever(switches.get(subject.name()), 1));
            } else if (own != null && !(own instanceof CountedRoot)) {
                levers.put(subject, new Lever(node, 0));
            }
        });
    }

    @Override
    public List<ResultRow> rows(Valuation valuation, double time) {
        double whole = target.frequency(valuation, time);
        List<ResultRow> rows = new ArrayList<>();
        if (run.plan().asks(Family.IMPORTANCE)) {
            Map<Subject, double[]> levered = levered(valuation, time);
            target.subjects().forEach((subject, node) -> {
                double[] forced = inModules.contains(node)
                        ? new double[] {
                            supposing(valuation.forcing(subject.name(), false), time),
                            supposing(valuation.forcing(subject.name(), true), time)
                        }
                        : levered.get(subject);
                Measure.IMPORTANCE.stream()
                        .filter(run.plan()::asks)
                        .map(measure -> new ResultRow.Key(measure, subject, null, time, null))
                        .forEach(key -> rows.add(
                                forced == null ? key.undefined(NOT_FORCED) : row(key, forced[0], forced[1], whole)));
            });
        }
        for (NamedDeclaration cause :
                run.plan().asks(Measure.CCF_SHARE) ? run.plan().causes() : List.<NamedDeclaration>of()) {
            ResultRow.Key key = new ResultRow.Key(Measure.CCF_SHARE, Subjects.of(cause), null, time, null);
            rows.add(explained(
                    key.ratio(ResultRow.difference(whole, supposing(valuation.localising(cause), time)), whole, NEVER)
                            .fromDifference(1)));
        }
        return rows;
    }

    private double supposing(Valuation valuation, double time) {
        try {
            return target.frequency(valuation, time);
        } catch (BadRequest impossible) {
            return Double.NaN;
        }
    }

    /** The frequency with each subject forced down and up, from one backward pass for each path. */
    private Map<Subject, double[]> levered(Valuation valuation, double time) {
        Map<Subject, double[]> forced = new HashMap<>();
        levers.keySet().forEach(subject -> forced.put(subject, new double[2]));
        for (Target.Way way : target.ways()) {
            Evaluation evaluation = way.compilation().evaluate(valuation, time);
            double[][] taken =
                    evaluation.backward(way.taken(), Goal.DERIVATIVES).derivatives();
            double[][] seen = run.plan().hasEvidence()
                    ? evaluation
                            .backward(Vectors.filled(evaluation.top().length, 1), Goal.DERIVATIVES)
                            .derivatives()
                    : null;
            double weight = way.weight(valuation);
            double unforced = way.probability(valuation, time);
            levers.forEach((subject, lever) -> {
                double[] own = taken[lever.variable];
                for (int side = 0; side < 2; side++) {
                    int outcome = side == 0 || own == null ? lever.down : own.length - 1;
                    forced.get(subject)[side] += weight
                            * (own == null
                                    ? unforced
                                    : own[outcome] / (seen == null ? 1 : seen[lever.variable][outcome]));
                }
            });
        }
        return forced;
    }

    private static ResultRow row(ResultRow.Key key, double down, double up, double whole) {
        return explained(
                switch (key.measure()) {
                    case BIRNBAUM -> key.value(ResultRow.difference(down, up)).fromDifference(down);
                    case RAW -> key.ratio(down, whole, NEVER);
                    case RRW -> key.ratio(whole, up, NEVER);
                    case FUSSELL_VESELY ->
                        key.ratio(ResultRow.difference(whole, up), whole, NEVER).fromDifference(1);
                    default -> throw new IllegalArgumentException(key.measure() + " has no formula for importance.");
                });
    }

    private static ResultRow explained(ResultRow row) {
        return row.value().isEmpty() && row.note().isEmpty() ? row.key().undefined(AGAINST_EVIDENCE) : row;
    }
}
