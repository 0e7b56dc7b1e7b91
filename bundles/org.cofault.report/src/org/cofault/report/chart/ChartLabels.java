package org.cofault.report.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.report.internal.Folding;
import org.cofault.report.internal.Numbers;
import org.cofault.report.internal.ResultWords;

/** The words in and around charts, and the room that they need. */
final class ChartLabels {
    static final int FONT_SIZE = 12;
    static final String WITH = "With common causes";
    static final String WITHOUT = "Without common causes";
    private static final int NAME_ROOM = 230;
    private static final int CONTEXT = 6;

    private ChartLabels() {}

    /** A width in pixels that the widest usual sans-serif fonts stay within. */
    static int width(String text) {
        return (int) Math.ceil(
                FONT_SIZE * text.codePoints().mapToDouble(ChartLabels::ems).sum());
    }

    /** Shortens names in the middle, but keeps where they differ. Any that still look alike are numbered. */
    static List<String> shortened(List<String> names) {
        List<String> labels = new ArrayList<>();
        for (String name : names) {
            String shortName = shortened(printable(telling(name, names)));
            String label = shortName;
            for (int copy = 2; labels.contains(label); copy++) {
                label = shortName + " (" + copy + ")";
            }
            labels.add(label);
        }
        return labels;
    }

    /** Replaces what XML cannot hold. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "\uFFFD");
    }

    /** Three digits, or as many as it takes to tell the number from 1. */
    static String number(double value) {
        if (Double.isNaN(value)) {
            return "undefined";
        }
        return value < 1 && value > 0 ? probability(value, 1 - value) : digits(value, 3);
    }

    /** A fall of nearly everything is not shown as one of 100%. */
    static String percent(double value) {
        if (!Double.isFinite(value)) {
            return number(value);
        }
        boolean nearlyAll = value > -100 && value < -99;
        return digits(value, nearlyAll ? 4 + (int) -Math.log10(100 + value) : 3) + "%";
    }

    static String probability(double value, double complement) {
        if (complement <= 0 || complement > 0.01) {
            return digits(value, 3);
        }
        return complement < 1e-6 ? "1 - " + digits(complement, 2) : digits(value, 2 + (int) -Math.log10(complement));
    }

    static String at(OptionalDouble time) {
        return at(time, Optional.empty(), Measure.UNRELIABILITY);
    }

    static String at(OptionalDouble time, Optional<BigDecimal> demand, Measure measure) {
        return ResultWords.circumstances(time, demand, measure);
    }

    /** Says what the ranges of some results mean, given how they are drawn, such as "Bands". */
    static String ranges(String drawnAs, List<Result> results) {
        String meanings = results.stream()
                .flatMap(result -> result.range().stream())
                .filter(range -> range.lower() < range.upper())
                .map(Result.Range::basis)
                .distinct()
                .sorted()
                .map(basis -> switch (basis) {
                    case PROVED -> "the proved range over the imprecise parameters";
                    case BEST_FOUND ->
                        "the widest range that a search over the imprecise parameters found (not proved)";
                    case GUARANTEED -> "guaranteed bounds";
                    case CONFIDENCE_95 -> "95% confidence intervals";
                })
                .collect(Collectors.joining(" or "));
        return meanings.isEmpty() ? "" : drawnAs + " show " + meanings + ".";
    }

    static String folds(List<Folding.Line<Result>> lines) {
        return lines.stream().anyMatch(line -> line.count() > 1)
                ? "Instances that agree share a row, which gives the value of each one."
                : "";
    }

    static String accuracy(List<Result> results) {
        if (results.stream().anyMatch(result -> result.accuracy() == Result.Accuracy.SIMULATED)) {
            return "Values are simulated.";
        }
        return results.stream()
                        .anyMatch(result ->
                                result.accuracy() == Result.Accuracy.APPROXIMATE && !ResultWords.isSharp(result))
                ? "Some values are approximate."
                : "";
    }

    static String sentences(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
    }

    private static String digits(double value, int count) {
        return Numbers.rounded(value, count, RoundingMode.HALF_EVEN);
    }

    /** The name, or if it would be shortened like another, its start and the place where the two part. */
    private static String telling(String name, List<String> names) {
        int[] letters = name.codePoints().toArray();
        int parting = names.stream()
                .filter(other -> shortened(other).equals(shortened(name)))
                .mapToInt(other -> Arrays.mismatch(letters, other.codePoints().toArray()))
                .max()
                .orElse(-1);
        if (parting <= 2 * CONTEXT) {
            return name;
        }
        int end = Math.min(letters.length, parting + 2 * CONTEXT);
        return new String(letters, 0, CONTEXT) + "…" + new String(letters, parting - CONTEXT, end - parting + CONTEXT)
                + (end < letters.length ? "…" : "");
    }

    private static String shortened(String name) {
        int[] letters = name.codePoints().toArray();
        String label = name;
        for (int kept = Math.min(letters.length / 2, 40); width(label) > NAME_ROOM; kept--) {
            label = new String(letters, 0, kept) + "…" + new String(letters, letters.length - kept, kept);
        }
        return label;
    }

    private static double ems(int letter) {
        if (" .,:;'!|ijlI()[]/-ftr".indexOf(letter) >= 0) {
            return 0.42;
        }
        if (letter > '~' || "mwMW@%".indexOf(letter) >= 0) {
            return 1.05;
        }
        return Character.isLowerCase(letter) || Character.isDigit(letter) ? 0.64 : 0.8;
    }
}
