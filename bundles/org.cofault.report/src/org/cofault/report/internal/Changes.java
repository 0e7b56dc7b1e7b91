package org.cofault.report.internal;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;

/** How results stand to those of a baseline. */
public final class Changes {
    private static final String HEADING = "Change";
    private static final double LARGE_FACTOR = 10;
    private static final String NEW = "new";
    private static final String UNCLEAR = "unclear";
    /** A smaller relative difference is rounding. */
    private static final double UNSEEN = 1e-12;

    private Changes() {}

    /** The table with the relative change beside each figure. Rows are matched by their keys, columns by heading. */
    public static Grid against(Grid table, Grid baseline) {
        Map<Object, List<Cell>> earlier = new HashMap<>();
        baseline.allLines().forEach(row -> earlier.put(keys(baseline, row), row));
        List<String> header = new ArrayList<>();
        table.header().forEach(heading -> header.addAll(List.of(heading, HEADING)));
        List<List<Cell>> rows = new ArrayList<>();
        for (List<Cell> row : table.allLines()) {
            List<Cell> before = earlier.get(keys(table, row));
            List<Cell> cells = new ArrayList<>();
            for (int column = 0; column < row.size(); column++) {
                int other = baseline.header().indexOf(table.header().get(column));
                Cell cell = row.get(column);
                cells.add(cell);
                cells.add(
                        cell.role() != Cell.Role.FIGURE || other < 0 || repeats(row, column)
                                ? Cell.BLANK
                                : before == null
                                        ? words(NEW)
                                        : between(before.get(other).amount(), cell.amount()));
            }
            rows.add(cells);
        }
        Grid compared = new Grid(table.title(), header, rows);
        return table.isFolded() ? Folding.of(compared) : compared;
    }

