package org.cofault.transform.modules;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofault.solver.circuit.Submodel;
import org.cofault.solver.operator.Associative;
import org.cofault.solver.operator.Bit;
import org.cofault.solver.operator.First;
import org.cofault.solver.operator.KthHighest;
import org.cofault.solver.operator.MaxFlow;
import org.cofault.solver.operator.Operator;
import org.cofault.transform.bn.BayesianNetwork;
import org.cofault.transform.bn.BnFactory;
import org.cofault.transform.bn.FunctionNode;
import org.cofault.transform.bn.InputNode;
import org.cofault.transform.bn.Node;
import org.cofault.transform.calculus.Arc;
import org.cofault.transform.calculus.CalculusFactory;
import org.cofault.transform.calculus.Flow;
import org.cofault.transform.calculus.LevelFunction;
import org.cofault.transform.calculus.PatternBit;
import org.cofault.transform.calculus.Primitive;
import org.cofault.transform.calculus.PrimitiveKind;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.calculus.RuleList;
import org.cofault.transform.calculus.TableReference;
import org.cofault.transform.calculus.Traced;
import org.cofault.transform.lowering.SolverModel;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * Makes the Bayesian network of one independent module, as the solver has found and simplified it. Its nodes are the
 * module's leaves and then its functions, in their order.
 */
final class ModuleToBn {
    private final SolverModel system;
    private final Submodel module;
    private final Map<Integer, Node> nodes = new LinkedHashMap<>();

    private ModuleToBn(SolverModel system, Submodel module) {
        this.system = system;
        this.module = module;
    }

    /** @param inner the top of each module that is solved already, by the number of its root */
    static BayesianNetwork transform(SolverModel system, Submodel module, Map<Integer, Traced> inner) {
        return new ModuleToBn(system, module).transform(inner);
    }

    private BayesianNetwork transform(Map<Integer, Traced> inner) {
        for (int leaf : module.leaves()) {
            InputNode input = BnFactory.eINSTANCE.createInputNode();
            // An inner module that is only enclosed has no model, and perhaps no node of the system either.
            input.setOrigin(
                    inner.containsKey(leaf)
                            ? inner.get(leaf)
                            : system.elements().get(leaf < system.elements().size() ? leaf : module.owner()));
            add(leaf, input, input.getOrigin(), input.getOrigin().getRole());
        }
        for (int function : module.functions()) {
            FunctionNode node = BnFactory.eINSTANCE.createFunctionNode();
            node.setFunction(function(function));
            for (int input : module.network().inputs(function)) {
                // A plain add would drop an input that is repeated.
                ((InternalEList<Node>) node.getParents()).addUnique(nodes.get(input));
            }
            boolean original = function < system.elements().size();
            Traced like = original ? system.elements().get(function) : namesake(node);
            add(function, node, like, original ? like.getRole() : Role.HELPER);
        }
        BayesianNetwork network = BnFactory.eINSTANCE.createBayesianNetwork();
        network.setName(system.elements().get(module.owner()).getName());
        network.setSystem(system.source().getSystem());
        ((InternalEList<Node>) network.getNodes()).addAllUnique(nodes.values());
        network.setTop(nodes.get(module.root()));
        return network;
    }

    /** A node that simplifying has made belongs where all its inputs do, events apart, or else to the module. */
    private Traced namesake(FunctionNode node) {
        List<Node> parts = node.getParents().stream()
                .filter(parent -> parent.getRole() != Role.EVENT)
                .toList();
        List<Node> inputs = parts.isEmpty() ? node.getParents() : parts;
        Node first = inputs.get(0);
        return inputs.stream().allMatch(parent -> parent.getSource() == first.getSource())
                ? first
                : system.elements().get(module.owner());
    }

    private void add(int number, Node node, Traced like, Role role) {
        node.setName(like.getName());
        node.setSource(like.getSource());
        node.setRole(role);
        nodes.put(number, node);
    }

    /** These operators are all that the solver makes or changes. Any other is still the system's own. */
    private LevelFunction function(int node) {
        Operator operator = module.network().operator(node);
        if (operator instanceof Associative kind) {
            return primitive(
                    switch (kind) {
                        case MIN -> PrimitiveKind.MINIMUM;
                        case MAX -> PrimitiveKind.MAXIMUM;
                        case SUM -> PrimitiveKind.SUM;
                    },
                    0);
        }
        if (operator instanceof KthHighest vote) {
            return primitive(PrimitiveKind.KTH_HIGHEST, vote.k());
        }
        if (operator instanceof First) {
            return primitive(PrimitiveKind.FIRST, 0);
        }
        if (operator instanceof Bit bit) {
            PatternBit output = CalculusFactory.eINSTANCE.createPatternBit();
            output.setIndex(bit.index());
            output.setWorking(system.scale().level(bit.working()));
            return output;
        }
        if (operator instanceof MaxFlow flow) {
            return flow(flow);
        }
        LevelFunction own = ((FunctionNode) system.elements().get(node)).getFunction();
        if (own instanceof RuleList table) {
            TableReference reference = CalculusFactory.eINSTANCE.createTableReference();
            reference.setTable(table);
            return reference;
        }
        return own instanceof Primitive primitive
                ? primitive(primitive.getKind(), primitive.getK())
                : EcoreUtil.copy(own);
    }

    private static Flow flow(MaxFlow reordered) {
        Flow flow = CalculusFactory.eINSTANCE.createFlow();
        for (MaxFlow.Edge edge : reordered.edges()) {
            Arc arc = CalculusFactory.eINSTANCE.createArc();
            arc.setFrom(edge.from());
            arc.setTo(edge.to());
            arc.setTwoWay(edge.twoWay());
            flow.getArcs().add(arc);
        }
        return flow;
    }

    private static Primitive primitive(PrimitiveKind kind, int k) {
        Primitive primitive = CalculusFactory.eINSTANCE.createPrimitive();
        primitive.setKind(kind);
        primitive.setK(k);
        return primitive;
    }
}
