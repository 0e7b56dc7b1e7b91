package org.cofault.report.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cofault.report.internal.Numbers;

/**
 * An axis: its extent and its labelled ticks, in places. A place is the value itself, or its logarithm.
 *
 * @param floor on a log scale, the place under which values go to one extra tick; else negative infinity
 */
record AxisScale(String label, boolean isLog, double from, double to, double floor, List<Tick> ticks) {
    record Tick(double place, String text) {}

    private static final String LOG_SCALE = " (log scale)";
    private static final int STEPS = 8;
    private static final int DECADES = 12;
    private static final double TINY = 1e-3;
    private static final double NO_FLOOR = Double.NEGATIVE_INFINITY;
    private static final int[] ROUND = {1, 2, 5, 10};

    /** Row i is at place i. */
    static AxisScale rows(String label, List<String> names) {
        List<Tick> ticks = IntStream.range(0, names.size())
                .mapToObj(row -> new Tick(row, names.get(row)))
                .toList();
        return new AxisScale(label, false, -0.5, names.size() - 0.5, NO_FLOOR, ticks);
    }

    /** Reaches from a round number to a round number. Labels are exact decimals, so none is rounded to 1. */
    static AxisScale linear(String label, double... values) {
        DoubleSummaryStatistics extent =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double low = extent.getCount() == 0 ? 0 : extent.getMin();
        double high = extent.getCount() == 0 ? 1 : extent.getMax();
        double size = Math.max(Math.abs(low), Math.abs(high));
        if (high - low <= size * 1e-6) {
            low = Math.min(0, low);
            high = size == 0 ? 1 : Math.max(0, high);
        }
        BigDecimal step = roundStep((high - low) / STEPS);
        List<Tick> ticks = new ArrayList<>();
        for (long i = steps(low, step, RoundingMode.FLOOR); i <= steps(high, step, RoundingMode.CEILING); i++) {
            double value = step.multiply(BigDecimal.valueOf(i)).doubleValue();
            ticks.add(new Tick(value, Numbers.rounded(value, 12, RoundingMode.HALF_EVEN)));
        }
        return new AxisScale(label, false, ticks.get(0).place, ticks.get(ticks.size() - 1).place, NO_FLOOR, ticks);
    }

    /** As {@link #linear}, but ends at the outermost values. */
    static AxisScale tight(String label, double... values) {
        AxisScale round = linear(label, values);
        DoubleSummaryStatistics extent = Arrays.stream(values).summaryStatistics();
        List<Tick> inside = round.ticks.stream()
                .filter(tick -> tick.place >= extent.getMin() && tick.place <= extent.getMax())
                .toList();
        return inside.size() < 2
                ? round
                : new AxisScale(label, false, extent.getMin(), extent.getMax(), NO_FLOOR, inside);
    }

    /** Whether values are tiny or span decades, and none is negative. */
    static boolean suitsLog(double... values) {
        DoubleSummaryStatistics positive = positive(values);
        return positive.getCount() > 0
                && Arrays.stream(values).noneMatch(value -> value < 0)
                && (positive.getMax() < TINY || positive.getMin() < positive.getMax() * TINY);
    }

    /**
     * A log scale for values of which at least one is positive. Zeros, and values many decades below the largest, share
     * an extra tick that says so.
     *
     * @param kept a value that stays on the scale however small it is, unless it is 0
     */
    static AxisScale log(String label, double kept, double... values) {
        DoubleSummaryStatistics positive = positive(values);
        double top = Math.log10(positive.getMax()) - 1e-12;
        double deepest = Math.min(Math.ceil(top) - DECADES, kept > 0 ? Math.floor(Math.log10(kept)) : top);
        double bottom = Math.min(top - 1e-9, Math.max(deepest, Math.log10(positive.getMin())));
        List<Tick> ticks = top - bottom < 2 ? fineTicks(bottom, top) : decadeTicks(bottom, top);
        Tick first = ticks.get(0);
        double to = ticks.get(ticks.size() - 1).place;
        double floor = first.place - 1e-9;
        boolean cut = Math.log10(positive.getMin()) < floor;
        if (cut || Arrays.stream(values).anyMatch(value -> value <= 0)) {
            ticks.add(0, new Tick(first.place - (to - first.place) / STEPS, cut ? "< " + first.text : "0"));
            return new AxisScale(label + LOG_SCALE, true, ticks.get(0).place, to, floor, ticks);
        }
        return new AxisScale(label + LOG_SCALE, true, first.place, to, NO_FLOOR, ticks);
    }

