package org.cofault.solver.quadrature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cofault.solver.dynamic.FaultTree;
import org.cofault.solver.markov.StateGraph;
import org.cofault.solver.markov.StateGraph.Ageing;

/**
 * Cuts time into panels on each of which every value is smooth. The cuts come from the laws and not from samples, so
 * no short life can hide between two nodes. Values move where a running clock gathers its hazard, and one or more lives
 * ahead of the end, of an onset, or of a clock that fails at a sharp time.
 */
final class TimeScales {
    private static final double EARLY_RATIO = 50;
    private static final double RATIO = 6;
    private static final double EARLY = 0.02;
    private static final double BACKWARD_RATIO = 4;
    private static final double LEAST_STEP = 1e-12;
    private static final double LONGEST = 1e280;

    /** The levels of hazard between which most lives end. A law is sharp if their ages are within this ratio. */
    private static final double MOST_FROM = 0.08;

    private static final double MOST_TO = 2.5;
    private static final double SHARP_RATIO = 3;

    private record Placed(Ladder ladder, double origin, double until) {}

    private final Map<Integer, Map<Double, Pace>> paces = new HashMap<>();
    private final double small;
    private final double rest;
    private final double start;
    private final Ladder early;
    private final Ladder forward;
    private final List<Ladder> backward = new ArrayList<>();
    private final List<Ladder> sharp = new ArrayList<>();

    /** Whatever is neglected shrinks as the order grows, so that a comparison of two orders shows it. */
    TimeScales(FaultTree tree, StateGraph graph, double end, int order) {
        small = Math.pow(10, -2 - order / 3.0);
        double cut = 21 + 4.0 * order;
        Set<Integer> restarted = new TreeSet<>();
        Map<Integer, Double> shares = new HashMap<>();
        for (Ageing[] state : graph.ageing()) {
            for (Ageing own : state) {
                if (shares.computeIfAbsent(own.basic(), key -> own.share()) != own.share()) {
                    restarted.add(own.basic());
                }
                if (own.share() > 0) {
                    paces.computeIfAbsent(own.basic(), key -> new HashMap<>())
                            .computeIfAbsent(
                                    own.share(),
                                    share -> new Pace(tree.get(own.basic()).lifetime(), share, end, small, cut));
                }
            }
        }
        List<Pace> all = pacesOf(paces.keySet());
        double fastest = Arrays.stream(graph.exitRates()).max().orElseThrow();
        double slowest =
                Arrays.stream(graph.exitRates()).filter(rate -> rate > 0).min().orElse(Double.POSITIVE_INFINITY);
        rest = Math.min(
                LONGEST, 2 * all.stream().mapToDouble(Pace::settled).sum() + (cut + 3.0 * tree.size()) / slowest);
        double span = Math.min(end, rest);
        double shortest = all.stream()
                .mapToDouble(pace -> pace.ageAt(1) - pace.law().onset())
                .reduce(Math.min(span, 1 / fastest), Math::min);
        start = Math.max(
                1 / LONGEST,
                all.stream()
                        .filter(pace -> pace.law().onset() == 0)
                        .mapToDouble(pace -> firstStep(pace, shortest))
                        .reduce(small * shortest, Math::min));
        early = Ladder.geometric(start, span, EARLY_RATIO);
        forward = Ladder.geometric(Math.max(start, EARLY * shortest), span, RATIO);
        lookAhead(pacesOf(restarted), Math.min(span, 2 / fastest), span);
    }

    /** Null for a share of 0. */
    Pace pace(Ageing element) {
        return element.share() == 0 ? null : paces.get(element.basic()).get(element.share());
    }

    /** The time by which all that will ever fail has failed, but for a negligible chance. */
    double rest() {
        return rest;
    }

    /** The panels from now until a time, for the given clocks and the time that is left in all. */
    List<Panel> panels(List<Clock> running, double until, double left) {
        List<Placed> ladders = new ArrayList<>(List.of(new Placed(early, 0, until), new Placed(forward, 0, until)));
        if (Double.isFinite(left)) {
            backward.forEach(ladder -> ladders.add(new Placed(ladder, left, left)));
        }
        NavigableMap<Double, Double> slivers = new TreeMap<>(Map.of(0.0, Math.min(start, small * until)));
        for (Clock clock : running) {
            Pace pace = clock.pace();
            pace.ladders().forEach(ladder -> ladders.add(new Placed(ladder, -clock.age(), until)));
            double onset = pace.law().onset() - clock.age();
            if (onset > 0) {
                slivers.merge(onset, pace.sliver(), Math::min);
                backward.forEach(ladder -> ladders.add(new Placed(ladder, onset, onset)));
            }
            if (!sharp.isEmpty() && isSharp(pace)) {
                double middle = pace.ageAt(1) - clock.age();
                double from = pace.ageAt(MOST_FROM) - clock.age();
                sharp.forEach(ladder -> ladders.add(new Placed(ladder, middle, from)));
            }
        }
        List<Panel> panels = new ArrayList<>();
        for (double from = 0; from < until; from = panels.get(panels.size() - 1).to()) {
            Double sliver = slivers.get(from);
            Double onset = slivers.higherKey(from);
            double to = sliver == null ? until : from + sliver;
            for (Placed placed : ladders) {
                if (sliver == null && from < placed.until) {
                    to = Math.min(to, placed.ladder.after(from, placed.origin));
                }
            }
            to = Math.min(
                    Math.max(to, Math.nextUp(from * (1 + LEAST_STEP))), onset == null ? until : Math.min(onset, until));
            panels.add(new Panel(from, to, sliver != null));
        }
        return panels;
    }

    private List<Pace> pacesOf(Set<Integer> basics) {
        return basics.stream()
                .flatMap(basic -> paces.getOrDefault(basic, Map.of()).values().stream())
                .toList();
    }

    /** A falling hazard rate gathers much of its probability in a very short time. */
    private double firstStep(Pace pace, double shortest) {
        double hazard = pace.law().hazard(shortest);
        return hazard > 1 / LONGEST ? Math.min(pace.sliver(), pace.law().timeOf(small * hazard)) : shortest;
    }

    /** The distances ahead of a deadline at which it matters whether the lives that begin later still fit in. */
    private void lookAhead(List<Pace> later, double constantRates, double span) {
        double nearest =
                later.stream().mapToDouble(pace -> pace.ageAtShare(small)).reduce(constantRates, Math::min);
        backward.add(Ladder.geometric(Math.max(nearest, LEAST_STEP * span), span, BACKWARD_RATIO)
                .mirrored());
        later.forEach(pace -> pace.laddersFrom(small).forEach(ladder -> backward.add(ladder.mirrored())));
        List<Pace> sharpOnes = later.stream().filter(TimeScales::isSharp).toList();
        double reach = Math.min(
                span,
                sharpOnes.stream().mapToDouble(pace -> pace.ageAt(2 * MOST_TO)).sum());
        for (Pace pace : sharpOnes) {
            double ratio = Math.max(1 + 1e-4, pace.ageAt(MOST_TO) / pace.ageAt(MOST_FROM));
            sharp.add(Ladder.geometric(pace.ageAt(MOST_FROM) / ratio / ratio, reach, ratio)
                    .mirrored());
        }
        backward.addAll(sharp);
    }

    private static boolean isSharp(Pace pace) {
        return pace.ageAt(MOST_TO) < SHARP_RATIO * pace.ageAt(MOST_FROM);
    }
}
