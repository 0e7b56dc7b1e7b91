package org.cofault.report.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.analysis.Sweep;
import org.cofault.model.query.Systems;

/** The words for results. */
public final class ResultWords {
    public static final String AT_A_TEST = "A value at the time of a test is the one just before that test.";

    public static final String PER_HOUR = "A frequency that names no unit is per hour.";

    private static final double UNSEEN = 1e-9;

    private ResultWords() {}

    public static String time(Result result) {
        // The last interval stands for no failure at all.
        return result.measure() == Measure.FAILURE_INTERVAL
                ? Numbers.full(result.time().orElseThrow())
                : time(result.time());
    }

    /** A number, "long run", or empty text. */
    public static String time(OptionalDouble time) {
        if (time.isEmpty()) {
            return "";
        }
        return isLongRun(time) ? "long run" : Numbers.full(time.getAsDouble());
    }

    public static boolean isLongRun(OptionalDouble time) {
        return time.orElse(0) == Double.POSITIVE_INFINITY;
    }

    /** The heading for a measure. What is about a sequence is a frequency. */
    public static String title(Measure measure, Results results) {
        boolean ofSequence = results.request().sequence().isPresent();
        if (ofSequence && measure == Measure.CONDITIONAL_UNRELIABILITY) {
            return "Frequency if seen";
        }
        return (ofSequence && measure == Measure.CUT_SET_PROBABILITY ? Measure.FREQUENCY : measure)
                .title(results.hasRepair());
    }

    /** The title of a measure, as part of a sentence. */
    public static String name(Measure measure, Results results) {
        return measure.title(results.hasRepair()).toLowerCase(Locale.ROOT);
    }

    /** What importance and the shares of causes are about, as part of a sentence. */
    public static String risk(Results results) {
        return results.request()
                .sequence()
                .map(name -> "frequency of " + name)
                .orElse(name(results.request().importanceOf(), results));
    }

    public static String demand(Result result) {
        return result.demand().map(Systems::text).orElse("");
    }

    public static String level(Result result) {
        String level = result.level().map(Systems::text).orElse("");
        if (result.subject().kind() == Result.Kind.EVENT && !level.isEmpty()) {
            return level.equals("0") ? "occurred" : "did not occur";
        }
        return level;
    }

    /** Such as " at time 100, demand 2"; empty text if the result has neither. */
    public static String circumstances(Result result) {
        return circumstances(result.time(), result.demand(), result.measure());
    }

    /** @param measure a mean is "up to" its time */
    public static String circumstances(OptionalDouble time, Optional<BigDecimal> demand, Measure measure) {

        String when = (measure.family() == Measure.Family.MEANS ? " up to time " : " at time ") + time(time);
        if (time.isEmpty() || isLongRun(time)) {
            when = time.isEmpty() ? "" : " in the long run";
        }
        return when
                + demand.map(own -> (time.isEmpty() ? " at" : ",") + " demand " + Systems.text(own))
                        .orElse("");
    }

    /** The value with its range or error. A range that is only the best found gets an asterisk. */
    public static String cell(Result result) {
        if (result == null) {
            return "";
        }
        if (isOnlyBounded(result)) {
            return Numbers.rangeOf(result);
        }
        StringBuilder cell = new StringBuilder(Numbers.of(result));
        if (result.accuracy() == Result.Accuracy.APPROXIMATE
                && result.value().isPresent()
                && result.error().isEmpty()) {
            cell.append(" ± ?");
        }
        if (hasError(result)) {
            result.error().ifPresent(error -> cell.append(" ± ").append(Numbers.rounded(error, 1, RoundingMode.UP)));
        }
        // With draws, the range is that of the mean, and stands beside it.
        result.range().filter(range -> result.spread().isEmpty()).ifPresent(range -> cell.append(' ')
                .append(Numbers.rangeOf(result))
                .append(range.basis() == Result.Basis.BEST_FOUND ? "*" : ""));
        return cell.toString();
    }

