package org.cofault.solver;

import java.util.concurrent.atomic.AtomicBoolean;

/** The memory that one compilation may hold. Engines charge it before they allocate. */
public final class Budget {
    private static final long MEGABYTE = 1 << 20;
    private static final long LEAST_TO_GIVE_UP = 1024 * MEGABYTE;

    private final Monitor monitor;
    private long limit;
    private long used;

    /** Null unless an attempt may be given up early, and then whether one was. Shares have the same. */
    private AtomicBoolean givenUp;

    public Budget(long limit, Monitor monitor) {
        this.limit = limit;
        this.monitor = monitor;
    }

    /** A budget of its own for an attempt that may be given up, with a share of what is left of this one. */
    public Budget share(double fraction) {
        Budget share = new Budget((long) (left() * fraction), monitor);
        share.givenUp = givenUp;
        return share;
    }

    /** For a caller who has another way to an answer, and can try again without haste if that fails. */
    public void setHasty(boolean hasty) {
        givenUp = hasty ? new AtomicBoolean() : null;
    }

    public boolean wasGivenUpEarly() {
        return givenUp != null && givenUp.get();
    }

    /**
     * If hasty, gives up on work that has taken a fifth of a large budget with much still to do. The end costs most.
     */
    public void checkCourse(double shareDone) {
        if (givenUp != null && shareDone < 0.6 && used > Math.max(LEAST_TO_GIVE_UP, limit / 5)) {
            givenUp.set(true);
            throw offCourse();
        }
    }

    public LimitException offCourse() {
        return new LimitException("it is on course to need more than " + describeLimit());
    }

    public void charge(long bytes) {
        monitor.poll();
        if (bytes > left()) {
            throw new LimitException("it needs more than " + describeLimit());
        }
        used += bytes;
    }

    private String describeLimit() {
        return "the " + Math.round((double) limit / MEGABYTE) + " MB of memory allowed";
    }

    public long used() {
        return used;
    }

    public long limit() {
        return limit;
    }

    public void resize(long newLimit) {
        limit = newLimit;
    }

    public void release(long bytes) {
        used -= bytes;
    }

    public long left() {
        return limit - used;
    }

    public Monitor monitor() {
        return monitor;
    }
}
