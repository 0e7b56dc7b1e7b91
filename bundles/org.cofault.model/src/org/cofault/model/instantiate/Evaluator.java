package org.cofault.model.instantiate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Limits;
import org.cofault.model.mss.Argument;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.CalculationKind;
import org.cofault.model.mss.DesignChoice;
import org.cofault.model.mss.Deviate;
import org.cofault.model.mss.FormalValue;
import org.cofault.model.mss.IndexVariable;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.MeanTime;
import org.cofault.model.mss.Measured;
import org.cofault.model.mss.NameReference;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Unit;
import org.cofault.model.query.Calculator;
import org.cofault.model.query.Formulas;
import org.cofault.model.query.Meaning.Measurand;
import org.cofault.model.query.Span;
import org.cofault.model.query.Trends;
import org.cofault.model.query.Units;
import org.eclipse.emf.ecore.EObject;

/** Works out the quantities of the written model in a frame, and checks their dimensions. */
final class Evaluator {
    private static final int MOST_DEPTH = 2 * Limits.NESTING;
    /** A level that a calculation gives with more digits is taken for one that never ends. */
    private static final int MOST_LEVEL_DIGITS = 15;

    /** Makes the parameter of the instance for one that is declared at file level, or has bounds. */
    interface Parameters {
        Parameter make(Parameter written, Frame frame, Term formula);

        /** Gives it the distribution of the written one, with these arguments in their usual order. */
        default void distribute(Parameter made, Deviate written, List<Term> arguments, Frame frame) {}
    }

    private final Map<String, BigDecimal> settings;
    private final Parameters parameters;
    private final Set<Parameter> structural = new LinkedHashSet<>();
    private final List<Map.Entry<Parameter, Frame>> open = new ArrayList<>();
    private final Set<Parameter> uncertain = new HashSet<>();
    private int depth;

    Evaluator(Map<String, BigDecimal> settings, Parameters parameters) {
        this.settings = settings;
        this.parameters = parameters;
    }

    /** The parameters that some size, level, count, time or bound has depended on so far. */
    Set<Parameter> structural() {
        return structural;
    }

    Term of(Quantity quantity, Frame frame) {
        if (depth >= MOST_DEPTH) {
            throw Terms.tooLong(quantity);
        }
        depth++;
        try {
            return evaluate(quantity, frame);
        } finally {
            depth--;
        }
    }

    /** A quantity that must have the dimension of its place. */
    Term of(Quantity quantity, Frame frame, String noun, Measurand wanted) {
        Term term = of(quantity, frame);
        if (!term.dimension().fits(wanted)) {
            String example =
                    switch (wanted) {
                        case NUMBER -> "a plain number";
                        case TIME -> "a time, such as '6 months'";
                        case RATE -> "a rate, such as '0.2 / year'";
                    };
            throw Obstacle.error(
                    Codes.WRONG_DIMENSION,
                    noun + " must be " + example + ", but this is "
                            + term.dimension().words() + ".",
                    wanted == Measurand.RATE
                            ? "A law takes a mean time as 'mttf' or 'mttr'."
                            : "Check the formula and its units.",
                    quantity,
                    frame);
        }
        return term;
    }

    /** A value that the structure is built from, so that it cannot vary within one instance. */
    BigDecimal fixed(Quantity quantity, Frame frame, String noun, Measurand wanted) {
        return fix(of(quantity, frame, noun, wanted), quantity, frame, noun);
    }

    BigDecimal level(Quantity quantity, Frame frame, String noun) {
        BigDecimal level = fixed(quantity, frame, noun, Measurand.NUMBER);
        if (level.stripTrailingZeros().precision() > MOST_LEVEL_DIGITS) {
            throw Obstacle.error(
                    Codes.ENDLESS_DECIMAL,
                    noun + " must be a decimal that ends, but this one is about " + shown(level) + ".",
                    "Round it, or choose a unit in which all levels end.",
                    quantity,
                    frame);
        }
        return level;
    }

