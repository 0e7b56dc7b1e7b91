package org.cofault.design.ui.internal;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.cofault.design.shapes.Scope;
import org.cofault.model.mss.Top;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Meets each diagram as it opens, whether by a command, by a double click, or with the workbench. */
final class Openings implements IPartListener2 {
    private static final Openings INSTANCE = new Openings();

    private final Set<IEditorPart> met = Collections.newSetFromMap(new WeakHashMap<>());

    private Openings() {}

    static void start() {
        Notice.later(() -> {
            PlatformUI.getWorkbench().addWindowListener(new WindowWatcher());
            Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows()).forEach(Openings::watch);
        });
    }

    private static void watch(IWorkbenchWindow window) {
        window.getPartService().addPartListener(INSTANCE);
        Stream.of(window.getPages())
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .forEach(INSTANCE::partOpened);
    }

    static void showProperties(IWorkbenchPage page, int mode) {
        try {
            page.showView(IPageLayout.ID_PROP_SHEET, null, mode);
        } catch (PartInitException e) {
            ILog.of(Openings.class).log(e.getStatus());
        }
    }

    @Override
    public void partOpened(IWorkbenchPartReference reference) {
        DiagramView.of(reference.getPart(false))
                .filter(view -> met.add(view.editor()))
                .ifPresent(view -> Notice.later(() -> meet(view)));
    }

    /** An imported file outside the workspace changes without notice. */
    @Override
    public void partActivated(IWorkbenchPartReference reference) {
        DiagramView.of(reference.getPart(false))
                .ifPresent(view -> Notice.later(() -> ImportWatcher.follow(view.session())));
    }

    private static void meet(DiagramView view) {
        if (!view.isShowing()) {
            return;
        }
        Edits.of(view.session()).opened();
        Palettes.tidy(view);
        Touches.refresh(view);
        showProperties(view.editor().getSite().getPage(), IWorkbenchPage.VIEW_CREATE);
        view.selection().stream()
                .filter(selected -> selected != view.diagram())
                .map(EObject.class::cast)
                .findFirst()
                .ifPresentOrElse(view::reveal, () -> top(view).ifPresent(view::revealTop));
    }

    /** The shape of the top, or of what the diagram is of. */
    private static Optional<EObject> top(DiagramView view) {
        EObject subject = view.subject();
        return Scope.is(subject)
                ? Scope.declared(subject, Top.class).stream().findFirst().flatMap(view::shapeNear)
                : view.shapeOf(subject);
    }

    private static final class WindowWatcher implements IWindowListener {
        @Override
        public void windowOpened(IWorkbenchWindow window) {
            watch(window);
        }

        @Override
        public void windowActivated(IWorkbenchWindow window) {
            Optional.ofNullable(window.getPartService().getActivePartReference())
                    .ifPresent(INSTANCE::partActivated);
        }

        @Override
        public void windowDeactivated(IWorkbenchWindow window) {
            // Its diagrams are looked at when it comes back.
        }

        @Override
        public void windowClosed(IWorkbenchWindow window) {
            // Its listeners go with it.
        }
    }
}
