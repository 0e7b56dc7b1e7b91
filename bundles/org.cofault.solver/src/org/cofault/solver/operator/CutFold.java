package org.cofault.solver.operator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cofault.solver.LimitException;
import org.cofault.solver.operator.MaxFlow.Edge;

/**
 * Maximum flow as a minimum cut, edge by edge. The frontier is the vertices with edges both read and unread. A state
 * holds, for each way to put them on the source's side (bit set) or the sink's, the cheapest cut of the edges read.
 */
final class CutFold implements Fold {
    private static final int WIDEST_FRONTIER = 14;

    /** The frontier while an edge is read, of which the vertices at the positions {@code kept} stay afterwards. */
    private record Stage(int width, int fromBit, int toBit, boolean twoWay, int[] kept, long unreadAtSource) {}

    private static final int ON_SOURCE_SIDE = -1;
    private static final int ON_SINK_SIDE = -2;

    private final Stage[] stages;
    private final long mostFlow;
    private final States states = new States(new long[] {0});

    CutFold(List<Edge> edges, long[] bounds, long mostFlow) {
        this.mostFlow = mostFlow;
        stages = new Stage[edges.size()];
        int[] unread = degrees(edges);
        long unreadAtSource = IntStream.range(0, edges.size())
                .filter(i -> touchesSource(edges.get(i)))
                .mapToLong(i -> bounds[i])
                .sum();
        List<Integer> frontier = new ArrayList<>();
        for (int i = 0; i < stages.length; i++) {
            Edge edge = edges.get(i);
            int fromBit = enter(edge.from(), frontier);
            int toBit = enter(edge.to(), frontier);
            unread[edge.from()]--;
            unread[edge.to()]--;
            unreadAtSource -= touchesSource(edge) ? bounds[i] : 0;
            int[] kept = IntStream.range(0, frontier.size())
                    .filter(bit -> unread[frontier.get(bit)] > 0)
                    .toArray();
            stages[i] = new Stage(frontier.size(), fromBit, toBit, edge.twoWay(), kept, unreadAtSource);
            frontier.removeIf(vertex -> unread[vertex] == 0);
        }
    }

    /** Greedily takes the edge that widens the frontier least, and among those the one at its oldest vertex. */
    static int[] narrowOrder(List<Edge> edges) {
        int[] unread = degrees(edges);
        int[] entered = new int[unread.length];
        Arrays.fill(entered, Integer.MAX_VALUE);
        boolean[] taken = new boolean[edges.size()];
        int[] order = new int[edges.size()];
        for (int step = 0; step < order.length; step++) {
            long bestScore = Long.MAX_VALUE;
            for (int i = 0; i < order.length; i++) {
                Edge edge = edges.get(i);
                long growth = growth(edge.from(), unread, entered) + growth(edge.to(), unread, entered);
                long age = Math.min(entered[edge.from()], entered[edge.to()]);
                boolean apart = age == Integer.MAX_VALUE && !touchesSource(edge);
                long score = ((apart ? growth + 2 : growth) << 32) + age;
                if (!taken[i] && score < bestScore) {
                    bestScore = score;
                    order[step] = i;
                }
            }
            taken[order[step]] = true;
            Edge edge = edges.get(order[step]);
            for (int vertex : new int[] {edge.from(), edge.to()}) {
                unread[vertex]--;
                if (vertex > MaxFlow.SINK) {
                    entered[vertex] = Math.min(entered[vertex], step);
                }
            }
        }
        return order;
    }

    @Override
    public long step(long state, int position, long capacity) {
        Stage stage = stages[position];
        long[] before = states.get(state);
        long[] after = new long[1 << stage.kept.length];
        Arrays.fill(after, mostFlow);
        for (int sides = 0; sides < 1 << stage.width; sides++) {
            boolean from = onSourceSide(stage.fromBit, sides);
            boolean to = onSourceSide(stage.toBit, sides);
            long cut = before[sides & (before.length - 1)] + (from != to && (from || stage.twoWay) ? capacity : 0);
            int keptSides = 0;
            for (int bit = 0; bit < stage.kept.length; bit++) {
                keptSides |= (sides >> stage.kept[bit] & 1) << bit;
            }
            after[keptSides] = Math.min(after[keptSides], cut);
        }
        // Cuts dearer than one that is sure to exist cannot be the minimum, so they need not be told apart.
        long ceiling = after[0] + stage.unreadAtSource;
        Arrays.setAll(after, sides -> Math.min(after[sides], ceiling));
        return states.number(after);
    }

    @Override
    public long finish(long state) {
        return states.get(state)[0];
    }

    private static int growth(int vertex, int[] unread, int[] entered) {
        if (vertex <= MaxFlow.SINK) {
            return 0;
        }
        return (entered[vertex] == Integer.MAX_VALUE ? 1 : 0) - (unread[vertex] == 1 ? 1 : 0);
    }

    private static int enter(int vertex, List<Integer> frontier) {
        if (vertex <= MaxFlow.SINK) {
            return vertex == MaxFlow.SOURCE ? ON_SOURCE_SIDE : ON_SINK_SIDE;
        }
        if (!frontier.contains(vertex)) {
            frontier.add(vertex);
        }
        if (frontier.size() > WIDEST_FRONTIER) {
            throw new LimitException("its network is more than " + WIDEST_FRONTIER + " junctions wide");
        }
        return frontier.indexOf(vertex);
    }

    private static boolean onSourceSide(int bit, int sides) {
        return bit < 0 ? bit == ON_SOURCE_SIDE : (sides >> bit & 1) == 1;
    }

    private static boolean touchesSource(Edge edge) {
        return edge.from() == MaxFlow.SOURCE || edge.to() == MaxFlow.SOURCE;
    }

    private static int[] degrees(List<Edge> edges) {
        int[] degrees = new int[MaxFlow.vertexCount(edges)];
        for (Edge edge : edges) {
            degrees[edge.from()]++;
            degrees[edge.to()]++;
        }
        return degrees;
    }
}
