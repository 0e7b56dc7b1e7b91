package org.cofault.dsl.csv;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cofault.dsl.csv.Entry.Figure;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Limits;
import org.cofault.model.io.Problem;

/**
 * Reads numbers with a decimal point or comma. One that has a different value under each, such as 1.234, is read as a
 * decimal only if the rest of the list shows that its mark is the decimal one.
 */
final class CellNumbers {
    private static final int LONGEST = 200;
    private static final int MOST_PLAIN_ZEROS = 15;

    private enum Mark {
        POINT(".", ",", "point"),
        COMMA(",", ".", "comma");

        private final String sign;
        private final String word;
        private final Pattern pattern;

        Mark(String sign, String grouping, String word) {
            this.sign = sign;
            this.word = word;
            String groups = "[1-9]\\d{0,2}(?:[" + grouping + "\\h'\u2019]\\d{3})+(?![\\d" + sign + "]*[eE])";
            pattern = Pattern.compile("([+-]?)(?=[" + sign + "]?\\d)(" + groups + "|\\d*)(?:[" + sign
                    + "](\\d+))?([eE][+-]?\\d{1,4})?\\h*(%?)");
        }

        Mark other() {
            return this == POINT ? COMMA : POINT;
        }

        Optional<BigDecimal> read(String text) {
            Matcher parts = pattern.matcher(text.replace('\u2212', '-'));
            if (text.length() > LONGEST || !parts.matches()) {
                return Optional.empty();
            }
            BigDecimal value = new BigDecimal(parts.group(1)
                            + parts.group(2).replaceAll("\\D", "")
                            + (parts.group(3) == null ? "" : "." + parts.group(3))
                            + (parts.group(4) == null ? "" : parts.group(4)))
                    .scaleByPowerOfTen(parts.group(5).isEmpty() ? 0 : -2);
            return Optional.of(tidy(value));
        }
    }

    /** What is typed into the parameters column says nothing of how the spreadsheet formats its own numbers. */
    private record Habit(Mark mark, boolean typed) {}

    private final Map<Habit, Cell> witnesses = new HashMap<>();
    private final boolean commaSeparated;
    private final List<Problem> problems;

    CellNumbers(Stream<Figure> figures, char separator, List<Problem> problems) {
        this.problems = problems;
        commaSeparated = separator == ',';
        figures.forEach(figure -> {
            List<Mark> marks = marks(figure.cell());
            if (marks.size() == 1) {
                witnesses.putIfAbsent(new Habit(marks.get(0), figure.typed()), figure.cell());
            }
        });
    }

    /** Without needless zeros or exponent. */
    static BigDecimal tidy(BigDecimal number) {
        BigDecimal value = number.stripTrailingZeros();
        return value.scale() < 0 && value.scale() >= -MOST_PLAIN_ZEROS ? value.setScale(0) : value;
    }

    /** The value with any doubtful mark taken as the decimal one, or NaN if the cell holds no number. */
    static double estimate(Cell cell) {
        return marks(cell).stream()
                .flatMap(mark -> mark.read(cell.text()).stream())
                .mapToDouble(BigDecimal::doubleValue)
                .min()
                .orElse(Double.NaN);
    }

    /** Empty after an error. */
    Optional<BigDecimal> read(String key, Figure figure) {
        Cell cell = figure.cell();
        List<Mark> marks = marks(cell);
        Optional<BigDecimal> value = marks.stream().findFirst().flatMap(mark -> mark.read(cell.text()));
        if (value.isEmpty() || !Limits.isUsable(value.get())) {
            problems.add(cell.error(
                    Codes.INVALID_NUMBER,
                    cell.quoted()
                            + (value.isPresent()
                                    ? " is too large, too small or too long."
                                    : " is not a number. Write one such as " + examples(key)
                                            + ". Check that the spreadsheet has not made a date of it.")));
            return Optional.empty();
        }
        if (cell.text().matches("0[.,]0+\\h*%?|0\\h*%") && !figure.typed()) {
            problems.add(cell.warning(
                    Codes.LIST_ROUNDED,
                    cell.quoted() + " may be a small number that the cell's format rounds to 0. Show more digits"
                            + " before saving, or write 0."));
        }
        return marks.size() == 1 || value.equals(Mark.COMMA.read(cell.text())) ? value : settle(figure);
    }

    private static String examples(String key) {
        if (Columns.TIMES.contains(key)) {
            return "8, 90 min or 2.5 years, which are times";
        }
        return Columns.RATES.contains(key) && !key.equals(Columns.FIT)
                ? "1e-5, 0.2 / year or 500 FIT, which are rates"
                : "0.5, 1e-5 or 2%, without a unit";
    }

    private Optional<BigDecimal> settle(Figure figure) {
        Cell cell = figure.cell();
        Mark mark = cell.text().contains(".") ? Mark.POINT : Mark.COMMA;
        Cell against =
                witnesses.getOrDefault(new Habit(mark.other(), false), witnesses.get(new Habit(mark.other(), true)));
        boolean shown = witnesses.containsKey(new Habit(mark, figure.typed())) || commaSeparated && mark == Mark.POINT;
        if (against == null && shown) {
            return mark.read(cell.text());
        }
        String cause = against == null
                ? "no other number shows which mark is the decimal one"
                : against.quoted() + " in line " + against.location().line() + " goes with a decimal "
                        + mark.other().word;
        problems.add(cell.error(
                Codes.LIST_AMBIGUOUS,
                "The " + mark.word + " in " + cell.quoted() + " may mark decimals or thousands, and " + cause
                        + ". Write " + cell.text().replace(mark.sign, "") + " or "
                        + cell.text().replaceFirst("(\\d{3})(\\D*)$", "$10$2") + "."));
        return Optional.empty();
    }

    private static List<Mark> marks(Cell cell) {
        return Arrays.stream(Mark.values())
                .filter(mark -> mark.read(cell.text()).isPresent())
                .toList();
    }
}
