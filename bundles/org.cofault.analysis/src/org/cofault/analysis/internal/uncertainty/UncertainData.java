package org.cofault.analysis.internal.uncertainty;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.cofault.analysis.Result.Kind;
import org.cofault.analysis.Result.Subject;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.model.instance.Origin;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Deviate;
import org.cofault.model.mss.DeviateArgument;
import org.cofault.model.mss.FormulaLaw;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Requirement;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.query.Calculator;
import org.cofault.model.query.DeviateForm;
import org.cofault.model.query.Essence;
import org.cofault.model.query.Meaning;
import org.cofault.model.query.Span;
import org.cofault.model.query.Systems;
import org.cofault.model.query.Trends;
import org.cofault.model.trace.Origins;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.Refusal;
import org.cofault.transform.numbers.Valuation;
import org.eclipse.emf.ecore.EObject;

/** The distributions of a model, and the numbers that depend on them. It turns a point of the unit cube into values. */
final class UncertainData {
    private static final double TINY = 1e-300;

    /** A parameter, or the counts of a group. It takes so many coordinates, and the first one ranks its draws. */
    record Source(Subject subject, int coordinate) {}

    /** The values of one draw, and which uses had to be cut to their range. */
    record Draw(Valuation valuation, BitSet cut) {}

    private record Counts(List<Quantity> factors, int coordinate) {}

    private final Map<Parameter, Integer> parameters = new LinkedHashMap<>();
    private final List<Counts> counts = new ArrayList<>();
    private final List<Source> sources = new ArrayList<>();
    private final List<Quantity> uses = new ArrayList<>();
    private final List<Meaning.Range> ranges = new ArrayList<>();
    private final Set<Parameter> imprecise = new LinkedHashSet<>();
    private final Map<Parameter, DoubleUnaryOperator> fixedQuantiles = new HashMap<>();
    private int dimensions;

    UncertainData(AnalysisRun run) {
        Set<Parameter> seen = new HashSet<>();
        Systems.declared(run.model(), Parameter.class).forEach(parameter -> add(parameter, seen));
        Map<List<Object>, Integer> written = new HashMap<>();
        for (NamedDeclaration cause : run.plan().causes()) {
            if (cause instanceof CcfGroup group && group.getCause() instanceof Parametric model && model.isCounts()) {
                // Counts that are written once are one piece of data, however many instances use them.
                int coordinate =
                        written.computeIfAbsent(List.of(Origins.source(model), Essence.of(model.getFactors())), key -> {
                            String name =
                                    Origins.of(group).map(Origin::getPattern).orElse(group.getName());
                            sources.add(new Source(new Subject(name, Kind.GROUP, ""), dimensions));
                            dimensions += model.getFactors().size() - 1;
                            return dimensions - model.getFactors().size() + 1;
                        });
                counts.add(new Counts(model.getFactors(), coordinate));
            }
        }
        run.model()
                .getDeclarations()
                .forEach(declaration -> declaration.eAllContents().forEachRemaining(this::addUse));
    }

    int dimensions() {
        return dimensions;
    }

    List<Source> sources() {
        return sources;
    }

    List<Quantity> uses() {
        return uses;
    }

    /** Those with bounds that the model or its distributions depend on. */
    List<Parameter> imprecise() {
        return List.copyOf(imprecise);
    }

    /** Takes the values of the imprecise parameters that are not nominal. */
    Draw draw(double[] shares, Map<Parameter, Double> ends) {
        Map<EObject, Double> values = new IdentityHashMap<>(2 * (parameters.size() + uses.size()));
        values.putAll(ends);
        Valuation valuation = new Valuation(values, null);
        parameters.forEach((parameter, coordinate) -> values.put(
                parameter,
                (fixedQuantiles.containsKey(parameter)
                                ? fixedQuantiles.get(parameter)
                                : quantiles(parameter, valuation))
                        .applyAsDouble(shares[coordinate])));
        BitSet cut = new BitSet();
        for (int i = 0; i < uses.size(); i++) {
            Quantity use = uses.get(i);
            double value =
                    use instanceof ParameterReference reference && parameters.containsKey(reference.getParameter())
                            ? values.get(reference.getParameter())
                            : value(use, valuation);
            double allowed =
                    switch (ranges.get(i)) {
                        case PROBABILITY, SHARE -> Math.max(0, Math.min(1, value));
                        case NOT_NEGATIVE -> Math.max(0, value);
                        case POSITIVE -> Math.max(TINY, value);
                        case ANY -> value;
                    };
            cut.set(i, allowed != value);
            values.put(use, allowed);
        }
        for (int i = 0; i < uses.size(); i++) {
            if (uses.get(i).eContainer() instanceof State state
                    && !state.isRest()
                    && sumOfStates(state, valuation) > 1 + 1e-9) {
                cut.set(i);
            }
        }
        counts.forEach(own -> drawFactors(own, shares, valuation, values));
        return new Draw(valuation, cut);
    }

