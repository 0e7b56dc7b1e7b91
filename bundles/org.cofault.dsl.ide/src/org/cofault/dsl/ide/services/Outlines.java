package org.cofault.dsl.ide.services;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The outline and the folds. */
final class Outlines {
    private static final Set<String> NAMELESS = Set.of("import", "top", "analysis");

    private Outlines() {}

    static List<OutlineItem> items(List<Section> sections) {
        return listed(sections.stream().filter(section -> section.owner().isEmpty()));
    }

    private static List<OutlineItem> listed(Stream<Section> sections) {
        return sections.filter(
                        section -> section.declares() && !section.keyword().equals("index")
                                || NAMELESS.contains(section.keyword())
                                || section.isAim())
                .map(Outlines::item)
                .toList();
    }

    private static OutlineItem item(Section section) {
        Optional<Token> label = section.nameWord().or(() -> section.words().stream()
                .skip(1)
                .limit(1)
                .filter(path -> path.kind() == Token.Kind.STRING)
                .findFirst());
        String name = label.map(word -> section.isAim()
                        ? section.words().stream()
                                .skip(1)
                                .map(part -> Language.unquote(part.text()))
                                .collect(Collectors.joining())
                        : Language.unquote(word.text().stripTrailing()))
                .filter(given -> !given.isBlank())
                .orElse(section.keyword());
        return new OutlineItem(
                name,
                section.keyword(),
                section.description(),
                section.extent(),
                label.orElse(section.words().get(0)).region(),
                listed(Stream.concat(section.members().stream(), section.body().stream())));
    }

    static List<Region> folds(String text, List<Section> sections, List<Token> tokens) {
        Lines lines = new Lines(text);
        List<Region> comments = new ArrayList<>();
        Token previous = null;
        for (Token token : tokens) {
            boolean leads = previous == null || lines.line(previous.end()) < lines.line(token.offset());
            if (token.kind() == Token.Kind.COMMENT && leads) {
                Region last = comments.isEmpty() ? null : comments.get(comments.size() - 1);
                if (last != null
                        && last.end() == previous.end()
                        && lines.line(last.end()) + 1 == lines.line(token.offset())) {
                    comments.set(comments.size() - 1, Region.between(last.offset(), token.end()));
                } else {
                    comments.add(token.region());
                }
            }
            previous = token;
        }
        return Stream.concat(sections.stream().map(Section::extent), comments.stream())
                .filter(region -> Section.spansLines(text, region))
                .sorted(Comparator.comparingInt(Region::offset))
                .toList();
    }
}
