package org.cofault.transform.tougf;

import java.util.LinkedHashMap;
import java.util.Map;
import org.cofault.transform.bn.BayesianNetwork;
import org.cofault.transform.bn.ChanceNode;
import org.cofault.transform.bn.FunctionNode;
import org.cofault.transform.bn.Node;
import org.cofault.transform.calculus.Distribution;
import org.cofault.transform.ugf.Composition;
import org.cofault.transform.ugf.Polynomial;
import org.cofault.transform.ugf.UFunction;
import org.cofault.transform.ugf.UgfFactory;
import org.cofault.transform.ugf.UgfModel;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * Transforms a Bayesian network into generating functions: roots become polynomials, and deterministic nodes become
 * compositions. Trace links still lead to the system model.
 */
public final class BnToUgf {
    private BnToUgf() {}

    public static UgfModel transform(BayesianNetwork network) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Map<Node, UFunction> functions = new LinkedHashMap<>();
        for (Node node : network.getNodes()) {
            UFunction function = node instanceof ChanceNode root
                    ? polynomial(root, copier)
                    : composition((FunctionNode) node, functions);
            function.setName(node.getName());
            function.setRole(node.getRole());
            function.setSource(node.getSource());
            functions.put(node, function);
        }
        UgfModel model = UgfFactory.eINSTANCE.createUgfModel();
        model.setName(network.getName());
        model.setSystem(network.getSystem());
        ((InternalEList<UFunction>) model.getFunctions()).addAllUnique(functions.values());
        model.setTop(functions.get(network.getTop()));
        model.getModules().addAll(copier.copyAll(network.getModules()));
        copier.copyReferences();
        return model;
    }

    private static UFunction polynomial(ChanceNode root, EcoreUtil.Copier copier) {
        Polynomial polynomial = UgfFactory.eINSTANCE.createPolynomial();
        polynomial.setTerms((Distribution) copier.copy(root.getDistribution()));
        return polynomial;
    }

    private static UFunction composition(FunctionNode node, Map<Node, UFunction> functions) {
        Composition composition = UgfFactory.eINSTANCE.createComposition();
        composition.setOperator(EcoreUtil.copy(node.getFunction()));
        ((InternalEList<UFunction>) composition.getOperands())
                .addAllUnique(node.getParents().stream().map(functions::get).toList());
        return composition;
    }
}
