package org.cofault.dsl.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofault.dsl.syntax.DecimalComma;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** In a list of numbers, a decimal comma passes for a separator. This names it, whether or not it causes an error. */
final class DecimalCommas {
    private DecimalCommas() {}

    static List<Finding> explain(SystemModel model, List<Finding> findings) {
        List<Finding> explained = new ArrayList<>();
        Map<EObject, List<Finding>> blamed = new HashMap<>();
        for (Finding finding : findings) {
            EObject list = finding.severity().blocks() ? enclosingList(finding.element()) : null;
            List<Finding> commas = list == null ? List.of() : blamed.computeIfAbsent(list, key -> commas(key, ""));
            explained.add(
                    commas.isEmpty()
                            ? finding
                            : finding.withMessage(finding.message() + " "
                                            + commas.get(0).message())
                                    .withArguments(commas.get(0).arguments()));
        }
        for (Declaration declaration : model.getDeclarations()) {
            // Elsewhere the length of a list is fixed, so a stray comma cannot go unnoticed.
            boolean open = declaration instanceof Analysis
                    || declaration instanceof CcfGroup group
                            && group.getCause() instanceof Parametric cause
                            && !cause.isCounts();
            if (open && !blamed.containsKey(declaration)) {
                explained.addAll(commas(
                        declaration, " It is read as two numbers; if that is meant, put a space after the comma."));
            }
        }
        return explained;
    }

    private static EObject enclosingList(EObject element) {
        EObject current = element;
        while (current != null
                && !(current instanceof Row
                        || current instanceof Analysis
                        || current instanceof CcfGroup
                        || current instanceof Parameter)) {
            current = current.eContainer();
        }
        return current;
    }

    private static List<Finding> commas(EObject list, String consequence) {
        List<Finding> found = new ArrayList<>();
        INode node = NodeModelUtils.getNode(list);
        if (node == null) {
            return found;
        }
        List<ILeafNode> leaves = new ArrayList<>();
        node.getLeafNodes().forEach(leaves::add);
        int previous = -1;
        for (int i = 1; i + 1 < leaves.size(); i++) {
            ILeafNode before = leaves.get(i - 1);
            ILeafNode after = leaves.get(i + 1);
            Optional<String> advice = leaves.get(i).getText().equals(",") && isNumber(before) && isNumber(after)
                    ? DecimalComma.advice(before.getText(), after.getText())
                    : Optional.empty();
            if (advice.isPresent()) {
                // A run such as 1,2,3 gets one warning.
                if (previous != i - 2 || found.isEmpty()) {
                    found.add(warning(before, advice.get() + consequence)
                            .withArguments(DecimalComma.arguments(leaves.get(i).getOffset())));
                }
                previous = i;
            }
        }
        return found;
    }

    private static Finding warning(ILeafNode number, String message) {
        EObject element = NodeModelUtils.findActualSemanticObjectFor(number);
        if (element instanceof Analysis) {
            int index = NodeModelUtils.findNodesForFeature(element, Literals.ANALYSIS__DEMANDS)
                    .indexOf(number.getParent());
            return new Finding(
                    Severity.WARNING, Codes.DECIMAL_COMMA, message, element, Literals.ANALYSIS__DEMANDS, index);
        }
        return new Finding(Severity.WARNING, Codes.DECIMAL_COMMA, message, element);
    }

    private static boolean isNumber(ILeafNode leaf) {
        return leaf.getGrammarElement() instanceof RuleCall call
                && call.getRule().getName().equals("NUMBER");
    }
}
