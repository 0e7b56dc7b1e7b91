package org.cofault.ui.views.structure;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;

/** Minimises a view while it has nothing to show, and restores it afterwards. What the user arranges stays. */
final class Room {
    /** Long enough for the next editor to come to the front after one is closed. */
    private static final int PAUSE_MILLISECONDS = 200;

    private final IViewPart view;
    private final Control control;
    private final Runnable adjustment = this::adjust;
    private Boolean needed;
    private boolean given;

    Room(IViewPart view, Control control) {
        this.view = view;
        this.control = control;
        // A view that starts minimised is not created, and so could not ask for its room again.
        IWorkbenchListener closing = new IWorkbenchListener() {
            @Override
            public boolean preShutdown(IWorkbench workbench, boolean forced) {
                needed = true;
                adjust();
                return true;
            }

            @Override
            public void postShutdown(IWorkbench workbench) {}
        };
        PlatformUI.getWorkbench().addWorkbenchListener(closing);
        control.addListener(SWT.Dispose, event -> PlatformUI.getWorkbench().removeWorkbenchListener(closing));
    }

    void need(boolean wanted) {
        if (needed == null || needed != wanted) {
            needed = wanted;
            control.getDisplay().timerExec(PAUSE_MILLISECONDS, adjustment);
        }
    }

    private void adjust() {
        IWorkbenchPage page = view.getSite().getPage();
        IWorkbenchPartReference reference = control.isDisposed() ? null : page.getReference(view);
        if (reference == null || page.isPageZoomed()) {
            return;
        }
        int state = page.getPartState(reference);
        IViewPart[] stack = page.getViewStack(view);
        IWorkbenchPart active = page.getActivePart();
        if (needed && given && state == IWorkbenchPage.STATE_MINIMIZED) {
            page.setPartState(reference, IWorkbenchPage.STATE_RESTORED);
        } else if (!needed
                && state == IWorkbenchPage.STATE_RESTORED
                && stack != null
                && stack.length == 1
                && active != view) {
            page.setPartState(reference, IWorkbenchPage.STATE_MINIMIZED);
            given = true;
        }
        given &= !needed;
        if (active != null && page.getActivePart() != active) {
            page.activate(active);
        }
    }
}
