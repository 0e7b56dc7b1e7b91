package org.cofault.analysis.internal.exact;

import java.util.List;
import java.util.Set;
import org.cofault.analysis.Measure;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.Repeater;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.analysis.internal.compiled.Compilation;
import org.cofault.model.mss.FixedLaw;
import org.cofault.model.mss.Quantity;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.calculus.Distribution;
import org.cofault.transform.calculus.StateDraw;
import org.cofault.transform.calculus.StateScope;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Evolutions;
import org.cofault.transform.numbers.Valuation;

/** Gives the reliability and unreliability of a static model for many draws in one pass over its circuits. */
final class TopInLanes implements Repeater {
    private final AnalysisRun run;
    private final Compilation compilation;
    private final Repeater single;
    private final List<ResultRow> rows;
    private final SolverModel model;
    private final int[] variables;

    TopInLanes(AnalysisRun run, Compilation compilation, Repeater single) {
        this.run = run;
        this.compilation = compilation;
        this.single = single;
        rows = single.rows(Valuation.NOMINAL);
        model = compilation.derived().model();
        variables = model.network().below(compilation.compiled().query().mentioned()).stream()
                .filter(model.network()::isVariable)
                .toArray();
    }

    static boolean suits(AnalysisRun run, Compilation compilation) {
        SolverModel model = compilation.derived().model();
        return Set.of(Measure.RELIABILITY, Measure.UNRELIABILITY, Measure.VARIANCE_SHARE)
                        .containsAll(run.plan().measures())
                && !run.plan().hasEvidence()
                && model.modules().isEmpty()
                && model.patterns().isEmpty()
                && !run.plan().times().contains(Double.POSITIVE_INFINITY);
    }

    @Override
    public List<ResultRow> rows(Valuation valuation) {
        return single.rows(valuation);
    }

    @Override
    public double[][] values(List<Valuation> valuations) {
        double[][] values = new double[valuations.size()][rows.size()];
        List<Evolutions> laws = valuations.stream().map(Evolutions::new).toList();
        double[][] tops = null;
        for (int row = 0; row < rows.size(); row++) {
            ResultRow.Key key = rows.get(row).key();
            if (row == 0 || Double.compare(key.time(), rows.get(row - 1).key().time()) != 0) {
                tops = compilation
                        .compiled()
                        .tops(
                                weights(valuations, laws, Double.isNaN(key.time()) ? 0 : key.time()),
                                values.length,
                                run.monitor());
            }
            int first = compilation.levelsMissing(key.demand());
            for (int lane = 0; lane < values.length; lane++) {
                double[] top = Vectors.column(tops, lane);
                values[lane][row] = (key.measure() == Measure.UNRELIABILITY
                                ? Vectors.sum(top, 0, first)
                                : Vectors.sum(top, first, top.length))
                        / Vectors.sum(top);
            }
        }
        return values;
    }

    private double[][][] weights(List<Valuation> valuations, List<Evolutions> laws, double time) {
        double[][][] weights = new double[model.network().size()][][];
        for (int variable : variables) {
            Distribution distribution = model.distributions().get(variable);
            weights[variable] = new double[distribution.getLevels().size()][laws.size()];
            // Most events of a fault tree are plain probabilities, for which a law would be most of the work.
            Quantity chance = distribution instanceof StateDraw draw
                            && draw.getScope() == StateScope.ALL
                            && draw.getBehaviour() instanceof FixedLaw law
                    ? law.getFailure()
                    : null;
            double[][] own = weights[variable];
            for (int lane = 0; lane < laws.size(); lane++) {
                if (chance == null) {
                    Vectors.setColumn(own, lane, laws.get(lane).of(distribution).at(time));
                } else if (valuations.get(lane).values().containsKey(chance)) {
                    own[0][lane] = valuations.get(lane).values().get(chance).doubleValue();
                    own[1][lane] = 1 - own[0][lane];
                } else {
                    // What is not drawn is the same in all lanes.
                    own[0][lane] = lane > 0 ? own[0][0] : valuations.get(0).of(chance);
                    own[1][lane] = lane > 0 ? own[1][0] : valuations.get(0).complement(chance);
                }
            }
        }
        return weights;
    }
}
