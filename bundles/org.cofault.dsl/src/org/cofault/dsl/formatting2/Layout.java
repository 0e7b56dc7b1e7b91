package org.cofault.dsl.formatting2;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cofault.dsl.syntax.DeclarationKeywords;

/** Decides the space before each word and comment of a well-formed text, in one pass. */
final class Layout {
    private static final int WIDTH = 120;
    private static final int INDENT = 2;
    private static final int CONTINUATION = 4;
    /** The room that a further step of a path is expected to need. */
    private static final int STEP_LENGTH = 40;

    private static final Set<String> ROW_KEYWORDS =
            Set.of("state", "transition", "when", "otherwise", "time", "demand", "}");
    private static final Set<String> SET_APART = Set.of("subsystem", "initiator", "tree");
    private static final Set<String> TIGHT_BEFORE = Set.of(",", ")", "]", ".");
    private static final Set<String> TIGHT_AFTER = Set.of("(", "[", ".");

    private final List<Piece> pieces;
    private final String lineEnd;
    private final boolean[] startsLine;
    private final boolean[] startsGroup;
    private int depth;
    private int column;

    Layout(List<Piece> pieces, String lineEnd) {
        this.pieces = pieces;
        this.lineEnd = lineEnd;
        startsLine = new boolean[pieces.size()];
        startsGroup = new boolean[pieces.size()];
        markStatements();
    }

    /** The line end that a text uses. */
    static String lineEnd(String text) {
        return text.contains("\r\n") ? "\r\n" : "\n";
    }

    /** One string of white space for each piece. */
    List<String> spaces() {
        List<String> spaces = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            String text = pieces.get(i).text();
            depth -= text.equals("}") ? 1 : 0;
            spaces.add(i == 0 ? "" : spaceBefore(i));
            column += text.length();
            depth += text.equals("{") ? 1 : 0;
        }
        return spaces;
    }

    private void markStatements() {
        String declaration = "system";
        int last = -1;
        int braces = 0;
        String group = declaration;
        boolean inBranch = false;
        for (int i = 0; i < pieces.size(); i++) {
            String text = pieces.get(i).text();
            if (pieces.get(i).isComment()) {
                continue;
            }
            braces += text.equals("{") ? 1 : text.equals("}") ? -1 : 0;
            if (pieces.get(i).isKeyword(DeclarationKeywords.ALL)) {
                startsLine[i] = true;
                if (braces == 0) {
                    String kind = DeclarationKeywords.AIMS.contains(text) ? "require" : text;
                    startsGroup[i] = !kind.equals(group) || SET_APART.contains(text);
                    group = kind;
                }
                declaration = text;
                inBranch = false;
            } else if (pieces.get(i).role() == Role.BRANCH) {
                startsLine[i] = true;
                inBranch = true;
            } else if (pieces.get(i).role() == Role.ROUTE) {
                startsLine[i] = !inBranch;
            } else if (text.equals("->") || text.equals("--")) {
                startsLine[last] = declaration.equals("block") || declaration.equals("gate");
            } else {
                startsLine[i] = last < 0 || pieces.get(i).isKeyword(ROW_KEYWORDS);
            }
            last = i;
        }
        // A comment is indented like the word after it.
        for (int i = pieces.size() - 1; i >= 0; i--) {
            if (pieces.get(i).isComment()) {
                startsLine[i] = i + 1 == pieces.size() || startsLine[i + 1];
            }
        }
    }

    private String spaceBefore(int i) {
        Piece piece = pieces.get(i);
        Piece previous = pieces.get(i - 1);
        boolean besideComment = piece.isComment() || previous.isComment();
        boolean broken = previous.text().startsWith("//") || besideComment && piece.breaks() > 0;
        if (startsLine[i] && (broken || !piece.isComment() && !followsLeadingComment(i))) {
            boolean blank = piece.breaks() == Piece.UNKNOWN ? startsGroup[i] : piece.breaks() > 1;
            return newLine(
                    blank && !previous.text().equals("{") && !piece.text().equals("}"), 0);
        }
        boolean listed = previous.text().equals(",") && !piece.isComment();
        boolean brokenFormula =
                piece.breaks() > 0 && (piece.role() == Role.OPERATOR || previous.role() == Role.OPERATOR);
        // A fork stays on the line of its branch, since its own branches are indented from there.
        boolean brokenPath = piece.role() == Role.ROUTE
                && !piece.text().equals("fork")
                && (piece.breaks() > 0 || previous.role() != Role.BRANCH_COLON && column > WIDTH - STEP_LENGTH);
        if (broken
                || brokenFormula
                || brokenPath
                || listed && (piece.breaks() > 0 || column + 1 + itemLength(i) > WIDTH)) {
            return newLine(false, CONTINUATION);
        }
        if (isTight(i)) {
            return "";
        }
        column++;
        return " ";
    }

    private boolean followsLeadingComment(int i) {
        return pieces.get(i - 1).isComment() && (i == 1 || pieces.get(i - 1).breaks() > 0);
    }

    private boolean isTight(int i) {
        Piece piece = pieces.get(i);
        String before = pieces.get(i - 1).text();
        if (piece.isComment()) {
            return false;
        }
        if (pieces.get(i - 1).role() == Role.SIGN) {
            // Two dashes would make a link.
            return !piece.text().startsWith("-");
        }
        return TIGHT_BEFORE.contains(piece.text())
                || piece.role() == Role.BRANCH_COLON
                || TIGHT_AFTER.contains(before)
                || piece.text().equals("(") && piece.role() != Role.GROUPING && !before.startsWith("\"")
                || piece.text().equals("[") && !before.equals("in");
    }

    /** The length of the list item that starts here, with its comma; only up to its own first comma if it is long. */
    private int itemLength(int start) {
        int length = pieces.get(start).text().length();
        int toFirstComma = 0;
        int open = 0;
        for (int i = start + 1;
                i < pieces.size() && !startsLine[i] && !pieces.get(i).isComment();
                i++) {
            String text = pieces.get(i).text();
            length += text.length() + (isTight(i) ? 0 : 1);
            open += text.equals("(") ? 1 : text.equals(")") ? -1 : 0;
            if (text.equals(",") && open <= 0) {
                break;
            }
            toFirstComma = toFirstComma == 0 && text.equals(",") ? length : toFirstComma;
            if (length > WIDTH / 2 && toFirstComma > 0) {
                return toFirstComma;
            }
        }
        return length;
    }

    private String newLine(boolean blank, int extra) {
        column = depth * INDENT + extra;
        return lineEnd.repeat(blank ? 2 : 1) + " ".repeat(column);
    }
}
