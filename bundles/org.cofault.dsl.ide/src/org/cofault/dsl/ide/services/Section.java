package org.cofault.dsl.ide.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.dsl.syntax.DeclarationKeywords;

/**
 * The words of one declaration, of the heading of a file or a subsystem, or from a subsystem's closing brace on. The
 * lexer finds them, so syntax errors do no harm.
 */
final class Section {
    private static final Set<String> UNNAMED = Set.of("top", "analysis", "import", "system", "library", "}");

    private final String keyword;
    private final List<Token> words;
    private final int namePosition;
    private final Section owner;
    private final List<Section> body = new ArrayList<>();

    private Section(String keyword, List<Token> words, int namePosition, Section owner) {
        this.keyword = keyword;
        this.words = words;
        this.namePosition = namePosition;
        this.owner = owner;
    }

    /** In the order of the text, with those in subsystems. */
    static List<Section> split(String text, List<Token> tokens) {
        List<Token> words = tokens.stream()
                .filter(token -> token.kind() != Token.Kind.COMMENT)
                .toList();
        List<Section> sections = new ArrayList<>();
        Section subsystem = null;
        int braces = 0;
        for (int i = 0; i < words.size(); i++) {
            Token word = words.get(i);
            boolean starts = i == 0 || startsDeclaration(text, words, i);
            if (starts) {
                subsystem = DeclarationKeywords.OF_FILE.contains(word.text()) ? null : subsystem;
                braces = word.is("subsystem") ? -1 : 0;
            }
            braces += word.is("{") ? 1 : word.is("}") ? -1 : 0;
            boolean closes = subsystem != null && word.is("}") && braces < 0;
            if (starts || closes) {
                Section section = new Section(word.text(), new ArrayList<>(), 1, subsystem);
                sections.add(section);
                if (subsystem != null) {
                    subsystem.body.add(section);
                }
                subsystem = closes ? null : word.is("subsystem") ? section : subsystem;
            }
            sections.get(sections.size() - 1).words.add(word);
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

    /** Or "argument" or "index", which have none. */
    String keyword() {
        return keyword;
    }

    List<Token> words() {
        return words;
    }

    /** The declaration that this lies in. */
    Optional<Section> owner() {
        return Optional.ofNullable(owner);
    }

    /** The sections of a subsystem after its heading. */
    List<Section> body() {
        return body;
    }

    boolean isHeading() {
        return keyword.equals("system") || keyword.equals("library");
    }

    boolean isAim() {
        return DeclarationKeywords.AIMS.contains(keyword);
    }

    int offset() {
        return words.get(0).offset();
    }

    /** Of its own words. */
    Region region() {
        return Region.between(offset(), words.get(words.size() - 1).end());
    }

    /** With the body of a subsystem. */
    Region extent() {
        return body.isEmpty()
                ? region()
                : Region.between(offset(), body.get(body.size() - 1).region().end());
    }

    /** The word after the keyword, if it can be a name. */
    Optional<Token> nameWord() {
        return words.stream().skip(namePosition).findFirst().filter(Token::isWord);
    }

    Optional<String> name() {
        return nameWord().map(word -> Language.unquote(word.text()));
    }

    /** Whether references can lead here. */
    boolean declares() {
        return !UNNAMED.contains(keyword) && !isAim() && nameWord().isPresent();
    }

    /** The names of the declarations around this one, and then its own. */
    List<String> names() {
        return Stream.concat(owner().stream().flatMap(outer -> outer.names().stream()), Stream.of(name().orElse("")))
                .toList();
    }

    /** The square brackets of an array and what they hold, or nothing. */
    List<Token> range() {
        int start = Math.min(words.size(), namePosition + 1);
        return words.subList(start, isAt(start, "[") ? endOfItem(start, 0) : start);
    }

    String description() {
        return isDescribed() ? Language.unquote(words.get(afterRange()).text()) : "";
    }

    /** The words after the name and the description. */
    List<Token> definition() {
        return words.subList(Math.min(words.size(), afterRange() + (isDescribed() ? 1 : 0)), words.size());
    }

    /** What its own words declare besides: an index and states, or arguments. */
    List<Section> members() {
        if (keyword.equals("subsystem")) {
            return formals();
        }
        List<Section> members = new ArrayList<>();
        List<Token> range = range();
        if (range.size() > 3 && range.get(2).is("=")) {
            members.add(new Section(
                    "index",
                    range.subList(1, range.size() - (range.get(range.size() - 1).is("]") ? 1 : 0)),
                    0,
                    this));
        }
        int start = -1;
        for (int i = 1; i <= words.size(); i++) {
            String word = i < words.size() ? words.get(i).text() : "}";
            if (word.equals("state") || word.equals("transition") || word.equals("}")) {
                if (start >= 0) {
                    members.add(new Section("state", words.subList(start, i), 1, this));
                }
                start = word.equals("state") ? i : -1;
            }
        }
        return members.stream().filter(Section::declares).toList();
    }

    private List<Section> formals() {
        List<Section> formals = new ArrayList<>();
        int mark = words.size() - definition().size();
        while (isAt(mark, formals.isEmpty() ? "(" : ",") && mark + 1 < words.size()) {
            int end = endOfItem(mark + 1, 1);
            List<Token> item = words.subList(mark + 1, Math.max(end, mark + 2));
            boolean isPart =
                    item.size() > 1 && item.get(0).is("part") && item.get(1).isWord();
            formals.add(new Section(isPart ? "part" : "argument", item, isPart ? 1 : 0, this));
            mark = end;
        }
        return formals.stream().filter(Section::declares).toList();
    }

    /** Past the bracket that opens at the start; or, within one bracket, at the next comma or the closing one. */
    private int endOfItem(int start, int within) {
        int depth = within;
        for (int i = start; i < words.size(); i++) {
            depth += words.get(i).nesting();
            if (depth == 0 || within == 1 && depth == 1 && isAt(i, ",")) {
                return i + 1 - within;
            }
        }
        return words.size();
    }

    private int afterRange() {
        return namePosition + 1 + range().size();
    }

    private boolean isDescribed() {
        return afterRange() < words.size() && words.get(afterRange()).kind() == Token.Kind.STRING;
    }

    private boolean isAt(int position, String word) {
        return position < words.size() && words.get(position).is(word);
    }
}
