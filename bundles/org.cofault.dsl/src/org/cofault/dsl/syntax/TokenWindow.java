package org.cofault.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.CommonTokenStream;
import org.antlr.runtime.Token;
import org.cofault.dsl.parser.antlr.internal.InternalMssLexer;

/** The tokens that are neither space nor comment. It holds only those that the parser may still come back to. */
final class TokenWindow extends CommonTokenStream {
    private static final int SPARE = 1024;

    private final List<Token> window = new ArrayList<>();
    private Token last = Token.EOF_TOKEN;
    private Token beforeLast = Token.EOF_TOKEN;

    TokenWindow(String text) {
        super(new OperandLexer(new ANTLRStringStream(text)));
        p = 0;
    }

    /** Must not be called while the parser looks ahead. */
    void forgetPassed() {
        if (p > SPARE && window.size() < 2 * p) {
            window.subList(0, p - 1).clear();
            p = 1;
        }
    }

    static int offset(Token token) {
        return ((CommonToken) token).getStartIndex();
    }

    @Override
    public Token LT(int distance) {
        int position = p + (distance > 0 ? distance - 1 : distance);
        while (position >= window.size()) {
            window.add(nextWord());
        }
        return position < 0 ? null : window.get(position);
    }

    @Override
    public void consume() {
        p++;
    }

    private Token nextWord() {
        Token token = tokenSource.nextToken();
        while (OperandLexer.isHidden(token)) {
            token = tokenSource.nextToken();
        }
        if (token.getType() == Token.INVALID_TOKEN_TYPE || endsDecimalComma(token)) {
            throw new NeedsNodes();
        }
        beforeLast = last;
        last = token;
        return token;
    }

    private boolean endsDecimalComma(Token token) {
        return token.getType() == InternalMssLexer.RULE_NUMBER
                && beforeLast.getType() == InternalMssLexer.RULE_NUMBER
                && last.getText().equals(",")
                && offset(token) == offset(beforeLast) + beforeLast.getText().length() + 1
                && DecimalComma.advice(beforeLast.getText(), token.getText()).isPresent();
    }
}
