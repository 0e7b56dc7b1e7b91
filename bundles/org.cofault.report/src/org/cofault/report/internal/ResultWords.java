package org.cofault.report.internal;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.query.Systems;

/** The words for results. */
public final class ResultWords {
    private ResultWords() {}

    public static String time(Result result) {
        return result.time().isPresent() ? Numbers.full(result.time().getAsDouble()) : "";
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
        String parts = Stream.of(
                        time(result).isEmpty() ? "" : "time " + time(result),
                        demand(result).isEmpty() ? "" : "demand " + demand(result))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return parts.isEmpty() ? "" : " at " + parts;
    }

    /** The value with its range or error. A range that is only the best found gets an asterisk. */
    public static String cell(Result result) {
        if (result == null) {
            return "";
        }
        StringBuilder cell = new StringBuilder(Numbers.of(result));
        if (result.accuracy() == Result.Accuracy.APPROXIMATE
                && result.value().isPresent()
                && result.error().isEmpty()) {
            cell.append(" ± ?");
        }
        if (!isEnclosed(result)) {
            result.error().ifPresent(error -> cell.append(" ± ").append(Numbers.rounded(error, 1, RoundingMode.UP)));
        }
        result.range().ifPresent(range -> cell.append(' ')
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

    /** Says how the results were found and what the signs beside them mean. */
    public static List<String> legend(Results results) {
        List<String> lines = new ArrayList<>();
        if (results.request().engine() != Engine.SIMULATION) {
            boolean exact = shown(results).allMatch(result -> result.accuracy() == Result.Accuracy.EXACT);
            String otherwise = shown(results).anyMatch(ResultWords::isEnclosed)
                    ? "Exact but for the values with brackets."
                    : "Exact but for the values with ±.";
            lines.add((exact ? "Exact." : otherwise) + engines(results));
        }
        lines.addAll(signs(results));
        return lines;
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
        if (shown(results)
                .anyMatch(result -> result.accuracy() == Result.Accuracy.APPROXIMATE && !isEnclosed(result))) {
            lines.add("A value with ± is approximate, with that estimated error.");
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
        if (bases.contains(Result.Basis.GUARANTEED)) {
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
}
