package org.cofault.solver.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofault.solver.network.Network;
import org.cofault.solver.operator.Associative;
import org.cofault.solver.operator.KthHighest;
import org.cofault.solver.operator.Operator;
import org.cofault.solver.operator.Parity;
import org.cofault.solver.util.IntList;

/** Finds the variables of a plant that neither their laws, their ties nor any function can tell apart. */
final class Interchangeable {
    private Interchangeable() {}

    /** Every variable in one set. Only functions may read them, besides the ties. */
    static List<int[]> in(Plant plant) {
        Network network = plant.network();
        List<List<Object>> traits = new ArrayList<>();
        for (int node = 0; node < network.size(); node++) {
            traits.add(new ArrayList<>(network.isVariable(node) ? List.of(plant.signature(node)) : List.of()));
            Operator operator = network.operator(node);
            boolean symmetric =
                    operator instanceof Associative || operator instanceof KthHighest || operator instanceof Parity;
            for (int input : network.inputs(node)) {
                traits.get(input).add(symmetric ? node : new Object());
            }
        }
        Ties ties = plant.ties();
        ties.groups().forEach(group -> addToAll(traits, group.members(), new Object()));
        ties.crews().forEach(crew -> addToAll(traits, crew.members(), new Object()));
        for (Ties.Shock shock : ties.shocks()) {
            Object mark = new Object();
            for (Ties.Hit hit : shock.hits()) {
                boolean plain = hit.state() == Pool.FAILED
                        && plant.laws()[hit.variable()].asChain().orElseThrow().initial().length == 2;
                traits.get(hit.variable()).add(plain ? List.of(mark, hit.chance()) : new Object());
            }
        }
        new Ties(List.of(), List.of(), List.of(), ties.standbys())
                .reaches()
                .forEach(reach -> reach.forEach(node -> traits.get(node).add(new Object())));
        Map<List<Object>, IntList> sets = new LinkedHashMap<>();
        Arrays.stream(plant.variables())
                .forEach(variable -> sets.computeIfAbsent(traits.get(variable), key -> new IntList())
                        .add(variable));
        return sets.values().stream().map(IntList::toArray).toList();
    }

    private static void addToAll(List<List<Object>> traits, List<Integer> members, Object mark) {
        members.forEach(member -> traits.get(member).add(mark));
    }
}
