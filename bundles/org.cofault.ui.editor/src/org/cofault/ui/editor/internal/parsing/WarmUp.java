package org.cofault.ui.editor.internal.parsing;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cofault.analysis.Analyser;
import org.cofault.dsl.ide.services.ModelText;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;

/**
 * Java runs code slowly until it has loaded and compiled it. So once the first model is open, this checks it again as
 * if it had been typed in, until the user really types.
 */
final class WarmUp {
    private static final long START_MILLIS = 100;
    private static final long MOST_NANOS = 2_000_000_000L;
    private static final int ROUNDS = 8;

    /** In a longer text, a round would hold up the first keystroke that it should speed up. */
    private static final int MOST_CHARACTERS = 400_000;

    private static final List<String> SLIPS = List.of("\nblock warmUp = series(warmUo)", "\nblock warmUp = series(");
    private static final AtomicBoolean STARTED = new AtomicBoolean();
    private static volatile boolean typed;

    private WarmUp() {}

    static void start(ModelText model) {
        if (model.text().length() <= MOST_CHARACTERS && !STARTED.getAndSet(true)) {
            Job job = Job.createSystem("Preparing the editor", (ICoreRunnable) monitor -> run(model));
            job.setPriority(Job.DECORATE);
            job.schedule(START_MILLIS);
        }
    }

    static void stop() {
        typed = true;
    }

    private static void run(ModelText model) {
        SLIPS.forEach(slip -> new ModelText("model.mss", "system S" + slip).problems(Analyser::check));
        long start = System.nanoTime();
        for (int i = 0;
                i < ROUNDS
                        && !typed
                        && System.nanoTime() - start < MOST_NANOS
                        && !PlatformUI.getWorkbench().isClosing();
                i++) {
            ModelText again = new ModelText(model.fileName(), model.text() + (i % 2 == 0 ? SLIPS.get(0) : ""));
            if (!typed) {
                again.problems(Analyser::check);
            }
        }
    }
}
