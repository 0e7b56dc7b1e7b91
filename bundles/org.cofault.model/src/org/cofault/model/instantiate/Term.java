package org.cofault.model.instantiate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.model.mss.CalculationKind;
import org.cofault.model.mss.Parameter;
import org.cofault.model.query.Span;

/**
 * A quantity that has been evaluated, and still knows how it depends on the parameters of the instance.
 *
 * @param parameter the parameter that it is, if any. The operands then hold the parameter's formula, if it has one.
 * @param kind the calculation that it is, or null for a constant or a parameter
 * @param size of its formula, with those of all its parameters written out
 */
record Term(Span span, Dimension dimension, Parameter parameter, CalculationKind kind, List<Term> operands, int size) {
    static Term constant(BigDecimal value, Dimension dimension) {
        return new Term(Span.at(value), dimension, null, null, List.of(), 1);
    }

    BigDecimal value() {
        return span.nominal();
    }

    boolean isConstant() {
        return parameter == null && kind == null;
    }

    /** The same under a name, where a number without a unit may stand for anything. */
    Term named() {
        return dimension.bare() ? new Term(span, Dimension.UNSTATED, parameter, kind, operands, size) : this;
    }

    boolean dependsOnlyOn(Set<Parameter> some) {
        boolean only = parameter == null || some.contains(parameter);
        for (Term operand : operands) {
            only = only && operand.dependsOnlyOn(some);
        }
        return only;
    }

    /** The parameters that it uses, directly or through others. */
    Stream<Parameter> parameters() {
        return Stream.concat(Stream.ofNullable(parameter), operands.stream().flatMap(Term::parameters));
    }
}
