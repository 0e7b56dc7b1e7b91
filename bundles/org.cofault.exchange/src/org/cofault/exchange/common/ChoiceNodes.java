package org.cofault.exchange.common;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.cofault.model.mss.DesignChoice;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Finds the values of choices in the text of a model. */
public final class ChoiceNodes {
    private ChoiceNodes() {}

    /** The new text for the node of each choice's value, from the end of the text, so that no edit moves another. */
    public static Map<INode, String> edits(SystemModel model, Map<String, BigDecimal> values) {
        Map<INode, String> edits =
                new TreeMap<>(Comparator.comparingInt(INode::getOffset).reversed());
        for (DesignChoice choice : Systems.declared(model, DesignChoice.class)) {
            if (values.containsKey(choice.getName())) {
                EStructuralFeature value = choice.getValueFormula() == null
                        ? MssPackage.Literals.PARAMETER__VALUE
                        : MssPackage.Literals.PARAMETER__VALUE_FORMULA;
                edits.put(
                        NodeModelUtils.findNodesForFeature(choice, value).get(0),
                        Systems.text(values.get(choice.getName())));
            }
        }
        return edits;
    }
}
