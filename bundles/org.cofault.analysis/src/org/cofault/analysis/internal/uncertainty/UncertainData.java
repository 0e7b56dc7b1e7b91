package org.cofault.analysis.internal.uncertainty;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result.Kind;
import org.cofault.analysis.Result.Subject;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.model.instance.Origin;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Deviate;
import org.cofault.model.mss.DeviateArgument;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Requirement;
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

/** The distributions of a model. It turns a point of the unit cube into values. */
final class UncertainData {

    /** A parameter, or the counts of a group. It takes so many coordinates, and the first one ranks its draws. */
    record Source(Subject subject, int coordinate) {}

    /** The values of one draw, and which uses had to be cut to their range. */
    record Draw(Valuation valuation, BitSet cut) {}

    /** Its quantiles are null if they change from draw to draw. */
    private record Drawn(Parameter parameter, int slot, int coordinate, DoubleUnaryOperator quantiles) {}

    /** Its breaks are null if they change from draw to draw. */
    private record Counts(List<Quantity> factors, int coordinate, List<DoubleUnaryOperator> breaks) {}

    private final Map<EObject, Integer> slots = new IdentityHashMap<>();
    private final List<Drawn> parameters = new ArrayList<>();
    private final List<Quantity> listedFormulas = new ArrayList<>();
    private final List<Counts> counts = new ArrayList<>();
    private final List<Source> sources = new ArrayList<>();
    private final Uses uses = new Uses(this::slot);
    private final Set<Parameter> imprecise = new LinkedHashSet<>();
    private final Quantiles prepared;
    private int dimensions;

    UncertainData(AnalysisRun run) {
        prepared = new Quantiles(run.plan().draws());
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
                model.getFactors().forEach(this::slot);
                counts.add(new Counts(
                        model.getFactors(),
                        coordinate,
                        model.getFactors().stream().allMatch(UncertainData::isFixed)
                                ? breaks(model.getFactors(), Valuation.NOMINAL, prepared)
                                : null));
            }
        }
        run.model()
                .getDeclarations()
                .forEach(declaration -> declaration.eAllContents().forEachRemaining(this::addUse));
        if (run.plan().asks(Measure.PARAMETER)) {
            for (Parameter parameter : Systems.declared(run.model(), Parameter.class)) {
                if (Trends.isImprecise(parameter)) {
                    imprecise.add(parameter);
                } else if (parameter.getDeviate() == null && Trends.isUncertain(parameter.getValueFormula())) {
                    listedFormulas.add(parameter.getValueFormula());
                }
            }
        }
        imprecise.forEach(this::slot);
    }

    int dimensions() {
        return dimensions;
    }

    List<Source> sources() {
        return sources;
    }

    /** What each bit of a draw's cuts is about. */
    List<EObject> cutPlaces() {
        return uses.places();
    }

    /** Those with bounds that the model or its distributions depend on. */
    List<Parameter> imprecise() {
        return List.copyOf(imprecise);
    }

    /** Takes the values of the imprecise parameters that are not nominal. */
    Draw draw(double[] shares, Map<Parameter, Double> ends) {
        DrawnValues values = new DrawnValues(slots);
        values.putAll(ends);
        BitSet cut = new BitSet();
        Valuation valuation = Valuation.ofDraw(values, formula -> cut.set(uses.markOf(formula)));
        for (Drawn own : parameters) {
            double value = (own.quantiles != null
                            ? own.quantiles
                            : quantiles(own.parameter, valuation, Quantiles.FOR_ONE_DRAW))
                    .applyAsDouble(shares[own.coordinate]);
            if (!Double.isFinite(value)) {
                throw Uses.noValue(own.parameter.getDeviate());
            }
            values.set(own.slot, value);
        }
        listedFormulas.forEach(formula -> Uses.value(formula, valuation));
        uses.settle(values, valuation, cut);
        for (Counts own : counts) {
            List<DoubleUnaryOperator> breaks =
                    own.breaks != null ? own.breaks : breaks(own.factors, valuation, Quantiles.FOR_ONE_DRAW);
            double left = 1;
            for (int order = 0; order < own.factors.size(); order++) {
                double kept =
                        order < breaks.size() ? breaks.get(order).applyAsDouble(shares[own.coordinate + order]) : 0;
                values.put(own.factors.get(order), left * (1 - kept));
                left *= kept;
            }
        }
        return new Draw(valuation, cut);
    }

    /**
     * For each order but the last, the share of what is left that goes to higher ones. That gives a Dirichlet
     * distribution.
     */
    private static List<DoubleUnaryOperator> breaks(List<Quantity> factors, Valuation valuation, Quantiles quantiles) {
        double[] counts = factors.stream().mapToDouble(valuation::of).toArray();
        List<DoubleUnaryOperator> breaks = new ArrayList<>();
        for (int order = 0; order < counts.length - 1; order++) {
            double later = Vectors.sum(counts, order + 1, counts.length);
            breaks.add(
                    later == 0
                            ? share -> 0
                            : counts[order] == 0 ? share -> 1 : quantiles.of(DeviateForm.BETA, later, counts[order]));
        }
        return breaks;
    }

    private int slot(EObject element) {
        slots.putIfAbsent(element, slots.size());
        return slots.get(element);
    }

    private static boolean isFixed(Quantity quantity) {
        return !Trends.isUncertain(quantity) && Trends.of(quantity).isEmpty();
    }

    private static DoubleUnaryOperator quantiles(Parameter parameter, Valuation valuation, Quantiles quantiles) {
        Deviate deviate = parameter.getDeviate();
        DeviateForm form = DeviateForm.of(deviate).orElseThrow();
        double[] given = deviate.getArguments().stream()
                .mapToDouble(argument -> Uses.value(argument.getValue(), valuation))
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
        return quantiles.of(form, given);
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
            boolean fixed = parameter.getDeviate().getArguments().stream()
                    .map(DeviateArgument::getValue)
                    .allMatch(UncertainData::isFixed);
            parameters.add(new Drawn(
                    parameter,
                    slot(parameter),
                    dimensions++,
                    fixed ? quantiles(parameter, Valuation.NOMINAL, prepared) : null));
        }
    }

    private void addUse(EObject element) {
        if (element instanceof Quantity quantity
                && !(element.eContainer() instanceof Quantity
                        || element.eContainer() instanceof Parameter
                        || element.eContainer() instanceof Requirement)) {
            imprecise.addAll(Trends.of(quantity).keySet());
            if (!(element.eContainer() instanceof DeviateArgument) && Trends.isUncertain(quantity)) {
                uses.add(
                        quantity,
                        Meaning.of(quantity.eContainmentFeature())
                                .map(Meaning::range)
                                .orElse(Meaning.Range.ANY));
            }
        }
    }
}
