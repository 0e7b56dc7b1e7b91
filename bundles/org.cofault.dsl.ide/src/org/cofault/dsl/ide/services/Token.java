package org.cofault.dsl.ide.services;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.cofault.dsl.parser.antlr.internal.InternalMssLexer;

/** A word or comment, as the lexer alone sees it. */
public record Token(Kind kind, int offset, String text) {
    /** How to colour a token. */
    public enum Kind {
        KEYWORD,
        NAME,
        NUMBER,
        STRING,
        COMMENT,
        PUNCTUATION,
        INVALID
    }

    /** All but white space. It needs no parser and no lock, so a highlighter may call it as the user types. */
    public static List<Token> split(String text) {
        InternalMssLexer lexer = new InternalMssLexer(new ANTLRStringStream(text));
        List<Token> tokens = new ArrayList<>();
        for (var token = lexer.nextToken(); token.getType() != CommonToken.EOF; token = lexer.nextToken()) {
            if (token.getType() != InternalMssLexer.RULE_WS) {
                String content = token.getText();
                Kind kind = kind(token.getType(), content);
                tokens.add(new Token(
                        kind,
                        ((CommonToken) token).getStartIndex(),
                        kind == Kind.COMMENT ? content.stripTrailing() : content));
            }
        }
        return tokens;
    }

    private static Kind kind(int type, String text) {
        return switch (type) {
            case InternalMssLexer.RULE_ID, InternalMssLexer.RULE_QUOTED_ID -> Kind.NAME;
            case InternalMssLexer.RULE_NUMBER -> Kind.NUMBER;
            case InternalMssLexer.RULE_STRING -> Kind.STRING;
            case InternalMssLexer.RULE_ML_COMMENT, InternalMssLexer.RULE_SL_COMMENT -> Kind.COMMENT;
            case InternalMssLexer.RULE_ANY_OTHER, CommonToken.INVALID_TOKEN_TYPE -> unfinished(text);
            default -> Character.isLetter(text.charAt(0)) ? Kind.KEYWORD : Kind.PUNCTUATION;
        };
    }

    private static Kind unfinished(String text) {
        if (text.startsWith("/*")) {
            return Kind.COMMENT;
        }
        return text.startsWith("\"") ? Kind.STRING : Kind.INVALID;
    }

    public int length() {
        return text.length();
    }

    public int end() {
        return offset + text.length();
    }

    public Region region() {
        return new Region(offset, text.length());
    }

    boolean is(String word) {
        return text.equals(word);
    }

    boolean isWord() {
        return kind == Kind.NAME || kind == Kind.KEYWORD;
    }

    /** 1 if it opens a round or square bracket, -1 if it closes one, and else 0. */
    int nesting() {
        return is("(") || is("[") ? 1 : is(")") || is("]") ? -1 : 0;
    }
}
