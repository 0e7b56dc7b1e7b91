package org.cofault.exchange.openpsa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Severity;

/** All that the files of one model define. */
final class DefinitionIndex {
    private static final Set<String> REFERENCES = Set.of("event", "gate", "basic-event", "house-event");
    private static final Set<String> OF_EVENT_TREES = Set.of(
            "define-event-tree",
            "define-initiating-event",
            "define-initiating-event-group",
            "define-consequence",
            "define-consequence-group",
            "define-rule");
    private static final int MOST_TOPS_LISTED = 50;

    final Namespace events;
    final Namespace parameters;
    final Namespace groups;
    final GateGraph graph;

    /** The definitions of event trees and what goes with them, unless a top is chosen. */
    final List<Element> eventTreeLayer = new ArrayList<>();

    private final boolean topChosen;
    private final Notes notes;
    private final List<Element> trees = new ArrayList<>();
    private final Map<Definition, Definition> groupsByMember = new HashMap<>();
    private final Map<Definition, List<Definition>> membersByGroup = new HashMap<>();
    private final Set<Definition> privateGroups = new HashSet<>();

    DefinitionIndex(List<Element> roots, boolean topChosen, Notes notes) {
        this.topChosen = topChosen;
        this.notes = notes;
        events = new Namespace(notes);
        parameters = new Namespace(notes);
        groups = new Namespace(notes);
        graph = new GateGraph(events);
        roots.forEach(root -> addChildren(root, "", false));
        groups.all().forEach(group -> notes.attempt(() -> addMembers(group)));
    }

    private void addChildren(Element container, String scope, boolean hidden) {
        container.children().forEach(child -> notes.attempt(() -> add(child, scope, hidden)));
    }

    private void add(Element element, String scope, boolean inherited) {
        boolean hidden = isPrivate(element, inherited);
        switch (element.tag()) {
            case "define-fault-tree" -> {
                trees.add(element);
                addChildren(element, scope + element.attribute("name") + ".", hidden);
            }
            case "define-component" -> addChildren(element, scope + element.attribute("name") + ".", hidden);
            case "model-data" -> addChildren(element, scope, hidden);
            case "define-gate", "define-basic-event", "define-house-event" ->
                events.add(definition(element, scope, hidden));
            case "define-parameter" -> parameters.add(definition(element, scope, hidden));
            case "define-CCF-group" -> {
                Definition group = definition(element, scope, hidden);
                groups.add(group);
                if (hidden) {
                    privateGroups.add(group);
                }
            }
            default -> addOther(element);
        }
    }

    /** Whoever names a top asks for that fault tree alone. */
    private void addOther(Element element) {
        if (!isOfEventTrees(element)) {
            throw element.unsupported(element + " is not supported. Cofault reads fault trees, event trees, "
                    + "their events and parameters, and CCF groups."
                    + (element.is("include") ? " Add the file with --with, or use <xi:include href=\"...\"/>." : ""));
        }
        if (topChosen) {
            notes.once(
                    Severity.WARNING,
                    Codes.OPENPSA_UNUSED,
                    "Event trees are left out, unchecked. House events and parameters keep the values of their"
                            + " definitions, whatever a sequence would set.",
                    element.location());
        } else {
            eventTreeLayer.add(element);
        }
    }

    static boolean isOfEventTrees(Element element) {
        return OF_EVENT_TREES.contains(element.tag());
    }

    private static boolean isPrivate(Element element, boolean inherited) {
        String role = element.attribute("role", inherited ? "private" : "public");
        if (!role.equals("private") && !role.equals("public")) {
            throw element.fault(Codes.SYNTAX, "A role is 'public' or 'private', not '" + role + "'.");
        }
        return role.equals("private");
    }

    private static Definition definition(Element element, String scope, boolean hidden) {
        return new Definition(element, (hidden ? scope : "") + element.attribute("name"), scope);
    }

