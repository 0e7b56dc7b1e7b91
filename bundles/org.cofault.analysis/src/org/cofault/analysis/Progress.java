package org.cofault.analysis;

/** Follows an analysis and may cancel it. It is called from other threads than the caller's, several at a time. */
public interface Progress {
    /** Ignores progress and never cancels. */
    Progress NONE = new Progress() {};

    /** Says that the current task is done up to a fraction between 0 and 1. */
    default void report(String task, double fraction) {}

    /** Asked many times a second. Once true, the analysis throws {@link java.util.concurrent.CancellationException}. */
    default boolean isCancelled() {
        return false;
    }
}
