package org.cofault.design.shapes;

import org.cofault.model.mss.Criterion;
import org.cofault.model.mss.DesignChoice;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Requirement;
import org.cofault.model.query.Criteria;

/** The values of parameters, and what a design study asks of them, in the words of the language. */
final class ValuePhrases {
    private ValuePhrases() {}

    static String quantity(Criterion criterion) {
        String quantity = criterion.getQuantity();
        return quantity != null && Criteria.MEASURES.containsKey(quantity) ? quantity : Phrases.name(quantity);
    }

    static String sign(Requirement requirement) {
        return switch (requirement.getRelation()) {
            case AT_MOST -> "<=";
            case BELOW -> "<";
            case AT_LEAST -> ">=";
            case ABOVE -> ">";
        };
    }

    static String value(Parameter parameter) {
        if (parameter.getDeviate() != null) {
            return "~ " + parameter.getDeviate().getKind().getLiteral() + "("
                    + Phrases.list(
                            parameter.getDeviate().getArguments(),
                            it -> (it.getName() == null ? "" : Phrases.name(it.getName()) + " = ")
                                    + Amounts.of(it.getValue()))
                    + ")";
        } else if (parameter instanceof DesignChoice choice) {
            return Phrases.join(
                    "=",
                    Amounts.of(choice.getValue(), choice.getValueFormula()),
                    "in",
                    Amounts.of(choice.getLeast(), choice.getLeastFormula()),
                    "to",
                    Amounts.of(choice.getMost(), choice.getMostFormula()));
        }
        String lower = Amounts.of(parameter.getLower(), parameter.getLowerFormula());
        String upper = Amounts.of(parameter.getUpper(), parameter.getUpperFormula());
        return Phrases.join(
                Phrases.after("=", Amounts.of(parameter.getValue(), parameter.getValueFormula())),
                lower.isEmpty() ? "" : "in [" + lower + ", " + upper + "]");
    }
}
