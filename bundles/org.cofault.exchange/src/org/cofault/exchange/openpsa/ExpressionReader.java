package org.cofault.exchange.openpsa;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Limits;
import org.cofault.model.io.Severity;

/** Evaluates expressions, and notes the parameters on whose values the model has come to rest. */
final class ExpressionReader {
    private static final int DEEPEST = 2 * Limits.NESTING;

    private static final Set<String> CONSTANTS = Set.of("float", "int", "bool", "constant", "pi");
    private static final Set<String> UNITS_IN_HOURS = Set.of("bool", "int", "float", "hours", "hours-1", "demands");

    private final Namespace parameters;
    private final Notes notes;

    private final Map<Definition, BigDecimal> values = new HashMap<>();
    private final Map<Definition, BigDecimal> fixedValues = new HashMap<>();
    private final Set<Element> fixedDeviates = new HashSet<>();
    private final Set<Definition> used = new HashSet<>();
    private final Map<Element, Optional<Term>> choices = new HashMap<>();
    private final Map<Definition, Boolean> timed = new HashMap<>();
    private final Set<Definition> open = new HashSet<>();
    private int depth;

    ExpressionReader(Namespace parameters, Notes notes) {
        this.parameters = parameters;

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

    boolean isFixed(Definition parameter) {
        return fixedValues.containsKey(parameter);
    }

    boolean isFixed(Element deviate) {
        return fixedDeviates.contains(deviate);
    }

    boolean isParameter(String name) {
        return parameters.named(name) != null;
    }

    boolean uses(Definition parameter) {
        return used.contains(parameter);
    }

    /** The value of an expression that does not depend on the mission time. */
    BigDecimal value(Term term) {
        return value(term, values);
    }

    /** The same for a value that goes into the model without its formula, so that its parameters can have no other. */
    BigDecimal fix(Term term) {
        return value(term, fixedValues);
    }

    /** Whether the expression has this value. If so, it is fixed at it. */
    boolean fixIf(Term term, BigDecimal wanted) {
        return value(term).compareTo(wanted) == 0 && fix(term).compareTo(wanted) == 0;
    }

    private BigDecimal value(Term term, Map<Definition, BigDecimal> known) {
        Element element = term.element();
        if (element.is("system-mission-time")) {
            throw element.unsupported("The mission time is supported in the probability of an event, but not in a"
                    + " factor of a CCF group.");
        }
        if (known == fixedValues) {
            noteDeviate(element);
        }
        return deeper(
                element,
                () -> element.is("parameter")
                        ? ofParameter(term, known, body -> value(body, known))
                        : Arithmetic.value(element, child -> value(new Term(child, term.scope()), known)));
    }

    /** Whether the value of an expression needs the mission time. */
    boolean isTimed(Term term) {
        Element element = term.element();
        if (element.is("system-mission-time")) {
            element.children(0);
            checkUnit(element);
            return true;
        }
        return !isConstant(element)
                && deeper(
                        element,
                        () -> element.is("parameter")
                                ? ofParameter(term, timed, this::isTimed)
                                : selected(term)
                                        .map(this::isTimed)
                                        .orElseGet(() -> isChoice(element)
                                                || term.operands().stream().anyMatch(this::isTimed)));
    }

    /** What a {@link #isTimed timed} expression comes down to, past parameters and the choices that are not. */
    Term followed(Term term) {
        return term.element().is("parameter")
                ? followed(body(parameter(term)))
                : selected(term).map(this::followed).orElse(term);
    }

    /** The expression that an {@code ite} or a {@code switch} selects, if that is the same at all times. */
    Optional<Term> selected(Term choice) {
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
            if (fix(operands.get(i)).signum() != 0) {
                return Optional.of(operands.get(i + 1));
            }
        }
        return Optional.of(operands.get(operands.size() - 1));
    }

    static boolean isConstant(Element element) {
        return CONSTANTS.contains(element.tag());
    }

    private static boolean isChoice(Element element) {
        return element.is("ite") || element.is("switch");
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

    /** Warns if the element is a deviate, of which only the mean goes into the model. */
    void noteDeviate(Element element) {
        if (Arithmetic.isDeviate(element)) {
            takeMean(
                    element,
                    "This deviate stands for its mean, because it depends on the mission time, decides a condition"
                            + " or the kind of a law, or goes into a calculation that a model cannot hold. Its"
                            + " uncertainty is not carried into the results.");
        }
    }

    void takeMean(Element deviate, String why) {
        if (fixedDeviates.add(deviate)) {
            notes.once(Severity.WARNING, Codes.OPENPSA_DEVIATE, why, deviate.location());
        }
    }

    <T> T deeper(Element element, Supplier<T> step) {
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

    Definition parameter(Term reference) {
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

    static Term body(Definition parameter) {
        return new Term(parameter.element().onlyChild(), parameter.scope());
    }

    private static Fault cycle(Definition parameter, Element reference) {
        return reference.fault(Codes.CYCLE, "The parameter " + parameter + " depends on itself.");
    }
}
