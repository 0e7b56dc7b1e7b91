package org.cofault.dsl.ide.live;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.query.Systems;
import org.cofault.report.internal.Numbers;
import org.cofault.report.internal.ResultWords;

/** Results in few words. What is not exact says so. */
final class Figures {
    private static final int DIGITS = 4;
    private static final int MOST_LISTED = 12;

    /** An approximate value has its error beside it, unless that is this far below it. */
    private static final double UNSEEN = 1e-5;

    private Figures() {}

    /** A value and how far it can be trusted. */
    record Figure(double value, boolean exact, OptionalDouble error, Optional<Result.Range> range) {
        static Figure of(Result result) {
            return new Figure(
                    result.value().orElse(Double.NaN),
                    result.accuracy() == Result.Accuracy.EXACT || ResultWords.isSharp(result),
                    result.error(),
                    result.range()
                            .filter(own -> own.basis() == Result.Basis.GUARANTEED
                                    || own.basis() == Result.Basis.CONFIDENCE_95));
        }

        static Figure exactly(double value) {
            return new Figure(value, true, OptionalDouble.empty(), Optional.empty());
        }

        /** For values without a range. */
        Figure plus(Figure other) {
            boolean known = (exact || error.isPresent()) && (other.exact || other.error.isPresent());
            return new Figure(
                    value + other.value,
                    exact && other.exact,
                    known ? OptionalDouble.of(error.orElse(0) + other.error.orElse(0)) : OptionalDouble.empty(),
                    Optional.empty());
        }

        Figure times(double factor) {
            return new Figure(
                    value * factor,
                    exact,
                    error.stream().map(own -> own * factor).findFirst(),
                    range.map(own -> new Result.Range(own.lower() * factor, own.upper() * factor, own.basis())));
        }

        boolean isKnown() {
            return !Double.isNaN(value) || range.isPresent();
        }

        String text() {
            if (range.filter(own -> own.basis() == Result.Basis.GUARANTEED).isPresent()) {
                return "between " + rounded(range.get().lower(), RoundingMode.FLOOR) + " and "
                        + rounded(range.get().upper(), RoundingMode.CEILING);
            }
            if (!isKnown()) {
                return "unknown";
            }
            String number = rounded(value, RoundingMode.HALF_EVEN);
            if (exact) {
                return number;
            }
            return "about " + number
                    + error.stream()
                            .filter(own -> own > UNSEEN * Math.min(Math.abs(value), Math.abs(1 - value)))
                            .mapToObj(own -> " ± " + Numbers.rounded(own, 1, RoundingMode.UP))
                            .findFirst()
                            .orElse("");
        }
    }

    /** Four digits, and as many more as it takes to tell a value just under 1 from 1. */
    static String rounded(double value, RoundingMode mode) {
        boolean nearOne = value > 0.9 && value < 1;
        return Numbers.rounded(value, nearOne ? Math.min(DIGITS - 1 + (int) -Math.log10(1 - value), 12) : DIGITS, mode);
    }

    /** One number if all instances agree, and else the least and the most. */
    static String spread(Collection<Figure> figures) {
        List<Figure> sorted = figures.stream()
                .sorted(Comparator.comparingDouble(Figure::value))
                .toList();
        String least = sorted.get(0).text();
        String most = sorted.get(sorted.size() - 1).text();
        if (least.equals(most) || sorted.stream().anyMatch(figure -> !figure.isKnown())) {
            return most;
        }
        boolean hidden = sorted.stream().anyMatch(figure -> !figure.exact())
                && sorted.get(0).exact();
        return (hidden ? "about " : "") + least + " to " + most;
    }

    /** Such as " (4 instances)"; empty text for one. */
    static String count(int instances, String what) {
        return instances == 1 ? "" : " (" + instances + " " + what + ")";
    }

    /** A line for each of the first instances, each after a line break. */
    static String listed(Map<String, String> instances) {
        String more = instances.size() > MOST_LISTED ? "\nand " + (instances.size() - MOST_LISTED) + " more" : "";
        return instances.entrySet().stream()
                        .limit(MOST_LISTED)
                        .map(own -> "\n" + own.getKey() + ": " + own.getValue())
                        .collect(Collectors.joining())
                + more;
    }

    /** Such as " at t=100" or " in the long run"; empty text for no time. */
    static String when(OptionalDouble time) {
        if (time.isEmpty()) {
            return "";
        }
        return ResultWords.isLongRun(time) ? " in the long run" : " at t=" + Numbers.rounded(time.getAsDouble());
    }

    /** The time and the demand. A mean is up to its time. */
    static String circumstances(Result result, Results results) {
        String when = result.measure().is(Measure.Trait.WITHOUT_TIME) ? "" : when(result.time());
        // A demand of 1 that stands alone is that of any two-state system.
        String demand = result.demand()
                .filter(own -> results.demands().size() > 1 || own.compareTo(BigDecimal.ONE) != 0)
                .map(own -> ", demand " + Systems.text(own))
                .or(() -> results.demandPart()
                        .filter(part -> !result.measure().is(Measure.Trait.WITHOUT_DEMAND))
                        .map(part -> " against " + part))
                .orElse("");
        return (result.measure().family() == Measure.Family.MEANS ? when.replace(" at ", " up to ") : when) + demand;
    }
}
