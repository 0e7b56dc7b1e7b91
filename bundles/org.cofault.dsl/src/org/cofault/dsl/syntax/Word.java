package org.cofault.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.cofault.dsl.parser.antlr.internal.InternalMssLexer;

/**
 * A token that is neither space nor comment.
 *
 * @param firstOnLine whether no other word precedes it on its line
 */
record Word(int type, String text, int offset, boolean firstOnLine) {

    /** The words of a text, followed by one that marks its end. */
    static List<Word> split(String text) {
        InternalMssLexer lexer = new OperandLexer(new ANTLRStringStream(text));
        List<Word> words = new ArrayList<>();
        boolean firstOnLine = true;
        int end = 0;
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            String content = token.getText();
            if (OperandLexer.isHidden(token)) {
                firstOnLine |= content.contains("\n") || content.contains("\r");
            } else {
                Word word = new Word(token.getType(), content, ((CommonToken) token).getStartIndex(), firstOnLine);
                words.add(word);
                end = word.end();
                firstOnLine = false;
            }
        }
        words.add(new Word(Token.EOF, "", Math.min(end, text.length()), true));
        return words;
    }

    int end() {
        return offset + text.length();
    }

    boolean is(String keyword) {
        return text.equals(keyword);
    }

    boolean isEnd() {
        return type == Token.EOF;
    }

    boolean isIdentifier() {
        return type == InternalMssLexer.RULE_ID;
    }

    boolean isNumber() {
        return type == InternalMssLexer.RULE_NUMBER || type == InternalMssLexer.RULE_OPERAND;
    }

    /** Whether the lexer could make nothing of it. */
    boolean isMalformed() {
        return type == Token.INVALID_TOKEN_TYPE || type == InternalMssLexer.RULE_ANY_OTHER;
    }

    boolean isKeyword() {
        return !isEnd() && !isIdentifier() && !isMalformed() && Character.isLetter(text.charAt(0));
    }

    boolean touches(Word next) {
        return end() == next.offset && !next.isEnd();
    }
}
