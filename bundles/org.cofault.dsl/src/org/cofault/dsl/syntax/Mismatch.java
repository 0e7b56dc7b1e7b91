package org.cofault.dsl.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.DeviateKind;
import org.cofault.model.query.OperationKind;
import org.cofault.model.query.Spelling;
import org.cofault.model.query.Units;

/** Puts into words why the text does not fit the grammar where a {@link Recognizer} stopped. */
final class Mismatch {
    private static final int LONGEST_QUOTATION = 40;
    private static final Set<String> ROW_KEYWORDS = Set.of("state", "transition", "when", "otherwise");
    private static final Set<String> OPERAND_STARTS = Set.of("=", "(", ",", "of", "by");
    private static final List<String> OPERATIONS =
            Arrays.stream(OperationKind.values()).map(OperationKind::keyword).toList();

    private static final List<String> FUNCTIONS = List.of("exp", "ln", "sqrt", "min", "max");

    private final List<Word> words;
    private final int position;
    private final Word found;
    private final Set<String> expected;
    private final List<String> keywords;
    private final boolean followsValue;
    private final boolean followsQuantity;

    Mismatch(List<Word> words, Recognizer recognizer) {
        this.words = words;
        position = recognizer.furthest();
        found = words.get(position);
        expected = recognizer.expected();
        keywords = recognizer.keywords().stream()
                .filter(keyword -> !Units.byName().containsKey(keyword))
                .toList();
        followsValue = recognizer.followsValue();
        followsQuantity = recognizer.followsQuantity();
    }

    SyntaxFault explain() {
        for (int comma = position - 1; comma <= position; comma++) {
            Optional<String> advice = decimalComma(comma);
            if (advice.isPresent()) {
                return new SyntaxFault(Codes.DECIMAL_COMMA, advice.get(), words.get(comma - 1))
                        .blaming(words.get(comma));
            }
        }
        if (position == 0 && !found.isMalformed()) {
            String message = "A model starts with 'system' or 'library' and a name, but this one starts with "
                    + shown(found) + ".";
            return new SyntaxFault(Codes.SYNTAX, message, found);
        }
        if (isCutShort()
                && DeclarationKeywords.OF_FILE.contains(found.text())
                && expected.contains(Recognizer.DECLARATION)) {
            return new SyntaxFault(
                    Codes.SYNTAX,
                    shown(found) + " cannot stand in a subsystem. Close the subsystem with '}' before it.",
                    found);
        }
        if (isCutShort()) {
            Word last = words.get(position - 1);
            String next = (found.isEnd() ? "nothing" : shown(found)) + " follows";
            String message = "Expected " + choices() + " after " + shown(last) + ", but " + next + ".";
            return withEarlierComma(message, last);
        }
        String message = malformed()
                .or(this::unquotedFile)
                .or(this::misplacedDistribution)
                .or(this::misshapenCriterion)
                .or(this::misnamed)
                .or(this::unknownFunction)
                .or(this::unknownOperation)
                .or(this::unknownUnit)
                .orElseGet(() -> "Expected " + choices() + ", but found " + shown(found) + "." + guess());
        return withEarlierComma(message, found);
    }

    /** Whether the word is fine and the fault is something missing before it. */
    private boolean isCutShort() {
        return found.isEnd()
                || SyntaxChecker.startsDeclaration(words, position)
                || found.firstOnLine()
                        && (ROW_KEYWORDS.contains(found.text())
                                || found.is("}")
                                || found.is("fails") && words.get(position + 1).is(":"))
                        && !expected.contains(Recognizer.DECLARATION);
    }

