package org.cofault.design.ui.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.cofault.design.services.Destination;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.query.Systems;
import org.cofault.ui.internal.product.LinkedModels;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Opens the diagram that a double click leads to. What is imported opens in its own file, which alone may change it.
 */
final class Doors {
    private static final String TITLE = "Open Diagram";

    private Doors() {}

    static void start() {
        Destination.openWith((clicked, destination) -> Notice.later(() -> open(clicked, destination)));
    }

    private static void open(EObject clicked, Destination destination) {
        EObject shown = destination.shown();
        if (shown.eResource() != clicked.eResource()) {
            openImported(destination);
            return;
        }
        DiagramSession.all().stream()
                .filter(session -> session.texts().contains(shown.eResource()))
                .findFirst()
                .ifPresent(session -> session.open(destination.kind(), shown, destination.title()));
    }

    private static void openImported(Destination destination) {
        EObject shown = destination.shown();
        URI address = shown.eResource().getURI();
        String name = Systems.enclosing(shown, NamedElement.class).getName();
        if (!"mss".equals(address.fileExtension())) {
            Notice.show(
                    TITLE,
                    "'" + name + "' comes from " + URI.decode(address.lastSegment()) + ", which has no diagrams."
                            + Optional.ofNullable(NodeModelUtils.getNode(shown))
                                    .map(node -> " It cannot be changed, and reads:\n\n"
                                            + node.getText().strip())
                                    .orElse(""));
            return;
        }
        String fragment = shown.eResource().getURIFragment(shown);
        try {
            OpenDiagram.withSession(
                    TITLE, LinkedModels.fileFor(Path.of(address.toFileString())), (session, library) -> {
                        EObject there = library.getEObject(fragment);
                        if (there == null || there.eClass() != shown.eClass()) {
                            Notice.show(TITLE, library.file().getName() + " no longer declares '" + name + "'.");
                        } else {
                            session.open(destination.kind(), there, destination.title());
                        }
                    });
        } catch (CoreException | IOException e) {
            Notice.show(TITLE, "The file of '" + name + "' cannot be opened. " + e.getMessage());
        }
    }
}
