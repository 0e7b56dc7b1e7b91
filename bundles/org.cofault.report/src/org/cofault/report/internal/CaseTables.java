package org.cofault.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cofault.analysis.Sweep;

/** Joins the tables of the cases of a sweep: those with one title become one, with a column for each parameter. */
public final class CaseTables {
    private final SortedMap<Sweep.Case, List<Grid>> cases = new TreeMap<>(Comparator.comparingInt(Sweep.Case::index));

    public void add(Sweep.Case chosen, List<Grid> tables) {
        cases.put(
                chosen, tables.stream().filter(table -> !table.rows().isEmpty()).toList());
    }

    public boolean has(Sweep.Case chosen) {
        return cases.containsKey(chosen);
    }

    public List<Grid> joined() {
        List<Grid> joined = new ArrayList<>();
        Map<String, List<Map.Entry<Sweep.Case, Grid>>> parts = new LinkedHashMap<>();
        cases.forEach((chosen, tables) -> tables.forEach(table ->
                parts.computeIfAbsent(table.title(), title -> new ArrayList<>()).add(Map.entry(chosen, table))));
        parts.forEach((title, own) -> joined.add(join(title, own)));
        return joined;
    }

    /** A case may lack a column that is empty for it. */
    private static Grid join(String title, List<Map.Entry<Sweep.Case, Grid>> parts) {
        List<String> columns = parts.stream()
                .flatMap(part -> part.getValue().header().stream())
                .distinct()
                .toList();
        List<List<Cell>> rows = new ArrayList<>();
        List<List<Cell>> allRows = new ArrayList<>();
        for (Map.Entry<Sweep.Case, Grid> part : parts) {
            Grid table = part.getValue();
            Function<List<Cell>, List<Cell>> widened = row -> Stream.concat(
                            part.getKey().values().values().stream()
                                    .map(value -> Cell.key(
                                            ResultWords.value(value),
                                            value.number().doubleValue())),
                            columns.stream().map(table.header()::indexOf).map(at -> at < 0 ? Cell.BLANK : row.get(at)))
                    .toList();
            table.lines().stream().map(widened).forEach(rows::add);
            table.allLines().stream().map(widened).forEach(allRows::add);
        }
        return new Grid(
                title,
                Stream.concat(parts.get(0).getKey().values().keySet().stream(), columns.stream())
                        .toList(),
                rows,
                allRows);
    }
}
