package org.cofault.solver.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.cofault.solver.network.Interpreter;

/**
 * The rules that make the variables of a network depend on each other over time. Those with two states have failed at
 * state 0.
 */
public record Ties(List<Shock> shocks, List<Group> groups, List<Crew> crews, List<Standby> standbys) {
    /** Sends a variable to one of its states, with a chance. */
    public record Hit(int variable, int state, double chance) {}

    /** Each arrival draws its hits anew. */
    public record Shock(double rate, List<Hit> hits) {}

    /**
     * One event for each set of members.
     *
     * @param rates of one event that hits k members, at index k - 1; there may be more than the members that can be hit
     * @param ownShare what is left of a member's own failure rate, which stands for the events of one
     */
    public record Group(List<Double> rates, double ownShare, List<Integer> members) {}

    /** Repairs so many at once, first come, first served. Those that fail together queue in random order. */
    public record Crew(int size, List<Integer> members) {}

    /** An input of a spare gate. Out of use, what lies in it fails at a share of its rate. */
    public record Place(List<Integer> ahead, int input, double share) {
        boolean isInUse(Interpreter levels) {
            return levels.level(input) > 0 && ahead.stream().allMatch(node -> levels.level(node) == 0);
        }
    }

    /** A variable that runs while it works and all its places are in use. Each time it begins to, it may fail. */
    public record Standby(int variable, List<Place> places, double failstart) {
        public boolean runs(Interpreter levels) {
            return levels.level(variable) > 0 && places.stream().allMatch(place -> place.isInUse(levels));
        }

        public boolean runsFromTheStart() {
            return places.stream().allMatch(place -> place.ahead.isEmpty());
        }

        public double share(Interpreter levels) {
            return places.stream()
                    .mapToDouble(place -> place.isInUse(levels) ? 1 : place.share)
                    .reduce(1, Math::min);
        }
    }

    /** For each rule, the nodes that it reads or changes. */
    List<List<Integer>> reaches() {
        List<List<Integer>> reaches = new ArrayList<>();
        shocks.forEach(
                shock -> reaches.add(shock.hits.stream().map(Hit::variable).toList()));
        groups.forEach(group -> reaches.add(group.members));
        crews.forEach(crew -> reaches.add(crew.members));
        for (Standby standby : standbys) {
            List<Integer> nodes = new ArrayList<>(List.of(standby.variable));
            standby.places.forEach(place -> {
                nodes.add(place.input);
                nodes.addAll(place.ahead);
            });
            reaches.add(nodes);
        }
        reaches.removeIf(List::isEmpty);
        return reaches;
    }

    /** Those on some nodes, under the numbers that these are given. Each rule lies wholly among them or outside. */
    Ties renumbered(Map<Integer, Integer> numbers) {
        UnaryOperator<List<Integer>> all =
                nodes -> nodes.stream().map(numbers::get).toList();
        Predicate<List<Integer>> inside = nodes -> !nodes.isEmpty() && numbers.containsKey(nodes.get(0));
        return new Ties(
                shocks.stream()
                        .filter(shock -> !shock.hits.isEmpty() && numbers.containsKey(shock.hits.get(0).variable))
                        .map(shock -> new Shock(
                                shock.rate,
                                shock.hits.stream()
                                        .map(hit -> new Hit(numbers.get(hit.variable), hit.state, hit.chance))
                                        .toList()))
                        .toList(),
                groups.stream()
                        .filter(group -> inside.test(group.members))
                        .map(group -> new Group(group.rates, group.ownShare, all.apply(group.members)))
                        .toList(),
                crews.stream()
                        .filter(crew -> inside.test(crew.members))
                        .map(crew -> new Crew(crew.size, all.apply(crew.members)))
                        .toList(),
                standbys.stream()
                        .filter(standby -> numbers.containsKey(standby.variable))
                        .map(standby -> new Standby(
                                numbers.get(standby.variable),
                                standby.places.stream()
                                        .map(place -> new Place(
                                                all.apply(place.ahead), numbers.get(place.input), place.share))
                                        .toList(),
                                standby.failstart))
                        .toList());
    }
}
