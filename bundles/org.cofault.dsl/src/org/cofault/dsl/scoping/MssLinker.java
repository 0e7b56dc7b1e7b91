package org.cofault.dsl.scoping;

import com.google.inject.Inject;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.linking.impl.IllegalNodeException;
import org.eclipse.xtext.linking.impl.LinkingHelper;
import org.eclipse.xtext.linking.lazy.LazyLinker;
import org.eclipse.xtext.nodemodel.INode;

/**
 * Links at once, so that renaming an element through EMF cannot strand a reference that was not yet resolved. Only
 * unknown names become proxies.
 */
public class MssLinker extends LazyLinker {
    @Inject
    private NameIndex index;

    @Inject
    private LinkingHelper helper;

    @Override
    protected EObject createProxy(EObject source, INode node, EReference reference) {
        EObject target = index.find(source, reference, name(node));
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
