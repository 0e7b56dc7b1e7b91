package org.cofault.solver.interval;

import java.util.LinkedHashSet;
import java.util.Set;
import org.cofault.solver.dynamic.FaultTree;
import org.cofault.solver.time.Lifetime;
import org.hipparchus.analysis.solvers.BisectionSolver;

/** Intervals that follow the lifetimes of a tree: half of them are spread evenly, and the others by the laws. */
public final class FittedGrid {
    /** A life is resolved if no interval can hold more than this share of its failures. */
    private static final double MOST_SHARE = 0.2;

    private static final int WINDOWS = 16;

    private final Set<Lifetime> fromStart = new LinkedHashSet<>();
    private final Set<Lifetime> fromClaim = new LinkedHashSet<>();
    private final double end;
    private final double[] edges;

    public FittedGrid(FaultTree tree, int intervals, double end) {
        this.end = end;
        for (FaultTree.Element element : tree.elements()) {
            Lifetime law = element.lifetime();
            if (law != null && law.failedBy(end) > law.failedBy(0)) {
                fromStart.add(law);
                for (FaultTree.Wait wait : Limitations.slowing(element)) {
                    fromClaim.add(law);
                    fromStart.add(law.hazardShare(wait.share()));
                }
            }
        }
        fromStart.removeIf(law -> law.failedBy(end) == 0);
        edges = new double[end == 0 ? 1 : intervals + 1];
        for (int i = 1; i < edges.length; i++) {
            double wanted = (double) i / intervals;
            edges[i] = i == intervals
                    ? end
                    : Math.max(
                            edges[i - 1],
                            Math.exp(new BisectionSolver(1e-12)
                                    .solve(
                                            Integer.MAX_VALUE,
                                            log -> Math.signum(passed(Math.exp(log)) - wanted),
                                            Math.log(Double.MIN_VALUE) - 1,
                                            Math.log(end))));
        }
    }

    public Grid with(Grid.Rule rule) {
        return new Grid(edges, rule);
    }

    /** Whether every life spreads over several intervals. Only then does a finer grid show how far this one is off. */
    public boolean resolvesEveryLife() {
        double widest = 0;
        for (int i = 1; i < edges.length; i++) {
            widest = Math.max(widest, edges[i] - edges[i - 1]);
            for (Lifetime law : fromStart) {
                if (law.failedBy(edges[i]) - law.failedBy(edges[i - 1]) > MOST_SHARE * law.failedBy(end)) {
                    return false;
                }
            }
        }
        // A claim may come in any interval.
        for (Lifetime law : fromClaim) {
            for (int window = 0; window < WINDOWS; window++) {
                double from = (1 - MOST_SHARE) * window / WINDOWS;
                if (quantile(law, from + MOST_SHARE) - quantile(law, from) < widest) {
                    return false;
                }
            }
        }
        return true;
    }

    private double passed(double time) {
        double byLaws = fromStart.stream()
                .mapToDouble(law -> law.failedBy(time) / law.failedBy(end))
                .average()
                .orElse(time / end);
        return (time / end + byLaws) / 2;
    }

    private double quantile(Lifetime law, double share) {
        return law.timeOf(-Math.log1p(-share * law.failedBy(end)));
    }
}
