package org.cofault.exchange.openpsa;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cofault.exchange.common.FreshNames;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Limits;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Quantity;

/** Evaluates expressions. A parameter that a law or a factor names directly stays a parameter of the model. */
final class ExpressionReader {
    private static final int DEEPEST = 2 * Limits.NESTING;
    private static final int MOST_TERMS = 10_000;
    private static final Set<String> CONSTANTS = Set.of("float", "int", "bool", "constant", "pi");
    private static final Set<String> UNITS_IN_HOURS = Set.of("bool", "int", "float", "hours", "hours-1", "demands");

    private final Namespace parameters;
    private final Notes notes;
    private final FreshNames names;
    private final Map<Definition, BigDecimal> values = new HashMap<>();
    private final Map<Definition, Parameter> declared = new LinkedHashMap<>();
    private final Set<Definition> used = new HashSet<>();
    private final Map<Element, Optional<Term>> choices = new HashMap<>();
    private final Map<Definition, Boolean> timed = new HashMap<>();
    private final Set<Definition> open = new HashSet<>();
    private int depth;

    ExpressionReader(Namespace parameters, FreshNames names, Notes notes) {
        this.parameters = parameters;
        this.names = names;
        this.notes = notes;
    }

    /** An expression, with the scope in which its names are looked up. */
    record Term(Element element, String scope) {
        Term child(int index) {
            return new Term(element.children().get(index), scope);
        }

        List<Term> operands() {
            return Arithmetic.operands(element).stream()
                    .map(operand -> new Term(operand, scope))
                    .toList();
        }
    }

    Collection<Parameter> declared() {
        return declared.values();
    }

    boolean uses(Definition parameter) {
        return used.contains(parameter);
    }

    Quantity quantity(Term term) {
        BigDecimal value = value(term);
        if (!term.element().is("parameter")) {
            return literal(value, term.element());
        }
        ParameterReference reference = MssFactory.eINSTANCE.createParameterReference();
        reference.setParameter(declared.computeIfAbsent(parameter(term), definition -> {
            Parameter parameter = notes.place(MssFactory.eINSTANCE.createParameter(), definition.element());
            parameter.setName(names.claim(definition.name()));
            parameter.setDescription(definition.element().label());
            parameter.setValue(tidy(value));
            return parameter;
        }));
        return notes.place(reference, term.element());
    }

    Literal literal(BigDecimal value, Element place) {
        Literal literal = MssFactory.eINSTANCE.createLiteral();
        literal.setValue(tidy(value));
        return notes.place(literal, place);
    }

    private static BigDecimal tidy(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 && stripped.scale() > -7 ? stripped.setScale(0) : stripped;
    }

    /** The value of an expression that does not depend on the mission time. */
    BigDecimal value(Term term) {
        Element element = term.element();
        if (element.is("system-mission-time")) {
            throw element.unsupported("The mission time is supported in the probability of an event, but not in a"
                    + " factor of a CCF group.");
        }
        noteDeviate(element);
        return deeper(
                element,
                () -> element.is("parameter")
                        ? ofParameter(term, values, this::value)
                        : Arithmetic.value(element, child -> value(new Term(child, term.scope()))));
    }

    /** Whether the value of an expression needs the mission time. */
    boolean isTimed(Term term) {
        Element element = term.element();
        if (element.is("system-mission-time")) {
            element.children(0);
            checkUnit(element);
            return true;
        }
        return !CONSTANTS.contains(element.tag())
                && deeper(
                        element,
                        () -> element.is("parameter")
                                ? ofParameter(term, timed, this::isTimed)
                                : selected(term)
                                        .map(this::isTimed)
                                        .orElseGet(() -> isChoice(element)
                                                || term.operands().stream().anyMatch(this::isTimed)));
    }

    /** The expression as a formula of the time. What does not need the time is calculated now. */
    Quantity formula(Term term) {
        return formula(term, term.element(), new AtomicInteger());
    }

    private Quantity formula(Term start, Element whole, AtomicInteger size) {
        if (size.incrementAndGet() > MOST_TERMS) {
            String message = "With its parameters written out, this formula of the mission time has more than "
                    + MOST_TERMS + " terms. Simplify it.";
            throw whole.limit(Codes.FILE_TOO_LARGE, message);
        }
        if (!isTimed(start)) {
            return quantity(start);
        }
        Term term = followed(start);
        Element element = term.element();
        if (element.is("system-mission-time")) {
            return notes.place(MssFactory.eINSTANCE.createMissionTime(), element);
        }
        noteDeviate(element);
        Calculation calculation = notes.place(MssFactory.eINSTANCE.createCalculation(), element);
        calculation.setKind(Arithmetic.kind(element));
        for (Term operand : term.operands()) {
            calculation.getOperands().add(deeper(element, () -> formula(operand, whole, size)));
        }
        return calculation;
    }

