package org.cofault.tests.oracle;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Follows a plain chain through time, tick by tick, with a Taylor series. The long run is where it stops changing. */
final class PlainCourse {
    /**
     * @param end the probabilities at the end, before any test
     * @param stay the mean time in each state
     * @param steps how often each step of a test is taken
     */
    record Span(double[] end, double[] stay, Map<PlainChain.Move, Double> steps) {}

    private final PlainChain chain;
    private final boolean[] stops;
    private final PlainChain.Move[] moves;
    private final Map<Double, Span> spans = new HashMap<>();
    private final int slices;
    private double[] wholeStay;

    /** A history ends where it reaches one of the stops, and its probability stays there. */
    PlainCourse(PlainChain chain, IntPredicate stop) {
        this.chain = chain;
        stops = new boolean[chain.size()];
        IntStream.range(0, stops.length).forEach(state -> stops[state] = stop.test(state));
        moves = chain.moves().stream()
                .filter(move -> !stops[move.from()] && move.from() != move.to())
                .toArray(PlainChain.Move[]::new);
        double[] exits = new double[stops.length];
        Arrays.stream(moves).forEach(move -> exits[move.from()] += move.weight());
        slices = 1 + (int) (Arrays.stream(exits).max().orElseThrow() * PlainChain.TICK / 2);
    }

    /** From 0 to a multiple of the tick, or one period of the long run. */
    Span until(double time) {
        return spans.computeIfAbsent(
                time,
                key -> Double.isFinite(time) ? follow(chain.start(), 0, (int) (time / PlainChain.TICK)) : longRun());
    }

    /** The time in each state until the long run has set in. */
    double[] wholeStay() {
        until(Double.POSITIVE_INFINITY);
        return wholeStay;
    }

    private Span longRun() {
        Span last = follow(chain.start(), 0, PlainChain.TICKS_IN_PERIOD);
        wholeStay = last.stay().clone();
        for (int period = 1; ; period++) {
            Span next =
                    follow(last.end(), Math.min(period, 2) * PlainChain.TICKS_IN_PERIOD, PlainChain.TICKS_IN_PERIOD);
            double change = 0;
            for (int state = 0; state < stops.length; state++) {
                wholeStay[state] += next.stay()[state];
                // What dies out must be gone, so that it can be told from what is rare.
                double size = Math.max(next.end()[state], 1e-7);
                change = Math.max(change, Math.abs(next.end()[state] - last.end()[state]) / size);
            }
            if (period > 2 && change < 1e-13) {
                return next;
            }
            last = next;
        }
    }

    private Span follow(double[] from, int firstTick, int ticks) {
        double[] now = from;
        double[] stay = new double[now.length];
        Map<PlainChain.Move, Double> steps = new HashMap<>();
        for (int tick = firstTick; tick < firstTick + ticks; tick++) {
            double[] tested = new double[now.length];
            for (PlainChain.Move step : chain.testsAt(tick)) {
                tested[stops[step.from()] ? step.from() : step.to()] += now[step.from()] * step.weight();
                if (step.from() != step.to()) {
                    steps.merge(step, now[step.from()] * step.weight(), Double::sum);
                }
            }
            now = tested;
            for (int slice = 0; slice < slices; slice++) {
                advance(now, stay, PlainChain.TICK / slices);
            }
        }
        return new Span(now, stay, steps);
    }

    private void advance(double[] now, double[] stay, double time) {
        double[] term = now.clone();
        for (int order = 1; order < 32; order++) {
            double[] next = new double[now.length];
            double factor = time / order;
            for (PlainChain.Move move : moves) {
                double flow = term[move.from()] * move.weight() * factor;
                next[move.from()] -= flow;
                next[move.to()] += flow;
            }
            for (int state = 0; state < now.length; state++) {
                stay[state] += term[state] * factor;
                now[state] += next[state];
            }
            term = next;
        }
    }
}
