package org.cofault.solver.quadrature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.cofault.solver.markov.StateGraph;
import org.cofault.solver.markov.StateGraph.Ageing;
import org.cofault.solver.time.Lifetime;

/**
 * The value of entering each node at each time, from one moment on and with the clocks as they were set then.
 *
 * <p>A state's value solves its backward equation, panel by panel from the end. A node that changes a clock, as a claim
 * does, opens an inner scope at each time. A node without a clock of this scope is looked up in an outer one, so that
 * spares which follow each other add their work, and only those that run side by side multiply it.
 */
final class Scope {
    /** What all scopes of one solution share.  */
    record Setting(StateGraph graph, Goal goal, TimeScales scales, Collocation rule, Meter meter) {}

    /** Counts work, and the memory of the outermost scope, which is the one that lasts. */
    interface Meter {
        void count(int values, boolean kept);
    }

    private final Setting setting;
    private final StateGraph graph;
    private final int width;
    private final Scope outer;
    private final int depth;
    /** The outer scope's time at which this one begins. */
    private final double offset;

    private final double left;
    private final Clock[] clocks;
    private final List<Panel> panels;
    private final double[] edges;
    private final double[][] times;
    private final double[][][] hazards;
    private final Map<Integer, double[][]> curves = new HashMap<>();

    /** Clocks are indexed by element, and null for those that have none. */
    Scope(Setting setting, Scope outer, double offset, double left, Clock[] clocks) {
        this.setting = setting;
        this.outer = outer;
        this.offset = offset;
        this.left = left;
        this.clocks = clocks;
        graph = setting.graph;
        width = setting.goal.width();
        depth = outer == null ? 0 : outer.depth + 1;
        List<Clock> running = new ArrayList<>();
        double needed = outer == null ? left : 0;
        for (Clock clock : clocks) {
            if (clock != null) {
                needed = Math.max(needed, clock.depth() == depth ? clock.remaining() : 0);
                if (clock.pace() != null) {
                    running.add(clock);
                }
            }
        }
        panels = setting.scales.panels(running, Math.min(Math.min(left, needed), setting.scales.rest()), left);
        edges = new double[panels.size()];
        Arrays.setAll(edges, panel -> panels.get(panel).from());
        times = new double[edges.length][];
        hazards = new double[clocks.length][][];
    }

    /** The values of entering a node when the scope begins. */
    double[] atStart(int node) {
        return panels.isEmpty() ? new double[width] : values(node, 0);
    }

    /** The values at each of the panel's times in turn. */
    private double[] values(int node, int panel) {
        double[][] curve = curves.computeIfAbsent(node, key -> new double[edges.length][]);
        if (curve[panel] == null) {
            if (graph.kinds()[node] != StateGraph.STATE) {
                curve[panel] = junction(node, panel);
            } else if (setting.goal.isFinal(node)) {
                curve[panel] = atEachTime(panel, time -> setting.goal.atEnd(node));
            } else if (!isOwn(node)) {
                curve[panel] = lookUp(node, panel);
            } else if (changesClocks(node)) {
                curve[panel] = atEachTime(panel, time -> inner(node, time).atStart(node));
            } else {
                solve(node, curve, panel);
            }
            setting.meter.count(curve[panel].length, outer == null);
        }
        return curve[panel];
    }

    private double[] junction(int node, int panel) {
        double[] result = null;
        for (int move = graph.firstMove()[node]; move < graph.firstMove()[node + 1]; move++) {
            if (graph.kinds()[node] == StateGraph.CHOICE && !setting.goal.admits(graph.targets()[move])) {
                continue;
            }
            double[] next = values(graph.targets()[move], panel);
            boolean first = result == null;
            result = first ? new double[next.length] : result;
            for (int at = 0; at < next.length; at += width) {
                if (graph.kinds()[node] == StateGraph.DRAW) {
                    add(result, next, at, graph.weights()[move]);
                } else if (first || setting.goal.isWorse(next, result, at)) {
                    System.arraycopy(next, at, result, at, width);
                }
            }
        }
        return result;
    }

    private boolean isOwn(int state) {
        for (Ageing element : graph.ageing()[state]) {
            if (clocks[element.basic()].depth() == depth) {
                return true;
            }
        }
        return outer == null;
    }

    private boolean changesClocks(int state) {
        for (Ageing element : graph.ageing()[state]) {
            if (clocks[element.basic()].share() != element.share()) {
                return true;
            }
        }
        return false;
    }

    private Scope inner(int state, double time) {
        Clock[] next = new Clock[clocks.length];
        for (Ageing element : graph.ageing()[state]) {
            Clock clock = clocks[element.basic()].after(time);
            next[element.basic()] =
                    clock.share() == element.share() ? clock : clock.changedTo(setting.scales.pace(element), depth + 1);
        }
        return new Scope(setting, this, time, Math.max(left - time, Math.ulp(time)), next);
    }

