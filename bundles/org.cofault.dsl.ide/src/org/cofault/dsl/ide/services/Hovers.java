package org.cofault.dsl.ide.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Describes a declaration in its own words, without comments and cut to a size that fits a tooltip. */
final class Hovers {
    private static final int MOST_LINES = 15;
    private static final int WIDTH = 100;
    private static final Set<String> ROWS = Set.of("state", "transition", "when", "otherwise");
    private static final Set<String> LINKS = Set.of("->", "--");
    private static final Set<String> TIGHT_BEFORE = Set.of(",", "(", ")", "]");

    private Hovers() {}

    static Optional<Hover> of(Names.Mention mention, Names names) {
        return names.target(mention).map(target -> {
            List<Token> definition = target.definition();
            List<String> details = lines(definition);
            String title = target.keyword() + " " + mention.name();
            String description = target.description();
            if (target.keyword().equals("component")
                    && definition.size() == 2
                    && definition.get(0).is(":")) {
                String typeName = Language.unquote(definition.get(1).text());
                Optional<Section> type =
                        names.declared(typeName).filter(found -> found.keyword().equals("type"));
                title += " : " + typeName;
                details = type.map(found -> lines(found.definition())).orElse(List.of());
                description =
                        description.isEmpty() ? type.map(Section::description).orElse("") : description;
            }
            String owner = mention.isState()
                    ? names.sectionBefore(mention.scope())
                            .flatMap(Section::name)
                            .orElse("")
                    : mention.name();
            return new Hover(
                    owner, mention.isState() ? title + " of " + owner : title, description, details, mention.region());
        });
    }

    private static List<String> lines(List<Token> words) {
        boolean network = words.stream().anyMatch(word -> word.is("network"));
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < words.size(); i++) {
            Token word = words.get(i);
            boolean brace = word.is("{") || word.is("}");
            boolean link = network
                    && i + 1 < words.size()
                    && LINKS.contains(words.get(i + 1).text());
            if (brace
                    || link
                    || ROWS.contains(word.text())
                    || line.length() > WIDTH && words.get(i - 1).is(",")) {
                lines.add(line.toString());
                line.setLength(0);
            }
            if (!brace && !(i == 0 && (word.is("=") || word.is(":")))) {
                boolean tight = line.isEmpty()
                        || TIGHT_BEFORE.contains(word.text())
                        || words.get(i - 1).is("(")
                        || words.get(i - 1).is("[");
                line.append(tight ? "" : " ").append(word.text());
            }
        }
        lines.add(line.toString());
        lines.removeIf(String::isEmpty);
        if (lines.size() <= MOST_LINES + 1) {
            return List.copyOf(lines);
        }
        return Stream.concat(
                        lines.stream().limit(MOST_LINES),
                        Stream.of("and " + (lines.size() - MOST_LINES) + " more lines"))
                .toList();
    }
}