    /** What a {@link #isTimed timed} expression comes down to, past parameters and the choices that are not. */
    Term followed(Term term) {
        return term.element().is("parameter")
                ? followed(body(parameter(term)))
                : selected(term).map(this::followed).orElse(term);
    }

    /** The expression that an {@code ite} or a {@code switch} selects, if that is the same at all times. */
    private Optional<Term> selected(Term choice) {
        if (!isChoice(choice.element())) {
            return Optional.empty();
        }
        if (!choices.containsKey(choice.element())) {
            choices.put(choice.element(), selected(choice.operands()));
        }
        return choices.get(choice.element());
    }

    private Optional<Term> selected(List<Term> operands) {
        for (int i = 0; i < operands.size() - 1; i += 2) {
            if (isTimed(operands.get(i))) {
                return Optional.empty();
            }
            if (value(operands.get(i)).signum() != 0) {
                return Optional.of(operands.get(i + 1));
            }
        }
        return Optional.of(operands.get(operands.size() - 1));
    }

    private static boolean isChoice(Element element) {
        return element.is("ite") || element.is("switch");
    }

    /** The factor c, if the expression is c times the mission time. */
    Optional<BigDecimal> timeFactor(Term start) {
        Term term = followed(start);
        Element element = term.element();
        if (element.is("system-mission-time")) {
            return Optional.of(BigDecimal.ONE);
        }
        if (!Set.of("neg", "mul", "div").contains(element.tag())) {
            return Optional.empty();
        }
        List<Term> moving = term.operands().stream().filter(this::isTimed).toList();
        if (moving.size() != 1 || !element.is("mul") && !moving.get(0).equals(term.child(0))) {
            return Optional.empty();
        }
        return deeper(element, () -> timeFactor(moving.get(0)))
                .map(inner -> Arithmetic.value(
                        element,
                        child -> child == moving.get(0).element() ? inner : value(new Term(child, term.scope()))));
    }

    private <T> T ofParameter(Term reference, Map<Definition, T> known, Function<Term, T> property) {
        Definition parameter = parameter(reference);
        if (!known.containsKey(parameter)) {
            if (!open.add(parameter)) {
                throw cycle(parameter, reference.element());
            }
            try {
                known.put(parameter, property.apply(body(parameter)));
            } finally {
                open.remove(parameter);
            }
        }
        return known.get(parameter);
    }

    private void noteDeviate(Element element) {
        if (element.tag().endsWith("-deviate")) {
            notes.once(
                    Severity.WARNING,
                    Codes.OPENPSA_DEVIATE,
                    "A random deviate stands for its mean. Its uncertainty is not carried into the results.",
                    element.location());
        }
    }

    private <T> T deeper(Element element, Supplier<T> step) {
        if (depth >= DEEPEST) {
            String message = "Expressions and their parameters nest more than " + DEEPEST + " deep here.";
            throw element.limit(Codes.NESTING_TOO_DEEP, message);
        }
        depth++;
        try {
            return step.get();
        } finally {
            depth--;
        }
    }

    private Definition parameter(Term reference) {
        Definition parameter = parameters.resolve(reference.element(), reference.scope());
        String unit = parameter.element().attribute("unit", null);
        if (unit != null && !unit.equals(reference.element().attribute("unit", unit))) {
            throw reference
                    .element()
                    .fault(Codes.CONFLICTING_VALUES, parameter + " is defined in another unit: " + unit + ".");
        }
        checkUnit(reference.element());
        checkUnit(parameter.element());
        used.add(parameter);
        return parameter;
    }

    private void checkUnit(Element element) {
        String unit = element.attribute("unit", "float");
        if (!UNITS_IN_HOURS.contains(unit)) {
            notes.once(
                    Severity.WARNING,
                    Codes.OPENPSA_UNIT,
                    "The unit '" + unit
                            + "' is not converted. All times and rates must be in one unit, that of --time.",
                    element.location());
        }
    }

    private static Term body(Definition parameter) {
        return new Term(parameter.element().onlyChild(), parameter.scope());
    }

    private static Fault cycle(Definition parameter, Element reference) {
        return reference.fault(Codes.CYCLE, "The parameter " + parameter + " depends on itself.");
    }
}
