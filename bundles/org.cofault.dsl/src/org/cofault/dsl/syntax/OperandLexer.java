package org.cofault.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.cofault.dsl.parser.antlr.internal.InternalMssLexer;
import org.cofault.model.query.Units;

/**
 * Tells a number in a formula from one that stands alone, and takes the sign off the former. So a plain number keeps
 * the place in the metamodel that it has in released files, and {@code i-1} is a difference.
 */
final class OperandLexer extends InternalMssLexer {
    static final Set<String> OPERATORS = Set.of("+", "-", "*", "/", "^");

    private static final Set<String> BEFORE_A_SIGN = Set.of(
            "=",
            "(",
            "[",
            ",",
            "level",
            "probability",
            "dormancy",
            "at",
            "to",
            "when",
            "then",
            "otherwise",
            "counts",
            "in",
            "<",
            "<=",
            ">",
            ">=");
    /** Keywords before a number, unless they stand where a name does. */
    private static final Set<String> KEYS_AND_NAMES = Set.of(
            "rate", "time", "demand", "step", "size", "for", "failstart", "chance", "consequence", "from", "below");

    private static final int MINUS =
            new InternalMssLexer(new ANTLRStringStream("-")).nextToken().getType();

    private static final String LONG_RUN = "inf";

    private final Deque<Token> ahead = new ArrayDeque<>();
    private String previous = "=";
    private String beforePrevious = "";
    private Boolean declaresInf;

    OperandLexer(CharStream text) {
        super(text);
    }

    static boolean isHidden(Token token) {
        return token.getType() == RULE_WS || token.getType() == RULE_ML_COMMENT || token.getType() == RULE_SL_COMMENT;
    }

    @Override
    public Token nextToken() {
        Token token = ahead.isEmpty() ? super.nextToken() : ahead.remove();
        if (token.getType() == RULE_NUMBER && isOperand(token)) {
            token = operand((CommonToken) token);
        }
        if (LONG_RUN.equals(token.getText())
                && (declaresInf()
                        || OPERATORS.contains(String.valueOf(nextWord().getText())))) {
            token.setType(RULE_ID);
        }
        if (!isHidden(token)) {
            beforePrevious = previous;
            previous = String.valueOf(token.getText());
        }
        return token;
    }

    /** A parameter named {@code inf} wins over the long run. */
    private boolean declaresInf() {
        if (declaresInf == null) {
            InternalMssLexer plain = new InternalMssLexer(new ANTLRStringStream(input.substring(0, input.size() - 1)));
            String before = "";
            declaresInf = false;
            for (Token word = plain.nextToken(); word.getType() != Token.EOF; word = plain.nextToken()) {
                if (!isHidden(word)) {
                    declaresInf |= "parameter".equals(before)
                            && LONG_RUN.equals(String.valueOf(word.getText()).replace("`", ""));
                    before = word.getText();
                }
            }
        }
        return declaresInf;
    }

    private boolean isOperand(Token number) {
        String next = String.valueOf(nextWord().getText());
        boolean keyed = KEYS_AND_NAMES.contains(previous)
                && !OPERATORS.contains(beforePrevious)
                && !BEFORE_A_SIGN.contains(beforePrevious);
        return OPERATORS.contains(previous)
                || OPERATORS.contains(next)
                || Units.byName().containsKey(next)
                || nextWord().getType() == RULE_NUMBER && next.startsWith("-")
                || number.getText().startsWith("-") && !BEFORE_A_SIGN.contains(previous) && !keyed;
    }

    private Token nextWord() {
        while (ahead.isEmpty() || isHidden(ahead.getLast())) {
            ahead.add(super.nextToken());
        }
        return ahead.getLast();
    }

    private Token operand(CommonToken number) {
        if (!number.getText().startsWith("-")) {
            number.setType(RULE_OPERAND);
            return number;
        }
        CommonToken digits = new CommonToken(
                input, RULE_OPERAND, number.getChannel(), number.getStartIndex() + 1, number.getStopIndex());
        digits.setLine(number.getLine());
        digits.setCharPositionInLine(number.getCharPositionInLine() + 1);
        ahead.push(digits);
        number.setType(MINUS);
        number.setStopIndex(number.getStartIndex());
        number.setText("-");
        return number;
    }
}
