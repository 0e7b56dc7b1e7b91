package org.cofault.dsl.csv;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.CalculationKind;
import org.cofault.model.mss.Deviate;
import org.cofault.model.mss.DeviateArgument;
import org.cofault.model.mss.DeviateKind;
import org.cofault.model.mss.FixedLaw;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.MeanTime;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Quantity;
import org.cofault.model.query.DeviateForm;
import org.cofault.model.query.LawKind;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Makes the probability or the rate of a row with an error factor the mean of a lognormal parameter. */
final class ErrorFactors {
    private static final MssFactory FACTORY = MssFactory.eINSTANCE;

    private final Set<String> names;
    private final Map<EObject, Location> places;
    private final List<Problem> problems;
    private final Map<List<Object>, Parameter> byData = new LinkedHashMap<>();
    private boolean sharingTold;

    ErrorFactors(Collection<String> taken, Map<EObject, Location> places, List<Problem> problems) {
        names = new HashSet<>(taken);
        this.places = places;
        this.problems = problems;
    }

    Collection<Parameter> parameters() {
        return byData.values();
    }

    /** Rows with the same data share a parameter, so they are drawn together and can be members of one group. */
    void apply(String component, Law law, BigDecimal factor, Cell cell) {
        EStructuralFeature feature = law.eClass().getEStructuralFeature(law instanceof FixedLaw ? "failure" : "rate");
        if (feature == null) {
            problems.add(cell.error(
                    Codes.LIST_LAW,
                    "An error factor is that of a failure probability or a rate, and the law '"
                            + LawKind.of(law).keyword() + "' has neither. Leave this cell empty."));
            return;
        }
        if (!(law.eGet(feature) instanceof Quantity given)) {
            return;
        }
        BigDecimal number = ((Literal) (given instanceof MeanTime mean ? mean.getTime() : given)).getValue();
        if (factor.compareTo(BigDecimal.ONE) < 0 || number.signum() <= 0) {
            problems.add(cell.error(
                    Codes.DEVIATE_ARGUMENT,
                    "An error factor must be 1 or more, and goes with a value above 0. Correct the row, or"
                            + " leave this cell empty."));
            return;
        }
        List<Object> data =
                List.of(feature.getName(), given.eClass(), number.stripTrailingZeros(), factor.stripTrailingZeros());
        if (byData.containsKey(data) && !sharingTold) {
            sharingTold = true;
            problems.add(cell.note(
                    Codes.LIST_SHARED_DATA,
                    "Rows with the same value and error factor count as like parts, and take one draw together."
                            + " This one is like line "
                            + places.get(byData.get(data)).line() + "."));
        }
        ParameterReference use = FACTORY.createParameterReference();
        use.setParameter(byData.computeIfAbsent(
                data,
                key -> parameter(
                        component + "_" + feature.getName(),
                        given instanceof MeanTime ? inverse(number) : literal(number),
                        factor,
                        cell)));
        places.put(use, places.get(given));
        law.eSet(feature, use);
    }

    private Parameter parameter(String wanted, Quantity mean, BigDecimal factor, Cell cell) {
        Parameter parameter = FACTORY.createParameter();
        parameter.setName(wanted);
        for (int number = 2; !names.add(parameter.getName()); number++) {
            parameter.setName(wanted + "_" + number);
        }
        Deviate deviate = FACTORY.createDeviate();
        deviate.setKind(DeviateKind.LOGNORMAL);
        for (Quantity value : List.of(mean, literal(factor))) {
            DeviateArgument argument = FACTORY.createDeviateArgument();
            argument.setName(DeviateForm.LOGNORMAL_BY_MEAN
                    .names()
                    .get(deviate.getArguments().size()));
            argument.setValue(value);
            deviate.getArguments().add(argument);
        }
        parameter.setDeviate(deviate);
        places.put(parameter, cell.location());
        parameter.eAllContents().forEachRemaining(element -> places.put(element, cell.location()));
        return parameter;
    }

    private static Quantity inverse(BigDecimal time) {
        Calculation rate = FACTORY.createCalculation();
        rate.setKind(CalculationKind.DIV);
        rate.getOperands().addAll(List.of(literal(BigDecimal.ONE), literal(time)));
        return rate;
    }

    private static Literal literal(BigDecimal value) {
        Literal literal = FACTORY.createLiteral();
        literal.setValue(value);
        return literal;
    }
}
