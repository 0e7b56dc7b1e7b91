package org.cofault.dsl.resource;

import java.util.List;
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
    private Places() {}

    /** The node of the value at fault, else of the element's name, else of the element or its nearest container. */
    public static Optional<INode> of(Finding finding) {
        EObject element = finding.element();
        EStructuralFeature feature = finding.feature();
        if (feature == null && element instanceof NamedElement) {
            feature = Literals.NAMED_ELEMENT__NAME;
        }
        if (feature != null && element != null) {
            List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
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
