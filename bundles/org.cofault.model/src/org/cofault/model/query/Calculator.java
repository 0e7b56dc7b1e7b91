package org.cofault.model.query;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cofault.model.io.Limits;
import org.cofault.model.mss.CalculationKind;

/** Carries out one calculation. Decimals keep the digits of {@code 1 - x}, and keep comparisons of times exact. */
public final class Calculator {
    public static final MathContext PRECISION = MathContext.DECIMAL128;

    /** The digits that survive the rounding of a long calculation. */
    public static final MathContext SURE_DIGITS = new MathContext(30);

    private static final int MOST_EXACT_POWER = 999;
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    private final CalculationKind kind;
    private final int count;
    private final IntFunction<BigDecimal> operands;

    private Calculator(CalculationKind kind, int count, IntFunction<BigDecimal> operands) {
        this.kind = kind;
        this.count = count;
        this.operands = operands;
    }

    /** A calculation has no value for its operands. The message is a clause that says why. */
    public static final class NoValue extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final boolean outOfRange;

        NoValue(String reason, boolean outOfRange) {
            super(reason, null, false, false);
            this.outOfRange = outOfRange;
        }

        /** Whether an argument of a law is to blame, and not the arithmetic. */
        public boolean isOutOfRange() {
            return outOfRange;
        }
    }

    /** How many operands the kind takes, in words; empty if this many will do. */
    public static Optional<String> wantedCount(CalculationKind kind, int count) {
        return switch (kind) {
            case ADD, SUB, MUL, DIV, MIN, MAX, MEAN, AND, OR -> unless(count > 0, "1 or more");
            case SWITCH -> unless(count % 2 == 1, "an odd number of");
            case MOD, POW, EQ, DF, LT, GT, LEQ, GEQ, EXPONENTIAL -> unless(count == 2, "2");
            case UNIFORM_DEVIATE, NORMAL_DEVIATE, GAMMA_DEVIATE, BETA_DEVIATE -> unless(count == 2, "2");
            case LOGNORMAL_DEVIATE -> unless(count == 2 || count == 3, "2 or 3");
            case WEIBULL, GLM -> unless(count == 4, "4");
            case PERIODIC_TEST -> unless(count == 4 || count == 5, "4 or 5");
            case NEG, ABS, CEIL, FLOOR, EXP, LOG, LOG10, SQRT, NOT -> unless(count == 1, "1");
            case SIN, COS, TAN, ASIN, ACOS, ATAN, SINH, COSH, TANH -> unless(count == 1, "1");
        };
    }

    private static Optional<String> unless(boolean fits, String wanted) {
        return fits ? Optional.empty() : Optional.of(wanted);
    }

    /**
     * The value, for a count that the kind takes. Operands that do not decide it are not asked for.
     *
     * @throws NoValue if there is none
     */
    public static BigDecimal value(CalculationKind kind, int count, IntFunction<BigDecimal> operands) {
        try {
            return new Calculator(kind, count, operands).value();
        } catch (ArithmeticException | NumberFormatException e) {
            throw new NoValue("'" + kind + "' has no finite value for its arguments", false);
        }
    }

    private BigDecimal value() {
        return switch (kind) {
            case NEG -> operand(0).negate();
            case ABS -> operand(0).abs();
            case CEIL -> operand(0).setScale(0, RoundingMode.CEILING);
            case FLOOR -> operand(0).setScale(0, RoundingMode.FLOOR);
            case ADD -> fold(BigDecimal::add);
            case SUB -> fold(BigDecimal::subtract);
            case MUL, GAMMA_DEVIATE -> fold(BigDecimal::multiply);
            case DIV -> fold(Calculator::quotient);
            case MIN -> fold(BigDecimal::min);
            case MAX -> fold(BigDecimal::max);
            case MEAN, UNIFORM_DEVIATE -> fold(BigDecimal::add).divide(BigDecimal.valueOf(count), PRECISION);
            case MOD -> fold(BigDecimal::remainder);
            case POW -> power(operand(0), operand(1).doubleValue());
            case EXP -> exp(operand(0).doubleValue());
            case LOG -> real(StrictMath::log);
            case LOG10 -> real(StrictMath::log10);
            case SQRT -> operand(0).sqrt(PRECISION);
            case SIN -> real(StrictMath::sin);
            case COS -> real(StrictMath::cos);
            case TAN -> real(StrictMath::tan);
            case ASIN -> real(StrictMath::asin);
            case ACOS -> real(StrictMath::acos);
            case ATAN -> real(StrictMath::atan);
            case SINH -> real(StrictMath::sinh);
            case COSH -> real(StrictMath::cosh);
            case TANH -> real(StrictMath::tanh);
            case NOT -> truth(!holds(0));
            case AND -> truth(IntStream.range(0, count).allMatch(this::holds));
            case OR -> truth(IntStream.range(0, count).anyMatch(this::holds));
            case EQ -> compared(order -> order == 0);
            case DF -> compared(order -> order != 0);
            case LT -> compared(order -> order < 0);
            case GT -> compared(order -> order > 0);
            case LEQ -> compared(order -> order <= 0);
            case GEQ -> compared(order -> order >= 0);
            case SWITCH -> chosen();
            case EXPONENTIAL, WEIBULL, GLM, PERIODIC_TEST ->
                BuiltInLaws.value(
                        kind, IntStream.range(0, count).mapToObj(operands).toList());
            case NORMAL_DEVIATE -> fold((mean, deviation) -> mean);
            case BETA_DEVIATE -> fold((alpha, beta) -> alpha.divide(alpha.add(beta), PRECISION));
            case LOGNORMAL_DEVIATE -> count == 3 ? fold((mean, spread) -> mean) : fold(Calculator::lognormalMean);
        };
    }

    private BigDecimal operand(int index) {
        return operands.apply(index);
    }

    private boolean holds(int index) {
        return operand(index).signum() != 0;
    }

    private BigDecimal chosen() {
        for (int i = 0; i < count - 1; i += 2) {
            if (holds(i)) {
                return operand(i + 1);
            }
        }
        return operand(count - 1);
    }

    /** As doubles, so that a third times three equals one. */
    private BigDecimal compared(IntPredicate order) {
        return truth(
                order.test(Double.compare(operand(0).doubleValue(), operand(1).doubleValue())));
    }

    private BigDecimal fold(BinaryOperator<BigDecimal> operator) {
        BigDecimal result = operand(0);
        for (int i = 1; i < count; i++) {
            result = operator.apply(result, operand(i)).round(PRECISION);
            if (result.signum() == 0) {
                result = BigDecimal.ZERO;
            } else if (Math.abs(result.scale()) > 2 * Limits.DIGITS) {
                throw new ArithmeticException();
            }
        }
        return result;
    }

    /** Most quotients end early, and at full precision their zeros would be stripped one slow division at a time. */
    private static BigDecimal quotient(BigDecimal dividend, BigDecimal divisor) {
        BigDecimal brief = dividend.divide(divisor, MathContext.DECIMAL64);
        return brief.multiply(divisor).compareTo(dividend) == 0 ? brief : dividend.divide(divisor, PRECISION);
    }

    private BigDecimal real(DoubleUnaryOperator function) {
        return BigDecimal.valueOf(function.applyAsDouble(operand(0).doubleValue()));
    }

    private static BigDecimal lognormalMean(BigDecimal mu, BigDecimal sigma) {
        if (sigma.signum() < 0) {
            throw new NoValue("the sigma of 'lognormal-deviate' must be 0 or more", true);
        }
        return exp(mu.add(sigma.pow(2).divide(TWO)).doubleValue());
    }

    /** Keeps the digits that {@code 1 - pow(1 - p, n)} needs for a small p. */
    private static BigDecimal power(BigDecimal base, double exponent) {
        if (exponent == Math.rint(exponent)
                && Math.abs(exponent) <= MOST_EXACT_POWER
                && Double.isFinite(Math.pow(base.doubleValue(), exponent))) {
            BigDecimal power = base.pow((int) exponent, PRECISION);
            return power.scale() > 2 * Limits.DIGITS ? BigDecimal.ZERO : power;
        }
        double excess = base.subtract(BigDecimal.ONE).doubleValue();
        return Math.abs(excess) < 1e-4
                ? exp(exponent * StrictMath.log1p(excess))
                : BigDecimal.valueOf(StrictMath.pow(base.doubleValue(), exponent));
    }

    /** Keeps the digits that {@code 1 - exp(x)} needs for a small x. */
    static BigDecimal exp(double x) {
        return Math.abs(x) < 1
                ? BigDecimal.ONE.add(BigDecimal.valueOf(StrictMath.expm1(x)))
                : BigDecimal.valueOf(StrictMath.exp(x));
    }

    private static BigDecimal truth(boolean value) {
        return value ? BigDecimal.ONE : BigDecimal.ZERO;
    }
}
