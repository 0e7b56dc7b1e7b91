package org.cofault.dsl.ide.services;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.cofault.model.mss.MssPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Where names are declared and used. */
final class Names {
    private static final Set<String> PARTS = Set.of("component", "block", "gate");
    private static final int WHOLE_FILE = -1;

    /**
     * A name in the text.
     *
     * @param scope for a state, the offset of its owner
     * @param wanted the class that a reference asks for; null in a declaration
     */
    record Mention(String name, int scope, Region region, EClass wanted) {
        boolean isState() {
            return scope != WHOLE_FILE;
        }
    }

    private record Key(String name, int scope) {}

    private final NavigableMap<Integer, Section> sections = new TreeMap<>();
    private final Map<Key, Section> declarations = new LinkedHashMap<>();
    private final NavigableMap<Integer, Mention> mentions = new TreeMap<>();

    /** Declarations come from the words. References come from the parser, since some keywords may be names too. */
    Names(List<Section> all, INode root) {
        for (Section section : all) {
            sections.put(section.offset(), section);
            if (section.declares()) {
                declare(section, WHOLE_FILE);
                section.states().forEach(state -> declare(state, section.offset()));
            }
        }
        for (INode node : root.getAsTreeIterable()) {
            if (node.getGrammarElement() instanceof CrossReference reference && node.getLength() > 0) {
                EClass wanted = (EClass) reference.getType().getClassifier();
                Region region = Region.of(node);
                String name = Language.unquote(NodeModelUtils.getTokenText(node));
                mentions.put(region.offset(), new Mention(name, scope(wanted, region.offset()), region, wanted));
            }
        }
    }

    private void declare(Section section, int scope) {
        String name = section.name().orElseThrow();
        Region region = section.nameWord().orElseThrow().region();
        declarations.putIfAbsent(new Key(name, scope), section);
        mentions.put(region.offset(), new Mention(name, scope, region, null));
    }

    private int scope(EClass wanted, int offset) {
        return wanted == MssPackage.Literals.STATE
                ? sectionBefore(offset).map(Section::offset).orElse(0)
                : WHOLE_FILE;
    }

    /** The last section that starts at or before the offset. */
    Optional<Section> sectionBefore(int offset) {
        return Optional.ofNullable(sections.floorEntry(offset)).map(Map.Entry::getValue);
    }

    Optional<Mention> at(int offset) {
        return Optional.ofNullable(mentions.floorEntry(offset))
                .map(Map.Entry::getValue)
                .filter(mention -> mention.region.touches(offset));
    }

    Optional<Section> declared(String name) {
        return declared(name, WHOLE_FILE);
    }

    Optional<Section> declared(String name, int scope) {
        return Optional.ofNullable(declarations.get(new Key(name, scope)));
    }

    /** What a mention stands for. Of namesakes, a reference means the first and a declaration itself. */
    Optional<Section> target(Mention mention) {
        if (mention.wanted != null) {
            return declared(mention.name, mention.scope);
        }
        Section owner = sectionBefore(mention.region.offset()).orElseThrow();
        return mention.isState()
                ? owner.states().stream()
                        .filter(state -> state.region().touches(mention.region.offset()))
                        .findFirst()
                : Optional.of(owner);
    }

    List<Mention> namesakes(String name, int scope) {
        return mentions.values().stream()
                .filter(other -> other.scope == scope && other.name.equals(name))
                .toList();
    }

    /** The declarations that a reference of this class may name at this place, by name. */
    Map<String, Section> candidates(EClass wanted, int offset) {
        int scope = scope(wanted, offset);
        Set<String> keywords = wanted == MssPackage.Literals.PART
                ? PARTS
                : Set.of(wanted == MssPackage.Literals.PARAMETER ? "parameter" : "type");
        Section around = sectionBefore(offset).orElse(null);
        Map<String, Section> found = new LinkedHashMap<>();
        declarations.forEach((key, section) -> {
            if (key.scope == scope
                    && section != around
                    && (scope != WHOLE_FILE || keywords.contains(section.keyword()))) {
                found.put(key.name, section);
            }
        });
        return found;
    }

    /** The wanted name, lengthened until it is neither declared nor taken. It then counts as taken. */
    String unused(String wanted, Set<String> taken) {
        String name = wanted;
        while (declared(name).isPresent() || !taken.add(name)) {
            name += "_";
        }
        return name;
    }
}
