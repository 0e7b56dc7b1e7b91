package org.cofault.dsl.csv;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cofault.dsl.csv.Entry.Figure;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Problem;

/** The levels and durations in the file of a profile, as a spreadsheet saves it. */
public final class LoadProfile {
    /** A column of lists whose numbers are times, and so may have units. */
    static final String TIME = "interval";

    private static final int MOST_PROBLEMS = 10;

    private final SortedMap<BigDecimal, BigDecimal> durations = new TreeMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final List<Problem> ofNumbers = new ArrayList<>();
    private final Map<Cell, Optional<Unit>> units = new HashMap<>();
    private CellNumbers numbers;

    /** Reads the text. The name of the file is shown in problems. */
    public LoadProfile(String file, String text) {
        try {
            read(LoadTable.of(file, text, problems));
        } catch (LoadFault fault) {
            // A cell that is no number stands as 0, which may be all that this fault is about.
            if (!hasFaultyNumbers()) {
                problems.add(fault.problem());
            }
        }
        ofNumbers.stream()
                .filter(problem -> problem.severity().blocks())
                .limit(MOST_PROBLEMS)
                .forEach(problems::add);
        if (problems.stream().anyMatch(problem -> problem.severity().blocks())) {
            durations.clear();
            problems.removeIf(problem -> !problem.severity().blocks());
        }
    }

    /** For each level, how long it holds in all, in no particular unit. Empty after an error. */
    public SortedMap<BigDecimal, BigDecimal> durations() {
        return Collections.unmodifiableSortedMap(durations);
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    private boolean hasFaultyNumbers() {
        return ofNumbers.stream().anyMatch(problem -> problem.severity().blocks());
    }

    private void read(LoadTable table) throws LoadFault {
        LoadRoles roles = new LoadRoles(table.columns(), problems);
        numbers = new CellNumbers(
                table.columns().stream()
                        .filter(LoadColumn::holdsNumbers)
                        .flatMap(column -> column.cells().stream())
                        .map(cell -> Figure.of(TIME, cell, false)),
                table.separator(),
                ofNumbers);
        List<BigDecimal> levels = roles.levels().cells().stream()
                .map(cell -> amount("level", Columns.LEVEL, new Figure(cell, false, null)))
                .toList();
        List<BigDecimal> lengths;
        if (roles.durations().isPresent()) {
            LoadColumn column = roles.durations().get();
            lengths = column.cells().stream()
                    .map(cell -> duration(cell, column.heading()))
                    .toList();
        } else if (roles.stamps().isEmpty()) {
            lengths = Collections.nCopies(levels.size(), BigDecimal.ONE);
        } else {
            lengths = new StampDurations(this::times, problems).of(roles.stamps());
        }
        for (int row = 0; row < levels.size(); row++) {
            durations.merge(levels.get(row), lengths.get(row), BigDecimal::add);
        }
        if (table.columns().size() == 1) {
            warnOfGap(roles.levels().cells());
        }
        warnOfTotal(levels, roles.levels().cells().get(levels.size() - 1));
    }

    private List<BigDecimal> times(LoadColumn column) {
        return column.cells().stream()
                .map(cell -> seconds("time", cell, column.heading()))
                .toList();
    }

    private BigDecimal duration(Cell cell, Cell heading) {
        return Stamps.isStamp(cell) && !Stamps.hasDate(cell)
                ? BigDecimal.valueOf(Stamps.seconds(cell, false).orElseThrow())
                : seconds("duration", cell, heading);
    }

    /** Every unit is a whole number of seconds, so nothing is rounded. A bare number counts hours. */
    private BigDecimal seconds(String what, Cell cell, Cell heading) {
        Figure figure = Figure.of(TIME, cell, false);
        BigDecimal seconds = amount(what, TIME, figure).multiply(BigDecimal.valueOf(Stamps.HOUR));
        return CellNumbers.tidy(Optional.ofNullable(figure.unit())
                .or(() -> units.computeIfAbsent(heading, LoadHeading::unit))
                .map(unit -> seconds.multiply(unit.numerator()).divide(unit.denominator()))
                .orElse(seconds));
    }

    private BigDecimal amount(String what, String key, Figure figure) {
        Cell cell = figure.cell();
        if (cell.isEmpty()) {
            ofNumbers.add(
                    cell.error(Codes.MISSING_VALUE, "This row has no " + what + ". Fill it in, or remove the row."));
            return BigDecimal.ZERO;
        }
        BigDecimal value = numbers.read(key, figure).orElse(BigDecimal.ZERO);
        if (value.signum() < 0) {
            ofNumbers.add(
                    cell.error(Codes.VALUE_RANGE, "A " + what + " must be 0 or more, not " + cell.quoted() + "."));
        }
        return value;
    }

    /** In one column, an empty row is all that shows of a missing level. */
    private void warnOfGap(List<Cell> cells) {
        IntStream.range(1, cells.size())
                .filter(row -> cells.get(row).location().line()
                        > cells.get(row - 1).location().line() + 1)
                .findFirst()
                .ifPresent(row -> problems.add(cells.get(row)
                        .warning(
                                Codes.LIST_LEVEL,
                                "A row above this one has no level. Such rows count for no time."
                                        + " Fill them in, or remove them.")));
    }

    private void warnOfTotal(List<BigDecimal> levels, Cell lastCell) {
        BigDecimal last = levels.get(levels.size() - 1);
        List<BigDecimal> others = levels.subList(0, levels.size() - 1);
        if (others.stream().filter(level -> level.signum() > 0).count() > 2
                && others.stream().reduce(BigDecimal.ZERO, BigDecimal::add).compareTo(last) == 0) {
            problems.add(lastCell.warning(
                    Codes.LIST_TOTAL,
                    lastCell.quoted()
                            + " is the sum of the levels above it, but is read as a level. If it is none, remove it."));
        }
    }
}