    /** Such as "Given A = 0, B = 2". */
    public static String given(Request request) {
        return request.evidence().entrySet().stream()
                .map(seen -> seen.getKey() + " = " + Systems.text(seen.getValue()))
                .collect(Collectors.joining(", ", "Given ", ""));
    }

    /** Such as "n = 3, q = 0.01", for the parameters that are set but not swept; empty text if there are none. */
    public static String settings(Request request) {
        Set<String> swept =
                request.sweepCase().map(chosen -> chosen.values().keySet()).orElse(Set.of());
        return request.parameters().entrySet().stream()
                .filter(setting -> !swept.contains(setting.getKey()))
                .map(setting -> setting.getKey() + " = "
                        + Numbers.full(setting.getValue().doubleValue()))
                .collect(Collectors.joining(", "));
    }

    /** A sentence on the parameters that are set and one on the evidence, where there are any. */
    public static List<String> assumptions(Request request) {
        List<String> lines = new ArrayList<>();
        if (!settings(request).isEmpty()) {
            lines.add("With " + settings(request) + ".");
        }
        if (!request.evidence().isEmpty()) {
            lines.add(given(request) + ".");
        }
        return lines;
    }

    /** A swept value, with a blank before its unit. */
    public static String value(Sweep.Value value) {
        return value.text().replaceAll("(?<=\\d)(?=[a-zA-Z])(?![eE][-+]?\\d)", " ");
    }

    /** Says how the results were found and what the signs beside them mean. */
    public static List<String> legend(Results results) {
        List<String> lines = new ArrayList<>();
        if (results.request().engine() != Engine.SIMULATION) {
            lines.add(exactness(results) + engines(results));
        }
        if (results.request().importanceOf() != Measure.UNRELIABILITY
                || results.request().sequence().isPresent()
                        && results.all().stream()
                                .anyMatch(result -> result.measure().is(Measure.Trait.RANKED))) {
            lines.add("Importance and the shares of causes are about the " + risk(results) + ".");
        }
        lines.addAll(signs(results));
        return lines;
    }

    private static String exactness(Results results) {
        String signs = Stream.of(
                        shown(results).anyMatch(ResultWords::hasError) ? "±" : "",
                        shown(results).anyMatch(ResultWords::isEnclosed) ? "brackets" : "")
                .filter(sign -> !sign.isEmpty())
                .collect(Collectors.joining(" or "));
        boolean sharp = shown(results).anyMatch(ResultWords::isSharp);
        String opening = sharp ? "Accurate to the digits shown" : "Exact";
        return (isDrawn(results) ? "Point values are " + opening.toLowerCase(Locale.ROOT) : opening)
                + (signs.isEmpty() ? "." : " but for the values with " + signs + ".");
    }

