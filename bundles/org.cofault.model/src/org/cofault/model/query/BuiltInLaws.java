package org.cofault.model.query;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.cofault.model.mss.CalculationKind;

/** The laws that a formula can call, as Open-PSA defines them. Each gives a probability of being failed. */
public final class BuiltInLaws {
    private static final Operand RATE = new Operand("rate", Range.NOT_NEGATIVE);
    private static final Operand REPAIR = new Operand("repair rate", Range.NOT_NEGATIVE);
    private static final Operand INTERVAL = new Operand("interval", Range.POSITIVE);
    private static final Operand FIRST = new Operand("first test", Range.NOT_NEGATIVE);
    private static final Operand TIME = new Operand("time", Range.NOT_NEGATIVE);

    private record Operand(String name, Range range) {}

    private enum Range {
        POSITIVE("above 0", value -> value.signum() > 0),
        NOT_NEGATIVE("0 or more", value -> value.signum() >= 0),
        PROBABILITY("from 0 to 1", value -> value.signum() >= 0 && value.compareTo(BigDecimal.ONE) <= 0);

        private final String words;
        private final Predicate<BigDecimal> test;

        Range(String words, Predicate<BigDecimal> test) {
            this.words = words;
            this.test = test;
        }
    }

    private BuiltInLaws() {}

    /** A clause that says what is wrong with an operand; empty if nothing is, or if the kind is not a law. */
    public static Optional<String> fault(CalculationKind kind, int index, int count, BigDecimal operand) {
        List<Operand> operands = operands(kind, count);
        if (index >= operands.size() || operands.get(index).range.test.test(operand)) {
            return Optional.empty();
        }
        return Optional.of(
                "the " + operands.get(index).name + " of '" + kind + "' must be " + operands.get(index).range.words);
    }

    private static List<Operand> operands(CalculationKind kind, int count) {
        return switch (kind) {
            case EXPONENTIAL -> List.of(RATE, TIME);
            case WEIBULL ->
                List.of(
                        new Operand("scale", Range.POSITIVE),
                        new Operand("shape", Range.POSITIVE),
                        new Operand("shift", Range.NOT_NEGATIVE),
                        TIME);
            case GLM -> List.of(new Operand("probability", Range.PROBABILITY), RATE, REPAIR, TIME);
            case PERIODIC_TEST ->
                count == 4 ? List.of(RATE, INTERVAL, FIRST, TIME) : List.of(RATE, REPAIR, INTERVAL, FIRST, TIME);
            case ADD, SUB, MUL, DIV, NEG, ABS, CEIL, FLOOR, MIN, MAX, MEAN, MOD, POW, EXP, LOG, LOG10, SQRT ->
                List.of();
            case SIN, COS, TAN, ASIN, ACOS, ATAN, SINH, COSH, TANH -> List.of();
            case NOT, AND, OR, EQ, DF, LT, GT, LEQ, GEQ, SWITCH -> List.of();
            case UNIFORM_DEVIATE, NORMAL_DEVIATE, LOGNORMAL_DEVIATE, GAMMA_DEVIATE, BETA_DEVIATE -> List.of();
        };
    }

    static BigDecimal value(CalculationKind kind, List<BigDecimal> operands) {
        for (int i = 0; i < operands.size(); i++) {
            fault(kind, i, operands.size(), operands.get(i)).ifPresent(reason -> {
                throw new Calculator.NoValue(reason, true);
            });
        }
        double[] x = operands.stream().mapToDouble(BigDecimal::doubleValue).toArray();
        return switch (kind) {
            case EXPONENTIAL -> failed(x[0] * x[1]);
            case WEIBULL -> {
                double age = operands.get(3).subtract(operands.get(2)).doubleValue();
                yield failed(StrictMath.pow(Math.max(0, age) / x[0], x[1]));
            }
            case GLM -> BigDecimal.valueOf(unavailability(x[0], x[1], x[2], x[3]));
            case PERIODIC_TEST -> periodicTest(operands);
            default -> throw new IllegalArgumentException(kind + " is no law.");
        };
    }

    private static double unavailability(double atStart, double rate, double repair, double time) {
        double total = rate + repair;
        return total == 0 ? atStart : atStart * StrictMath.exp(-total * time) + rate / total * chance(total * time);
    }

    /** At the moment of a test, the value is that just before it. */
    private static BigDecimal periodicTest(List<BigDecimal> operands) {
        int count = operands.size();
        double rate = operands.get(0).doubleValue();
        BigDecimal interval = operands.get(count - 3);
        BigDecimal first = operands.get(count - 2);
        BigDecimal time = operands.get(count - 1);
        if (time.compareTo(first) <= 0 || rate == 0) {
            return failed(rate * time.doubleValue());
        }
        BigDecimal[] cycles = time.subtract(first).divideAndRemainder(interval);
        if (count == 4) {
            return failed(rate * (cycles[1].signum() == 0 ? interval : cycles[1]).doubleValue());
        }
        double repair = operands.get(1).doubleValue();
        // A test finds a part failed, or still under repair, with a chance q. The next has p + q (1 - p - r).
        double p = chance(rate * interval.doubleValue());
        double r = restored(rate, repair, interval.doubleValue());
        double n = cycles[0].doubleValue();
        double settled = p + r < 1 ? chance(-n * StrictMath.log1p(-p - r)) : 1 - StrictMath.pow(1 - p - r, n);
        double found = (1 - settled) * chance(rate * first.doubleValue()) + settled * p / (p + r);
        double age = cycles[1].doubleValue();
        return BigDecimal.valueOf((1 - found) * chance(rate * age) + found * (1 - restored(rate, repair, age)));
    }

    /** The chance that a part whose repair starts now has been repaired, and has not failed again, after a while. */
    private static double restored(double rate, double repair, double span) {
        double gap = Math.abs(repair - rate);
        double overlap = gap == 0 ? span : chance(gap * span) / gap;
        return repair * overlap * StrictMath.exp(-Math.min(rate, repair) * span);
    }

    /** Keeps the digits of a small chance to survive, too. */
    private static BigDecimal failed(double hazard) {
        return BigDecimal.ONE.subtract(Calculator.exp(-hazard), Calculator.PRECISION);
    }

    private static double chance(double hazard) {
        return -StrictMath.expm1(-hazard);
    }
}