    private double[] lookUp(int state, int panel) {
        double[] own = times(panel);
        double[] result = new double[own.length * width];
        for (int i = 0; i < own.length; i++) {
            outer.interpolate(state, offset + own[i], result, i * width);
        }
        return result;
    }

    private void interpolate(int state, double time, double[] into, int at) {
        if (!isOwn(state)) {
            outer.interpolate(state, offset + time, into, at);
            return;
        }
        int found = Arrays.binarySearch(edges, time);
        int index = found >= 0 ? found : -found - 2;
        Panel panel = panels.get(index);
        if (panel.sliver()) {
            System.arraycopy(values(state, index), 0, into, at, width);
        } else if (time <= panel.to() || panel.to() >= left) {
            setting.rule.interpolate(values(state, index), Math.max(0, panel.position(time)), into, at);
        }
    }

    /** Fills in the curve from its end down to a panel. Where a clock is spent, the negligible rest is dropped. */
    private void solve(int state, double[][] curve, int downTo) {
        double spent = Double.POSITIVE_INFINITY;
        for (Ageing element : graph.ageing()[state]) {
            spent = Math.min(spent, clocks[element.basic()].remaining());
        }
        int next = downTo;
        while (next < edges.length && curve[next] == null && edges[next] < spent) {
            next++;
        }
        if (next == downTo) {
            curve[downTo] = new double[times(downTo).length * width];
            return;
        }
        for (int panel = next - 1; panel >= downTo; panel--) {
            double[] later = panel + 1 < edges.length ? curve[panel + 1] : null;
            double[] end = later != null
                    ? Arrays.copyOfRange(later, later.length - width, later.length)
                    : panels.get(panel).to() >= Math.min(left, setting.scales.rest())
                            ? setting.goal.atEnd(state)
                            : new double[width];
            curve[panel] = step(state, panel, end);
            setting.meter.count(curve[panel].length, outer == null);
        }
    }

    private double[] step(int state, int index, double[] end) {
        Panel panel = panels.get(index);
        double[] own = times(index);
        double[] decay = new double[own.length];
        double[] values = new double[own.length * width];
        double[] pace = new double[own.length];
        double logWidth = panel.sliver() ? 0 : panel.logWidth();
        for (int i = 0; i < own.length; i++) {
            pace[i] = panel.sliver() ? panel.to() - panel.from() : logWidth * own[i];
            values[i * width] = setting.goal.reward(state) * pace[i];
        }
        for (int move = graph.firstMove()[state]; move < graph.firstMove()[state + 1]; move++) {
            leave(values(graph.targets()[move], index), pace, graph.weights()[move], decay, values);
        }
        for (Ageing element : graph.ageing()[state]) {
            if (element.share() > 0) {
                leave(
                        values(element.target(), index),
                        hazards(element.basic(), index, pace),
                        element.share(),
                        decay,
                        values);
            }
        }
        if (!panel.sliver()) {
            setting.rule.solve(decay, end, values);
            return values;
        }
        double leaving = decay[0] == 0 ? 1 : -Math.expm1(-decay[0]) / decay[0];
        Arrays.setAll(values, k -> Math.exp(-decay[0]) * end[k] + leaving * values[k]);
        return values;
    }

    private void leave(double[] target, double[] rates, double factor, double[] decay, double[] values) {
        for (int i = 0; i < decay.length; i++) {
            decay[i] += factor * rates[i];
            add(values, target, i * width, factor * rates[i]);
        }
    }

    /** An element's hazard for each unit of position in a panel, given the time for each unit. */
    private double[] hazards(int basic, int index, double[] pace) {
        if (hazards[basic] == null) {
            hazards[basic] = new double[edges.length][];
        }
        if (hazards[basic][index] == null) {
            Panel panel = panels.get(index);
            Lifetime law = clocks[basic].pace().law();
            double age = clocks[basic].age();
            double[] own = new double[pace.length];
            Arrays.setAll(
                    own,
                    i -> panel.sliver()
                            ? Math.max(0, law.hazard(age + panel.to()) - law.hazard(age + panel.from()))
                            : pace[i] * law.rate(age + times[index][i]));
            hazards[basic][index] = own;
        }
        return hazards[basic][index];
    }

    private double[] atEachTime(int panel, DoubleFunction<double[]> values) {
        double[] own = times(panel);
        double[] result = new double[own.length * width];
        for (int i = 0; i < own.length; i++) {
            System.arraycopy(values.apply(own[i]), 0, result, i * width, width);
        }
        return result;
    }

    private double[] times(int panel) {
        if (times[panel] == null) {
            times[panel] = panels.get(panel).times(setting.rule);
        }
        return times[panel];
    }

    private void add(double[] to, double[] from, int at, double factor) {
        for (int k = at; k < at + width; k++) {
            to[k] += factor * from[k];
        }
    }
}
