package org.cofault.model.query;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Lists the times of a range. */
public final class TimeRanges {
    private TimeRanges() {}

    /** Steps are added as decimals, so none is lost to rounding. The end is always included; it may be null. */
    public static List<Double> expand(BigDecimal start, BigDecimal end, BigDecimal step) {
        List<Double> times = new ArrayList<>();
        for (BigDecimal time = start; end != null && time.compareTo(end) < 0; time = time.add(step)) {
            times.add(time.doubleValue());
        }
        times.add((end == null ? start : end).doubleValue());
        return times;
    }
}
