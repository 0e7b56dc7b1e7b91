package org.cofault.transform.numbers;

import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Consumer;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Quantity;
import org.cofault.model.query.Calculator;
import org.cofault.model.query.Formulas;
import org.cofault.transform.bn.ChanceNode;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.calculus.StateDraw;
import org.cofault.transform.calculus.Traced;
import org.eclipse.emf.ecore.EObject;

/**
 * One value for every parameter, and what is supposed besides.
 *
 * @param values the parameters that are not at their nominal values, and the quantities whose values are given outright
 * @param localised a group or a propagating component that is thought away, or null
 * @param forcing a part or event that is held at one end, or null
 * @param longRun whether time counts from a moment in the far future at which all tests are in step with time 0
 * @param cuts in a draw of uncertain data, hears of each formula of the time that is cut to its range; else null
 */
public record Valuation(
        Map<? extends EObject, Double> values,
        NamedDeclaration localised,
        Forcing forcing,
        boolean longRun,
        Consumer<Quantity> cuts) {
    public static final Valuation NOMINAL = new Valuation(Map.of(), null);

    /** Holds a part or an event at its best level or at 0. */
    public record Forcing(String name, boolean up) {}

    public Valuation(Map<? extends EObject, Double> values, NamedDeclaration localised) {
        this(values, localised, null, false, null);
    }

    public static Valuation ofDraw(Map<? extends EObject, Double> values, Consumer<Quantity> cuts) {
        return new Valuation(values, null, null, false, cuts);
    }

    public Valuation localising(NamedDeclaration cause) {
        return new Valuation(values, cause, forcing, longRun, cuts);
    }

    public Valuation forcing(String name, boolean up) {
        return new Valuation(values, localised, new Forcing(name, up), longRun, cuts);
    }

    public Valuation inTheLongRun() {
        return new Valuation(values, localised, forcing, true, cuts);
    }

    /** Whether the node is what is forced, or is the own failure of that. */
    public boolean forces(Traced node) {
        boolean ownLaw = node instanceof ChanceNode root
                && root.getDistribution() instanceof StateDraw draw
                && draw.getBehaviour() instanceof Law;
        return forcing != null && forcing.name.equals(node.getName()) && (node.getRole() != Role.HELPER || ownLaw);
    }

    public double of(Quantity quantity) {
        Double given = values.get(quantity);
        return given != null ? given : exactly(quantity).doubleValue();
    }

    /** The value as a decimal, so that what is left of 1 after it has no rounding error. */
    public BigDecimal exactly(Quantity quantity) {
        if (values.containsKey(quantity)) {
            return BigDecimal.valueOf(values.get(quantity));
        }
        if (quantity instanceof ParameterReference reference) {
            Parameter parameter = reference.getParameter();
            Double value = values.get(parameter);
            return value != null
                    ? BigDecimal.valueOf(value)
                    : parameter.getValueFormula() == null ? parameter.getValue() : exactly(parameter.getValueFormula());
        }
        return quantity instanceof Literal literal
                ? literal.getValue()
                : Formulas.value(quantity, null, this::exactly).round(Calculator.SURE_DIGITS);
    }

    public double complement(Quantity quantity) {
        Double given = values.get(quantity);
        return given != null
                ? 1 - given
                : BigDecimal.ONE.subtract(exactly(quantity)).doubleValue();
    }
}
