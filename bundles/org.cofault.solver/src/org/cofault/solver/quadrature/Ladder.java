package org.cofault.solver.quadrature;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Ascending times, so close that a function is smooth from one to the next. No panel spans more than one rung. */
record Ladder(double[] rungs) {
    static Ladder of(DoubleStream times) {
        return new Ladder(times.filter(Double::isFinite).sorted().distinct().toArray());
    }

    /** Rungs in a constant ratio, up to the first one beyond the end. */
    static Ladder geometric(double from, double to, double ratio) {
        return of(DoubleStream.iterate(from, time -> time > 0 && time < to * ratio, time -> time * ratio));
    }

    Ladder plus(double shift) {
        return of(Arrays.stream(rungs).map(time -> time + shift));
    }

    /** The same distances before time 0. */
    Ladder mirrored() {
        return of(Arrays.stream(rungs).map(time -> 0 - time));
    }

    /** The time one rung after another, with the ladder's time 0 at the origin; infinite beyond its end. */
    double after(double time, double origin) {
        int next = 0;
        int high = rungs.length;
        while (next < high) {
            int middle = (next + high) >>> 1;
            if (origin + rungs[middle] > time) {
                high = middle;
            } else {
                next = middle + 1;
            }
        }
        if (next == rungs.length) {
            return Double.POSITIVE_INFINITY;
        }
        if (next == 0 || next == rungs.length - 1) {
            return origin + rungs[next];
        }
        double part = Math.max(0, (time - origin - rungs[next - 1]) / (rungs[next] - rungs[next - 1]));
        return origin + rungs[next] + part * (rungs[next + 1] - rungs[next]);
    }
}
