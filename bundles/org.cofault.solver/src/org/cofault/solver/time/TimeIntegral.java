package org.cofault.solver.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * Integrates several functions of some evolutions over time, on the same panels. Panels end at each test, where the
 * functions jump, and at each landmark. They start as short as the fastest change and grow by a factor from there.
 */
public final class TimeIntegral {
    private static final double GROWTH = 4;
    /** The first panel is at most this share of the whole, if some evolution does not know how fast it is. */
    private static final double SHORTEST_UNKNOWN = 1e-8;

    private static final int MOST_LANDMARKS = 2000;
    private static final int MOST_SPLITS = 4000;
    /** The ends of a panel are sampled this share of it inside, on their own side of a jump. */
    private static final double INSIDE = 1e-14;

    private static final double ROUNDING = 1e-13;

    private record Panel(double from, double to, Estimate[] integrals) {}

    private final Set<Schedule> schedules = new LinkedHashSet<>();
    private final NavigableSet<Double> landmarks = new TreeSet<>();
    private final double pace;
    private final boolean unknownPace;

    public TimeIntegral(Collection<Evolution> evolutions) {
        for (Evolution evolution : evolutions) {
            schedules.addAll(evolution.schedules());
            if (landmarks.size() < MOST_LANDMARKS) {
                evolution.landmarks().forEach(landmarks::add);
            }
        }
        pace = evolutions.stream()
                .mapToDouble(Evolution::pace)
                .filter(Double::isFinite)
                .reduce(0, Math::max);
        unknownPace = evolutions.stream().anyMatch(evolution -> Double.isNaN(evolution.pace()));
    }

    public Set<Schedule> schedules() {
        return Collections.unmodifiableSet(schedules);
    }

    /**
     * Splits panels until the first so many functions have the relative tolerance. All get their own errors.
     */
    public Estimate[] over(double from, double to, DoubleFunction<double[]> functions, int leading, double tolerance) {
        List<Panel> panels = new ArrayList<>();
        double start = from;
        for (double end : ends(from, to)) {
            panels.add(panel(start, end, functions));
            start = end;
        }
        int most = panels.size() + MOST_SPLITS;
        while (true) {
            Estimate[] totals = totals(panels);
            List<Panel> finer = new ArrayList<>();
            for (Panel panel : panels) {
                double middle = (panel.from + panel.to) / 2;
                if (panels.size() < most
                        && panel.to - panel.from > 64 * Math.ulp(panel.to)
                        && isRough(panel, totals, leading, tolerance, panels.size())) {
                    finer.add(panel(panel.from, middle, functions));
                    finer.add(panel(middle, panel.to, functions));
                } else {
                    finer.add(panel);
                }
            }
            if (finer.size() == panels.size()) {
                Arrays.setAll(totals, i -> totals[i].plus(new Estimate(0, ROUNDING * Math.abs(totals[i].value()))));
                return totals;
            }
            panels = finer;
        }
    }

    private SortedSet<Double> ends(double from, double to) {
        NavigableSet<Double> ends =
                new TreeSet<>(Schedule.between(schedules, from, to).keySet());
        ends.addAll(landmarks.subSet(from, to));
        for (double time = Math.min(1 / pace, unknownPace ? SHORTEST_UNKNOWN * to : to); time < to; time *= GROWTH) {
            ends.add(time);
        }
        ends.add(to);
        return ends.tailSet(from, false);
    }

    private static boolean isRough(Panel panel, Estimate[] totals, int leading, double tolerance, int count) {
        return IntStream.range(0, leading).anyMatch(i -> {
            double allowed = tolerance * Math.abs(totals[i].value());
            return totals[i].error() > allowed && panel.integrals[i].error() > allowed / count;
        });
    }

    private static Estimate[] totals(List<Panel> panels) {
        Estimate[] totals = panels.get(0).integrals.clone();
        panels.stream().skip(1).forEach(panel -> Arrays.setAll(totals, i -> totals[i].plus(panel.integrals[i])));
        return totals;
    }

    private static Panel panel(double from, double to, DoubleFunction<double[]> functions) {
        double margin = Math.min((to - from) / 2, Math.max(2 * Math.ulp(to), INSIDE * (to - from)));
        double[][] samples = new double[ClenshawCurtis.DEGREE + 1][];
        // Forwards in time, which is how a chain is solved.
        for (int i = ClenshawCurtis.DEGREE; i >= 0; i--) {
            samples[i] = functions.apply(ClenshawCurtis.node(i, from + margin, to - margin));
        }
        Estimate[] integrals = new Estimate[samples[0].length];
        Arrays.setAll(
                integrals,
                function -> ClenshawCurtis.integral(
                        Arrays.stream(samples)
                                .mapToDouble(sample -> sample[function])
                                .toArray(),
                        to - from));
        return new Panel(from, to, integrals);
    }
}
