package org.cofault.exchange.openpsa;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.cofault.exchange.common.FreshNames;
import org.cofault.exchange.openpsa.ExpressionReader.Term;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.CalculationKind;
import org.cofault.model.mss.Deviate;
import org.cofault.model.mss.DeviateArgument;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Calculator;
import org.cofault.model.query.Formulas;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Turns expressions into quantities that keep their parameters, so that another value for one reaches all its uses.
 * A parameter for which that fails anywhere is written out everywhere.
 */
final class QuantityBuilder {

    private static final MssFactory FACTORY = MssFactory.eINSTANCE;
    private static final int MOST_TIMED_TERMS = 10_000;

    /** With those of its parameters. It keeps every formula within the limit on nesting. */
    private static final int MOST_TERMS = 150;

    /** About what the formula of a mean adds to each argument of a distribution. */
    private static final int TERMS_OF_A_MEAN = 8;

    private record Known(Element place, BigDecimal value, int terms, BooleanSupplier fixed) {}

    private final ExpressionReader numbers;
    private final FreshNames names;
    private final Notes notes;
    private final Map<Definition, Parameter> parameters = new HashMap<>();
    private final Map<Parameter, Known> known = new LinkedHashMap<>();
    private final Map<Element, Optional<Parameter>> drawnInPlace = new HashMap<>();
    private final DeviateReader deviates;
    private String owner;

    QuantityBuilder(ExpressionReader numbers, FreshNames names, Notes notes) {
        this.numbers = numbers;
        this.names = names;
        this.notes = notes;
        deviates = new DeviateReader(numbers, this, notes);
    }

    /** Deviates that have no name of their own are named after this from now on. */
    void enter(String definition) {
        owner = definition;
    }

    List<Parameter> declared() {
        return known.keySet().stream().filter(parameter -> !isFixed(parameter)).toList();
    }

    /** Puts numbers in place of the parameters that have turned out to be fixed. */
    void writeOutFixed(SystemModel model) {
        List<ParameterReference> uses = new ArrayList<>();
        model.eAllContents().forEachRemaining(element -> {
            if (element instanceof ParameterReference use && isFixed(use.getParameter())) {
                uses.add(use);
            }
        });
        for (ParameterReference use : uses) {
            Known parameter = known.get(use.getParameter());
            EcoreUtil.replace(use, literal(parameter.value, parameter.place));
        }
    }

    /** For an expression that does not depend on the mission time. */
    Quantity quantity(Term term) {
        BigDecimal value = numbers.value(term);
        Quantity kept = kept(term);
        return kept instanceof Literal ? literal(value, term.element()) : kept;
    }

    Literal literal(BigDecimal value, Element place) {
        BigDecimal stripped = value.stripTrailingZeros();
        Literal literal = FACTORY.createLiteral();
        literal.setValue(stripped.scale() < 0 && stripped.scale() > -7 ? stripped.setScale(0) : stripped);
        return notes.place(literal, place);
    }

    /** The expression as a formula of the time. */
    Quantity formula(Term term) {
        return formula(term, term.element(), new AtomicInteger());
    }

    /** The factor c, if the expression is c times the mission time. */
    Optional<Quantity> timeFactor(Term start) {
        Term term = numbers.followed(start);
        Element element = term.element();
        if (element.is("system-mission-time")) {
            return Optional.of(literal(BigDecimal.ONE, element));
        }
        if (!Set.of("neg", "mul", "div").contains(element.tag())) {
            return Optional.empty();
        }
        List<Term> moving = term.operands().stream().filter(numbers::isTimed).toList();
        if (moving.size() != 1 || !element.is("mul") && !moving.get(0).equals(term.child(0))) {
            return Optional.empty();
        }
        return numbers.deeper(element, () -> timeFactor(moving.get(0)))
                .map(inner -> calculation(
                        Arithmetic.kind(element),
                        element,
                        term.operands().stream()
                                .map(operand ->
                                        operand.element() == moving.get(0).element() ? inner : quantity(operand))
                                .toList()));
    }