    /** A group defines its members. A definition of their own can only add a label. */
    private void addMembers(Definition group) {
        List<Definition> members = new ArrayList<>();
        for (Element listed : section(group, "members").someChildren()) {
            if (!listed.is("basic-event")) {
                throw listed.fault(Codes.GROUP_MEMBER, "A member must be a <basic-event>, not " + listed + ".");
            }
            listed.children(0);
            Definition implied = definition(listed, group.scope(), privateGroups.contains(group));
            Definition member = privateGroups.contains(group)
                    ? events.named(implied.name())
                    : events.find(implied.name(), group.scope());
            if (member == null) {
                member = implied;
                events.add(member);
            } else if (!member.kind().equals("basic-event")
                    || !member.element().children().isEmpty()) {
                throw listed.fault(
                        Codes.CONFLICTING_VALUES,
                        member + " gets its probability from the group " + group + ", but is also defined at "
                                + member.element().location() + ". Remove that definition.");
            }
            Definition other = groupsByMember.put(member, group);
            if (other != null) {
                throw listed.fault(Codes.OVERLAPPING_GROUPS, member + " is already in the group " + other + ".");
            }
            members.add(member);
        }
        membersByGroup.put(group, members);
    }

    /** The one child of a group with this tag. */
    static Element section(Definition group, String tag) {
        List<Element> found = group.element().children().stream()
                .filter(child -> child.is(tag))
                .toList();
        if (found.size() != 1) {
            throw group.element().fault(Codes.SYNTAX, "The group " + group + " needs exactly one <" + tag + ">.");
        }
        return found.get(0);
    }

    static boolean isReference(Element element) {
        return REFERENCES.contains(element.tag());
    }

    /** Null if the event is in no group. */
    Definition groupOf(Definition event) {
        return groupsByMember.get(event);
    }

    List<Definition> membersOf(Definition group) {
        return membersByGroup.get(group);
    }

    /** The fault tree that holds a definition. */
    Optional<Element> treeOf(Definition definition) {
        return trees.stream()
                .filter(tree -> definition.scope().startsWith(tree.attribute("name") + "."))
                .findFirst();
    }

    /** The chosen event, or if that is null the only gate that no gate uses. */
    Definition top(String chosen, Element root) {
        Definition found = chosen == null ? null : events.find(chosen, "");
        if (found != null) {
            return found;
        }
        List<Definition> gates = events.all().stream()
                .filter(event -> event.kind().equals("gate"))
                .toList();
        if (gates.isEmpty()) {
            throw root.fault(
                    Codes.NO_TOP,
                    "The file defines no gate. If it holds the data of a fault tree, "
                            + "name the file of that tree and add this one with --with.");
        }
        Set<Definition> used = new HashSet<>();
        gates.forEach(gate -> used.addAll(graph.inputs(gate.element(), gate.scope())));
        List<Definition> tops =
                gates.stream().filter(gate -> !used.contains(gate)).toList();
        if (chosen != null) {
            throw root.fault(
                            Codes.UNKNOWN_NAME,
                            "There is no event '" + chosen + "' to be the top."
                                    + (tops.isEmpty()
                                            ? ""
                                            : " The possible tops are " + listed(tops, MOST_TOPS_LISTED) + "."))
                    .offering(tops);
        }
        if (tops.isEmpty()) {
            throw gates.get(0)
                    .element()
                    .fault(
                            Codes.CYCLE,
                            "Every gate is an input of a gate, so the gates form a cycle and none is the top.");
        }
        if (tops.size() > 1) {
            throw tops.get(1)
                    .element()
                    .fault(
                            Codes.DUPLICATE_TOP,
                            "There are " + tops.size() + " possible tops: " + listed(tops, MOST_TOPS_LISTED)
                                    + ". Choose one with --top NAME.")
                    .offering(tops);
        }
        return tops.get(0);
    }

    /** The value in the definition or the setting of a house event. */
    static boolean houseValue(Element element) {
        if (!element.children().isEmpty() && !element.onlyChild().is("constant")) {
            throw element.onlyChild().fault(Codes.SYNTAX, "A house event holds a <constant> that is true or false.");
        }
        return !element.children().isEmpty() && element.onlyChild().truth();
    }

    static String listed(List<Definition> definitions, int most) {
        return definitions.stream().limit(most).map(Definition::toString).collect(Collectors.joining(", "))
                + (definitions.size() > most ? " and " + (definitions.size() - most) + " more" : "");
    }
}
