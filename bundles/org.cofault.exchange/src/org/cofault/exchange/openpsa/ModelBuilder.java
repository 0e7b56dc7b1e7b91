package org.cofault.exchange.openpsa;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.exchange.common.FreshNames;
import org.cofault.exchange.openpsa.ExpressionReader.Term;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Limits;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Gate;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Top;
import org.cofault.model.query.Systems;

/** Builds the system model of one top event or of event trees, from the definitions that can affect it. */
final class ModelBuilder {
    private static final MssFactory FACTORY = MssFactory.eINSTANCE;
    private static final int MOST_UNUSED_LISTED = 5;

    /** An event, with the settings of the house events that it depends on. */
    private record Use(Definition event, Map<Definition, Boolean> houses) {}

    private final DefinitionIndex definitions;
    private final Notes notes;
    private final FreshNames names;
    private final ExpressionReader numbers;
    private final QuantityBuilder formulas;
    private final LawReader laws;
    private final Set<String> reserved;
    private final Map<Use, Part> parts = new HashMap<>();
    private final Set<Definition> reached = new HashSet<>();
    private final Set<Definition> faulty = new HashSet<>();
    private final Map<Definition, CcfGroup> groups = new LinkedHashMap<>();
    private final Map<Boolean, Component> constants = new TreeMap<>();
    private final List<Gate> helpers = new ArrayList<>();
    private final Deque<Use> open = new ArrayDeque<>();

    /** The reserved names are those of initiating events, which results must show as they are. */
    ModelBuilder(DefinitionIndex definitions, Set<String> reserved, Notes notes) {
        this.reserved = reserved;
        this.definitions = definitions;
        this.notes = notes;
        names = new FreshNames(Stream.concat(
                        reserved.stream(), definitions.events.all().stream().map(Definition::name))
                .toList());
        numbers = new ExpressionReader(definitions.parameters, notes);
        formulas = new QuantityBuilder(numbers, names, notes);
        laws = new LawReader(numbers, formulas);
    }

    SystemModel build(Definition topEvent, Element root) {
        Top top = notes.place(FACTORY.createTop(), topEvent.element());
        top.setPart(part(new Use(topEvent, Map.of())));
        SystemModel model = build(List.of(top), definitions.treeOf(topEvent).orElse(root), root);
        tellOfUnused(Severity.WARNING, "the top " + topEvent, List.of());
        return model;
    }

    /**
     * The model of these declarations and of all that they have asked for. Unless the root has a name, the tree names
     * it.
     */
    SystemModel build(List<? extends Declaration> goals, Element tree, Element root) {
        while (!open.isEmpty()) {
            Use use = open.poll();
            if (!notes.attempt(() -> define(use))) {
                faulty.add(use.event);
            }
        }
        SystemModel model = notes.place(FACTORY.createSystemModel(), root);
        model.setName(root.attribute("name", "").isEmpty() ? tree.attribute("name", "System") : root.attribute("name"));
        model.setDescription(root.label() == null ? tree.label() : root.label());
        List<Part> inOrder = definitions.events.all().stream()
                .map(event -> parts.get(new Use(event, Map.of())))
                .filter(Objects::nonNull)
                .toList();
        model.getDeclarations().addAll(formulas.declared());
        model.getDeclarations()
                .addAll(inOrder.stream().filter(Component.class::isInstance).toList());
        model.getDeclarations().addAll(constants.values());
        model.getDeclarations()
                .addAll(inOrder.stream().filter(Gate.class::isInstance).toList());
        model.getDeclarations().addAll(helpers);
        model.getDeclarations().addAll(groups.values());
        model.getDeclarations().addAll(goals);
        formulas.writeOutFixed(model);
        return model;
    }

    ExpressionReader numbers() {
        return numbers;
    }

    QuantityBuilder quantities() {
        return formulas;
    }

    String freshName(String wanted) {
        return names.claim(wanted);
    }

    /** The events with an error in their own definitions. */
    Set<Definition> faulty() {
        return faulty;
    }

    /** Counts the event that an error is about as faulty. */
    void blame(Finding finding) {
        Part part = Systems.enclosing(finding.element(), Part.class);
        parts.entrySet().stream()
                .filter(entry -> entry.getValue() == part)
                .forEach(entry -> faulty.add(entry.getKey().event));
    }

    boolean isConstant(Part part) {
        return constants.containsValue(part);
    }

    void requireSettable(Set<String> settings) {
        for (Definition parameter : definitions.parameters.all()) {
            if (settings.contains(parameter.name()) && numbers.isFixed(parameter)) {
                throw parameter
                        .element()
                        .unsupported("The parameter " + parameter
                                + " cannot be set, because it decides a condition"
                                + " or the kind of a law, or goes into a calculation that a model cannot hold."
                                + " Change it in the file.");
            }
        }
    }

    /** Counts as used an event that stands for a frequency, which it cannot do if a formula has asked for it too. */
    void addFrequency(Definition event) {
        if (!reached.add(event)) {
            throw event.element()
                    .fault(
                            Codes.CONFLICTING_VALUES,
                            event + " stands for a frequency, but a formula uses it too. Remove the attribute '"
                                    + Marks.FREQUENCY + "' from its initiating event.");
        }
    }

    /** Reports the undefined events in the gates that nothing has asked for. */
    void checkUnusedGates() {
        definitions.events.all().stream()
                .filter(event -> event.element().is("define-gate") && !reached.contains(event))
                .forEach(gate -> checkNames(gate.element(), gate.scope()));
    }

