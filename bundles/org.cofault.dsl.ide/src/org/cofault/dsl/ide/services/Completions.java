package org.cofault.dsl.ide.services;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;

/** Asks the grammar what may come next. It shows it one declaration only, so faults elsewhere do not matter. */
record Completions(String text, List<Token> tokens, Names names) {
    /** Xtext's parser for content assist recurses without a bound. */
    private static final int MOST_NESTING = 40;

    List<Completion> at(int offset) {
        Token current = tokens.stream()
                .filter(token -> token.offset() < offset && offset <= token.end())
                .findFirst()
                .orElse(null);
        if (current != null && isProse(current, offset) || followsLineComment(offset)) {
            return List.of();
        }
        boolean inWord =
                current != null && current.kind() != Token.Kind.PUNCTUATION && current.kind() != Token.Kind.COMMENT;
        int start = inWord ? current.offset() : offset;
        // Half of a quoted name would be left behind as a syntax error.
        boolean quoted =
                inWord && current.kind() == Token.Kind.NAME && current.text().startsWith("`");
        Region replaced = Region.between(start, quoted ? current.end() : offset);
        String prefix = text.substring(start, offset).replace("`", "");
        Set<Completion> found = new LinkedHashSet<>();
        for (AbstractElement element : expected(start)) {
            AbstractElement terminal = element instanceof Assignment assignment ? assignment.getTerminal() : element;
            if (terminal instanceof CrossReference reference) {
                names.candidates((EClass) reference.getType().getClassifier(), start - 1)
                        .forEach((name, section) -> {
                            if (matches(name, prefix)) {
                                String detail = (section.keyword() + " " + section.description()).strip();
                                found.add(new Completion(
                                        Completion.Kind.NAME, name, detail, replaced, Language.quote(name), List.of()));
                            }
                        });
            } else if (terminal instanceof Keyword keyword
                    && isWord(keyword)
                    && matches(keyword.getValue(), prefix)
                    && !text.startsWith("`", start)) {
                found.add(new Completion(
                        Completion.Kind.KEYWORD,
                        keyword.getValue(),
                        "keyword",
                        replaced,
                        keyword.getValue(),
                        List.of()));
                found.addAll(Templates.startingWith(keyword.getValue(), replaced, Fixes.lineEnd(text)));
            }
        }
        return found.stream().sorted(Comparator.comparing(Completion::kind)).toList();
    }

    private static boolean isProse(Token token, int offset) {
        boolean closed = offset == token.end()
                && token.text().startsWith("/*")
                && token.text().endsWith("*/");
        return token.kind() == Token.Kind.COMMENT && !closed
                || token.kind() == Token.Kind.STRING
                || token.kind() == Token.Kind.NUMBER;
    }

    /** A comment's token lacks the spaces at its end. */
    private boolean followsLineComment(int offset) {
        return tokens.stream()
                .takeWhile(token -> token.end() <= offset)
                .reduce((earlier, later) -> later)
                .filter(last ->
                        last.text().startsWith("//") && !Section.spansLines(text, Region.between(last.end(), offset)))
                .isPresent();
    }

    private List<AbstractElement> expected(int start) {
        List<Token> words = names.sectionBefore(start - 1).map(Section::words).orElse(List.of());
        StringBuilder context =
                new StringBuilder(words.isEmpty() || words.get(0).is("system") ? " " : "system s ");
        int depth = 0;
        for (Token word : words) {
            if (word.offset() < start) {
                context.append(word.text()).append(' ');
                depth += word.is("(") || word.is("{") ? 1 : word.is(")") || word.is("}") ? -1 : 0;
                if (depth > MOST_NESTING) {
                    return List.of();
                }
            }
        }
        return Language.expectedAfter(context.toString());
    }

    private static boolean isWord(Keyword keyword) {
        return Character.isLetter(keyword.getValue().charAt(0))
                && !GrammarUtil.containingRule(keyword).getName().equals("Name");
    }

    private static boolean matches(String candidate, String prefix) {
        return candidate.regionMatches(true, 0, prefix, 0, prefix.length());
    }
}