    private static double sumOfStates(State one, Valuation valuation) {
        return ((StateSpace) one.eContainer())
                .getStates().stream()
                        .map(State::getProbability)
                        .filter(Objects::nonNull)
                        .mapToDouble(valuation::of)
                        .sum();
    }

    /** Breaks one factor after another off what is left, which gives a Dirichlet distribution. */
    private static void drawFactors(Counts own, double[] shares, Valuation valuation, Map<EObject, Double> values) {
        double[] counts = own.factors.stream().mapToDouble(valuation::of).toArray();
        double left = 1;
        for (int order = 0; order < counts.length; order++) {
            double later = Vectors.sum(counts, order + 1, counts.length);
            double kept = counts[order] == 0
                    ? 1
                    : later == 0 ? 0 : Quantiles.beta(later, counts[order], shares[own.coordinate + order]);
            values.put(own.factors.get(order), left * (1 - kept));
            left *= kept;
        }
    }

    private static double value(Quantity quantity, Valuation valuation) {
        try {
            return valuation.of(quantity);
        } catch (Calculator.NoValue | NumberFormatException none) {
            throw new Refusal(
                    Severity.ERROR,
                    Codes.FORMULA_VALUE,
                    "For some draws of the uncertain data, this formula has no finite value.",
                    Advice.of("Use a distribution that stays where it has one."),
                    quantity);
        }
    }

    private static DoubleUnaryOperator quantiles(Parameter parameter, Valuation valuation) {
        Deviate deviate = parameter.getDeviate();
        DeviateForm form = DeviateForm.of(deviate).orElseThrow();
        double[] given = deviate.getArguments().stream()
                .mapToDouble(argument -> value(argument.getValue(), valuation))
                .toArray();
        form.fault(Arrays.stream(given)
                        .mapToObj(BigDecimal::valueOf)
                        .map(Span::at)
                        .toList())
                .ifPresent(fault -> {
                    throw new Refusal(
                            Severity.ERROR,
                            Codes.DEVIATE_ARGUMENT,
                            "For some draws the arguments of this distribution are out of range. " + fault,
                            deviate);
                });
        return Quantiles.of(form, given);
    }

    /** Each comes after the uncertain parameters that its arguments use. */
    private void add(Parameter parameter, Set<Parameter> seen) {
        if (!seen.add(parameter)) {
            return;
        }
        parameter.eAllContents().forEachRemaining(element -> {
            if (element instanceof ParameterReference reference) {
                add(reference.getParameter(), seen);
            }
        });
        if (parameter.getDeviate() != null) {
            sources.add(new Source(new Subject(parameter.getName(), Kind.PARAMETER, ""), dimensions));
            parameters.put(parameter, dimensions++);
            if (parameter.getDeviate().getArguments().stream()
                    .map(DeviateArgument::getValue)
                    .noneMatch(value ->
                            Trends.isUncertain(value) || !Trends.of(value).isEmpty())) {
                fixedQuantiles.put(parameter, quantiles(parameter, Valuation.NOMINAL));
            }
        }
    }

    private void addUse(EObject element) {
        if (element instanceof Quantity quantity
                && !(element.eContainer() instanceof Quantity
                        || element.eContainer() instanceof Parameter
                        || element.eContainer() instanceof Requirement)) {
            imprecise.addAll(Trends.of(quantity).keySet());
            Optional<Meaning> meaning = Meaning.of(quantity.eContainmentFeature());
            if (meaning.isPresent() && !(quantity.eContainer() instanceof FormulaLaw) && Trends.isUncertain(quantity)) {
                uses.add(quantity);
                ranges.add(
                        quantity.eContainer() instanceof Parametric cause
                                ? cause.isCounts() ? Meaning.Range.NOT_NEGATIVE : Meaning.Range.PROBABILITY
                                : meaning.get().range());
            }
        }
    }
}
