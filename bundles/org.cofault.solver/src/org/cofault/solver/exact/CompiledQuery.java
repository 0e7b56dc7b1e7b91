package org.cofault.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cofault.solver.Budget;
import org.cofault.solver.LimitException;
import org.cofault.solver.Monitor;
import org.cofault.solver.circuit.Circuit;
import org.cofault.solver.circuit.Submodel;
import org.cofault.solver.network.Network;
import org.cofault.solver.network.Query;
import org.cofault.solver.operator.First;

/**
 * A query compiled to a tree of circuits, one for each independent module. It is immutable, and may be evaluated for
 * any number of probabilities. Compiling needs a stack as deep as the network.
 */
public final class CompiledQuery {
    /** One compiled module. Its root is a node of the network, or has a higher number if the solver made it. */
    public record Stage(int root, int[] leaves, Method method, Circuit circuit, int owner) {}

    private final Query query;
    private final int root;
    private final List<Stage> stages = new ArrayList<>();
    private final long[][] levels;

    public CompiledQuery(Query query, ModuleCompiler compiler, Budget budget) {
        this(query, compiler, network -> node -> true, budget);
    }

    CompiledQuery(Query query, ModuleCompiler compiler, Function<Network, IntPredicate> mayBeModule, Budget budget) {
        this.query = query;
        Network network = query.network().copy();
        root = commonRoot(network);
        List<Decomposition.Region> regions = Decomposition.simplified(
                        network, root, query.mentioned(), mayBeModule, budget.monitor())
                .regions();
        levels = new long[network.size()][];
        Arrays.setAll(levels, network::outcomes);
        int[] owners = owners(network, regions);
        for (Decomposition.Region region : regions) {
            budget.monitor().report("Compiling the structure", (double) stages.size() / regions.size());
            int owner = owners[region.root()];
            try {
                ModuleCompiler.Compiled compiled = compiler.compile(submodel(network, region, owner), budget);
                Circuit circuit = compiled.circuit();
                budget.charge(circuit.bytes());
                levels[region.root()] = circuit.levels();
                circuit.observedLevels().forEach((node, found) -> levels[node] = found);
                stages.add(new Stage(region.root(), compiled.leaves(), compiled.method(), circuit, owner));
            } catch (LimitException limit) {
                throw new LimitException(limit.getMessage(), owner);
            }
        }
    }

    /**
     * Compiles a top that is too hard to know in every case. Its levels may then include {@link Circuit#UNKNOWN}, and
     * each other level has at least the probability found. That holds for any weights; those given decide which cases
     * are worth knowing: the work ends when the unknown is a negligible share of the rarest level.
     */
    public static CompiledQuery enclosing(
            Network network, int top, double[][] weights, ModuleCompiler exact, double negligible, Budget budget) {
        Query query = new Query(network, top, new BitSet(), Map.of());
        return new CompiledQuery(query, new Encloser(weights, exact, negligible, budget), budget);
    }

    public Query query() {
        return query;
    }

    /** The modules, inner ones first. The owner of each is the node of the query's network that it is or is part of. */
    public List<Stage> stages() {
        return Collections.unmodifiableList(stages);
    }

    /** The ascending levels that a variable, an observed node or the top can take, whatever the evidence. */
    public long[] levels(int node) {
        return levels[node == query.top() ? root : node];
    }

    /** The multiplications of one evaluation, roughly. */
    public long work() {
        return stages.stream().mapToLong(stage -> stage.circuit.work()).sum();
    }

    /**
     * Runs the forward pass.
     *
     * @param weights for each variable, by its number, the probabilities of its outcomes
     */
    public Evaluation evaluate(double[][] weights, Monitor monitor) {
        return new Evaluation(this, weights, monitor);
    }

    /** The distribution of the top for several weights at once, told apart by the last index. There is no evidence. */
    public double[][] tops(double[][][] weights, int lanes, Monitor monitor) {
        double[][][] distributions = Arrays.copyOf(weights, levels.length);
        for (Stage stage : stages) {
            monitor.poll();
            distributions[stage.root] = stage.circuit.outputs(
                    Arrays.stream(stage.leaves)
                            .mapToObj(leaf -> distributions[leaf])
                            .toArray(double[][][]::new),
                    lanes,
                    monitor);
        }
        return distributions[root];
    }

    int root() {
        return root;
    }

    int size() {
        return levels.length;
    }

    long[] ownLevels(int node) {
        return levels[node];
    }

    /** Observed nodes need not lie below the top. */
    private int commonRoot(Network network) {
        BitSet outside = query.mentioned();
        outside.andNot(network.below(query.top()));
        if (outside.isEmpty()) {
            return query.top();
        }
        int[] inputs =
                IntStream.concat(IntStream.of(query.top()), outside.stream()).toArray();
        return network.addFunction(new First(), inputs);
    }

    private int[] owners(Network network, List<Decomposition.Region> regions) {
        int original = query.network().size();
        int[] owners = new int[network.size()];
        Arrays.setAll(owners, node -> node < original ? node : query.top());
        for (int i = regions.size() - 1; i >= 0; i--) {
            for (int leaf : regions.get(i).leaves()) {
                owners[leaf] = leaf < original ? leaf : owners[regions.get(i).root()];
            }
        }
        return owners;
    }

    private Submodel submodel(Network network, Decomposition.Region region, int owner) {
        Set<Integer> observed = new TreeSet<>();
        Map<Integer, Long> evidence = new TreeMap<>();
        for (int i = 0; i < region.functions().length - 1; i++) {
            int function = region.functions()[i];
            if (query.observed().get(function)) {
                observed.add(function);
            }
            if (query.evidence().containsKey(function)) {
                evidence.put(function, query.evidence().get(function));
            }
        }
        long[][] leafLevels = new long[region.leaves().length][];
        Arrays.setAll(leafLevels, leaf -> levels[region.leaves()[leaf]]);
        return new Submodel(network, owner, region.leaves(), leafLevels, region.functions(), observed, evidence);
    }
}
