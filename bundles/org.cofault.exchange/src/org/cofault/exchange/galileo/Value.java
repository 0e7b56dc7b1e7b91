package org.cofault.exchange.galileo;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Limits;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Quantity;

/**
 * A number with the token that gave it.
 *
 * @param parameter null unless the token names a {@code param}
 */
record Value(BigDecimal number, Token token, Parameter parameter) {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern WITH_COMMA = Pattern.compile("[+-]?\\d*+,\\d.*");

    Value(BigDecimal number, Token token) {
        this(number, token, null);
    }

    static boolean startsLikeNumber(Token token) {
        return token.text().matches("[-+.\\d][-+.,\\deE]*");
    }

    static Value of(Token token) throws Fault {
        String text = token.text();
        if (WITH_COMMA.matcher(text).matches()) {
            throw new Fault(Codes.DECIMAL_COMMA, token + " has a decimal comma. Use a point.", token);
        }
        if (!DECIMAL.matcher(text).matches()) {
            throw new Fault(Codes.SYNTAX, token + " is not a number such as 0.5 or 1e-4.", token);
        }
        try {
            BigDecimal number = text.length() > 2 * Limits.DIGITS ? null : new BigDecimal(text);
            if (number != null && Limits.isUsable(number)) {
                return new Value(withoutPadding(number), token);
            }
        } catch (NumberFormatException e) {
            // The exponent is past the range of an int.
            throw new Fault(Codes.INVALID_NUMBER, Limits.UNUSABLE_NUMBER, token);
        }
        throw new Fault(Codes.INVALID_NUMBER, Limits.UNUSABLE_NUMBER, token);
    }

    /** Generated files pad their numbers, as in 0.5000000000. */
    private static BigDecimal withoutPadding(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 && stripped.scale() > -10 ? stripped.setScale(0) : stripped;
    }

    /** Never for a param, which may be given other values. */
    boolean is(int whole) {
        return parameter == null && number.compareTo(BigDecimal.valueOf(whole)) == 0;
    }

    boolean isWithin(int lowest, int highest) {
        return number.compareTo(BigDecimal.valueOf(lowest)) >= 0 && number.compareTo(BigDecimal.valueOf(highest)) <= 0;
    }

    Quantity quantity(Notes notes) {
        if (parameter != null) {
            ParameterReference reference = notes.place(MssFactory.eINSTANCE.createParameterReference(), token);
            reference.setParameter(parameter);
            return reference;
        }
        Literal literal = notes.place(MssFactory.eINSTANCE.createLiteral(), token);
        literal.setValue(number);
        return literal;
    }
}
