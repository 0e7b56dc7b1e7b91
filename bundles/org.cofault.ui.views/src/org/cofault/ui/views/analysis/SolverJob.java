package org.cofault.ui.views.analysis;

import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import org.cofault.analysis.Progress;
import org.cofault.solver.util.Tasks;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;

/**
 * A job that ends at once when it is cancelled, even while its work is in a step that cannot stop, such as parsing. The
 * work then stops at its next poll, and must publish nothing more.
 */
public abstract class SolverJob extends Job {
    /** Finds these jobs in the job manager. */
    public static final Object FAMILY = new Object();

    private static final int TICKS = 1000;
    private static final long POLL_MILLISECONDS = 50;

    private volatile boolean cancelled;
    private volatile String task = "Reading the model";
    private volatile double done;

    protected SolverJob(String name) {
        super(name);
    }

    /** Runs on a thread of its own with a deep stack. */
    protected abstract void work();

    /** Progress for one of several equal steps. */
    protected final Progress step(int index, int count) {
        return new Progress() {
            @Override
            public void report(String newTask, double fraction) {
                task = newTask;
                done = (index + fraction) / count;
            }

            @Override
            public boolean isCancelled() {
                return cancelled;
            }
        };
    }

    protected final void stopIfCancelled() {
        if (cancelled) {
            throw new CancellationException();
        }
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == FAMILY;
    }

    @Override
    protected final IStatus run(IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, getName(), TICKS);
        FutureTask<Object> work = new FutureTask<>(() -> Tasks.onDeepStack(() -> {
            work();
            return this;
        }));
        Thread worker = new Thread(work, getName());
        worker.setDaemon(true);
        worker.start();
        try {
            int shown = 0;
            while (!work.isDone() && !monitor.isCanceled()) {
                worker.join(POLL_MILLISECONDS);
                int ticks = Math.max(shown, (int) (done * TICKS));
                progress.subTask(task);
                progress.worked(ticks - shown);
                shown = ticks;
            }
            if (work.isDone()) {
                Tasks.resultOf(work);
                return Status.OK_STATUS;
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (CancellationException stopped) {
            return Status.CANCEL_STATUS;
        }
        cancelled = true;
        return Status.CANCEL_STATUS;
    }
}
