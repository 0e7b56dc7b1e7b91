package org.cofault.solver.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cofault.solver.Monitor;
import org.cofault.solver.util.Vectors;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/**
 * Looks for the least and greatest value of many functions on the unit box, where one evaluation yields them all.
 * Corners and scattered points give each function a start, from which it climbs one coordinate at a time. Every value
 * reported was attained, so the true range is never narrower. The search is deterministic.
 */
public final class BoxSearch {
    private static final int MOST_CORNER_DIMENSIONS = 10;
    private static final int SCATTERED_POINTS = 48;
    private static final int MOST_SWEEPS = 12;
    private static final double NUDGE = 1e-4;

    private static final double SETTLED = 1e-10;

    /** Ends the search when its evaluations are used up. */
    private static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final int dimensions;
    private final int[] lineSteps;
    private final UnaryOperator<double[]> functions;
    private final int allowance;
    private final Monitor monitor;
    private final Map<List<Double>, double[]> visited = new HashMap<>();
    private final BitSet undefined = new BitSet();
    /** The best so far: index 2i holds minus the least of function i, and 2i + 1 its greatest. */
    private double[] records;

    private double[][] places;

    /** Takes the number of steps in which to sample each side. The functions may be NaN where they are undefined. */
    public BoxSearch(int[] lineSteps, UnaryOperator<double[]> functions, int allowance, Monitor monitor) {
        this.lineSteps = lineSteps;
        dimensions = lineSteps.length;
        this.functions = functions;
        this.allowance = allowance;
        this.monitor = monitor;
    }

    /** Gives the first point, whose values are known. */
    public void seed(double[] point, double[] values) {
        records = Vectors.filled(2 * values.length, Double.NEGATIVE_INFINITY);
        places = new double[records.length][];
        Arrays.fill(places, point);
        remember(point, values);
    }

    public double[] visit(double[] point) {
        double[] values = visited.get(key(point));
        if (values == null) {
            if (visited.size() >= allowance) {
                throw new Spent();
            }
            monitor.report("Searching for bounds", (double) visited.size() / allowance);
            values = functions.apply(point);
            remember(point.clone(), values);
        }
        return values;
    }

    /** Visits all corners and returns true, or none if they are too many. */
    public boolean visitCorners() {
        if (dimensions > MOST_CORNER_DIMENSIONS || 1 << dimensions > allowance / 2) {
            return false;
        }
        for (int corner = 0; corner < 1 << dimensions; corner++) {
            int bits = corner;
            visit(IntStream.range(0, dimensions).mapToDouble(i -> bits >> i & 1).toArray());
        }
        return true;
    }

    /** Searches for both extremes of the given functions; false if the evaluations ran out first. */
    public boolean optimise(int[] wanted) {

        try {
            SplittableRandom random = new SplittableRandom(dimensions);
            for (int i = 0; i < Math.min(SCATTERED_POINTS, allowance / 8); i++) {
                visit(random.doubles(dimensions).toArray());
            }
            for (int function : wanted) {
                climb(2 * function);
                climb(2 * function + 1);
            }
            return true;
        } catch (Spent spent) {
            return false;
        }
    }

    public double least(int function) {
        return -records[2 * function];
    }

    public double most(int function) {
        return records[2 * function + 1];
    }

    public boolean isAlwaysDefined(int function) {
        return !undefined.get(function);
    }

    private void climb(int goal) {
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double before = records[goal];
            for (int dimension = 0; dimension < dimensions && Double.isFinite(records[goal]); dimension++) {
                climbAlong(goal, dimension);
            }
            if (!isBetter(records[goal], before)) {
                return;
            }
        }
    }

    private void climbAlong(int goal, int dimension) {
        double[] point = places[goal].clone();
        DoubleUnaryOperator line = position -> {
            point[dimension] = position;
            double score = score(visit(point), goal);
            return Double.isNaN(score) ? -Double.MAX_VALUE : score;
        };
        double start = point[dimension];
        double best = records[goal];
        int steps = lineSteps[dimension];
        for (int step = 0; step <= steps; step++) {
            double position = (double) step / steps;
            double score = line.applyAsDouble(position);
            if (score > best) {
                best = score;
                start = position;
            }
        }
        boolean risesLeft = start > 0 && isBetter(line.applyAsDouble(Math.max(0, start - NUDGE)), best);
        boolean risesRight = start < 1 && isBetter(line.applyAsDouble(Math.min(1, start + NUDGE)), best);
        if (risesLeft || risesRight) {
            double from = risesLeft ? Math.max(0, start - 1.0 / steps) : start;
            double to = risesRight ? Math.min(1, start + 1.0 / steps) : start;
            new BrentOptimizer(1e-8, 1e-6)
                    .optimize(
                            MaxEval.unlimited(),
                            new UnivariateObjectiveFunction(line::applyAsDouble),
                            GoalType.MAXIMIZE,
                            new SearchInterval(
                                    from, to, Math.max(from, Math.min(to, start + (risesLeft ? -NUDGE : NUDGE)))));
        }
    }

    private void remember(double[] point, double[] values) {
        visited.put(key(point), values);
        for (int goal = 0; goal < records.length; goal++) {
            double score = score(values, goal);
            if (Double.isNaN(score)) {
                undefined.set(goal / 2);
            } else if (score > records[goal]) {
                records[goal] = score;
                places[goal] = point;
            }
        }
    }

    private static boolean isBetter(double score, double other) {
        return score > other + SETTLED * Math.abs(other);
    }

    private static double score(double[] values, int goal) {
        return goal % 2 == 0 ? -values[goal / 2] : values[goal / 2];
    }

    private static List<Double> key(double[] point) {
        return Arrays.stream(point).boxed().toList();
    }
}
