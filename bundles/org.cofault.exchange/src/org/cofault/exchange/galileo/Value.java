package org.cofault.exchange.galileo;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Limits;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.MssFactory;

/** A number with the token that gave it. */
record Value(BigDecimal number, Token token) {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern WITH_COMMA = Pattern.compile("[+-]?\\d*+,\\d.*");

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

    boolean is(int whole) {
        return number.compareTo(BigDecimal.valueOf(whole)) == 0;
    }

    boolean isWithin(int lowest, int highest) {
        return number.compareTo(BigDecimal.valueOf(lowest)) >= 0 && number.compareTo(BigDecimal.valueOf(highest)) <= 0;
    }

    Literal literal(Notes notes) {
        Literal literal = notes.place(MssFactory.eINSTANCE.createLiteral(), token);
        literal.setValue(number);
        return literal;
    }
}
