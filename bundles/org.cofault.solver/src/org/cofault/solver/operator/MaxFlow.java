package org.cofault.solver.operator;

import java.util.Arrays;
import java.util.List;
import org.cofault.solver.util.IntList;

/** The maximum flow from vertex 0 to vertex 1, where input i is the capacity of edge i. */
public final class MaxFlow implements Operator {
    public static final int SOURCE = 0;
    public static final int SINK = 1;

    /** A connection between two vertices. */
    public record Edge(int from, int to, boolean twoWay) {}

    private final List<Edge> edges;
    /** The arcs that leave each vertex: 2i runs along edge i and 2i + 1 against it. */
    private final IntList[] arcs;

    public MaxFlow(List<Edge> edges) {
        this.edges = List.copyOf(edges);
        arcs = new IntList[vertexCount(edges)];
        Arrays.setAll(arcs, vertex -> new IntList());
        for (int i = 0; i < edges.size(); i++) {
            arcs[edges.get(i).from].add(2 * i);
            arcs[edges.get(i).to].add(2 * i + 1);
        }
    }

    public List<Edge> edges() {
        return edges;
    }

    /** A permutation of the edges that keeps few vertices half done, on which the cost of a fold depends. */
    public static int[] narrowOrder(List<Edge> edges) {
        return CutFold.narrowOrder(edges);
    }

    static int vertexCount(List<Edge> edges) {
        return 1 + edges.stream().mapToInt(edge -> Math.max(edge.from, edge.to)).reduce(SINK, Math::max);
    }

    /** By shortest augmenting paths (Edmonds and Karp). */
    @Override
    public long apply(long[] capacities) {
        long[] spare = new long[2 * edges.size()];
        for (int i = 0; i < edges.size(); i++) {
            spare[2 * i] = capacities[i];
            spare[2 * i + 1] = edges.get(i).twoWay ? capacities[i] : 0;
        }
        long flow = 0;
        for (int[] arrival = shortestPath(spare); arrival[SINK] >= 0; arrival = shortestPath(spare)) {
            long added = Long.MAX_VALUE;
            for (int vertex = SINK; vertex != SOURCE; vertex = head(arrival[vertex] ^ 1)) {
                added = Math.min(added, spare[arrival[vertex]]);
            }
            for (int vertex = SINK; vertex != SOURCE; vertex = head(arrival[vertex] ^ 1)) {
                spare[arrival[vertex]] -= added;
                spare[arrival[vertex] ^ 1] += added;
            }
            flow += added;
        }
        return flow;
    }

    @Override
    public long bound(long[] bounds) {
        // Refuses capacities whose sums would overflow.
        long total = Associative.SUM.apply(bounds);
        Associative.SUM.combine(total, total);
        return apply(bounds);
    }

    @Override
    public boolean addsLevels() {
        return true;
    }

    @Override
    public Fold fold(long[] bounds) {
        return new CutFold(edges, bounds, apply(bounds));
    }

    private int[] shortestPath(long[] spare) {
        int[] arrival = new int[arcs.length];
        Arrays.fill(arrival, -1);
        IntList queue = new IntList();
        queue.add(SOURCE);
        for (int next = 0; next < queue.size() && arrival[SINK] < 0; next++) {
            IntList leaving = arcs[queue.get(next)];
            for (int i = 0; i < leaving.size(); i++) {
                int arc = leaving.get(i);
                int head = head(arc);
                if (spare[arc] > 0 && head != SOURCE && arrival[head] < 0) {
                    arrival[head] = arc;
                    queue.add(head);
                }
            }
        }
        return arrival;
    }

    private int head(int arc) {
        Edge edge = edges.get(arc / 2);
        return arc % 2 == 0 ? edge.to : edge.from;
    }
}
