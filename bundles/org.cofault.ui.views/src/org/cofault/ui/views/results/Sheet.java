package org.cofault.ui.views.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofault.report.chart.Chart;
import org.cofault.report.internal.Changes;
import org.cofault.report.internal.Grid;

/**
 * What one tab shows: tables and charts of the report, of which the first are shown first.
 *
 * @param legend how to read all of them
 * @param remarks how to read one table, by its title
 */
record Sheet(List<Grid> tables, List<Chart> charts, List<String> legend, Map<String, List<String>> remarks) {
    static final Sheet EMPTY = saying(List.of());

    Sheet(List<Grid> tables, List<Chart> charts, List<String> legend) {
        this(tables.stream().filter(table -> !table.lines().isEmpty()).toList(), charts, legend, Map.of());
    }

    static Sheet saying(List<String> lines) {
        return new Sheet(List.of(), List.of(), lines);
    }

    /** With the changes in the tables and charts that the baseline has too. Its own tables come last. */
    Sheet against(Sheet baseline) {
        Map<String, List<String>> told = new HashMap<>();
        List<Grid> compared = new ArrayList<>();
        for (Grid table : tables) {
            Optional<Grid> before = baseline.tables.stream()
                    .filter(own -> own.title().equals(table.title()))
                    .findFirst();
            Grid both = before.map(own -> Changes.against(table, own)).orElse(table);
            compared.add(both);
            told.put(
                    table.title(),
                    before.map(own -> Changes.legend(both, own)).orElse(List.of("The baseline has no such table.")));
        }
        for (Grid table : baseline.tables) {
            compared.add(table.titled("Baseline: " + table.title()));
            told.put(
                    "Baseline: " + table.title(),
                    baseline.legend.equals(legend)
                            ? List.of()
                            : List.of("Of the baseline: " + String.join(" ", baseline.legend)));
        }
        List<Chart> overlaid = charts.stream()
                .map(chart -> baseline.charts.stream()
                        .map(chart::against)
                        .filter(both -> both != chart)
                        .findFirst()
                        .orElse(chart))
                .toList();
        return new Sheet(compared, overlaid, legend, told);
    }
}
