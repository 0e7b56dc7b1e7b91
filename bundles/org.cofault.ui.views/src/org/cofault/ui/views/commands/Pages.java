package org.cofault.ui.views.commands;

import java.net.MalformedURLException;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.browser.IWorkbenchBrowserSupport;

/** Opens a page inside the workbench if SWT has a browser, and else in the system's own. */
final class Pages {
    private Pages() {}

    /** Says whether any browser took the page. */
    static boolean open(IWorkbenchPage page, Path file) {
        return hasBrowser(page.getWorkbenchWindow().getShell()) && openInside(page, file) || openOutside(file);
    }

    /** The workbench's own test for a browser writes to the error log. */
    private static boolean hasBrowser(Shell parent) {
        Shell hidden = new Shell(parent);
        try {
            new Browser(hidden, SWT.NONE).dispose();
            return true;
        } catch (SWTError | SWTException | LinkageError missing) {
            return false;
        } finally {
            hidden.dispose();
        }
    }

    private static boolean openInside(IWorkbenchPage page, Path file) {
        IWorkbenchBrowserSupport support =
                page.getWorkbenchWindow().getWorkbench().getBrowserSupport();
        if (!support.isInternalWebBrowserAvailable()) {
            return false;
        }
        try {
            support.createBrowser(
                            IWorkbenchBrowserSupport.AS_EDITOR,
                            file.toString(),
                            file.getFileName().toString(),
                            file.toString())
                    .openURL(file.toUri().toURL());
            return true;
        } catch (PartInitException | MalformedURLException refused) {
            return false;
        }
    }

    private static boolean openOutside(Path file) {
        Program program = Program.findProgram(".html");
        return program != null && program.execute(file.toString());
    }
}
