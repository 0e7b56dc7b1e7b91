package org.cofault.ui.views.widgets;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cofault.solver.util.Tasks;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Computes something for a control off the UI thread. Only the value that was asked for last is delivered. */
public final class Background<T> {
    /** Finds these jobs in the job manager. */
    public static final Object FAMILY = new Object();

    private final AtomicReference<Supplier<T>> wanted = new AtomicReference<>();
    private final Job job;

    /** @param receiver is called on the UI thread, unless the control has been disposed */
    public Background(String name, Control control, Consumer<T> receiver) {
        Display display = control.getDisplay();
        job = new Job(name) {
            @Override
            public boolean belongsTo(Object family) {
                return family == FAMILY;
            }

            @Override
            protected IStatus run(IProgressMonitor monitor) {
                Supplier<T> work = wanted.get();
                if (work != null) {
                    T value = Tasks.onDeepStack(work);
                    onUi(display, () -> {
                        if (wanted.compareAndSet(work, null)) {
                            receiver.accept(value);
                        }
                    });
                }
                return Status.OK_STATUS;
            }
        };
        job.setSystem(true);
        control.addListener(SWT.Dispose, event -> cancel());
    }

    /** Runs on the UI thread later, unless the workbench has closed. */
    public static void onUi(Display display, Runnable action) {
        try {
            display.asyncExec(action);
        } catch (SWTException closed) {
            if (closed.code != SWT.ERROR_DEVICE_DISPOSED) {
                throw closed;
            }
        }
    }

    public void compute(Supplier<T> work) {
        wanted.set(work);
        job.schedule();
    }

    public void cancel() {
        wanted.set(null);
        job.cancel();
    }
}