    int whole(Quantity quantity, Frame frame, String noun) {
        BigDecimal value = fixed(quantity, frame, noun, Measurand.NUMBER);
        if (value.scale() > 0 && value.stripTrailingZeros().scale() > 0) {
            throw Obstacle.error(
                    Codes.NOT_WHOLE, noun + " must be a whole number, not " + shown(value) + ".", quantity, frame);
        }
        if (value.abs().compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
            throw Obstacle.limit(
                    Codes.TOO_MANY_INSTANCES,
                    noun + " of " + shown(value) + " is too large.",
                    "A model may have " + Limits.INSTANCES + " declarations when it is written out.",
                    quantity);
        }
        return value.intValue();
    }

    /** Without the rounding of its last digits. A number that is written out keeps all its digits. */
    static BigDecimal tidy(BigDecimal value) {
        if (value.precision() <= Calculator.SURE_DIGITS.getPrecision()) {
            return value;
        }
        BigDecimal rounded = value.round(Calculator.SURE_DIGITS).stripTrailingZeros();
        return rounded.scale() < 0 ? rounded.setScale(0) : rounded;
    }

    Term of(Parameter written, Frame frame) {
        if (written instanceof Unit unit && !unit.eIsProxy()) {
            return Term.constant(unit.getValue(), Units.isRate(unit) ? Dimension.RATE : Dimension.TIME);
        }
        Frame home = written == null ? null : frame.home(written);
        if (home == null) {
            throw Obstacle.reported();
        }
        if (written instanceof IndexVariable) {
            return Term.constant(BigDecimal.valueOf(home.index()), Dimension.NUMBER);
        }
        if (home.bound(written) == null) {
            refuseCycle(written, home);
            open.add(Map.entry(written, home));
            try {
                home.bind(written, define(written, home));
            } catch (Obstacle obstacle) {
                home.bind(written, obstacle);
            } finally {
                open.remove(open.size() - 1);
            }
        }
        if (home.bound(written) instanceof Obstacle obstacle) {
            throw obstacle;
        }
        return (Term) home.bound(written);
    }

    private Term evaluate(Quantity quantity, Frame frame) {
        if (quantity instanceof Literal literal && literal.getValue() != null) {
            return Term.constant(literal.getValue(), Dimension.NUMBER);
        }
        if (quantity instanceof ParameterReference reference) {
            return of(reference.getParameter(), frame);
        }
        if (quantity instanceof NameReference name && name.getTarget() instanceof Parameter parameter) {
            return of(parameter, frame);
        }
        if (quantity instanceof Measured measured
                && measured.getValue() != null
                && measured.getUnit() instanceof Unit unit) {
            return Terms.calculate(
                    CalculationKind.MUL,
                    List.of(Term.constant(measured.getValue(), Dimension.NUMBER), of(unit, frame)),
                    quantity,
                    frame);
        }
        if (quantity instanceof MeanTime mean) {
            Term time = of(mean.getTime(), frame, "A mean time", Measurand.TIME);
            if (time.span().lower().signum() <= 0) {
                throw Obstacle.error(
                        Codes.VALUE_RANGE,
                        "A mean time must be above 0, not " + shown(time.span().lower()) + ".",
                        quantity,
                        frame);
            }
            return Terms.calculate(
                    CalculationKind.DIV,
                    List.of(Term.constant(BigDecimal.ONE, Dimension.NUMBER), time),
                    quantity,
                    frame);
        }
        if (quantity instanceof Calculation calculation && Formulas.isArithmetic(calculation)) {
            List<Term> operands = new ArrayList<>();
            for (Quantity operand : calculation.getOperands()) {
                operands.add(of(operand, frame));
            }
            return Terms.calculate(calculation.getKind(), operands, quantity, frame);
        }
        throw Obstacle.reported();
    }

