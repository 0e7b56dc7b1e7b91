package org.cofault.design.layout;

import java.lang.reflect.Proxy;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;

/**
 * Offers the layout to GMF, which asks for it on Arrange All. The provider is a proxy,
 * so that the bundle builds without GMF. It takes only all of a diagram or a frame; Sirius does the rest.
 */
public final class LayoutProviderFactory implements IExecutableExtensionFactory {
    private static final String GMF = "org.eclipse.gmf.runtime.diagram.ui";

    @Override
    public Object create() {
        Class<?> provider = type("ILayoutNodeProvider");
        return Proxy.newProxyInstance(
                provider.getClassLoader(),
                new Class<?>[] {provider},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "provides" ->
                        type("ILayoutNodeOperation").isInstance(arguments[0])
                                && whole(type("ILayoutNodeOperation")
                                                .getMethod("getLayoutNodes")
                                                .invoke(arguments[0]))
                                        != null;
                    case "canLayoutNodes" -> true;
                    case "layoutLayoutNodes" -> arranging(whole(arguments[0]));
                    case "equals" -> proxy == arguments[0];
                    case "hashCode", "toString" -> method.invoke(this);
                    default -> null;
                });
    }

    private static Runnable arranging(EObject view) {
        return () -> {
            Box root = Notation.read(view);
            Arrangement.arrange(root, Notation.diagramKind(view));
            Notation.write(root);
            root.all().skip(1).forEach(Notation::unpin);
        };
    }

    /** The view whose shapes are all among the nodes; null if there is none, or it belongs to another viewpoint. */
    private static EObject whole(Object nodes) throws ReflectiveOperationException {
        Set<EObject> views = new LinkedHashSet<>();
        for (Object node : (List<?>) nodes) {
            views.add((EObject) type("ILayoutNode").getMethod("getNode").invoke(node));
        }
        return views.stream()
                .findFirst()
                .filter(view -> !Notation.diagramKind(view).isEmpty())
                .map(Notation::parent)
                .filter(parent -> Notation.isFreeForm(parent) && views.containsAll(Notation.shapesIn(parent)))
                .orElse(null);
    }

    private static Class<?> type(String name) {
        try {
            return Platform.getBundle(GMF).loadClass(GMF + ".services.layout." + name);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("This version of GMF is not supported.", e);
        }
    }
}
