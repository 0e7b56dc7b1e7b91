package org.cofault.dsl.ide.services;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The outline and the folds. */
final class Outlines {
    private Outlines() {}

    static List<OutlineItem> items(List<Section> sections) {
        return sections.stream()
                .filter(section -> section.declares()
                        || section.keyword().equals("top")
                        || section.keyword().equals("analysis"))
                .map(Outlines::item)
                .toList();
    }

    private static OutlineItem item(Section section) {
        List<OutlineItem> states = section.keyword().equals("state") ? List.of() : items(section.states());
        String name = section.name().filter(given -> !given.isBlank()).orElse(section.keyword());
        return new OutlineItem(
                name,
                section.keyword(),
                section.description(),
                section.region(),
                section.nameWord().orElse(section.words().get(0)).region(),
                states);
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
        return Stream.concat(sections.stream().map(Section::region), comments.stream())
                .filter(region -> Section.spansLines(text, region))
                .sorted(Comparator.comparingInt(Region::offset))
                .toList();
    }
}
