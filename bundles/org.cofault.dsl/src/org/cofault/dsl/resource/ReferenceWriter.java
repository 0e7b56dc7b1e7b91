package org.cofault.dsl.resource;

import com.google.inject.Inject;
import org.cofault.model.mss.NamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.serializer.diagnostic.ISerializationDiagnostic;
import org.eclipse.xtext.serializer.tokens.ICrossReferenceSerializer;

/** Writes a reference as the name of its target. An unknown name stays for the user to mend. */
public class ReferenceWriter implements ICrossReferenceSerializer {
    @Inject
    private IValueConverterService converters;

    @Override
    public String serializeCrossRef(
            EObject source,
            CrossReference reference,
            EObject target,
            INode node,
            ISerializationDiagnostic.Acceptor errors) {
        String written = node == null ? null : NodeModelUtils.getTokenText(node);
        String name = ((NamedElement) target).getName();
        if (written != null && (name == null || name.equals(converters.toValue(written, "Name", node)))) {
            return written;
        }
        return converters.toString(name, "Name");
    }

    @Override
    public boolean isValid(
            EObject source,
            CrossReference reference,
            EObject target,
            INode node,
            ISerializationDiagnostic.Acceptor errors) {
        return true;
    }
}
