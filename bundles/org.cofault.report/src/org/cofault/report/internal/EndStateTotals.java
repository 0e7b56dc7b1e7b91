package org.cofault.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.analysis.Sweep;
import org.cofault.model.io.ModelDocument;

/** Sums the end states of the same name over the files of one run, for each case of a sweep. */
public final class EndStateTotals {
    /** Stands where a file is named. */
    public static final String MODEL = "(all)";

    /**
     * The totals of one case.
     *
     * @param sample the results of one of the files, for their request
     * @param cautions what the reader has to know; each is also in the note of every row
     */
    public record Totals(Results sample, int files, List<Result> rows, boolean hourly, List<String> cautions) {}

    private record Share(Results results, List<Result> rows, boolean hourly) {}

    private final Map<String, List<Share>> byCase = new LinkedHashMap<>();
    private final Set<String> incomplete = new LinkedHashSet<>();

    public void add(ModelDocument document, Results results) {
        List<Result> rows = results.all().stream()
                .filter(result -> result.measure().family() == Measure.Family.SEQUENCES
                        && result.subject().kind() != Result.Kind.SEQUENCE)
                .toList();
        if (!rows.isEmpty()) {
            List<Share> shares = byCase.computeIfAbsent(
                    results.request().sweepCase().map(Sweep.Case::label).orElse(""), label -> new ArrayList<>());
            shares.add(
                    new Share(shares.isEmpty() ? results : null, rows, Outlook.hasHourlyFrequencies(document.model())));
        }
    }

    /** For a file of which some or all results are missing. */
    public void addIncomplete(String file) {
        incomplete.add(file);
    }

    /** None for a case with fewer than two files that have end states or consequences. */
    public List<Totals> all() {
        return byCase.values().stream()
                .filter(shares -> shares.size() > 1)
                .map(this::totals)
                .toList();
    }

    private Totals totals(List<Share> shares) {
        List<String> cautions = new ArrayList<>();
        if (!incomplete.isEmpty()) {
            cautions.add(
                    "The totals are incomplete, since results are missing for " + String.join(", ", incomplete) + ".");
        }
        boolean hourly = shares.stream().allMatch(Share::hourly);
        if (!hourly && shares.stream().anyMatch(Share::hourly)) {
            cautions.add("Only some files give their frequencies per hour. The totals hold only if the others do too.");
        }
        Set<OptionalDouble> times = shares.stream()
                .flatMap(share -> share.rows.stream())
                .map(Result::time)
                .filter(OptionalDouble::isPresent)
                .sorted(Comparator.comparingDouble(OptionalDouble::getAsDouble))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<Result> rows = new ArrayList<>();
        for (OptionalDouble time : times.isEmpty() ? Set.of(OptionalDouble.empty()) : times) {
            rows.addAll(sums(shares, time, String.join(" ", cautions)));
        }
        rows.sort(Comparator.comparing(Result::measure));
        if (rows.stream().anyMatch(row -> row.note().startsWith(Sum.OTHER_TIMES))) {
            cautions.add(Sum.OTHER_TIMES);
        }
        return new Totals(shares.get(0).results, shares.size(), rows, hourly, cautions);
    }

    /** A result without a time holds at every time. */
    private static List<Result> sums(List<Share> shares, OptionalDouble time, String note) {
        Map<List<Object>, List<List<Result>>> terms = new LinkedHashMap<>();
        for (Share share : shares) {
            share.rows.stream()
                    .collect(Collectors.groupingBy(
                            row -> List.<Object>of(row.measure(), Sum.subjectOf(row)),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .forEach((key, own) -> terms.computeIfAbsent(key, absent -> new ArrayList<>())
                            .add(own));
        }
        return terms.values().stream()
                .<Result>map(byFile -> Sum.of(byFile, time, note))
                .toList();
    }
}
