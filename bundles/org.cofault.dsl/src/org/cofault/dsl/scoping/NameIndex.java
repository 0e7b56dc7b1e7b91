package org.cofault.dsl.scoping;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.util.IResourceScopeCache;

/** What a name means at a place. Linking, scopes and URI fragments all ask here, so they agree. */
@Singleton
public class NameIndex {
    @Inject
    private IResourceScopeCache cache;

    /** The declarations of the context's system by name. Of namesakes, the first counts. */
    public Map<String, NamedElement> declarations(EObject context) {
        SystemModel model = Systems.enclosing(context, SystemModel.class);
        if (model == null) {
            return Map.of();
        }
        return cache.get(List.of(NameIndex.class, model), model.eResource(), () -> byName(model.getDeclarations()));
    }

    /** All that a reference from the context can see, whatever its kind. States see only their own state space. */
    public Map<String, NamedElement> visible(EObject context, EReference reference) {
        if (reference.getEReferenceType() != Literals.STATE) {
            return declarations(context);
        }
        StateSpace space = Systems.enclosing(context, StateSpace.class);
        return space == null ? Map.of() : cache.get(space, space.eResource(), () -> byName(space.getStates()));
    }

    /** The target of a reference with this name; null if there is none of the right kind. */
    public NamedElement find(EObject context, EReference reference, String name) {
        NamedElement found = name == null ? null : visible(context, reference).get(name);
        return reference.getEReferenceType().isInstance(found) ? found : null;
    }

    private static Map<String, NamedElement> byName(List<? extends EObject> elements) {
        Map<String, NamedElement> byName = new LinkedHashMap<>();
        for (EObject element : elements) {
            if (element instanceof NamedElement named && named.getName() != null) {
                byName.putIfAbsent(named.getName(), named);
            }
        }
        return byName;
    }
}
