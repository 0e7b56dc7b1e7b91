package org.cofault.transform.lowering;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofault.solver.network.Network;
import org.cofault.solver.repair.Plant;
import org.cofault.solver.time.Evolution;
import org.cofault.transform.bn.BayesianNetwork;
import org.cofault.transform.bn.JointPattern;
import org.cofault.transform.calculus.CountedRoot;
import org.cofault.transform.calculus.Distribution;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.calculus.Traced;
import org.cofault.transform.numbers.Evolutions;
import org.cofault.transform.numbers.TieNumbers;
import org.cofault.transform.numbers.Valuation;

/**
 * A derived model as the solver sees it, with the way back. Elements and distributions go by the numbers of the
 * network's nodes.
 *
 * @param distributions null for a function, and for whatever a dynamic module yields
 * @param paths the node of each path of the event trees
 */
public record SolverModel(
        BayesianNetwork source,
        Network network,
        Operators operators,
        int top,
        List<Traced> elements,
        List<Distribution> distributions,
        List<LoweredModule> modules,
        List<LoweredPattern> patterns,
        List<Integer> paths) {
    /** The same with another node as its top. */
    public SolverModel withTop(int node) {
        return new SolverModel(source, network, operators, node, elements, distributions, modules, patterns, paths);
    }

    public Scale scale() {
        return operators.scale();
    }

    /** The numbers of the nodes with a role, by name, in the order of the network. */
    public Map<String, Integer> nodes(Role role) {
        Map<String, Integer> nodes = new LinkedHashMap<>();
        for (int node = 0; node < elements.size(); node++) {
            if (elements.get(node).getRole() == role) {
                nodes.put(elements.get(node).getName(), node);
            }
        }
        return nodes;
    }

    /** For each root with a law of its own, how its probabilities go with time; else null. */
    public Evolution[] evolutions(Valuation valuation) {
        Evolutions evolutions = new Evolutions(valuation);
        return distributions.stream()
                .map(distribution -> distribution == null
                                || distribution instanceof JointPattern
                                || distribution instanceof CountedRoot
                        ? null
                        : evolutions.of(distribution))
                .toArray(Evolution[]::new);
    }

    /** The network with its couplings, and with the given laws of its variables. */
    public Plant plant(Evolution[] laws, Valuation valuation) {
        Map<Traced, Integer> numbers = new HashMap<>();
        if (!source.getCouplings().isEmpty()) {
            elements.forEach(element -> numbers.put(element, numbers.size()));
        }
        return new Plant(network, laws, TieNumbers.of(source.getCouplings(), valuation, numbers::get));
    }

    /** The probabilities of each variable at one time. Components of one type are worked out once. */
    public static double[][] weights(Evolution[] evolutions, double time) {
        Map<Evolution, double[]> known = new IdentityHashMap<>();
        double[][] weights = new double[evolutions.length][];
        for (int node = 0; node < weights.length; node++) {
            if (evolutions[node] != null) {
                weights[node] = known.computeIfAbsent(evolutions[node], evolution -> evolution.at(time));
            }
        }
        return weights;
    }
}