    private Optional<String> malformed() {
        if (!found.isMalformed()) {
            return Optional.empty();
        }
        int first = found.text().codePointAt(0);
        String message =
                switch (first) {
                    case '"' ->
                        "This " + (namesFile() ? "file name" : "description")
                                + " has no closing quote on its line. Add one.";
                    case '`' -> "This name has no closing backquote on its line. Add one.";
                    case '\'', '\u2018', '\u2019', '\u201C', '\u201D', '\u201E', '\u00AB' ->
                        "Put a description in straight double quotes (\"), and a name in backquotes (`).";
                    case '%' -> "Percentages are not allowed. Write 0.05 for 5%.";
                    case '\u2264', '\u2265' -> "Write this sign as <= or >=.";
                    case '#' -> "A comment starts with //, not with #.";
                    case '\u2212', '\u2013' -> "This dash is not a minus sign. Type '-' in its place.";
                    default -> null;
                };
        if (found.text().startsWith("/*")) {
            message = "This comment never ends. Close it with */.";
        } else if (Character.isDigit(first) && first < 0x80) {
            message = shown(found) + " is not a number. Numbers look like 12, 0.5 or 2.5e-3.";
        }
        return Optional.ofNullable(message);
    }

    private Optional<String> unquotedFile() {
        boolean unquoted = position > 2
                && found.is(".")
                && words.get(position - 3).is("profile")
                && words.get(position - 2).is("(");
        return Optional.of("Put the name of the file in double quotes, as in profile(\"load.csv\").")
                .filter(advice -> unquoted);
    }

    private Optional<String> misplacedDistribution() {
        int start = found.is("(") ? position - 1 : position;
        boolean misplaced = start > 0
                && DeviateKind.get(words.get(start).text()) != null
                && words.get(start + 1).is("(")
                && (found.is("(") ? followsValue : expected.contains(Recognizer.NUMBER));
        if (!misplaced) {
            return Optional.empty();
        }
        return Optional.of(
                "A distribution needs a parameter of its own, with '~' in place of '=', as in 'parameter q ~ "
                        + words.get(start).text() + "(...)'.");
    }

    private Optional<String> misshapenCriterion() {
        if (followsQuantity && (OperandLexer.OPERATORS.contains(found.text()) || found.is("("))) {
            return Optional.of(
                    "A requirement or an aim is about one parameter or measure. Declare the formula as a parameter,"
                            + " and name that.");
        }
        boolean untitled = position > 1
                && words.get(position - 2).is("require")
                && expected.contains("':'")
                && Set.of("<", "<=", ">", ">=", "-").contains(found.text());
        return Optional.of(
                        "A requirement starts with a name and a colon, as in 'require safe : unreliability <= 1e-3'.")
                .filter(advice -> untitled);
    }

    private boolean namesFile() {
        return position > 0
                && (words.get(position - 1).is("import")
                        || words.get(position - 1).is("("));
    }

    private Optional<String> misnamed() {
        Word before = words.get(Math.max(0, position - 1));
        Word after = words.get(position + 1);
        if (expected.contains(Recognizer.NAME) && found.isKeyword() && !after.is("(") || isOperationUsedAsName()) {
            Word keyword = found.isKeyword() && expected.contains(Recognizer.NAME) ? found : before;
            return Optional.of(shown(keyword) + " is a keyword. To use it as a name, put it in backquotes: `"
                    + keyword.text() + "`.");
        }
        boolean brokenOff = before.isIdentifier()
                && !followsValue
                && before.touches(found)
                && (found.isMalformed() || found.isNumber() || found.is("-") || found.is(".") || found.is("/"));
        boolean startsWithDigit =
                found.isNumber() && expected.contains(Recognizer.NAME) && found.touches(after) && after.isIdentifier();
        if (brokenOff && !found.is(";") || startsWithDigit) {
            return Optional.of("A plain name has only letters, digits and '_', and starts with no digit. Put any other"
                    + " in backquotes, as in `pump-1`.");
        }
        return Optional.empty();
    }

    private boolean isOperationUsedAsName() {
        return expected.equals(Set.of("'('")) && (found.is(",") || found.is(")"));
    }