    /** Whether the expression equals the mission time. If so, it is fixed at that. */
    boolean fixIfTime(Term term) {
        boolean equal = timeFactor(term).filter(this::isOne).isPresent();
        if (equal) {
            fixFactors(term);
        }
        return equal;
    }

    /** As the language writes it: with two operands at a time, and without what changes nothing. */
    Quantity calculation(CalculationKind kind, Element place, List<Quantity> operands) {
        if (operands.stream().allMatch(Literal.class::isInstance)) {
            return literal(
                    Arithmetic.calculate(kind, place, operands.size(), i -> ((Literal) operands.get(i)).getValue()),
                    place);
        }
        if (kind == CalculationKind.NEG && operands.get(0) instanceof Calculation inner && inner.getKind() == kind) {
            return inner.getOperands().get(0);
        }
        if (!Set.of(CalculationKind.ADD, CalculationKind.SUB, CalculationKind.MUL, CalculationKind.DIV)
                .contains(kind)) {
            return plain(kind, place, operands);
        }
        return operands.stream()
                .filter(operand -> kind != CalculationKind.MUL || !(operand instanceof Literal && isOne(operand)))
                .reduce((left, right) -> plain(kind, place, List.of(left, right)))
                .orElseThrow();
    }

    Calculation plain(CalculationKind kind, Element place, List<Quantity> operands) {
        Calculation calculation = notes.place(FACTORY.createCalculation(), place);
        calculation.setKind(kind);
        calculation.getOperands().addAll(operands);
        return calculation;
    }

    private Quantity kept(Term term) {
        Element element = term.element();
        Optional<Quantity> kept = element.is("parameter")
                ? Optional.of(reference(term))
                : Arithmetic.isDeviate(element)
                        ? drawn(term).map(parameter -> reference(parameter, element))
                        : ExpressionReader.isConstant(element)
                                        || element.children().size() > MOST_TERMS
                                ? Optional.empty()
                                : calculated(term);
        return kept.filter(quantity -> terms(quantity) <= MOST_TERMS)
                .orElseGet(() -> literal(numbers.fix(term), element));
    }

    /** Empty if the language has no way to say it. */
    private Optional<Quantity> calculated(Term term) {
        Element place = term.element();
        CalculationKind kind = Arithmetic.kind(place);
        Supplier<List<Quantity>> operands =
                () -> term.operands().stream().map(this::kept).toList();
        return switch (kind) {
            case ADD, SUB, MUL, DIV, NEG, POW, EXP, LOG, SQRT, MIN, MAX ->
                Optional.of(calculation(kind, place, operands.get()));
            case SWITCH -> numbers.selected(term).map(this::kept);
            case EXPONENTIAL -> {
                Quantity exponent = calculation(
                        CalculationKind.NEG, place, List.of(calculation(CalculationKind.MUL, place, operands.get())));
                Quantity survival = calculation(CalculationKind.EXP, place, List.of(exponent));
                yield Optional.of(
                        calculation(CalculationKind.SUB, place, List.of(literal(BigDecimal.ONE, place), survival)));
            }
            default -> Optional.empty();
        };
    }

    private Quantity reference(Term use) {
        Definition definition = numbers.parameter(use);
        if (!parameters.containsKey(definition)) {
            String outer = owner;
            owner = definition.name();
            parameters.put(definition, define(definition, numbers.value(use)));
            owner = outer;
        }
        return reference(parameters.get(definition), use.element());
    }

    private Quantity reference(Parameter parameter, Element place) {
        ParameterReference reference = notes.place(FACTORY.createParameterReference(), place);
        reference.setParameter(parameter);
        return reference;
    }

