package org.cofault.exchange.openpsa;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Limits;

/** The operations, built-in laws and random deviates of Open-PSA, on numbers. Truth is 1 and falsehood 0. */
final class Arithmetic {
    static final MathContext PRECISION = MathContext.DECIMAL128;

    private static final Pattern NUMBER = Pattern.compile("[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]{1,9})?");
    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.ofEntries(
            Map.entry("acos", StrictMath::acos),
            Map.entry("asin", StrictMath::asin),
            Map.entry("atan", StrictMath::atan),
            Map.entry("cos", StrictMath::cos),
            Map.entry("sin", StrictMath::sin),
            Map.entry("tan", StrictMath::tan),
            Map.entry("cosh", StrictMath::cosh),
            Map.entry("sinh", StrictMath::sinh),
            Map.entry("tanh", StrictMath::tanh),
            Map.entry("log", StrictMath::log),
            Map.entry("log10", StrictMath::log10),
            Map.entry("sqrt", StrictMath::sqrt));

    private final Element element;
    private final Function<Element, BigDecimal> evaluation;

    private Arithmetic(Element element, Function<Element, BigDecimal> evaluation) {
        this.element = element;
        this.evaluation = evaluation;
    }

    /** The value of an element, given a way to get those of its children. */
    static BigDecimal value(Element element, Function<Element, BigDecimal> evaluation) {
        BigDecimal value;
        try {
            value = new Arithmetic(element, evaluation).operation();
        } catch (ArithmeticException | NumberFormatException e) {
            throw element.fault(Codes.INVALID_NUMBER, element + " has no finite value for these arguments.");
        }
        if (!Limits.isUsable(value)) {
            throw element.fault(Codes.INVALID_NUMBER, Limits.UNUSABLE_NUMBER);
        }
        return value;
    }

    private BigDecimal operation() {
        return switch (element.tag()) {
            case "float", "int" -> literal();
            case "bool", "constant" -> truth(element.truth());
            case "pi" -> real(0, x -> Math.PI);
            case "neg" -> only().negate();
            case "abs" -> only().abs();
            case "exp" -> exp(only());
            case "ceil" -> only().setScale(0, RoundingMode.CEILING);
            case "floor" -> only().setScale(0, RoundingMode.FLOOR);
            case "add" -> fold(BigDecimal::add);
            case "sub" -> fold(BigDecimal::subtract);
            case "mul" -> fold(BigDecimal::multiply);
            case "div" -> fold((a, b) -> a.divide(b, PRECISION));
            case "min" -> fold(BigDecimal::min);
            case "max" -> fold(BigDecimal::max);
            case "mean" ->
                fold(BigDecimal::add)
                        .divide(BigDecimal.valueOf(element.children().size()), PRECISION);
            case "mod" -> pair(BigDecimal::remainder);
            case "pow" -> real(2, x -> StrictMath.pow(x[0], x[1]));
            default ->
                FUNCTIONS.containsKey(element.tag())
                        ? real(1, x -> FUNCTIONS.get(element.tag()).applyAsDouble(x[0]))
                        : logic();
        };
    }

    private BigDecimal logic() {
        return switch (element.tag()) {
            case "not" -> truth(only().signum() == 0);
            case "and" -> truth(element.someChildren().stream().allMatch(this::holds));
            case "or" -> truth(element.someChildren().stream().anyMatch(this::holds));
            case "eq" -> pair((a, b) -> truth(compare(a, b) == 0));
            case "df" -> pair((a, b) -> truth(compare(a, b) != 0));
            case "lt" -> pair((a, b) -> truth(compare(a, b) < 0));
            case "gt" -> pair((a, b) -> truth(compare(a, b) > 0));
            case "leq" -> pair((a, b) -> truth(compare(a, b) <= 0));
            case "geq" -> pair((a, b) -> truth(compare(a, b) >= 0));
            case "ite", "switch" -> evaluation.apply(branch(element, evaluation));
            default -> stochastic();
        };
    }

    /** The expression that an {@code ite} or a {@code switch} selects. */
    static Element branch(Element choice, Function<Element, BigDecimal> evaluation) {
        if (choice.is("ite")) {
            List<Element> parts = choice.children(3);
            return parts.get(evaluation.apply(parts.get(0)).signum() != 0 ? 1 : 2);
        }
        List<Element> cases = choice.someChildren();
        for (Element option : cases.subList(0, cases.size() - 1)) {
            if (!option.is("case")) {
                throw option.fault(Codes.SYNTAX, "Expected <case>. Only the last element of a <switch> is none.");
            }
            if (evaluation.apply(option.children(2).get(0)).signum() != 0) {
                return option.children().get(1);
            }
        }
        return cases.get(cases.size() - 1);
    }

