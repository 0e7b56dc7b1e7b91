package org.cofault.model.validation;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.model.mss.Link;
import org.cofault.model.mss.Network;

/** The maximum flow through a network, by shortest augmenting paths (Edmonds and Karp). */
final class MaximumFlow {
    private static final int SOURCE = 0;
    private static final int SINK = 1;

    private final List<Link> links;
    private final Map<String, Integer> junctions = new HashMap<>();
    private final List<List<Integer>> leaving = new ArrayList<>();

    /** Where each arc ends. Arc 2i runs along link i, and arc 2i + 1 against it. */
    private final int[] heads;

    MaximumFlow(Network network) {
        links = network.getLinks();
        heads = new int[2 * links.size()];
        junction(network.getSource());
        junction(network.getSink());
        for (int i = 0; i < links.size(); i++) {
            heads[2 * i] = junction(links.get(i).getTo());
            heads[2 * i + 1] = junction(links.get(i).getFrom());
            leaving.get(heads[2 * i + 1]).add(2 * i);
            leaving.get(heads[2 * i]).add(2 * i + 1);
        }
    }

    /** The flow with one capacity for each link. */
    BigDecimal with(List<BigDecimal> capacities) {
        BigDecimal[] room = new BigDecimal[heads.length];
        for (int i = 0; i < links.size(); i++) {
            room[2 * i] = capacities.get(i);
            room[2 * i + 1] = links.get(i).isTwoWay() ? capacities.get(i) : BigDecimal.ZERO;
        }
        BigDecimal flow = BigDecimal.ZERO;
        for (List<Integer> path = shortestPath(room); !path.isEmpty(); path = shortestPath(room)) {
            BigDecimal gain =
                    Collections.min(path.stream().map(arc -> room[arc]).toList());
            for (int arc : path) {
                room[arc] = room[arc].subtract(gain);
                room[arc ^ 1] = room[arc ^ 1].add(gain);
            }
            flow = flow.add(gain);
        }
        return flow;
    }

    private List<Integer> shortestPath(BigDecimal[] room) {
        int[] arrival = new int[leaving.size()];
        Arrays.fill(arrival, -1);
        Deque<Integer> open = new ArrayDeque<>(List.of(SOURCE));
        while (!open.isEmpty() && arrival[SINK] < 0) {
            for (int arc : leaving.get(open.remove())) {
                if (heads[arc] != SOURCE && arrival[heads[arc]] < 0 && room[arc].signum() > 0) {
                    arrival[heads[arc]] = arc;
                    open.add(heads[arc]);
                }
            }
        }
        List<Integer> path = new ArrayList<>();
        for (int arc = arrival[SINK]; arc >= 0; arc = arrival[heads[arc ^ 1]]) {
            path.add(arc);
        }
        return path;
    }

    private int junction(String name) {
        return junctions.computeIfAbsent(name, key -> {
            leaving.add(new ArrayList<>());
            return leaving.size() - 1;
        });
    }
}
