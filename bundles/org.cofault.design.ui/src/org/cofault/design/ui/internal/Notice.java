package org.cofault.design.ui.internal;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;

/** A message that can be raised from any thread. It does not wait for an answer, since a save holds locks. */
final class Notice extends MessageDialog {
    private final Runnable action;

    private Notice(String title, String message, Runnable action, String... buttons) {
        super(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                title,
                null,
                message,
                WARNING,
                0,
                buttons);
        this.action = action;
        setBlockOnOpen(false);
    }

    static void show(String title, String message) {
        later(() -> new Notice(title, message, () -> {}, IDialogConstants.OK_LABEL).open());
    }

    static void offer(String title, String message, String label, Runnable action) {
        later(() -> new Notice(title, message, action, label, IDialogConstants.CANCEL_LABEL).open());
    }

    /** Runs on the UI thread, unless the workbench has gone. */
    static void later(Runnable work) {
        if (PlatformUI.isWorkbenchRunning()
                && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(work);
        }
    }

    @Override
    protected void buttonPressed(int button) {
        super.buttonPressed(button);
        if (button == 0) {
            action.run();
        }
    }
}