    /** What the words under {@link #HEADING} mean, and how many rows only the baseline has. */
    public static List<String> legend(Grid compared, Grid baseline) {
        Set<String> words = compared.lines().stream()
                .flatMap(List::stream)
                .filter(cell -> cell.role() == Cell.Role.CHANGE)
                .map(Cell::text)
                .collect(Collectors.toSet());
        Set<Object> present =
                compared.allLines().stream().map(row -> keys(compared, row)).collect(Collectors.toSet());
        long gone = baseline.allLines().stream()
                .filter(row -> !present.contains(keys(baseline, row)))
                .count();
        return Stream.of(
                        words.contains(NEW) ? "The baseline does not list what is marked as new." : "",
                        words.contains(UNCLEAR)
                                ? "A change is unclear if the errors or bounds of the two values could explain it."
                                : "",
                        gone == 0
                                ? ""
                                : "The baseline has " + (gone == 1 ? "a row" : gone + " rows")
                                        + " that this table lacks.")
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** One sentence on the risk that the answer is about. */
    public static String sentence(Results now, Outlook outlook, Results baseline) {
        Optional<Result> lead = lead(now, outlook);
        Optional<Result> before = lead.flatMap(own -> baseline.of(own.measure()).stream()
                .filter(other -> other.time().equals(own.time())
                        && Mission.isAt(other, own.demand())
                        && other.demand().isPresent() == own.demand().isPresent()
                        && (own.measure().family() != Measure.Family.SEQUENCES
                                || other.subject().name().equals(own.subject().name())))
                .findFirst());
        if (before.isEmpty()) {
            return "The baseline has no answer to the same question.";
        }
        Result result = lead.get();
        boolean ofTrees = result.measure().family() == Measure.Family.SEQUENCES;
        boolean yearly = ofTrees && outlook.hourlyFrequencies();
        Function<Result, Cell> cell = own -> yearly && own.value().isPresent() ? Cell.perYear(own) : Cell.of(own);
        String name = ofTrees ? Sequences.name(result) : "the " + ResultWords.name(result.measure(), now);
        String change = between(Cell.Amount.of(before.get(), 1), Cell.Amount.of(result, 1))
                .text();
        return "Against the baseline, " + name
                + (change.equals("same")
                        ? " is the same."
                        : " goes from " + cell.apply(before.get()).text() + " to "
                                + cell.apply(result).text()
                                + (yearly && result.value().isPresent() ? " per year" : "")
                                + (change.isEmpty() ? "." : " (" + change + ")."));
    }

    private static Optional<Result> lead(Results results, Outlook outlook) {
        Mission mission = Mission.of(results);
        return mission.known(results, Measure.MEAN_UNAVAILABILITY)
                .filter(mean -> outlook.leading().contains(mean.measure()))
                .or(() -> mission.find(results, Measure.UNRELIABILITY))
                .or(() -> new Sequences(results).headline().stream().findFirst());
    }

    /** A figure per year changes as the one per hour does. */
    private static boolean repeats(List<Cell> row, int column) {
        return column > 0
                && row.get(column)
                        .source()
                        .filter(result -> result.spread().isEmpty())
                        .isPresent()
                && row.get(column).source().equals(row.get(column - 1).source());
    }

    private static Object keys(Grid table, List<Cell> row) {
        Map<String, String> keys = new HashMap<>();
        for (int column = 0; column < row.size(); column++) {
            if (row.get(column).role() == Cell.Role.KEY
                    && !row.get(column).text().isEmpty()) {
                keys.put(table.header().get(column), row.get(column).text());
            }
        }
        return keys;
    }

    private static Cell between(Cell.Amount before, Cell.Amount now) {
        if (!before.hasValue() || !now.hasValue()) {
            return now.hasValue() ? words(NEW) : Cell.BLANK;
        }
        // Near 1, the digits are in the complements.
        boolean nearOne = before.complement() < 0.5 && now.complement() < 0.5;
        double rise = now.value() == before.value() && !nearOne
                ? 0
                : nearOne ? before.complement() - now.complement() : now.value() - before.value();
        double size = nearOne ? before.complement() : Math.abs(before.value());
        double doubt = doubt(before) + doubt(now);
        boolean rough = doubt > 1e-6 * size || isUnjudged(before) || isUnjudged(now);
        boolean small = Double.isFinite(rise) && Math.abs(rise) <= Math.max(doubt, UNSEEN * size);
        if (rise == 0 || small) {
            return rough && rise != 0 ? words(UNCLEAR) : change("same", 0);
        }
        if (before.value() == 0 || Double.isInfinite(before.value()) || Double.isInfinite(now.value())) {
            return words("from " + Numbers.brief(before.value()));
        }
        double relative = rise / Math.abs(before.value());
        return change((rough ? "about " : "") + spelt(relative, now.value() / before.value()), relative);
    }

    /** A change by orders of magnitude is given as a factor. */
    private static String spelt(double relative, double ratio) {
        if (ratio >= LARGE_FACTOR || ratio > 0 && ratio <= 1 / LARGE_FACTOR) {
            return (ratio > 1 ? "× " : "÷ ") + Numbers.rounded(Math.max(ratio, 1 / ratio), 3, RoundingMode.HALF_EVEN);
        }
        return (relative > 0 ? "+" : "") + Numbers.rounded(100 * relative, 3, RoundingMode.HALF_EVEN) + "%";
    }

    /** How far the value may be from the true one. A range over imprecise parameters says nothing of that. */
    private static double doubt(Cell.Amount amount) {
        return amount.range()
                .filter(range ->
                        range.basis() == Result.Basis.CONFIDENCE_95 || range.basis() == Result.Basis.GUARANTEED)
                .map(range -> Math.max(range.upper() - amount.value(), amount.value() - range.lower()))
                .orElse(Double.isNaN(amount.error()) ? 0 : amount.error());
    }

    private static boolean isUnjudged(Cell.Amount amount) {
        return amount.accuracy() != Result.Accuracy.EXACT && Double.isNaN(amount.error());
    }

    private static Cell words(String text) {
        return change(text, Double.NaN);
    }

    private static Cell change(String text, double relative) {
        return new Cell(text, Cell.Role.CHANGE, Cell.Amount.exactly(relative), Optional.empty());
    }
}