    private BigDecimal stochastic() {
        return switch (element.tag()) {
            case "exponential" -> law(2, x -> failure(x[0] * x[1]));
            case "Weibull" ->
                law(
                        4,
                        x -> x[0] * x[1] == 0
                                ? Double.NaN
                                : failure(StrictMath.pow(Math.max(0, x[3] - x[2]) / x[0], x[1])));
            case "GLM" -> law(4, Arithmetic::unavailability);
            case "periodic-test" -> periodicTest();
            case "uniform-deviate" -> pair((low, high) -> low.add(high).divide(BigDecimal.valueOf(2)));
            case "normal-deviate" -> pair((mean, deviation) -> mean);
            case "gamma-deviate" -> pair(BigDecimal::multiply);
            case "beta-deviate" -> pair((alpha, beta) -> alpha.divide(alpha.add(beta), PRECISION));
            case "lognormal-deviate" -> lognormalMean();
            case "histogram" ->
                throw element.unsupported("<histogram> is not supported, because the standard and"
                        + " tools differ on what its bins mean. Give its mean.");
            default -> throw element.unsupported(element + " is not supported in an expression.");
        };
    }

    private static double unavailability(double[] x) {
        double total = x[1] + x[2];
        if (x[0] > 1) {
            return Double.NaN;
        }
        return total == 0 ? x[0] : x[0] * StrictMath.exp(-total * x[3]) + x[1] / total * failure(total * x[3]);
    }

    /** The arguments of the one supported form of a periodic test. */
    static List<Element> testArguments(Element test) {
        if (test.children().size() != 4) {
            throw test.unsupported(
                    "<periodic-test> is supported with 4 arguments (rate, interval, first test, time), not "
                            + test.children().size() + ": tests and repairs take no time and never fail.");
        }
        return test.children();
    }

    /** At the moment of a test, the value is that just before it. */
    private BigDecimal periodicTest() {
        List<BigDecimal> x = testArguments(element).stream().map(evaluation).toList();
        BigDecimal sinceFirst = x.get(3).subtract(x.get(2));
        BigDecimal sinceLast = sinceFirst.remainder(x.get(1));
        BigDecimal cycle = sinceLast.signum() == 0 ? x.get(1) : sinceLast;
        double age = (sinceFirst.signum() > 0 ? cycle : x.get(3)).doubleValue();
        return law(4, arguments -> failure(arguments[0] * age));
    }

    private BigDecimal lognormalMean() {
        if (element.children().size() == 2) {
            throw element.unsupported("Tools differ on a <lognormal-deviate> with 2 arguments. "
                    + "Give the mean, the error factor and its confidence level.");
        }
        return element.children(3).stream().map(evaluation).toList().get(0);
    }

    private BigDecimal literal() {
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

    private BigDecimal only() {
        return evaluation.apply(element.onlyChild());
    }

    private boolean holds(Element condition) {
        return evaluation.apply(condition).signum() != 0;
    }

    private BigDecimal pair(BinaryOperator<BigDecimal> operator) {
        element.children(2);
        return fold(operator);
    }

    private BigDecimal fold(BinaryOperator<BigDecimal> operator) {
        List<Element> operands = element.someChildren();
        BigDecimal result = evaluation.apply(operands.get(0));
        for (Element operand : operands.subList(1, operands.size())) {
            result = operator.apply(result, evaluation.apply(operand)).round(PRECISION);
            if (!Limits.isUsable(result)) {
                throw element.fault(Codes.INVALID_NUMBER, Limits.UNUSABLE_NUMBER);
            }
        }
        return result;
    }

    private BigDecimal law(int count, Function<double[], Double> formula) {
        return real(count, x -> {
            for (double argument : x) {
                if (argument < 0) {
                    throw element.fault(Codes.VALUE_RANGE, "The arguments of " + element + " must be 0 or more.");
                }
            }
            return formula.apply(x);
        });
    }

    private BigDecimal real(int count, Function<double[], Double> formula) {
        double[] arguments = new double[count];
        for (int i = 0; i < element.children(count).size(); i++) {
            arguments[i] = evaluation.apply(element.children().get(i)).doubleValue();
        }
        return BigDecimal.valueOf(formula.apply(arguments));
    }

    /** Keeps the digits that {@code 1 - exp(x)} needs for a small x. */
    private static BigDecimal exp(BigDecimal exponent) {
        double x = exponent.doubleValue();
        return Math.abs(x) < 1
                ? BigDecimal.ONE.add(BigDecimal.valueOf(StrictMath.expm1(x)))
                : BigDecimal.valueOf(StrictMath.exp(x));
    }

    /** A third times three equals one. */
    private static int compare(BigDecimal a, BigDecimal b) {
        return Double.compare(a.doubleValue(), b.doubleValue());
    }

    private static double failure(double hazard) {
        return -StrictMath.expm1(-hazard);
    }

    private static BigDecimal truth(boolean value) {
        return value ? BigDecimal.ONE : BigDecimal.ZERO;
    }
}