    private Parameter define(Definition definition, BigDecimal value) {
        Term term = ExpressionReader.body(definition);
        Optional<Deviate> deviate = Arithmetic.isDeviate(term.element()) ? deviates.read(term) : Optional.empty();
        Parameter parameter = notes.place(FACTORY.createParameter(), definition.element());
        Quantity body = deviate.isPresent() ? null : quantity(term);
        if (body == null) {
            parameter.setDeviate(deviate.get());
        } else if (body instanceof Literal literal) {
            parameter.setValue(literal.getValue());
        } else {
            parameter.setValueFormula(body);
        }
        parameter.setName(names.claim(definition.name()));
        parameter.setDescription(definition.element().label());
        known.put(
                parameter,
                new Known(
                        definition.element(),
                        value,
                        body == null ? terms(deviate.get()) : terms(body),
                        () -> numbers.isFixed(definition)));
        return parameter;
    }

    /** One parameter for a place in the file, however often that is read, as it is for each member of a group. */
    private Optional<Parameter> drawn(Term term) {
        Element place = term.element();
        if (!drawnInPlace.containsKey(place)) {
            BigDecimal mean = numbers.value(term);
            drawnInPlace.put(place, deviates.read(term).map(deviate -> {
                Parameter parameter = notes.place(FACTORY.createParameter(), place);
                String name = owner + "_data";
                while (numbers.isParameter(name)) {
                    name += "_";
                }
                parameter.setName(names.claim(name));
                parameter.setDeviate(deviate);
                known.put(parameter, new Known(place, mean, terms(deviate), () -> numbers.isFixed(place)));
                return parameter;
            }));
        }
        return drawnInPlace.get(place);
    }

    private Quantity formula(Term start, Element whole, AtomicInteger size) {
        if (size.incrementAndGet() > MOST_TIMED_TERMS) {
            String message = "With its parameters written out, this formula of the mission time has more than "
                    + MOST_TIMED_TERMS + " terms. Simplify it.";
            throw whole.limit(Codes.FILE_TOO_LARGE, message);
        }
        if (!numbers.isTimed(start)) {
            return quantity(start);
        }
        Term term = numbers.followed(start);
        Element element = term.element();
        if (element.is("system-mission-time")) {
            return notes.place(FACTORY.createMissionTime(), element);
        }
        numbers.noteDeviate(element);
        List<Quantity> operands = new ArrayList<>();
        for (Term operand : term.operands()) {
            operands.add(numbers.deeper(element, () -> formula(operand, whole, size)));
        }
        return plain(Arithmetic.kind(element), element, operands);
    }

    private void fixFactors(Term timed) {
        Term term = numbers.followed(timed);
        for (Term operand : term.element().is("system-mission-time") ? List.<Term>of() : term.operands()) {
            if (numbers.isTimed(operand)) {
                fixFactors(operand);
            } else {
                numbers.fix(operand);
            }
        }
    }

    private boolean isOne(Quantity quantity) {
        try {
            return Formulas.value(
                                    quantity,
                                    null,
                                    leaf -> leaf instanceof ParameterReference use
                                            ? known.get(use.getParameter()).value
                                            : ((Literal) leaf).getValue())
                            .compareTo(BigDecimal.ONE)
                    == 0;
        } catch (Calculator.NoValue none) {
            return false;
        }
    }

    private int terms(Quantity quantity) {
        if (quantity instanceof Calculation calculation) {
            return 1 + calculation.getOperands().stream().mapToInt(this::terms).sum();
        }
        return quantity instanceof ParameterReference use ? 1 + known.get(use.getParameter()).terms : 1;
    }

    private int terms(Deviate deviate) {
        List<Quantity> arguments =
                deviate.getArguments().stream().map(DeviateArgument::getValue).toList();
        return arguments.stream().allMatch(Literal.class::isInstance)
                ? 1
                : arguments.stream()
                        .mapToInt(argument -> TERMS_OF_A_MEAN + 2 * terms(argument))
                        .sum();
    }

    private boolean isFixed(Parameter parameter) {
        return known.get(parameter).fixed.getAsBoolean();
    }
}
