package org.cofault.dsl.scoping;

import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.naming.QualifiedName;

/** A name is one segment, dots included. States, being local, are qualified by their owner. */
public class MssNames extends IQualifiedNameProvider.AbstractImpl implements IQualifiedNameConverter {
    @Override
    public QualifiedName getFullyQualifiedName(EObject element) {
        if (!(element instanceof NamedElement named) || named.getName() == null) {
            return null;
        }
        NamedDeclaration owner = Systems.enclosing(element.eContainer(), NamedDeclaration.class);
        return owner == null || owner.getName() == null
                ? QualifiedName.create(named.getName())
                : QualifiedName.create(owner.getName(), named.getName());
    }

    @Override
    public String toString(QualifiedName name) {
        return name.toString();
    }

    @Override
    public QualifiedName toQualifiedName(String name) {
        return QualifiedName.create(name);
    }
}
