package org.cofault.exchange.openpsa;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Limits;
import org.cofault.model.mss.CalculationKind;
import org.cofault.model.query.Calculator;
import org.cofault.model.query.DeviateForm;
import org.cofault.model.query.Span;

/** Reads the elements of expressions: constants, and calculations with their operands. */
final class Arithmetic {
    private static final Pattern NUMBER = Pattern.compile("[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]{1,9})?");
    private static final int FULL_TEST = 11;

    private Arithmetic() {}

    /** The value of an element, given a way to get those of its children. */
    static BigDecimal value(Element element, Function<Element, BigDecimal> evaluation) {
        BigDecimal value =
                switch (element.tag()) {
                    case "float", "int" -> literal(element);
                    case "bool", "constant" -> element.truth() ? BigDecimal.ONE : BigDecimal.ZERO;
                    case "pi" -> {
                        element.children(0);
                        yield BigDecimal.valueOf(Math.PI);
                    }
                    case "histogram" -> histogramMean(element, evaluation);
                    default -> calculated(element, evaluation);
                };
        if (!Limits.isUsable(value)) {
            throw element.fault(Codes.INVALID_NUMBER, Limits.UNUSABLE_NUMBER);
        }
        return value;
    }

    static CalculationKind kind(Element element) {
        CalculationKind kind = element.is("ite") ? CalculationKind.SWITCH : CalculationKind.get(element.tag());
        if (kind == null) {
            throw element.unsupported(
                    element.is("histogram")
                            ? "A <histogram> cannot depend on the mission time. Multiply it by the time instead."
                            : element + " is not supported in an expression.");
        }
        return kind;
    }

    /** As many as the calculation takes. Those of a choice are conditions and values in turn, and a last value. */
    static List<Element> operands(Element element) {
        if (element.is("histogram")) {
            return bins(element);
        }
        CalculationKind kind = kind(element);
        int count = element.children().size();
        if (kind == CalculationKind.SWITCH) {
            return element.is("ite") ? element.children(3) : cases(element.someChildren());
        }
        if (kind == CalculationKind.PERIODIC_TEST && count == FULL_TEST) {
            throw element.unsupported("<periodic-test> is supported with 4 arguments (rate, interval, first test,"
                    + " time) or 5 (a repair rate after the rate), not 11: tests take no time and never fail.");
        }
        Calculator.wantedCount(kind, count).ifPresent(wanted -> {
            String noun = wanted.equals("1") ? " element" : " elements";
            throw element.fault(Codes.INPUT_COUNT, element + " must hold " + wanted + noun + ", not " + count + ".");
        });
        return element.children();
    }

    static boolean isDeviate(Element element) {
        return element.is("histogram")
                || element.tag().endsWith("-deviate") && CalculationKind.get(element.tag()) != null;
    }

    /** The lower end, and then the upper end and the weight of each bin. */
    private static List<Element> bins(Element histogram) {
        List<Element> children = histogram.children();
        if (children.size() < 2 || children.get(0).is("bin")) {
            throw histogram.fault(
                    Codes.INPUT_COUNT, "<histogram> must hold its lower end, and then one <bin> or more.");
        }
        List<Element> operands = new ArrayList<>(children.subList(0, 1));
        for (Element bin : children.subList(1, children.size())) {
            if (!bin.is("bin")) {
                throw bin.fault(Codes.SYNTAX, "Expected <bin>, with an upper end and a weight.");
            }
            operands.addAll(bin.children(2));
        }
        return operands;
    }

    private static BigDecimal histogramMean(Element histogram, Function<Element, BigDecimal> evaluation) {
        List<BigDecimal> given = bins(histogram).stream().map(evaluation).toList();
        DeviateForm.HISTOGRAM.fault(given.stream().map(Span::at).toList()).ifPresent(fault -> {
            throw histogram.fault(Codes.DEVIATE_ARGUMENT, fault);
        });
        BigDecimal weights = BigDecimal.ZERO;
        BigDecimal moments = BigDecimal.ZERO;
        for (int end = 1; end < given.size(); end += 2) {
            weights = weights.add(given.get(end + 1));
            moments = moments.add(
                    given.get(end + 1).multiply(given.get(Math.max(0, end - 2)).add(given.get(end))));
        }
        return moments.divide(weights.add(weights), Calculator.PRECISION);
    }

    private static List<Element> cases(List<Element> children) {
        List<Element> operands = new ArrayList<>();
        for (Element option : children.subList(0, children.size() - 1)) {
            if (!option.is("case")) {
                throw option.fault(Codes.SYNTAX, "Expected <case>. Only the last element of a <switch> is none.");
            }
            operands.addAll(option.children(2));
        }
        operands.add(children.get(children.size() - 1));
        return operands;
    }

    private static BigDecimal calculated(Element element, Function<Element, BigDecimal> evaluation) {
        List<Element> operands = operands(element);
        return calculate(kind(element), element, operands.size(), i -> evaluation.apply(operands.get(i)));
    }

    static BigDecimal calculate(CalculationKind kind, Element element, int count, IntFunction<BigDecimal> operands) {
        try {
            return Calculator.value(kind, count, operands);
        } catch (Calculator.NoValue none) {
            throw element.fault(
                    none.isOutOfRange() ? Codes.VALUE_RANGE : Codes.INVALID_NUMBER,
                    "This cannot be calculated: " + none.getMessage() + ".");
        }
    }

    private static BigDecimal literal(Element element) {
        element.children(0);
        String text = element.attribute("value");
        if (text.length() > 2 * Limits.DIGITS) {
            throw element.fault(Codes.INVALID_NUMBER, Limits.UNUSABLE_NUMBER);
        }
        if (!NUMBER.matcher(text).matches()) {
            throw element.fault(Codes.INVALID_NUMBER, "'" + text + "' is not a number such as 0.5 or 1e-3.");
        }
        return new BigDecimal(text);
    }
}