    /** Where a value is drawn. An infinite limit is at the end of the axis. */
    double place(double value) {
        double place = isLog ? Math.log10(Math.max(0, value)) : value;
        return place < floor ? from : Math.max(from, Math.min(to, place));
    }

    /** The label without the kind of scale. */
    String quantity() {
        return isLog ? label.substring(0, label.length() - LOG_SCALE.length()) : label;
    }

    /**
     * A scale of this kind that also covers another one.
     *
     * @param values all that is drawn on it
     */
    AxisScale widened(AxisScale other, double... values) {
        if (equals(other)) {
            return this;
        }
        double[] ends = DoubleStream.concat(ends(), other.ends()).toArray();
        if (!isLog || Arrays.stream(values).anyMatch(value -> value < 0)) {
            return linear(quantity(), ends);
        }
        boolean outside = hasBreak() || other.hasBreak() || !other.isLog;
        return log(
                quantity(),
                positive(ends).getMin(),
                DoubleStream.concat(
                                Arrays.stream(ends).filter(end -> end > 0),
                                outside ? Arrays.stream(values) : DoubleStream.empty())
                        .toArray());
    }

    private DoubleStream ends() {
        return isLog
                ? DoubleStream.of(hasBreak() ? ticks.get(1).place : from, to).map(place -> Math.pow(10, place))
                : DoubleStream.of(from, to);
    }

    boolean hasBreak() {
        return floor > from;
    }

    /** A sentence on the extra tick, or empty text. */
    String remark() {
        return hasBreak() ? "The mark “" + ticks.get(0).text + "” lies outside the log scale." : "";
    }

    private static List<Tick> decadeTicks(double bottom, double top) {
        int last = (int) Math.ceil(top);
        int step = (int) Math.ceil((last - Math.floor(bottom)) / (STEPS + 1));
        List<Tick> ticks = new ArrayList<>();
        for (int exponent = last; exponent + step > bottom; exponent -= step) {
            ticks.add(0, logTick(1, exponent, bottom < -4));
        }
        return ticks;
    }

    private static List<Tick> fineTicks(double bottom, double top) {
        List<Tick> ticks = new ArrayList<>();
        for (int i = 0; ticks.isEmpty() || ticks.get(ticks.size() - 1).place < top; i++) {
            Tick tick = logTick(ROUND[i % 3], (int) Math.floor(bottom) + i / 3, bottom < -4);
            if (tick.place <= bottom) {
                ticks.clear();
            }
            ticks.add(tick);
        }
        return ticks;
    }

    private static Tick logTick(int digit, int exponent, boolean small) {
        boolean plain = exponent == 0 || !small && exponent < 6;
        String text = plain ? BigDecimal.valueOf(digit, -exponent).toPlainString() : digit + "e" + exponent;
        return new Tick(exponent + Math.log10(digit), text);
    }

    private static BigDecimal roundStep(double least) {
        int exponent = (int) Math.floor(Math.log10(Math.max(least, Double.MIN_NORMAL)));
        return Arrays.stream(ROUND)
                .mapToObj(digit -> BigDecimal.valueOf(digit, -exponent))
                .filter(step -> step.doubleValue() >= least * (1 - 1e-9))
                .findFirst()
                .orElseThrow();
    }

    /** Rounding noise, as in a sum of 1.0000000000000002, does not add a step. */
    private static long steps(double value, BigDecimal step, RoundingMode mode) {
        return BigDecimal.valueOf(value)
                .divide(step, 6, RoundingMode.HALF_EVEN)
                .setScale(0, mode)
                .longValueExact();
    }

    private static DoubleSummaryStatistics positive(double... values) {
        return Arrays.stream(values)
                .filter(value -> value > 0 && Double.isFinite(value))
                .summaryStatistics();
    }

    /** For a count, which has no halves. */
    AxisScale withWholeTicks() {
        return new AxisScale(
                label,
                isLog,
                from,
                to,
                floor,
                ticks.stream()
                        .filter(tick -> tick.place == Math.rint(tick.place))
                        .toList());
    }
}
