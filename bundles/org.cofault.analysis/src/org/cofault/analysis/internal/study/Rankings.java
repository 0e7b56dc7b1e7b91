package org.cofault.analysis.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Measure.Trait;
import org.cofault.analysis.Results;
import org.cofault.analysis.internal.ResultRow;

/** Compares the importance of different subjects. */
final class Rankings {
    private static final int MOST_NAMED = 3;

    private Rankings() {}

    /** Says on each ranked row whose range overlaps its own. */
    static void noteOverlaps(List<ResultRow> rows) {
        Map<List<Object>, List<Integer>> rankings = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            ResultRow row = rows.get(i);
            if (row.limits() != null && row.measure().is(Trait.RANKED)) {
                rankings.computeIfAbsent(ranking(row), key -> new ArrayList<>()).add(i);
            }
        }
        for (List<Integer> ranking : rankings.values()) {
            List<ResultRow> rivals = ranking.stream()
                    .map(rows::get)
                    .sorted(Comparator.comparingDouble(ResultRow::number).reversed())
                    .toList();
            ranking.forEach(index -> rows.set(index, withOverlaps(rows.get(index), rivals)));
        }
    }

    static List<Results.Summary> summaries(List<ResultRow> rows) {
        Map<List<Object>, List<ResultRow>> families = new LinkedHashMap<>();
        for (ResultRow row : rows) {
            if (Measure.IMPORTANCE.contains(row.measure())
                    && row.value().isPresent()
                    && !row.subject().family().isEmpty()) {
                families.computeIfAbsent(List.of(ranking(row), row.subject().family()), key -> new ArrayList<>())
                        .add(row);
            }
        }
        return families.values().stream().map(Rankings::summary).toList();
    }

    private static Results.Summary summary(List<ResultRow> members) {
        ResultRow largest = Collections.max(members, Comparator.comparingDouble(ResultRow::number));
        double mean = members.stream().mapToDouble(ResultRow::number).average().orElseThrow();
        return new Results.Summary(largest.subject().kind(), largest.subject().family(), members.size(), mean, largest);
    }

    private static List<Object> ranking(ResultRow row) {
        return Arrays.asList(row.measure(), row.key().time(), row.key().demand());
    }

    private static ResultRow withOverlaps(ResultRow row, List<ResultRow> rivals) {
        List<String> names = rivals.stream()
                .filter(rival -> rival != row
                        && rival.limits().lower() < row.limits().upper()
                        && row.limits().lower() < rival.limits().upper())
                .map(rival -> rival.subject().name())
                .toList();
        if (names.isEmpty()) {
            return row;
        }
        String named = String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())));
        String more = names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "";
        return row.withRankUndecided().noting("Order undecided: the range overlaps " + named + more + ".");
    }
}