    private Optional<String> unknownOperation() {
        Word name = words.get(Math.max(0, position - 1));
        if (!found.is("(")
                || !name.isIdentifier()
                || !OPERAND_STARTS.contains(words.get(position - 2).text())) {
            return Optional.empty();
        }
        return Optional.of(shown(name) + " is not an operation. "
                + Spelling.nearest(name.text(), OPERATIONS)
                        .map(operation -> "Did you mean '" + operation + "'?")
                        .orElse("Use one of " + String.join(", ", OPERATIONS) + "."));
    }

    private Optional<String> unknownFunction() {
        Word name = words.get(Math.max(0, position - 1));
        if (!found.is("(") || !name.isIdentifier() || !followsValue) {
            return Optional.empty();
        }
        Optional<String> meant = name.is("log") ? Optional.of("ln") : Spelling.nearest(name.text(), FUNCTIONS);
        return Optional.of(shown(name) + " is not a function. "
                + meant.map(function -> "Did you mean '" + function + "'?")
                        .orElse("Use one of " + String.join(", ", FUNCTIONS) + "."));
    }

    /** A word that ends a value is taken for a unit, unless it looks like a keyword that fits. */
    private Optional<String> unknownUnit() {
        if (!found.isIdentifier()
                || found.firstOnLine()
                || !words.get(position - 1).isNumber()
                || !guess().isEmpty()) {
            return Optional.empty();
        }
        Word after = words.get(position + 1);
        boolean startsMore = after.isIdentifier()
                || after.isNumber()
                || Set.of("=", "(", "[", ".").contains(after.text());
        if (!after.firstOnLine() && startsMore || expected.contains("'of'")) {
            return Optional.empty();
        }
        return Optional.of(
                shown(found) + " is not a unit. The units are min, h, day, month, year and FIT. To multiply by a"
                        + " parameter, write '*' before it.");
    }

    private String guess() {
        if (found.isNumber()
                && keywords.size() == expected.size()
                && Set.of("(", ",").contains(words.get(position - 1).text())) {
            return " Arguments are named, as in '" + keywords.get(0) + " = " + found.text() + "'.";
        }
        if (!found.isIdentifier()) {
            return "";
        }
        List<String> spelt = keywords.stream()
                .filter(keyword -> Character.isLetter(keyword.charAt(0)))
                .toList();
        return Spelling.nearest(found.text(), spelt)
                .map(keyword -> " Did you mean '" + keyword + "'?")
                .orElse("");
    }

    /** A decimal comma can pass for a separator and derail the rest of its line. */
    private SyntaxFault withEarlierComma(String message, Word word) {
        for (int i = position - 1; i > 0 && !words.get(i + 1).firstOnLine(); i--) {
            Optional<String> advice = decimalComma(i);
            if (advice.isPresent()) {
                return new SyntaxFault(Codes.SYNTAX, message + " " + advice.get(), word).blaming(words.get(i));
            }
        }
        return new SyntaxFault(Codes.SYNTAX, message, word);
    }

    private Optional<String> decimalComma(int comma) {
        if (comma < 1 || !words.get(comma).is(",")) {
            return Optional.empty();
        }
        Word before = words.get(comma - 1);
        Word after = words.get(comma + 1);
        boolean tight = before.touches(words.get(comma)) && words.get(comma).touches(after);
        return tight && before.isNumber() && after.isNumber()
                ? DecimalComma.advice(before.text(), after.text())
                : Optional.empty();
    }

    private String choices() {
        List<String> choices = new ArrayList<>(expected);
        String last = choices.remove(choices.size() - 1);
        return choices.isEmpty() ? last : String.join(", ", choices) + " or " + last;
    }

    private static String shown(Word word) {
        String text = word.text().lines().findFirst().orElse("");
        int first = word.text().codePointAt(0);
        if (word.isMalformed() && (first <= ' ' || first >= 0x7F)) {
            return String.format("the character U+%04X", first);
        }
        text = text.replaceAll("\\p{Cc}", " ").strip();
        return "'" + (text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "..." : text) + "'";
    }
}
