package org.cofault.dsl.resource;

import com.google.inject.Inject;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.cofault.dsl.scoping.NameIndex;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Top;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IFragmentProvider;

/**
 * URI fragments that outlast edits elsewhere in the file, so that diagrams stay bound to their elements: {@code pump},
 * {@code pump/@behaviour/running}, {@code line/@expression/@inputs.2}, {@code @top}. An element whose name is missing
 * or taken goes by position.
 */
public class NameFragments implements IFragmentProvider {
    private static final Map<String, Class<? extends Declaration>> SINGLETONS =
            Map.of("@top", Top.class, "@analysis", Analysis.class);

    @Inject
    private NameIndex index;

    @Override
    public String getFragment(EObject element, Fallback fallback) {
        Deque<String> segments = new ArrayDeque<>();
        for (EObject current = element; current.eContainer() != null; current = current.eContainer()) {
            segments.push(segment(current));
        }
        return segments.isEmpty() ? fallback.getFragment(element) : String.join("/", segments);
    }

    @Override
    public EObject getEObject(Resource resource, String fragment, Fallback fallback) {
        if (fragment.startsWith("/") || resource.getContents().isEmpty()) {
            return fallback.getEObject(fragment);
        }
        EObject current = resource.getContents().get(0);
        for (String segment : fragment.split("/")) {
            current = current == null ? null : child(current, segment);
        }
        return current;
    }

    private String segment(EObject element) {
        InternalEObject container = (InternalEObject) element.eContainer();
        String stable = null;
        if (element instanceof NamedElement named
                && named.getName() != null
                && !named.getName().isEmpty()) {
            stable = URLEncoder.encode(named.getName(), StandardCharsets.UTF_8);
        } else if (element instanceof Top || element instanceof Analysis) {
            stable = element instanceof Top ? "@top" : "@analysis";
        }
        return stable != null && child(container, stable) == element
                ? stable
                : container.eURIFragmentSegment(element.eContainingFeature(), element);
    }

    private EObject child(EObject container, String segment) {
        if (container instanceof SystemModel model && SINGLETONS.containsKey(segment)) {
            return model.getDeclarations().stream()
                    .filter(SINGLETONS.get(segment)::isInstance)
                    .findFirst()
                    .orElse(null);
        }
        try {
            if (segment.startsWith("@")) {
                return ((InternalEObject) container).eObjectForURIFragmentSegment(segment);
            }
            Map<String, NamedElement> names =
                    container instanceof SystemModel ? index.declarations(container) : index.members(container);
            return names.get(URLDecoder.decode(segment, StandardCharsets.UTF_8));
        } catch (IllegalArgumentException e) {
            // The fragment was made when this element was of another kind.
            return null;
        }
    }
}
