package org.cofault.solver;

/** The memory that one compilation may hold. Engines charge it before they allocate. */
public final class Budget {
    private static final long MEGABYTE = 1 << 20;

    private final Monitor monitor;
    private long limit;
    private long used;

    public Budget(long limit, Monitor monitor) {
        this.limit = limit;
        this.monitor = monitor;
    }

    /** A budget of its own for an attempt that may be given up, with a share of what is left of this one. */
    public Budget share(double fraction) {
        return new Budget((long) (left() * fraction), monitor);
    }

    public void charge(long bytes) {
        monitor.poll();
        if (bytes > left()) {
            throw new LimitException("it needs more than " + describeLimit());
        }
        used += bytes;
    }

    public String describeLimit() {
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
