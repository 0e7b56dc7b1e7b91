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
                            ? "<histogram> is not supported, because the standard and tools differ on what its bins"
                                    + " mean. Give its mean."
                            : element + " is not supported in an expression.");
        }
        return kind;
    }

    /** As many as the calculation takes. Those of a choice are conditions and values in turn, and a last value. */
    static List<Element> operands(Element element) {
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
