package org.cofault.ui.views.widgets;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** Tells a view which editor is in front, or null when there is none. */
public final class EditorTracker implements IPartListener2 {
    private final IWorkbenchPage page;
    private final Consumer<IEditorPart> receiver;
    private IEditorPart front;

    private EditorTracker(IWorkbenchPage page, Consumer<IEditorPart> receiver) {
        this.page = page;
        this.receiver = receiver;
    }

    /** Tracks until the control is disposed. */
    public static void track(IWorkbenchPage page, Control control, Consumer<IEditorPart> receiver) {
        EditorTracker tracker = new EditorTracker(page, receiver);
        page.addPartListener(tracker);
        control.addListener(SWT.Dispose, event -> page.removePartListener(tracker));
        tracker.tell(page.getActiveEditor());
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        if (part.getPart(false) instanceof IEditorPart editor) {
            tell(editor);
        }
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        partActivated(part);
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        if (part.getPart(false) == front) {
            tell(front);
        }
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (front != null && part.getPart(false) == front) {
            tell(page.getActiveEditor() == front ? null : page.getActiveEditor());
        }
    }

    private void tell(IEditorPart editor) {
        front = editor;
        receiver.accept(editor);
    }
}
