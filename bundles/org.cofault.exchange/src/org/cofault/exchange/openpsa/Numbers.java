package org.cofault.exchange.openpsa;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.cofault.exchange.common.FreshNames;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Limits;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Quantity;

/** Evaluates expressions. A parameter that a law or a factor names directly stays a parameter of the model. */
final class Numbers {
    private static final int DEEPEST = 2 * Limits.NESTING;
    private static final Set<String> UNITS_IN_HOURS = Set.of("bool", "int", "float", "hours", "hours-1", "demands");

    private final Namespace parameters;
    private final Notes notes;
    private final FreshNames names;
    private final Map<Definition, BigDecimal> values = new HashMap<>();
    private final Map<Definition, Parameter> declared = new LinkedHashMap<>();
    private final Set<Definition> used = new HashSet<>();
    private final Set<Definition> open = new HashSet<>();
    private int depth;

    Numbers(Namespace parameters, FreshNames names, Notes notes) {
        this.parameters = parameters;
        this.names = names;
        this.notes = notes;
    }

    /** An expression, with the scope in which its names are looked up. */
    record Term(Element element, String scope) {
        Term child(int index) {
            return new Term(element.children().get(index), scope);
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
            throw element.unsupported("The mission time is supported only as the time of <exponential>, <Weibull>, "
                    + "<GLM> or <periodic-test>, where that law is the whole probability of an event.");
        }
        if (element.tag().endsWith("-deviate") || element.is("histogram")) {
            notes.once(
                    Severity.WARNING,
                    Codes.OPENPSA_DEVIATE,
                    "A random deviate stands for its mean. Its uncertainty is not carried into the results.",
                    element.location());
        }
        return deeper(
                element,
                () -> element.is("parameter")
                        ? value(parameter(term), element)
                        : Arithmetic.value(element, child -> value(new Term(child, term.scope()))));
    }

    private BigDecimal value(Definition parameter, Element reference) {
        if (!values.containsKey(parameter)) {
            if (!open.add(parameter)) {
                throw cycle(parameter, reference);
            }
            try {
                values.put(parameter, value(body(parameter)));
            } finally {
                open.remove(parameter);
            }
        }
        return values.get(parameter);
    }

    /** What an expression comes down to, past parameters and choices. */
    Term followed(Term start) {
        Set<Definition> seen = new HashSet<>();
        Term term = start;
        while (true) {
            Element element = term.element();
            String scope = term.scope();
            if (element.is("parameter")) {
                Definition parameter = parameter(term);
                if (!seen.add(parameter)) {
                    throw cycle(parameter, element);
                }
                term = body(parameter);
            } else if (element.is("ite") || element.is("switch")) {
                term = new Term(Arithmetic.branch(element, child -> value(new Term(child, scope))), scope);
            } else {
                return term;
            }
        }
    }

    /** The factor c, if the expression is c times the mission time. */
    Optional<BigDecimal> timeFactor(Term start) {
        return timeFactor(start, new HashSet<>());
    }

    private Optional<BigDecimal> timeFactor(Term start, Set<Element> seen) {
        Term term = followed(start);
        Element element = term.element();
        if (element.is("system-mission-time")) {
            element.children(0);
            checkUnit(element);
            return Optional.of(BigDecimal.ONE);
        }
        if (!Set.of("neg", "mul", "div").contains(element.tag()) || !seen.add(element)) {
            return Optional.empty();
        }
        int candidates = element.is("mul") ? element.children().size() : 1;
        for (Element timed : element.someChildren().subList(0, candidates)) {
            Optional<BigDecimal> inner = deeper(element, () -> timeFactor(new Term(timed, term.scope()), seen));
            if (inner.isPresent()) {
                return Optional.of(Arithmetic.value(
                        element, child -> child == timed ? inner.get() : value(new Term(child, term.scope()))));
            }
        }
        return Optional.empty();
    }

    private <T> T deeper(Element element, Supplier<T> step) {
        if (depth >= DEEPEST) {
            String message = "Expressions and their parameters nest more than " + DEEPEST + " deep here.";
            throw new Fault(new Problem(Severity.LIMIT, Codes.NESTING_TOO_DEEP, message, element.location()));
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
