package org.cofault.transform.tougf;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.query.Systems;
import org.cofault.transform.bn.BayesianNetwork;
import org.cofault.transform.bn.FunctionNode;
import org.cofault.transform.bn.InputNode;
import org.cofault.transform.bn.Node;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.numbers.Behaviours;
import org.cofault.transform.ugf.Composition;
import org.cofault.transform.ugf.Conditioning;
import org.cofault.transform.ugf.Polynomial;
import org.cofault.transform.ugf.Sharing;
import org.cofault.transform.ugf.UFunction;
import org.cofault.transform.ugf.UgfFactory;
import org.cofault.transform.ugf.UgfModel;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * Transforms the Bayesian network of a module into a composition of u-functions, in the same order.
 *
 * <p>A network lets any node have several children, but a composition is right only for independent operands. So each
 * shared node becomes a condition, to be summed out as early as the order of composition allows.
 */
public final class BnToUgf {
    private final Map<Node, UFunction> functions = new LinkedHashMap<>();
    private final Set<UFunction> used = new HashSet<>();
    private final Map<UFunction, Conditioning> conditionings = new LinkedHashMap<>();

    private BnToUgf() {}

    /** Takes a network whose roots are all input nodes, and uses it up: its functions become the operators. */
    public static UgfModel transform(BayesianNetwork module) {
        return new BnToUgf().model(module);
    }

    private UgfModel model(BayesianNetwork module) {
        for (Node node : module.getNodes()) {
            UFunction function = node instanceof InputNode input ? polynomial(input) : composition((FunctionNode) node);
            function.setName(node.getName());
            function.setRole(node.getRole());
            function.setSource(node.getSource());
            functions.put(node, function);
        }
        UgfModel model = UgfFactory.eINSTANCE.createUgfModel();
        model.setName(module.getName());
        ((InternalEList<UFunction>) model.getFunctions()).addAllUnique(functions.values());
        model.setTop(functions.get(module.getTop()));
        findConditions((Composition) model.getTop());
        ((InternalEList<Conditioning>) model.getConditionings()).addAllUnique(conditionings.values());
        return model;
    }

    private static UFunction polynomial(InputNode input) {
        Polynomial polynomial = UgfFactory.eINSTANCE.createPolynomial();
        polynomial.setOrigin(input.getOrigin());
        return polynomial;
    }

    private UFunction composition(FunctionNode node) {
        Composition composition = UgfFactory.eINSTANCE.createComposition();
        composition.setOperator(node.getFunction());
        InternalEList<UFunction> operands = (InternalEList<UFunction>) composition.getOperands();
        node.getParents().forEach(parent -> operands.addUnique(functions.get(parent)));
        return composition;
    }

    /** Follows the order of composition, depth first and from left to right, so the use seen last is the last. */
    private void findConditions(Composition composition) {
        for (int position = 0; position < composition.getOperands().size(); position++) {
            UFunction operand = composition.getOperands().get(position);
            if (!used.add(operand)) {
                Conditioning conditioning = conditionings.computeIfAbsent(operand, BnToUgf::conditioningOn);
                conditioning.setSummedOutIn(composition);
                conditioning.setLastOperand(position);
            } else if (operand instanceof Composition inner) {
                findConditions(inner);
            }
        }
    }

    private static Conditioning conditioningOn(UFunction shared) {
        Conditioning conditioning = UgfFactory.eINSTANCE.createConditioning();
        conditioning.setCondition(shared);
        if (Systems.enclosing(shared.getSource(), CcfGroup.class) != null) {
            conditioning.setReason(Sharing.COMMON_CAUSE);
        } else if (shared.getRole() == Role.HELPER
                && shared.getSource() instanceof Component component
                && !Behaviours.victims(Systems.behaviour(component)).isEmpty()) {
            conditioning.setReason(Sharing.PROPAGATED_FAILURE);
        } else {
            conditioning.setReason(Sharing.SHARED_PART);
        }
        return conditioning;
    }
}
