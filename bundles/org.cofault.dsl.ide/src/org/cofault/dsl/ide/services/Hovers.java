package org.cofault.dsl.ide.services;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.dsl.MssText;
import org.cofault.model.mss.Assembly;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Profile;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Unit;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Describes a declaration in its own words, without comments and cut to a size that fits a tooltip. */
final class Hovers {
    private static final int MOST_LINES = 15;
    private static final int WIDTH = 100;
    private static final Set<String> ROWS = Set.of("state", "transition", "when", "otherwise");
    private static final Set<String> LINKS = Set.of("->", "--");

    private static final Set<String> BRANCHES = Set.of("level", "from", "below", "case");
    private static final Set<String> BEFORE_NAME =
            Set.of("end", "in", "then", "given", "fork", "chance", "consequence");

    private Hovers() {}

    static Optional<Hover> of(Names.Mention mention, Names names) {
        if (mention.element() instanceof Unit unit) {
            return Optional.of(new Hover("", "unit " + unit.getName(), "", List.of(Values.of(unit)), mention.region()));
        }
        Optional<Section> declared = names.declaration(mention)
                .flatMap(own -> named(names.sections(), own.region().offset()));
        return declared.or(() -> sectionOf(mention.element(), names)).map(target -> describe(target, mention, names));
    }

    private static Hover describe(Section target, Names.Mention mention, Names names) {
        NamedElement element = mention.element();
        String title = target.keyword() + " " + mention.name() + String.join(" ", lines(target.range()));
        List<String> details = new ArrayList<>(lines(target.definition()));
        target.body().forEach(local -> details.addAll(lines(local.words())));
        NamedElement template = element instanceof Component component
                ? component.getType()
                : element instanceof Assembly assembly ? assembly.getSubsystem() : null;
        Optional<Section> templateText = sectionOf(template, names);
        if (element instanceof Component && templateText.isPresent()) {
            title += " : " + template.getName();
            details.clear();
            details.addAll(lines(templateText.get().definition()));
        }
        List<String> shown = new ArrayList<>(shortened(details));
        if (element instanceof Parameter parameter && parameter.getValueFormula() != null) {
            Values.of(parameter).ifPresent(value -> shown.add("= " + value));
        }
        if (element instanceof Parameter parameter && parameter.getDeviate() != null) {
            Values.of(parameter).ifPresent(value -> shown.add("mean " + value));
        }
        recorded(element instanceof Component && template != null ? template : element)
                .ifPresent(shown::add);
        Optional.ofNullable(element)
                .flatMap(names.libraries()::fileOf)
                .ifPresent(file -> shown.add("from " + Path.of(file).getFileName()));
        List<String> path = mention.symbol().names();
        List<String> owners = path.subList(0, path.size() - 1);
        return new Hover(
                String.join(".", mention.symbol().isState() ? owners : path),
                owners.isEmpty() ? title : title + " of " + String.join(".", owners),
                target.description().isEmpty()
                        ? templateText.map(Section::description).orElse("")
                        : target.description(),
                List.copyOf(shown),
                mention.region());
    }

    /** What the file of a profile holds. */
    private static Optional<String> recorded(NamedElement owner) {
        return Stream.ofNullable(owner)
                .flatMap(declared -> declared.eContents().stream())
                .filter(Profile.class::isInstance)
                .map(profile -> ((Profile) profile).getRecordedLevels())
                .filter(levels -> !levels.isEmpty())
                .findFirst()
                .map(levels -> levels.size() == 1
                        ? "level " + Systems.text(levels.get(0))
                        : levels.size() + " levels from " + Systems.text(Collections.min(levels)) + " to "
                                + Systems.text(Collections.max(levels)));
    }

    /** In this text or in an imported one. */
    private static Optional<Section> sectionOf(NamedElement element, Names names) {
        if (element == null || element.eIsProxy()) {
            return Optional.empty();
        }
        if (element instanceof Component listed && NodeModelUtils.getNode(listed) == null) {
            return printed(listed);
        }
        return Names.nameRegion(element)
                .flatMap(name -> named(
                        names.libraries().fileOf(element).isEmpty()
                                ? names.sections()
                                : split(NodeModelUtils.getNode(element)
                                        .getRootNode()
                                        .getText()),
                        name.offset()));
    }

    /** A component of a list has no text, so it gets one. */
    private static Optional<Section> printed(Component listed) {
        SystemModel holder = MssFactory.eINSTANCE.createSystemModel();
        holder.setName("list");
        holder.getDeclarations().add(EcoreUtil.copy(listed));
        try {
            return Optional.of(split(MssText.print(holder)).get(1));
        } catch (IOException unwritable) {
            return Optional.empty();
        }
    }

    private static List<Section> split(String text) {
        return Section.split(text, Token.split(text));
    }

    private static Optional<Section> named(Collection<Section> sections, int nameOffset) {
        return sections.stream()
                .filter(section -> section.region().touches(nameOffset))
                .flatMap(section -> Stream.concat(Stream.of(section), section.members().stream()))
                .filter(section -> section.nameWord()
                        .filter(word -> word.offset() == nameOffset)
                        .isPresent())
                .findFirst();
    }

    private static List<String> lines(List<Token> words) {
        boolean network = words.stream().anyMatch(word -> word.is("network"));
        boolean forks = words.stream().anyMatch(word -> word.is("fork"));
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
                    || forks && startsBranch(words, i, line)
                    || ROWS.contains(word.text())
                    || line.length() > WIDTH && words.get(i - 1).is(",")) {
                lines.add(line.toString());
                line.setLength(0);
            }
            if (!brace && !(i == 0 && (word.is("=") || word.is(":")))) {
                line.append(line.isEmpty() || isTight(words.get(i - 1), word) ? "" : " ")
                        .append(word.text());
            }
        }
        lines.add(line.toString());
        lines.removeIf(String::isEmpty);
        return lines;
    }

    private static boolean startsBranch(List<Token> words, int i, StringBuilder line) {
        return line.indexOf(":") >= 0
                && !BEFORE_NAME.contains(words.get(i - 1).text())
                && (BRANCHES.contains(words.get(i).text())
                        || i + 1 < words.size() && words.get(i + 1).is(":"));
    }

    /** Formulas and paths keep the spacing that they were given. */
    private static boolean isTight(Token before, Token word) {
        boolean touches = before.end() == word.offset() && !before.is(",");
        return touches || word.is(",") || word.nesting() < 0 || before.nesting() > 0;
    }

    private static List<String> shortened(List<String> lines) {
        if (lines.size() <= MOST_LINES + 1) {
            return List.copyOf(lines);
        }
        return Stream.concat(
                        lines.stream().limit(MOST_LINES),
                        Stream.of("and " + (lines.size() - MOST_LINES) + " more lines"))
                .toList();
    }
}
