package org.cofault.exchange.galileo;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.Parameter;

/** The {@code param} statements of a file, with the values that the user gives them. */
final class Params {

    private final Map<String, BigDecimal> given;
    private final Map<String, Parameter> declared = new LinkedHashMap<>();

    Params(Map<String, BigDecimal> given) {
        this.given = given;
    }

    static boolean declares(List<Token> statement) {
        return statement.size() == 2 && statement.get(0).is("param");
    }

    void declare(List<Token> statement, Notes notes) {
        Token name = statement.get(1);
        Parameter parameter = notes.place(MssFactory.eINSTANCE.createParameter(), name);
        parameter.setName(name.text());
        // The stand-in only keeps each use from being a further error.
        parameter.setValue(given.getOrDefault(name.text(), BigDecimal.ONE));
        if (declared.putIfAbsent(name.text(), parameter) != null) {
            notes.error(Codes.DUPLICATE_NAME, name + " is already a param. Remove one.", name);
        } else if (!given.containsKey(name.text())) {
            notes.error(
                    Codes.GALILEO_UNSUPPORTED,
                    "The param " + name + " has no value. Give it one with --set " + name.text() + "=VALUE.",
                    statement.get(0));
        }
    }

    Collection<Parameter> all() {
        return declared.values();
    }

    /** A number, or the name of a param. */
    Value value(Token token) throws Fault {
        Parameter parameter = declared.get(token.text());
        if (parameter != null) {
            return new Value(parameter.getValue(), token, parameter);
        }
        if (!declared.isEmpty() && !Value.startsLikeNumber(token)) {
            throw new Fault(
                    Codes.SYNTAX,
                    token + " is neither a number nor a param. A value is one of these, and no formula.",
                    token);
        }
        return Value.of(token);
    }
}
