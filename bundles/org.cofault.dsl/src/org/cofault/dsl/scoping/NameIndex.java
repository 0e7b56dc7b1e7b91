package org.cofault.dsl.scoping;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofault.model.mss.Assembly;
import org.cofault.model.mss.FormalPart;
import org.cofault.model.mss.Import;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Step;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Scopes;
import org.cofault.model.query.Systems;
import org.cofault.model.query.Units;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.util.IResourceScopeCache;

/** What a name means at a place. Linking, scopes and URI fragments all ask here, so they agree. */
@Singleton
public class NameIndex {
    private final IResourceScopeCache cache;

    @Inject
    public NameIndex(IResourceScopeCache cache) {
        this.cache = cache;
    }

    /** The declarations of the context's system by name. Of namesakes, the first counts. */
    public Map<String, NamedElement> declarations(EObject context) {
        SystemModel model = Systems.enclosing(context, SystemModel.class);
        if (model == null) {
            return Map.of();
        }
        return cache.get(List.of(NameIndex.class, model), model.eResource(), () -> byName(model.getDeclarations()));
    }

    /** All that a reference from the context can see, whatever its kind. */
    public Map<String, NamedElement> visible(EObject context, EReference reference) {
        Map<String, NamedElement> all = new LinkedHashMap<>();
        layers(context, reference).forEach(layer -> layer.forEach(all::putIfAbsent));
        all.values().removeIf(element -> isHidden(element, context, reference));
        return all;
    }

    /** The target of a reference with this name; null if there is none of the right kind. */
    public NamedElement find(EObject context, EReference reference, String name) {
        for (Map<String, ? extends NamedElement> layer :
                name == null ? List.<Map<String, NamedElement>>of() : layers(context, reference)) {
            NamedElement found = layer.get(name);
            if (found != null && !isHidden(found, context, reference)) {
                return reference.getEReferenceType().isInstance(found) ? found : null;
            }
        }
        return null;
    }

    /** What a subsystem or a state space declares, by name. */
    public Map<String, NamedElement> members(EObject container) {
        return container == null
                ? Map.of()
                : cache.get(container, container.eResource(), () -> byName(container.eContents()));
    }

    /** From the innermost scope outwards. */
    private List<Map<String, ? extends NamedElement>> layers(EObject context, EReference reference) {
        if (reference.getEReferenceType() == Literals.STATE) {
            return List.of(members(Systems.enclosing(context, StateSpace.class)));
        }
        if (reference == Literals.STEP__PART) {
            return context instanceof Step step
                    ? List.of(members(Scopes.enteredBy(step).orElse(null)))
                    : List.of();
        }
        if (reference == Literals.ARGUMENT__FORMAL) {
            Assembly assembly = Systems.enclosing(context, Assembly.class);
            return assembly == null || assembly.getSubsystem() == null
                    ? List.of()
                    : List.of(byName(assembly.getSubsystem().getFormals()));
        }
        return List.of(
                byName(Scopes.indexAt(context).stream().toList()),
                members(Systems.enclosing(context, Subsystem.class)),
                declarations(context),
                imported(context),
                Units.byName());
    }

    /** A subsystem sees no part of its file, and no path leads to one of its formal parts. */
    private static boolean isHidden(NamedElement found, EObject context, EReference reference) {
        return reference == Literals.STEP__PART
                ? found instanceof FormalPart
                : found instanceof Part
                        && found.eContainer() instanceof SystemModel
                        && reference.getEReferenceType() != Literals.STATE
                        && Systems.enclosing(context, Subsystem.class) != null;
    }

    private Map<String, NamedElement> imported(EObject context) {
        SystemModel model = Systems.enclosing(context, SystemModel.class);
        return model == null
                ? Map.of()
                : cache.get(
                        List.of(Import.class, model),
                        model.eResource(),
                        () -> byName(Systems.files(model).stream()
                                .skip(1)
                                .flatMap(file -> file.getDeclarations().stream())
                                .toList()));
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