    private void checkNames(Element formula, String scope) {
        if (DefinitionIndex.isReference(formula)) {
            notes.attempt(() -> definitions.events.resolve(formula, scope));
        } else {
            formula.children().forEach(input -> checkNames(input, scope));
        }
    }

    void tellOfUnused(Severity severity, String goal, List<Definition> others) {
        List<Definition> unused = Stream.of(
                        others.stream(),
                        definitions.events.all().stream().filter(event -> !reached.contains(event)),
                        definitions.groups.all().stream().filter(group -> !groups.containsKey(group)),
                        definitions.parameters.all().stream().filter(parameter -> !numbers.uses(parameter)))
                .flatMap(Function.identity())
                .toList();
        if (!unused.isEmpty() && !notes.blocked()) {
            notes.add(new Problem(
                    severity,
                    Codes.OPENPSA_UNUSED,
                    "What cannot affect " + goal + " is left out, unchecked: "
                            + DefinitionIndex.listed(unused, MOST_UNUSED_LISTED) + ".",
                    unused.get(0).element().location()));
        }
    }

    Part referenced(Element reference, String scope, Map<Definition, Boolean> houses) {
        Definition event = definitions.events.resolve(reference, scope);
        String kind = reference.is("event") ? reference.attribute("type", event.kind()) : reference.tag();
        if (!kind.equals(event.kind())) {
            throw reference.fault(Codes.UNKNOWN_NAME, event + " is a " + event.kind() + ", not a " + kind + ".");
        }
        if (houses.containsKey(event)) {
            reached.add(event);
            return constant(houses.get(event), reference);
        }
        return part(new Use(event, houses.isEmpty() ? houses : definitions.graph.relevant(houses, List.of(event))));
    }

    Part constant(boolean occurred, Element place) {
        return constants.computeIfAbsent(occurred, key -> {
            Component component = notes.place(FACTORY.createComponent(), place);
            component.setName(names.claim(occurred ? "Always" : "Never"));
            component.setBehaviour(laws.constant(occurred, place));
            return component;
        });
    }

    Part helper(String name, Expression expression, Element place) {
        Gate gate = notes.place(FACTORY.createGate(), place);
        gate.setName(names.claim(name));
        gate.setExpression(expression);
        helpers.add(gate);
        return gate;
    }

    /** Its content comes later, so that a long chain of gates needs no deep stack. */
    private Part part(Use use) {
        Element element = use.event.element();
        if (parts.size() > Limits.INSTANCES) {
            throw use.event
                    .element()
                    .limit(
                            Codes.FILE_TOO_LARGE,
                            "With a copy of each gate for each setting of its house events, the model has more than "
                                    + Limits.INSTANCES + " parts.");
        }
        return parts.computeIfAbsent(use, key -> {
            Part part = element.is("define-gate") ? FACTORY.createGate() : FACTORY.createComponent();
            if (use.houses.isEmpty()) {
                part.setName(ownName(use.event));
                part.setDescription(element.label());
            } else {
                part.setName(names.claim(use.event.name()));
                part.setDescription(Objects.requireNonNullElse(element.label(), use.event.name())
                        + use.houses.entrySet().stream()
                                .map(house -> house.getKey().name() + " " + house.getValue())
                                .sorted()
                                .collect(Collectors.joining(", ", ", with ", "")));
                helpers.add((Gate) part);
            }
            reached.add(use.event);
            open.add(use);
            return notes.place(part, element);
        });
    }

    private String ownName(Definition event) {
        if (!reserved.contains(event.name())) {
            return event.name();
        }
        String name = names.claim(event.name() + "_event");
        notes.add(new Problem(
                Severity.NOTE,
                Codes.OPENPSA_RENAMED,
                "This event is called '" + name + "' in results, because an initiating event has its name.",
                event.element().location()));
        return name;
    }

    private void define(Use use) {
        Definition event = use.event;
        Part part = parts.get(use);
        if (part instanceof Gate gate) {
            gate.setExpression(new FormulaReader(this, event, use.houses, notes).read());
        } else {
            ((Component) part).setBehaviour(behaviour(event));
        }
    }

    private Behaviour behaviour(Definition event) {
        Element element = event.element();
        Definition group = definitions.groupOf(event);
        formulas.enter((group == null ? event : group).name());
        if (group != null) {
            addGroup(group);
            return laws.read(
                    new Term(DefinitionIndex.section(group, "distribution").onlyChild(), group.scope()));
        }
        if (element.is("define-house-event")) {
            return laws.constant(DefinitionIndex.houseValue(element), element);
        }
        if (element.children().isEmpty()) {
            throw element.fault(Codes.MISSING_VALUE, "The basic event " + event + " has no probability. Give it one.");
        }
        return laws.read(new Term(element.onlyChild(), event.scope()));
    }

    private void addGroup(Definition definition) {
        if (groups.containsKey(definition)) {
            return;
        }
        CcfGroup group = notes.place(FACTORY.createCcfGroup(), definition.element());
        groups.put(definition, group);
        group.setName(names.claim(definition.name()));
        group.setDescription(definition.element().label());
        for (Definition event : definitions.membersOf(definition)) {
            Member member = FACTORY.createMember();
            member.setPart(part(new Use(event, Map.of())));
            group.getMembers().add(member);
        }
        group.setCause(
                new CauseReader(formulas).read(definition, group.getMembers().size()));
    }
}
