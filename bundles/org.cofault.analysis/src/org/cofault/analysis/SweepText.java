package org.cofault.analysis;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.analysis.Sweep.Dimension;
import org.cofault.analysis.Sweep.Value;
import org.cofault.model.io.Limits;
import org.cofault.model.mss.Unit;
import org.cofault.model.query.Calculator;
import org.cofault.model.query.Units;

/** A list of values and ranges as users type it. It can be counted before its ranges are written out. */
final class SweepText {
    private static final String NUMBER = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?";
    private static final Pattern VALUE = Pattern.compile(
            "(?<number>[-+]?" + NUMBER + ")\\s*+(?<per>/\\s*+(?<divisor>" + NUMBER + ")?)?\\s*+(?<unit>\\p{Alpha}*+)");
    private static final Pattern RANGE = Pattern.compile("(.+?)\\sto\\s(.+?)(?:\\sstep\\s(.+))?");
    private static final int MOST_PLAIN_ZEROS = 9;

    /** A value as a multiple of its unit, such as 3 of {@code /year}. */
    private record Typed(BigDecimal amount, String unit, BigDecimal factor, Dimension dimension, String text) {
        BigDecimal number() {
            return amount.multiply(factor, Calculator.SURE_DIGITS).stripTrailingZeros();
        }

        Value value() {
            return new Value(usable(unit.isEmpty() ? amount : number(), text), dimension, text);
        }

        Typed withAmount(BigDecimal other) {
            return new Typed(other, unit, factor, dimension, spelled(other) + unit);
        }

        Typed inHours() {
            return new Typed(number(), "", BigDecimal.ONE, dimension, spelled(number()));
        }
    }

    /** The end is always included. A single value starts at its end. */
    private record Range(Typed start, Typed end, BigDecimal step) {
        BigInteger steps() {
            return end.amount
                    .subtract(start.amount)
                    .divide(step, Calculator.SURE_DIGITS)
                    .round(MathContext.DECIMAL64)
                    .setScale(0, RoundingMode.CEILING)
                    .toBigInteger();
        }

        Stream<Typed> all() {
            Stream<Typed> before = IntStream.range(0, steps().intValueExact())
                    .mapToObj(i -> start.withAmount(start.amount.add(step.multiply(BigDecimal.valueOf(i)))));
            return Stream.concat(before, Stream.of(end));
        }
    }

    private final List<Range> ranges;

    SweepText(String list) {
        ranges = Arrays.stream(list.split(",", -1))
                .map(String::strip)
                .map(SweepText::range)
                .toList();
    }

    static Value plain(BigDecimal number) {
        return new Value(usable(number, number.toString()), Dimension.UNSTATED, spelled(number));
    }

    BigInteger count() {
        return ranges.stream().map(Range::steps).reduce(BigInteger.valueOf(ranges.size()), BigInteger::add);
    }

    List<Value> values() {
        return ranges.stream().flatMap(Range::all).map(Typed::value).toList();
    }

    private static Range range(String item) {
        Matcher parts = RANGE.matcher(item);
        if (!parts.matches()) {
            Typed only = typed(item);
            return new Range(only, only, BigDecimal.ONE);
        }
        List<Typed> three = Stream.of(parts.group(1), parts.group(2), Objects.toString(parts.group(3), "1"))
                .map(String::strip)
                .map(SweepText::typed)
                .toList();
        if (three.stream().map(Typed::dimension).distinct().count() > 1) {
            throw new IllegalArgumentException("The start, end and step of '" + item
                    + "' must all be times, all rates or all plain numbers, as in '1 day to 5 days step 1 day'.");
        }
        boolean alike = three.stream().map(Typed::factor).distinct().count() == 1;
        Typed unit = three.get(1);
        List<Typed> same = three.stream()
                .map(own -> alike ? unit.withAmount(own.amount) : own.inHours())
                .toList();
        if (same.get(2).amount.signum() <= 0 || same.get(1).amount.compareTo(same.get(0).amount) < 0) {
            throw new IllegalArgumentException("A range needs a step above 0 and an end that is not before its start.");
        }
        if (parts.group(3) == null
                && same.stream().anyMatch(own -> own.amount.stripTrailingZeros().scale() > 0)) {
            throw new IllegalArgumentException("'" + item + "' needs a step, as in '0.1 to 0.5 step 0.1'.");
        }
        return new Range(same.get(0), same.get(1), same.get(2).amount);
    }

    private static Typed typed(String text) {
        Matcher parts = VALUE.matcher(text);
        if (!parts.matches() || text.endsWith("/")) {
            throw new IllegalArgumentException("'" + text + "' is not a value. Write a number, perhaps with a unit,"
                    + " such as 0.5, '6 months', '0.2 / year' or '1 / 16 h'.");
        }
        BigDecimal amount = decimal(parts.group("number"), text);
        if (parts.group("divisor") != null) {
            BigDecimal divisor = decimal(parts.group("divisor"), text);
            if (divisor.signum() == 0) {
                throw new IllegalArgumentException("'" + text + "' divides by zero.");
            }
            amount = amount.divide(divisor, Calculator.PRECISION);
        }
        String written = text.replaceAll("\\s", "");
        String name = parts.group("unit");
        if (name.isEmpty()) {
            return new Typed(amount, "", BigDecimal.ONE, Dimension.UNSTATED, written);
        }
        Unit unit = Units.byName().get(name);
        if (unit == null) {
            throw new IllegalArgumentException("'" + name + "' is no unit. Choose from "
                    + String.join(", ", Units.byName().keySet()) + ".");
        }
        boolean per = parts.group("per") != null;
        return new Typed(
                amount,
                per ? "/" + name : name,
                per ? BigDecimal.ONE.divide(unit.getValue(), Calculator.PRECISION) : unit.getValue(),
                Units.isRate(unit) == per ? Dimension.TIME : Dimension.RATE,
                written);
    }

    private static BigDecimal decimal(String digits, String text) {
        try {
            return usable(new BigDecimal(digits), text);
        } catch (NumberFormatException hugeExponent) {
            throw unusable(text);
        }
    }

    private static BigDecimal usable(BigDecimal number, String text) {
        if (!Limits.isUsable(number)) {
            throw unusable(text);
        }
        return number;
    }

    private static IllegalArgumentException unusable(String text) {
        return new IllegalArgumentException("'" + text + "' is too large, too small or too long.");
    }

    private static String spelled(BigDecimal number) {
        BigDecimal shortest = number.stripTrailingZeros();
        return shortest.scale() <= 0 && shortest.scale() >= -MOST_PLAIN_ZEROS
                ? shortest.toPlainString()
                : shortest.toString().replace("E+", "e").replace('E', 'e');
    }
}
