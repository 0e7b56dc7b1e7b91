package org.cofault.analysis.internal;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cofault.analysis.Sweep;
import org.cofault.analysis.Sweep.Dimension;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.CalculationKind;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.Measured;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.model.query.Units;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Refuses values whose units do not fit their parameters. */
public final class SweepChecks {
    private SweepChecks() {}

    /** A name that is no parameter is left to the rules of the model. */
    public static void checkUnits(SystemModel model, Sweep sweep) {
        for (SystemModel file : Systems.files(model)) {
            for (Parameter parameter : Systems.declared(file, Parameter.class)) {
                Set<Dimension> checked = EnumSet.of(Dimension.UNSTATED);
                for (Sweep.Value value : sweep.values().getOrDefault(parameter.getName(), List.of())) {
                    if (checked.add(value.dimension()) && !fits(model, parameter, value.dimension())) {
                        throw new BadRequest(
                                Codes.WRONG_DIMENSION,
                                "The value " + value.text() + " is a "
                                        + value.dimension().name().toLowerCase(Locale.ROOT) + ", but '"
                                        + parameter.getName() + "' is not.",
                                Advice.of("A time is like '6 months', a rate like '0.2 / year'. All else has no unit."),
                                parameter);
                    }
                }
            }
        }
    }

    /** Adds a zero with that unit to the parameter in a copy, so that its definition and all its uses have a say. */
    private static boolean fits(SystemModel model, Parameter parameter, Dimension dimension) {
        EcoreUtil.Copier copies = new EcoreUtil.Copier();
        copies.copyAll(Systems.files(model));
        copies.copyReferences();
        Parameter copy = (Parameter) copies.get(parameter);
        Measured zero = MssFactory.eINSTANCE.createMeasured();
        zero.setValue(BigDecimal.ZERO);
        zero.setUnit(Units.byName().get(dimension == Dimension.TIME ? "h" : "FIT"));
        Literal plain = MssFactory.eINSTANCE.createLiteral();
        plain.setValue(copy.getValue());
        Calculation sum = MssFactory.eINSTANCE.createCalculation();
        sum.setKind(CalculationKind.ADD);
        sum.getOperands().add(copy.getValueFormula() == null ? plain : copy.getValueFormula());
        sum.getOperands().add(zero);
        copy.setValue(null);
        copy.setValueFormula(sum);
        return new Instantiation((SystemModel) copies.get(model), Map.of())
                .findings().stream().noneMatch(finding -> finding.code().equals(Codes.WRONG_DIMENSION));
    }
}
