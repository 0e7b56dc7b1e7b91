package org.cofault.dsl.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Problem;

/** Which columns give the levels, the durations and the time. Where that is in doubt, the file is refused. */
final class LoadRoles {
    /** So many rows numbered one by one are a record over time, and no table of levels. */
    private static final int LONG_RECORD = 24;

    private static final int FEW_LEVELS = 12;
    private static final String NAME_THEM = " Head the columns 'level' and 'duration', or 'time' and 'level'.";

    private final List<LoadColumn> levels = new ArrayList<>();
    private final List<LoadColumn> durations = new ArrayList<>();
    private final List<LoadColumn> stamps = new ArrayList<>();
    private final List<LoadColumn> unknown = new ArrayList<>();
    private final List<Problem> problems;

    LoadRoles(List<LoadColumn> columns, List<Problem> problems) throws LoadFault {
        this.problems = problems;
        for (LoadColumn column : columns) {
            group(column, column == columns.get(0)).add(column);
        }
        if (levels.isEmpty()) {
            findLevels(columns.get(0));
        }
        for (List<LoadColumn> rivals : List.of(levels, durations)) {
            if (rivals.size() > 1) {
                throw new LoadFault(
                        rivals.get(1).heading(),
                        Codes.LIST_HEADER,
                        "Both " + rivals.get(0).name() + " and " + rivals.get(1).name() + " may hold the "
                                + (rivals == levels ? "levels" : "durations") + ". Keep one.");
            }
        }
        for (LoadColumn column : unknown) {
            if (durations.isEmpty()
                    && column.kind() == LoadHeading.STAMP
                    && column.cells().get(0).text().matches(".*\\d\\D+\\d.*")) {
                throw new LoadFault(
                        column.cells().get(0),
                        Codes.LIST_STAMP,
                        column.cells().get(0).quoted()
                                + " is no known form of time. Write one such as 2025-03-31 14:00.");
            }
            if (durations.isEmpty() && stamps.isEmpty() && column.holdsNumbers() && !column.counts()) {
                throw doubt(column, "may hold durations, times or something else.");
            }
            problems.add(column.heading()
                    .warning(
                            Codes.LIST_COLUMN,
                            column.subject() + " is left out."
                                    + (durations.isEmpty() && stamps.isEmpty() ? " All rows count the same." : "")));
        }
    }

    LoadColumn levels() {
        return levels.get(0);
    }

    Optional<LoadColumn> durations() {
        return durations.stream().findFirst();
    }

    /** In the order of the file. */
    List<LoadColumn> stamps() {
        return stamps;
    }

    private List<LoadColumn> group(LoadColumn column, boolean first) throws LoadFault {
        LoadHeading kind = column.kind();
        if (kind == LoadHeading.DURATION || kind == LoadHeading.SPAN && !first && column.holdsStamps()) {
            return durations;
        }
        if (column.holdsStamps()) {
            return stamps;
        }
        if (kind == LoadHeading.LEVEL) {
            return levels;
        }
        if (kind == LoadHeading.UNKNOWN || !column.holdsNumbers() && kind != LoadHeading.SPAN) {
            return unknown;
        }
        boolean afterLevels = !levels.isEmpty() || unknown.stream().anyMatch(LoadColumn::holdsNumbers);
        if (kind != LoadHeading.SPAN) {
            if (afterLevels && stamps.isEmpty() && !column.risesEvenly() && !column.counts()) {
                throw doubt(column, "may hold durations or times.");
            }
            return stamps;
        }
        boolean clocklike = column.counts() && column.startsLow();
        if (afterLevels ? !clocklike : !column.rises() && !clocklike) {
            return durations;
        }
        if (column.cells().size() >= LONG_RECORD && (clocklike || column.risesEvenly())) {
            return stamps;
        }
        throw doubt(column, "may hold durations or times.");
    }

    private void findLevels(LoadColumn firstColumn) throws LoadFault {
        List<LoadColumn> numeric =
                unknown.stream().filter(LoadColumn::holdsNumbers).toList();
        if (numeric.isEmpty()) {
            throw new LoadFault(
                    firstColumn.heading(),
                    Codes.LIST_HEADER,
                    "No column holds levels. Give them as numbers under the heading 'level'.");
        }
        unknown.removeIf(column -> numeric.stream().anyMatch(taken -> taken == column));
        LoadColumn first = numeric.get(0);
        if (numeric.size() == 2 && durations.isEmpty() && stamps.isEmpty()) {
            takePair(first, numeric.get(1));
        } else {
            levels.addAll(numeric);
            if (!first.heading().isEmpty()) {
                problems.add(first.heading().note(Codes.LIST_COLUMN, "The levels are read from " + first.name() + "."));
            }
        }
    }

    private void takePair(LoadColumn first, LoadColumn second) throws LoadFault {
        int rows = first.cells().size();
        boolean record = rows >= LONG_RECORD && first.counts();
        boolean timelike = rows > 1
                && first.rises()
                && (first.startsLow() || rows > FEW_LEVELS || rows > 4 && first.risesEvenly());
        if (!record && (timelike || !second.heading().isEmpty())) {
            throw doubt(first, "may hold levels or times.");
        }
        levels.add(record ? second : first);
        (record ? stamps : durations).add(record ? first : second);
        problems.add(first.heading()
                .warning(
                        Codes.LIST_COLUMN,
                        "The two columns are taken for " + (record ? "times and levels." : "levels and durations.")
                                + " Add headings to say what they hold."));
    }

    private static LoadFault doubt(LoadColumn column, String fact) {
        return new LoadFault(column.heading(), Codes.LIST_HEADER, column.subject() + " " + fact + NAME_THEM);
    }
}
