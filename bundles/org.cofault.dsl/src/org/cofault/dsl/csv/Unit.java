package org.cofault.dsl.csv;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The unit of a column, as the fraction that turns its numbers into hours, rates per hour or plain numbers. */
record Unit(BigDecimal numerator, BigDecimal denominator) {
    static final Unit FIT = of(1, 1_000_000_000);

    private static final Unit SAME = new Unit(BigDecimal.ONE, BigDecimal.ONE);
    private static final Unit PERCENT = of(1, 100);
    private static final Map<String, Unit> TIMES = Map.of(
            "s|secs?|seconds?", of(1, 3600),
            "mins?|minutes?", of(1, 60),
            "h|hrs?|hours?", SAME,
            "d|days?", of(24, 1),
            "weeks?", of(168, 1),
            "months?", of(730, 1),
            "a|y|yrs?|years?", of(8760, 1));
    private static final Pattern PER_TIME =
            Pattern.compile("(?:1|failures|repairs|(?:1e|10\\^)-(\\d\\d?))?(?:/|per)(?:(?:1e|10\\^)(\\d\\d?))?(\\D+)");
    private static final Pattern INVERSE_TIME = Pattern.compile("(\\D+?)(?:\\^?-1|\u207B\u00B9)");

    private static Unit of(int numerator, int denominator) {
        return new Unit(BigDecimal.valueOf(numerator), BigDecimal.valueOf(denominator));
    }

    /** Whether the text is empty, or a dash that says that there is no unit. */
    static boolean isNone(String written) {
        return plain(written).matches("[-\u2013\u2014]*");
    }

    /** Empty if the unit is unknown or does not fit the column. That of a level is only a label. */
    static Optional<Unit> parse(String column, String written) {
        String text = plain(written);
        if (column.equals(Columns.FIT)) {
            return rate(text).filter(FIT::isSame).map(same -> FIT);
        }
        if (Columns.RATES.contains(column)) {
            return rate(text);
        }
        if (Columns.TIMES.contains(column)) {
            return time(text);
        }
        return switch (column) {
            case Columns.LEVEL -> Optional.of(SAME);
            case "failure" -> text.matches("1|probability|(1?/|per)demand") ? Optional.of(SAME) : percent(text);
            case "dormancy" -> text.equals("1") ? Optional.of(SAME) : percent(text);
            default -> Optional.of(SAME).filter(same -> text.equals("1"));
        };
    }

    private boolean isSame(Unit other) {
        return numerator.multiply(other.denominator).compareTo(denominator.multiply(other.numerator)) == 0;
    }

    boolean changesNumbers() {
        return numerator.compareTo(denominator) != 0;
    }

    /** A percent sign in the cell has been applied already. */
    BigDecimal convert(BigDecimal value, Cell cell) {
        return !changesNumbers() || equals(PERCENT) && cell.text().endsWith("%")
                ? value
                : CellNumbers.tidy(value.multiply(numerator).divide(denominator, MathContext.DECIMAL64));
    }

    private static String plain(String written) {
        return written.toLowerCase(Locale.ROOT)
                .replaceAll("[\\h\\v()\\[\\]]", "")
                .replace('\u2212', '-');
    }

    private static Optional<Unit> percent(String text) {
        return Optional.of(PERCENT).filter(percent -> text.matches("%|percent"));
    }

    private static Optional<Unit> time(String text) {
        return TIMES.entrySet().stream()
                .filter(time -> text.matches(time.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static Optional<Unit> rate(String text) {
        if (text.matches("fits?")) {
            return Optional.of(FIT);
        }
        Matcher per = PER_TIME.matcher(text.replace("million", "1e6"));
        if (per.matches()) {
            return time(per.group(3)).map(time -> time.inverse(digits(per.group(1)) + digits(per.group(2))));
        }
        Matcher inverse = INVERSE_TIME.matcher(text);
        return inverse.matches() ? time(inverse.group(1)).map(time -> time.inverse(0)) : Optional.empty();
    }

    private static int digits(String group) {
        return group == null ? 0 : Integer.parseInt(group);
    }

    private Unit inverse(int decades) {
        return new Unit(denominator, numerator.scaleByPowerOfTen(decades));
    }
}
