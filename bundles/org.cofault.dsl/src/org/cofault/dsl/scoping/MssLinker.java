package org.cofault.dsl.scoping;

import com.google.inject.Inject;
import org.cofault.model.mss.Argument;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.Step;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.impl.IllegalNodeException;
import org.eclipse.xtext.linking.impl.LinkingHelper;
import org.eclipse.xtext.linking.lazy.LazyLinker;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Links at once, so that renaming an element through EMF cannot strand a reference that was not yet resolved. Only
 * unknown names become proxies.
 */
public class MssLinker extends LazyLinker {
    @Inject
    private NameIndex index;

    @Inject
    private LinkingHelper helper;

    /** What an import has read is no link of the grammar, and stays. */
    @Override
    protected void clearReference(EObject element, EReference reference) {
        if (reference != Literals.IMPORT__LIBRARY) {
            super.clearReference(element, reference);
        }
    }

    /** Steps and arguments are linked last, since what they may name depends on other links. */
    @Override
    protected void afterModelLinked(EObject model, IDiagnosticConsumer problems) {
        super.afterModelLinked(model, problems);
        model.eAllContents().forEachRemaining(element -> {
            if (element instanceof Step || element instanceof Argument) {
                EReference reference = element instanceof Step ? Literals.STEP__PART : Literals.ARGUMENT__FORMAL;
                for (INode node : NodeModelUtils.findNodesForFeature(element, reference)) {
                    EObject target = index.find(element, reference, name(node));
                    if (target != null) {
                        element.eSet(reference, target);
                    }
                }
            }
        });
    }

    @Override
    protected EObject createProxy(EObject source, INode node, EReference reference) {
        EObject target =
                source instanceof Step || source instanceof Argument ? null : index.find(source, reference, name(node));
        return target == null ? super.createProxy(source, node, reference) : target;
    }

    private String name(INode node) {
        try {
            return helper.getCrossRefNodeAsString(node, true);
        } catch (IllegalNodeException e) {
            return null;
        }
    }
}
