package org.cofault.dsl.scoping;

import com.google.inject.Inject;
import java.util.List;
import org.cofault.model.mss.NamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.impl.AbstractScope;

/** Scopes over the {@link NameIndex}.  */
public class MssScopeProvider extends AbstractMssScopeProvider {
    @Inject
    private NameIndex index;

    @Override
    public IScope getScope(EObject context, EReference reference) {
        return new AbstractScope(IScope.NULLSCOPE, false) {
            @Override
            protected Iterable<IEObjectDescription> getAllLocalElements() {
                return index.visible(context, reference).values().stream()
                        .filter(reference.getEReferenceType()::isInstance)
                        .map(MssScopeProvider::describe)
                        .toList();
            }

            @Override
            protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
                NamedElement found = index.find(context, reference, name.toString());
                return found == null ? List.of() : List.of(describe(found));
            }
        };
    }

    private static IEObjectDescription describe(NamedElement element) {
        return EObjectDescription.create(QualifiedName.create(element.getName()), element);
    }
}
