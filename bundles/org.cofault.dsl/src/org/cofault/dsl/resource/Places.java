package org.cofault.dsl.resource;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.NamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Finds the text that a finding is about. */
public final class Places {
    /** A long list may have a finding for each item, so its nodes are searched for once. */
    private final Map<List<Object>, List<INode>> nodesOfValues = new HashMap<>();

    /** The feature to mark: the one at fault, else the element's name, else null. */
    public static EStructuralFeature feature(Finding finding) {
        return finding.feature() == null && finding.element() instanceof NamedElement
                ? Literals.NAMED_ELEMENT__NAME
                : finding.feature();
    }

    /** The node of the value at fault, else of the element's name, else of the element or its nearest container. */
    public synchronized Optional<INode> of(Finding finding) {
        EObject element = finding.element();
        EStructuralFeature feature = feature(finding);
        if (feature != null && element != null) {
            List<INode> nodes = nodesOfValues.computeIfAbsent(
                    List.of(element, feature), key -> NodeModelUtils.findNodesForFeature(finding.element(), feature));
            int index = Math.max(0, finding.index());
            if (index < nodes.size()) {
                return Optional.of(nodes.get(index));
            }
        }
        while (element != null && NodeModelUtils.getNode(element) == null) {
            element = element.eContainer();
        }
        return Optional.ofNullable(NodeModelUtils.getNode(element));
    }
}