    private Term define(Parameter written, Frame home) {
        Optional<Argument> argument = written instanceof FormalValue ? home.argument(written) : Optional.empty();
        Deviate deviate = written.getDeviate();
        DeviateMeans means = new DeviateMeans(deviate, home);
        List<Term> arguments = deviate == null
                ? null
                : means.form().ordered(deviate).stream()
                        .map(own -> of(own.getValue(), home))
                        .toList();
        Term term = deviate != null
                ? means.of(arguments)
                : argument.isPresent()
                        ? of(argument.get().getValue(), home.caller())
                        : number(written.getValue(), written.getValueFormula(), home);
        boolean global = written.eContainer() instanceof SystemModel;
        boolean bounded = written.getLower() != null || written.getLowerFormula() != null;
        if (!global && !bounded && deviate == null) {
            return term.named();
        }
        BigDecimal setting = global && written.getName() != null ? settings.get(written.getName()) : null;
        if (setting != null) {
            term = Term.constant(setting, term.dimension());
        } else if (bounded || written instanceof DesignChoice) {
            term = Term.constant(fix(term, written, home, "The value between two bounds"), term.dimension());
        }
        BigDecimal lower = setting == null ? bound(written.getLower(), written.getLowerFormula(), term, home) : null;
        BigDecimal upper = setting == null ? bound(written.getUpper(), written.getUpperFormula(), term, home) : null;
        Parameter made = parameters.make(written, home, term);
        made.setValue(term.isConstant() && written.getValue() != null ? term.value() : tidy(term.value()));
        made.setLower(lower);
        made.setUpper(upper);
        if (deviate != null && setting == null) {
            parameters.distribute(made, deviate, arguments, home);
            uncertain.add(made);
        }
        if (written instanceof DesignChoice choice && made instanceof DesignChoice own) {
            own.setLeast(fix(
                    number(choice.getLeast(), choice.getLeastFormula(), home), written, home, "The range of a choice"));
            own.setMost(fix(
                    number(choice.getMost(), choice.getMostFormula(), home), written, home, "The range of a choice"));
        }
        return term.isConstant()
                ? new Term(Span.of(made), term.dimension(), made, null, List.of(), 1).named()
                : new Term(term.span(), term.dimension(), made, null, List.of(term), term.size() + 1).named();
    }

    private BigDecimal bound(BigDecimal plain, Quantity formula, Term value, Frame frame) {
        if (formula == null) {
            return plain;
        }
        Term term = of(formula, frame);
        Terms.shared(List.of(value, term), formula, frame);
        return fix(term, formula, frame, "A bound");
    }

    private Term number(BigDecimal plain, Quantity formula, Frame frame) {
        return plain == null ? of(formula, frame) : Term.constant(plain, Dimension.NUMBER);
    }

    private BigDecimal fix(Term term, EObject place, Frame frame, String noun) {
        if (!term.isConstant()) {
            term.parameters().forEach(parameter -> {
                boolean bounded = Trends.isImprecise(parameter);
                if (bounded || uncertain.contains(parameter)) {
                    throw Obstacle.error(
                            Codes.NOT_PRECISE,
                            noun + " must be precise, but it depends on '" + parameter.getName() + "', which has "
                                    + (bounded ? "bounds." : "a distribution."),
                            bounded
                                    ? "Remove them, and try its values with --set."
                                    : "Give it one value, and try others with --set.",
                            place,
                            frame);
                }
                structural.add(parameter);
            });
        }
        return tidy(term.value());
    }

    private void refuseCycle(Parameter written, Frame home) {
        int start = open.indexOf(Map.entry(written, home));
        if (start >= 0) {
            String cycle = open.subList(start, open.size()).stream()
                    .map(entry -> entry.getKey().getName())
                    .collect(Collectors.joining(" -> "));
            throw Obstacle.error(
                    Codes.CYCLE,
                    "Parameter '" + written.getName() + "' is defined in terms of itself: " + cycle + " -> "
                            + written.getName() + ".",
                    "Give one of them a number.",
                    written,
                    home);
        }
    }

    private static String shown(BigDecimal value) {
        return value.round(new MathContext(6)).stripTrailingZeros().toString().toLowerCase(Locale.ROOT);
    }
}
