package org.cofault.model.validation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Link;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.Network;

/** Flow can get from the source of a network to its sink, and each link can take part. */
record NetworkRules(Findings findings) {
    void check(Elements elements) {
        for (Network network : elements.of(Network.class)) {
            if (isComplete(network)) {
                checkNetwork(network);
            }
        }
    }

    private static boolean isComplete(Network network) {
        return network.getSource() != null
                && network.getSink() != null
                && network.getLinks().stream().allMatch(link -> link.getFrom() != null && link.getTo() != null);
    }

    private void checkNetwork(Network network) {
        String source = network.getSource();
        String sink = network.getSink();
        if (source.equals(sink)) {
            findings.error(
                    Codes.SOURCE_IS_SINK,
                    "'" + sink + "' is both the source and the sink.",
                    "Name two different junctions.",
                    network,
                    Literals.NETWORK__SINK);
            return;
        }
        Graph<String> forwards = new Graph<>();
        Graph<String> backwards = new Graph<>();
        for (Link link : network.getLinks()) {
            for (Arc arc : arcs(network, link)) {
                forwards.add(arc.from, arc.to);
                backwards.add(arc.to, arc.from);
            }
        }
        Set<String> fed = forwards.reach(List.of(source));
        if (!fed.contains(sink)) {
            findings.error(
                    Codes.SINK_UNREACHABLE,
                    "No path leads from '" + source + "' to the sink '" + sink + "'.",
                    "Check the directions of the links and the spelling of the junctions.",
                    network,
                    Literals.NETWORK__SINK);
            return;
        }
        Set<String> drained = backwards.reach(List.of(sink));
        Set<String> deadEnds = deadEnds(network);
        for (Link link : network.getLinks()) {
            if (deadEnds.contains(link.getFrom())
                    || deadEnds.contains(link.getTo())
                    || arcs(network, link).stream()
                            .noneMatch(arc -> fed.contains(arc.from) && drained.contains(arc.to))) {
                findings.warning(
                        Codes.USELESS_LINK,
                        "The link from '" + link.getFrom() + "' to '" + link.getTo() + "' is on no path from '" + source
                                + "' to '" + sink + "', so it carries nothing.",
                        "Check its direction and its junctions.",
                        link);
            }
        }
    }

    /** Junctions where flow could only turn back, as at a misspelt end of a two-way link. */
    private static Set<String> deadEnds(Network network) {
        Map<String, Set<String>> neighbours = new HashMap<>();
        for (Link link : network.getLinks()) {
            if (!link.getFrom().equals(link.getTo())) {
                neighbours
                        .computeIfAbsent(link.getFrom(), key -> new HashSet<>())
                        .add(link.getTo());
                neighbours.computeIfAbsent(link.getTo(), key -> new HashSet<>()).add(link.getFrom());
            }
        }
        Set<String> dead = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(neighbours.keySet());
        while (!open.isEmpty()) {
            String junction = open.pop();
            boolean terminal = junction.equals(network.getSource()) || junction.equals(network.getSink());
            if (!terminal && neighbours.get(junction).size() <= 1 && dead.add(junction)) {
                for (String neighbour : neighbours.get(junction)) {
                    neighbours.get(neighbour).remove(junction);
                    open.push(neighbour);
                }
            }
        }
        return dead;
    }

    /** The directions of a link, without those that lead nowhere, into the source or out of the sink. */
    private static List<Arc> arcs(Network network, Link link) {
        return Stream.of(new Arc(link.getFrom(), link.getTo()), new Arc(link.getTo(), link.getFrom()))
                .limit(link.isTwoWay() ? 2 : 1)
                .filter(arc -> !arc.from.equals(arc.to)
                        && !arc.to.equals(network.getSource())
                        && !arc.from.equals(network.getSink()))
                .toList();
    }

    private record Arc(String from, String to) {}
}
