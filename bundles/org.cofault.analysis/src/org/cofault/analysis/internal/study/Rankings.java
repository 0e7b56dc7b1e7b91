package org.cofault.analysis.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Measure.Trait;
import org.cofault.analysis.Results;
import org.cofault.analysis.internal.Row;

/** Compares the importance of different subjects. */
final class Rankings {
    private static final int MOST_NAMED = 3;

    private Rankings() {}

    /** Says on each ranked row whose range overlaps its own. */
    static void noteOverlaps(List<Row> rows) {
        Map<List<Object>, List<Integer>> rankings = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (row.limits() != null && row.measure().is(Trait.RANKED)) {
                rankings.computeIfAbsent(ranking(row), key -> new ArrayList<>()).add(i);
            }
        }
        for (List<Integer> ranking : rankings.values()) {
            List<Row> rivals = ranking.stream()
                    .map(rows::get)
                    .sorted(Comparator.comparingDouble(Row::number).reversed())
                    .toList();
            ranking.forEach(index -> rows.set(index, withOverlaps(rows.get(index), rivals)));
        }
    }

    static List<Results.Summary> summaries(List<Row> rows) {
        Map<List<Object>, List<Row>> families = new LinkedHashMap<>();
        for (Row row : rows) {
            if (Measure.IMPORTANCE.contains(row.measure())
                    && row.value().isPresent()
                    && !row.subject().family().isEmpty()) {
                families.computeIfAbsent(List.of(ranking(row), row.subject().family()), key -> new ArrayList<>())
                        .add(row);
            }
        }
        return families.values().stream().map(Rankings::summary).toList();
    }

    private static Results.Summary summary(List<Row> members) {
        Row largest = Collections.max(members, Comparator.comparingDouble(Row::number));
        double mean = members.stream().mapToDouble(Row::number).average().orElseThrow();
        return new Results.Summary(largest.subject().kind(), largest.subject().family(), members.size(), mean, largest);
    }

    private static List<Object> ranking(Row row) {
        return List.of(row.measure(), row.key().time(), row.key().demand());
    }

    private static Row withOverlaps(Row row, List<Row> rivals) {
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
