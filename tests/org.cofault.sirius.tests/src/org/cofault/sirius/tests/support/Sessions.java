package org.cofault.sirius.tests.support;

import java.util.List;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The checks of {@link Workbench}, and Sirius sessions are closed after each test, before their files go. */
public final class Sessions implements BeforeEachCallback, AfterEachCallback {
    private final Workbench workbench = new Workbench();

    @Override
    public void beforeEach(ExtensionContext context) {
        workbench.beforeEach(context);
    }

    @Override
    public void afterEach(ExtensionContext context) throws CoreException {
        try {
            closeAll();
        } finally {
            workbench.afterEach(context);
        }
    }

    /** Closes every editor and session without saving. */
    public static void closeAll() {
        Workbench.flush();
        Workbench.page().closeAllEditors(false);
        Workbench.flush();
        Workbench.waitUntil(() -> Job.getJobManager().find("org.eclipse.sirius.saveSessionJob").length == 0);
        for (Session session : List.copyOf(SessionManager.INSTANCE.getSessions())) {
            session.close(new NullProgressMonitor());
        }
        Workbench.flush();
    }
}
