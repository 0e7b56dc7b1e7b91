package org.cofault.dsl.ide.services;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cofault.model.mss.Argument;
import org.cofault.model.mss.Assembly;
import org.cofault.model.mss.Criterion;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.SequenceEnd;
import org.cofault.model.mss.Step;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Transition;
import org.cofault.model.mss.Unit;
import org.cofault.model.query.Criteria;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Where names are declared and used in one text. */
final class Names {
    /**
     * A name in the text.
     *
     * @param element what it stands for; null if that is unknown or has a syntax error
     * @param user the element that refers to it; null in a declaration
     */
    record Mention(Symbol symbol, Region region, NamedElement element, EObject user, EReference reference) {
        String name() {
            return symbol.name();
        }

        boolean declares() {
            return user == null;
        }
    }

    private final Path file;
    private final SystemModel model;
    private final Libraries libraries;
    private final Map<String, Path> identities = new HashMap<>();
    private final NavigableMap<Integer, Section> sections = new TreeMap<>();
    private final Map<Symbol, Mention> declarations = new HashMap<>();
    private final NavigableMap<Integer, Mention> mentions = new TreeMap<>();

    /** The parser tells names from keywords. The words add the declarations that it could not read. */
    Names(String fileName, List<Section> all, SystemModel model, boolean faulty) {
        file = Surroundings.identity(Surroundings.pathOf(fileName));
        this.model = model;
        libraries = new Libraries(model);
        all.forEach(section -> sections.put(section.offset(), section));
        model.eAllContents().forEachRemaining(element -> {
            if (element instanceof SequenceEnd end) {
                addLabel(end, Literals.NAMED_ELEMENT__NAME);
                addLabel(end, Literals.SEQUENCE_END__END_STATE);
            } else if (element instanceof Criterion criterion) {
                addQuantity(criterion);
            }
            if (element instanceof NamedElement named && !(element instanceof SequenceEnd)) {
                nameRegion(named).ifPresent(region -> declare(new Mention(symbolOf(named), region, named, null, null)));
            }
        });
        if (faulty) {
            all.stream()
                    .flatMap(section -> Stream.concat(Stream.of(section), section.members().stream()))
                    .filter(Section::declares)
                    .forEach(section -> declare(new Mention(
                            new Symbol(file, section.names(), section.keyword().equals("state")),
                            section.nameWord().orElseThrow().region(),
                            null,
                            null,
                            null)));
        }
        model.eAllContents().forEachRemaining(this::addReferences);
    }

    /** Empty for an element that has no text. */
    static Optional<Region> nameRegion(NamedElement element) {
        return NodeModelUtils.findNodesForFeature(element, Literals.NAMED_ELEMENT__NAME).stream()
                .findFirst()
                .map(Region::of);
    }

    private void declare(Mention mention) {
        declarations.putIfAbsent(mention.symbol, mention);
        mentions.putIfAbsent(mention.region.offset(), mention);
    }

    /** Sequences and end states are not declared: like names are one, in whichever tree. The first stands for all. */
    private void addLabel(SequenceEnd end, EAttribute label) {
        for (INode node : NodeModelUtils.findNodesForFeature(end, label)) {
            Symbol symbol = new Symbol(file, List.of("", label.getName(), String.valueOf(end.eGet(label))), false);
            declare(new Mention(symbol, Region.of(node), end, declarations.containsKey(symbol) ? end : null, null));
        }
    }

    private void addQuantity(Criterion criterion) {
        for (INode node : NodeModelUtils.findNodesForFeature(criterion, Literals.CRITERION__QUANTITY)) {
            Criteria.parameter(model, criterion)
                    .ifPresent(parameter -> mentions.put(
                            node.getOffset(),
                            new Mention(symbolOf(parameter), Region.of(node), parameter, criterion, null)));
        }
    }

    private void addReferences(EObject user) {
        for (EReference reference : user.eClass().getEAllReferences()) {
            for (INode node : reference.isContainment()
                    ? List.<INode>of()
                    : NodeModelUtils.findNodesForFeature(user, reference)) {
                String name = Language.unquote(NodeModelUtils.getTokenText(node));
                NamedElement target = Language.INDEX.find(user, reference, name);
                Symbol symbol = target == null ? guess(user, name) : symbolOf(target);
                if (node.getLength() > 0) {
                    mentions.put(node.getOffset(), new Mention(symbol, Region.of(node), target, user, reference));
                }
            }
        }
    }

    private Symbol symbolOf(NamedElement element) {
        Optional<String> home = element instanceof Unit ? Optional.of("units") : libraries.fileOf(element);
        return Symbol.of(
                home.map(name -> identities.computeIfAbsent(name, key -> Surroundings.identity(Path.of(key))))
                        .orElse(file),
                element);
    }

    /** For a name that leads nowhere in the model. It may still lead to a declaration with a syntax error. */
    private Symbol guess(EObject user, String name) {
        if (user instanceof Step || user instanceof Argument) {
            return new Symbol(file, List.of("", name), false);
        }
        if (user instanceof Transition) {
            List<String> names = new ArrayList<>(
                    Symbol.of(file, Systems.enclosing(user, NamedElement.class)).names());
            names.add(name);
            return new Symbol(file, names, true);
        }
        return Optional.ofNullable(Systems.enclosing(user, Subsystem.class))
                .map(around -> new Symbol(file, List.of(String.valueOf(around.getName()), name), false))
                .filter(declarations::containsKey)
                .orElse(new Symbol(file, List.of(name), false));
    }

    SystemModel model() {
        return model;
    }

    Libraries libraries() {
        return libraries;
    }

    /** The {@link Surroundings#identity identity} of the text's file. */
    Path file() {
        return file;
    }

    Collection<Section> sections() {
        return sections.values();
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

    /** In the order of the text. */
    List<Mention> mentions() {
        return List.copyOf(mentions.values());
    }

    List<Mention> mentionsOf(Symbol symbol) {
        return mentions.values().stream()
                .filter(mention -> mention.symbol.equals(symbol))
                .toList();
    }

    /** The declaration in this text. Of namesakes, a reference means the first and a declaration itself. */
    Optional<Mention> declaration(Mention mention) {
        return Optional.ofNullable(mention.declares() ? mention : declarations.get(mention.symbol));
    }

    /** Outside any subsystem. */
    Optional<Mention> declared(String name) {
        return Optional.ofNullable(declarations.get(new Symbol(file, List.of(name), false)));
    }

    /** For a name in results, such as {@code train[2].valve}: the last declaration on its way that this text has. */
    Optional<Region> lastDeclaredOn(String path) {
        Optional<Region> last = declared(path).map(Mention::region);
        Map<String, NamedElement> scope = last.isPresent() ? Map.of() : Language.INDEX.declarations(model);
        for (String step : path.replaceAll("\\[(-?\\d+|\\*)]", "")
                .replaceFirst("\\[.*", "")
                .split("\\.")) {
            NamedElement found = scope.get(step);
            if (found == null || libraries.fileOf(found).isPresent()) {
                break;
            }
            last = nameRegion(found);
            scope = Language.INDEX.members(found instanceof Assembly assembly ? assembly.getSubsystem() : null);
        }
        return last;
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
