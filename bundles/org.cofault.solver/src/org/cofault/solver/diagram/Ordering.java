package org.cofault.solver.diagram;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cofault.solver.circuit.Submodel;

/** Ways to order the leaves of a module. None is good for all structures, and the best can be a thousandfold better. */
enum Ordering {
    /** Depth first, as the modeller wrote it. */
    AS_WRITTEN,
    /** Depth first, into the deepest input first. */
    DEEP_FIRST,
    /** Depth first, into the input with the fewest paths to leaves first. */
    LIGHT_FIRST,
    /** Depth first, into the input with the greatest share of its leaves placed already. */
    FAMILIAR_FIRST,
    /** The leaf with most influence first, weighed again without it (Minato, Ishiura and Yajima 1990). */
    INFLUENCE,
    /** Each node moves to the centre of its gates, again and again (Aloul, Markov and Sakallah 2003). */
    CENTRED;

    /** The module with its leaves in this order. */
    Submodel apply(Submodel module) {
        ModuleGraph graph = new ModuleGraph(module);
        int[] order =
                switch (this) {
                    case AS_WRITTEN ->
                        IntStream.range(0, module.leaves().length).toArray();
                    case DEEP_FIRST -> graph.depthFirst(graph.upwards((sofar, input) -> Math.min(sofar, input - 1), 0));
                    case LIGHT_FIRST -> graph.depthFirst(graph.upwards(Double::sum, 1));
                    case FAMILIAR_FIRST -> graph.familiarFirst();
                    case INFLUENCE -> graph.byInfluence();
                    case CENTRED -> graph.centred(graph.depthFirst(graph.upwards(Double::sum, -1)));
                };
        return new Submodel(
                module.network(),
                module.owner(),
                Arrays.stream(order).map(leaf -> module.leaves()[leaf]).toArray(),
                Arrays.stream(order).mapToObj(leaf -> module.leafLevels()[leaf]).toArray(long[][]::new),
                module.functions(),
                module.observed(),
                module.evidence());
    }
}
