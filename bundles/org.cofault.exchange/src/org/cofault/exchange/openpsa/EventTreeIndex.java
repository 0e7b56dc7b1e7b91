package org.cofault.exchange.openpsa;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cofault.model.io.Codes;

/** The definitions of the event-tree layer, by name. */
final class EventTreeIndex {
    private static final Set<String> ATTRIBUTES = Set.of("event-tree", "functional-event", "state", "direction");

    /** An event tree with what it defines for itself. */
    record Tree(Definition definition, Namespace events, Namespace sequences, Namespace branches, Element start) {}

    final Namespace initiators;
    final Namespace rules;
    final Namespace consequences;
    final Namespace consequenceGroups;

    private final Notes notes;
    private final Namespace treeNames;
    private final Namespace initiatorGroups;
    private final Map<Definition, Tree> trees = new LinkedHashMap<>();
    private final Map<String, Definition> allSequences = new HashMap<>();
    private final Set<String> allFunctionalEvents = new HashSet<>();
    private final Map<Definition, Tree> treesByInitiator = new HashMap<>();

    EventTreeIndex(List<Element> definitions, Notes notes) {
        this.notes = notes;
        initiators = new Namespace(notes);
        rules = new Namespace(notes);
        consequences = new Namespace(notes);
        consequenceGroups = new Namespace(notes);
        treeNames = new Namespace(notes);
        initiatorGroups = new Namespace(notes);
        definitions.forEach(element -> notes.attempt(() -> add(element)));
        treeNames.all().forEach(tree -> notes.attempt(() -> addTree(tree)));
        if (!notes.blocked()) {
            initiators
                    .all()
                    .forEach(event ->
                            notes.attempt(() -> ownTree(event).ifPresent(tree -> treesByInitiator.put(event, tree))));
            initiatorGroups
                    .all()
                    .forEach(group -> notes.attempt(() -> ownTree(group).ifPresent(tree -> handOn(group, tree))));
        }
    }

    Collection<Tree> trees() {
        return trees.values();
    }

    /** The initiating events that lead to an event tree. */
    List<Definition> starts() {
        return initiators.all().stream().filter(treesByInitiator::containsKey).toList();
    }

    Tree treeOf(Definition initiator) {
        return treesByInitiator.get(initiator);
    }

    Tree linked(Element link) {
        return trees.get(treeNames.resolve(link, ""));
    }

    /** A sequence is looked up in its own tree, if that is not null, and then in the others. */
    Definition sequence(Element reference, Tree tree) {
        reference.children(0);
        String name = reference.attribute("name");
        Definition own = tree == null ? null : tree.sequences.named(name);
        if (own == null && !allSequences.containsKey(name)) {
            throw reference.fault(
                    Codes.UNKNOWN_NAME,
                    "The sequence '" + name + "' is not defined. Add a <define-sequence> to its event tree.");
        }
        return own == null ? allSequences.get(name) : own;
    }

    boolean hasFunctionalEvent(String name) {
        return allFunctionalEvents.contains(name);
    }

    private void add(Element element) {
        warnOfUnread(element);
        Namespace namespace =
                switch (element.tag()) {
                    case "define-event-tree" -> treeNames;
                    case "define-initiating-event" -> initiators;
                    case "define-initiating-event-group" -> initiatorGroups;
                    case "define-consequence" -> consequences;
                    case "define-consequence-group" -> consequenceGroups;
                    default -> rules;
                };
        namespace.add(definition(element));
    }

    private void warnOfUnread(Element element) {
        element.attributeNames().stream()
                .filter(name -> !ATTRIBUTES.contains(name) && !XmlParser.isRead(name))
                .forEach(name -> XmlParser.warnOfUnread(name, element.location(), notes));
        element.children().forEach(this::warnOfUnread);
    }

    private void addTree(Definition definition) {
        List<Element> starts = definition.element().children().stream()
                .filter(child -> child.is("initial-state"))
                .toList();
        if (starts.size() != 1) {
            throw definition
                    .element()
                    .fault(Codes.SYNTAX, "The event tree " + definition + " needs exactly one <initial-state>.");
        }
        Tree tree =
                new Tree(definition, new Namespace(notes), new Namespace(notes), new Namespace(notes), starts.get(0));
        for (Element child : definition.element().children()) {
            switch (child.tag()) {
                case "define-functional-event" -> {
                    child.children(0);
                    tree.events.add(definition(child));
                    allFunctionalEvents.add(child.attribute("name"));
                }
                case "define-sequence" -> tree.sequences.add(definition(child));
                case "define-branch" -> tree.branches.add(definition(child));
                case "initial-state" -> trees.put(definition, tree);
                default -> throw child.unsupported(child + " is not supported in an event tree.");
            }
        }
        tree.sequences.all().forEach(sequence -> allSequences.putIfAbsent(sequence.name(), sequence));
    }

    private Optional<Tree> ownTree(Definition owner) {
        String name = owner.element().attribute("event-tree", null);
        if (name != null && treeNames.named(name) == null) {
            throw owner.element()
                    .fault(
                            Codes.UNKNOWN_NAME,
                            "The event tree '" + name
                                    + "' is not defined. If it is in another file, add that with --with.");
        }
        return Optional.ofNullable(name).map(treeNames::named).map(trees::get);
    }

    /** The members of a group follow its event tree. */
    private void handOn(Definition group, Tree tree) {
        Set<Definition> seen = new HashSet<>(List.of(group));
        Deque<Element> open = new ArrayDeque<>(group.element().someChildren());
        while (!open.isEmpty()) {
            Element member = open.poll();
            if (member.is("initiating-event-group")) {
                Definition inner = initiatorGroups.resolve(member, "");
                if (seen.add(inner)) {
                    open.addAll(inner.element().children());
                }
            } else if (!member.is("initiating-event")) {
                throw member.fault(Codes.SYNTAX, "Expected <initiating-event> or a group of them, not " + member + ".");
            } else if (treesByInitiator.computeIfAbsent(initiators.resolve(member, ""), key -> tree) != tree) {
                throw member.fault(
                        Codes.CONFLICTING_VALUES,
                        "'" + member.attribute("name") + "' already leads to another event tree than the group " + group
                                + ". Keep one.");
            }
        }
    }

    private static Definition definition(Element element) {
        return new Definition(element, element.attribute("name"), "");
    }
}
