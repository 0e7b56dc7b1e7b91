package org.cofault.transform.numbers;

import java.math.BigDecimal;
import java.util.Map;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Quantity;
import org.cofault.model.query.Calculator;
import org.cofault.model.query.Formulas;

/**
 * One value for every parameter, and perhaps one cause that is thought away.
 *
 * @param values the parameters that are not at their nominal values
 * @param localised a group or a propagating component, or null
 */
public record Valuation(Map<Parameter, Double> values, NamedDeclaration localised) {
    public static final Valuation NOMINAL = new Valuation(Map.of(), null);

    public Valuation localising(NamedDeclaration cause) {
        return new Valuation(values, cause);
    }

    public double of(Quantity quantity) {
        return exactly(quantity).doubleValue();
    }

    /** The value as a decimal, so that what is left of 1 after it has no rounding error. */
    public BigDecimal exactly(Quantity quantity) {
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
        return BigDecimal.ONE.subtract(exactly(quantity)).doubleValue();
    }
}
