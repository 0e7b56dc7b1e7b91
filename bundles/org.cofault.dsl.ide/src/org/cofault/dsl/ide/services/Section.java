package org.cofault.dsl.ide.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cofault.dsl.syntax.DeclarationKeywords;

/** The words of one declaration, or of the system's heading. The lexer finds them, so syntax errors do no harm. */
record Section(List<Token> words) {

    static List<Section> split(String text, List<Token> tokens) {
        List<Token> words = tokens.stream()
                .filter(token -> token.kind() != Token.Kind.COMMENT)
                .toList();
        List<Section> sections = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= words.size(); i++) {
            if (i == words.size() || startsDeclaration(text, words, i)) {
                sections.add(new Section(words.subList(start, i)));
                start = i;
            }
        }
        return sections;
    }

    private static boolean startsDeclaration(String text, List<Token> words, int i) {
        return DeclarationKeywords.starts(
                distance ->
                        i + distance < words.size() ? words.get(i + distance).text() : "",
                spansLines(
                        text,
                        Region.between(words.get(i - 1).end(), words.get(i).offset())));
    }

    static boolean spansLines(String text, Region region) {
        return text.substring(region.offset(), region.end()).chars().anyMatch(c -> c == '\n' || c == '\r');
    }

    String keyword() {
        return words.get(0).text();
    }

    int offset() {
        return words.get(0).offset();
    }

    Region region() {
        return Region.between(offset(), words.get(words.size() - 1).end());
    }

    /** The word after the keyword, if it can be a name. */
    Optional<Token> nameWord() {
        return words.stream()
                .skip(1)
                .findFirst()
                .filter(word -> word.kind() == Token.Kind.NAME || word.kind() == Token.Kind.KEYWORD);
    }

    Optional<String> name() {
        return nameWord().map(word -> Language.unquote(word.text()));
    }

    /** Whether references can lead here. */
    boolean declares() {
        return (keyword().equals("state") || DeclarationKeywords.RESERVED.contains(keyword()))
                && !keyword().equals("top")
                && !keyword().equals("analysis")
                && nameWord().isPresent();
    }

    String description() {
        return isDescribed() ? Language.unquote(words.get(2).text()) : "";
    }

    /** The words after the name and the description. */
    List<Token> definition() {
        return words.subList(Math.min(words.size(), isDescribed() ? 3 : 2), words.size());
    }

    private boolean isDescribed() {
        return words.size() > 2 && words.get(2).kind() == Token.Kind.STRING;
    }

    List<Section> states() {
        List<Section> states = new ArrayList<>();
        int start = -1;
        for (int i = 0; i <= words.size(); i++) {
            String word = i < words.size() ? words.get(i).text() : "}";
            if (word.equals("state") || word.equals("transition") || word.equals("}")) {
                if (start >= 0 && i > start + 1) {
                    states.add(new Section(words.subList(start, i)));
                }
                start = word.equals("state") ? i : -1;
            }
        }
        return states.stream().filter(Section::declares).toList();
    }
}
