package org.cofault.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.cofault.analysis.Progress;

/** Shows the progress of a long run on one line, and wipes it at the end. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final long QUIET_START = TimeUnit.SECONDS.toNanos(1);
    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(200);

    private final PrintWriter err;
    private final boolean shown;
    private final BooleanSupplier cancelled;
    private long due;
    private int width;

    /** Progress that was asked for shows at once; otherwise only on a terminal, and only if the run is long. */
    ProgressLine(PrintWriter err, boolean asked, BooleanSupplier cancelled) {
        this.cancelled = cancelled;
        this.err = err;
        shown = asked || isTerminal();
        due = System.nanoTime() + (asked ? 0 : QUIET_START);
    }

    @Override
    public synchronized void report(String task, double fraction) {
        if (shown && System.nanoTime() - due >= 0) {
            due = System.nanoTime() + PAUSE;
            show(task + ": " + (int) (100 * fraction) + "%");
        }
    }

    @Override
    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    @Override
    public void close() {
        wipe();
    }

    /** Makes room for other output. */
    synchronized void wipe() {
        if (width > 0) {
            show("");
        }
    }

    private void show(String text) {
        err.print(text + " ".repeat(Math.max(0, width - text.length())) + "\r");
        err.flush();
        width = text.length();
    }

    /** Java knows of a terminal only if standard output is one too, so Linux is asked about standard error itself. */
    private static boolean isTerminal() {
        try {
            String target = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return System.console() != null;
        }
    }
}
