package org.cofault.exchange.galileo;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.cofault.model.io.Codes;

/** Cuts a Galileo text into statements, each a list of tokens without its semicolon. */
final class Lexer {
    private final String text;
    private int position;

    Lexer(String text) {
        this.text = text;
    }

    List<List<Token>> statements() throws Fault {
        List<List<Token>> statements = new ArrayList<>();
        List<Token> current = new ArrayList<>();
        while (skipToToken()) {
            Token token = token();
            if (!token.is(";")) {
                current.add(token);
            } else if (!current.isEmpty()) {
                statements.add(current);
                current = new ArrayList<>();
            }
        }
        if (!current.isEmpty()) {
            throw new Fault(
                    Codes.SYNTAX,
                    "The file ends before the ';' of this statement. Add it, or check whether the file is cut off.",
                    current.get(0));
        }
        return statements;
    }

    private boolean skipToToken() throws Fault {
        while (position < text.length()) {
            if (isSpace(text.charAt(position))) {
                position++;
            } else if (text.startsWith("//", position)) {
                position = find(position, "\r\n");
            } else if (text.startsWith("/*", position)) {
                int end = text.indexOf("*/", position + 2);
                if (end < 0) {
                    throw new Fault(Codes.SYNTAX, "This comment has no closing '*/'.", position);
                }
                position = end + 2;
            } else {
                return true;
            }
        }
        return false;
    }

    private Token token() throws Fault {
        int start = position++;
        char first = text.charAt(start);
        if (first == '"') {
            int end = find(position, "\"\r\n");
            if (!text.startsWith("\"", end)) {
                throw new Fault(Codes.SYNTAX, "This name has no closing quote on its line.", start);
            }
            position = end + 1;
            return new Token(composed(start + 1, end), true, start);
        }
        while (first != ';' && first != '=' && continuesWord()) {
            position++;
        }
        return new Token(composed(start, position), false, start);
    }

    private boolean continuesWord() {
        if (position == text.length() || text.startsWith("//", position) || text.startsWith("/*", position)) {
            return false;
        }
        char next = text.charAt(position);
        // The sign belongs to the keyword in "pand<=".
        return next == '=' ? text.charAt(position - 1) == '<' : next != ';' && next != '"' && !isSpace(next);
    }

    private int find(int from, String characters) {
        int index = from;
        while (index < text.length() && characters.indexOf(text.charAt(index)) < 0) {
            index++;
        }
        return index;
    }

    private String composed(int start, int end) throws Fault {
        for (int i = start; i < end; i++) {
            if (Character.isISOControl(text.charAt(i))) {
                String message = "The control character U+%04X cannot be part of a name or value. Remove it.";
                throw new Fault(Codes.SYNTAX, message.formatted((int) text.charAt(i)), i);
            }
        }
        return Normalizer.normalize(text.substring(start, end), Normalizer.Form.NFC);
    }

    private static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character) || character == '\uFEFF';
    }
}
