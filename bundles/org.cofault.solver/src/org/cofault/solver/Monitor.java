package org.cofault.solver;

/** Hears of progress, and may end a computation. Any thread may call it. */
public interface Monitor {
    /** Hears nothing and never cancels. */
    Monitor SILENT = new Monitor() {};

    /** Called many times a second; throws {@link java.util.concurrent.CancellationException} to cancel. */
    default void poll() {}

    /** Reports that a task is done up to a fraction between 0 and 1. */
    default void report(String task, double fraction) {}
}