    /** Explains what makes results less than exact, and the signs for it. */
    public static List<String> signs(Results results) {
        if (results.request().engine() == Engine.SIMULATION) {
            return List.of(String.format(
                    Locale.ROOT,
                    "Simulated, not exact: %,d trials with seed %d. Brackets hold 95%% confidence intervals.",
                    results.modules().get(0).size(),
                    results.request().seed()));
        }
        List<String> lines = new ArrayList<>();
        if (shown(results).anyMatch(ResultWords::hasError)) {
            boolean unknown = shown(results)
                    .anyMatch(result -> hasError(result)
                            && result.value().isPresent()
                            && result.error().isEmpty());
            lines.add("A value with ± is approximate, with that estimated error."
                    + (unknown ? " With ± ?, the error was not estimated." : ""));
        }
        if (shown(results).anyMatch(result -> result.spread().isPresent())) {
            lines.add("Means and percentiles are estimated from " + SpreadWords.draws(results) + " with seed "
                    + results.request().seed()
                    + ". The ± of a mean is its standard error. All other values take each distribution at its mean.");
        }
        if (!results.of(Measure.VARIANCE_SHARE).isEmpty()) {
            lines.add("A share of the variance is estimated from the draws. It is what would go, on average, if that"
                    + " source were known exactly.");
        }
        if (shown(results).anyMatch(ResultWords::isSharp)) {
            lines.add("Some values come from numerical methods, with estimated errors far below their last digit.");
        }
        results.modules().stream()
                .filter(module -> module.dynamic() && module.engine() == Engine.BN)
                .findFirst()
                .ifPresent(module -> lines.add("Dynamic gates were solved in " + module.size() + " intervals"
                        + (results.request().isStrict() ? ", by the strict rule, which is optimistic." : ".")));
        Set<Result.Basis> bases = shown(results)
                .flatMap(result -> result.range().stream())
                .map(Result.Range::basis)
                .collect(Collectors.toSet());
        if (bases.contains(Result.Basis.PROVED)) {
            lines.add("[a, b] is the proved range over the imprecise parameters.");
        }
        if (shown(results).anyMatch(ResultWords::isOnlyBounded)) {
            lines.add("[a, b] without a number before it is sure to hold the true value, which was too hard to find.");
        }
        if (shown(results)
                .anyMatch(result -> isEnclosed(result) && result.value().isPresent())) {
            lines.add("[a, b] is sure to hold the true value. The number before it is only its middle.");
        }
        if (bases.contains(Result.Basis.BEST_FOUND)) {
            lines.add(
                    "[a, b]* is the widest range that a search over the imprecise parameters found; it is not proved.");
        }
        if (results.all().stream().anyMatch(Result::isRankUndecided)) {
            lines.add("A rank is undecided where the range overlaps that of another subject. CSV and JSON name which.");
        }
        return lines;
    }

    /** Whether only guaranteed bounds are known. */
    public static boolean isEnclosed(Result result) {
        return result.range()
                .filter(range -> range.basis() == Result.Basis.GUARANTEED)
                .isPresent();
    }

    private static Stream<Result> shown(Results results) {
        return Stream.concat(Stream.of(results), results.withoutCommonCauses().stream())
                .flatMap(own -> own.all().stream());
    }

    private static String engines(Results results) {
        Map<Engine, Long> counts = results.modules().stream()
                .collect(Collectors.groupingBy(Results.Module::engine, TreeMap::new, Collectors.counting()));
        return counts.isEmpty()
                ? ""
                : counts.entrySet().stream()
                        .map(count -> count.getValue() + " by " + count.getKey().id())
                        .collect(Collectors.joining(", ", " Modules solved: ", "."));
    }

    /** Whether it has bounds and no value. */
    public static boolean isOnlyBounded(Result result) {
        return result.value().isEmpty() && result.range().isPresent();
    }

    /** Whether it is shown with ±. */
    static boolean hasError(Result result) {
        return result.accuracy() == Result.Accuracy.APPROXIMATE && !isEnclosed(result) && !isSharp(result);
    }

    /** Whether it is approximate, with an error far below the last digit shown. */
    public static boolean isSharp(Result result) {
        double size =
                Math.min(Math.abs(result.value().orElse(0)), result.complement().orElse(Double.POSITIVE_INFINITY));
        return result.accuracy() == Result.Accuracy.APPROXIMATE
                && result.error().orElse(Double.POSITIVE_INFINITY) < UNSEEN * size;
    }

    public static String accuracy(Result result) {
        return isOnlyBounded(result) ? "bounds only" : Numbers.id(result.accuracy());
    }

    /** Whether it is too inexact for a figure of four digits. */
    static boolean isRough(Result result) {
        return result.accuracy() != Result.Accuracy.EXACT
                && result.error().orElse(Double.POSITIVE_INFINITY)
                        > 1e-5 * result.value().orElseThrow();
    }

    private static boolean isDrawn(Results results) {
        return results.all().stream()
                .anyMatch(result -> result.spread().isPresent() || result.measure() == Measure.VARIANCE_SHARE);
    }
}
