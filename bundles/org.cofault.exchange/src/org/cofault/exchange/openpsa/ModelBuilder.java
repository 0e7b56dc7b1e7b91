package org.cofault.exchange.openpsa;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cofault.exchange.common.FreshNames;
import org.cofault.exchange.openpsa.ExpressionReader.Term;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Gate;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Top;

/** Builds the system model of one top event, from the definitions that can affect it. */
final class ModelBuilder {
    private static final MssFactory FACTORY = MssFactory.eINSTANCE;
    private static final int MOST_UNUSED_LISTED = 5;

    private final DefinitionIndex definitions;
    private final Notes notes;
    private final FreshNames names;
    private final ExpressionReader numbers;
    private final QuantityBuilder formulas;
    private final LawReader laws;
    private final Map<Definition, Part> parts = new HashMap<>();
    private final Map<Definition, CcfGroup> groups = new LinkedHashMap<>();
    private final Map<Boolean, Component> constants = new TreeMap<>();
    private final List<Gate> helpers = new ArrayList<>();
    private final Deque<Definition> open = new ArrayDeque<>();

    ModelBuilder(DefinitionIndex definitions, Notes notes) {
        this.definitions = definitions;
        this.notes = notes;
        names = new FreshNames(
                definitions.events.all().stream().map(Definition::name).toList());
        numbers = new ExpressionReader(definitions.parameters, notes);
        formulas = new QuantityBuilder(numbers, names, notes);
        laws = new LawReader(numbers, formulas);
    }

    SystemModel build(Definition topEvent, Element root) {
        Top top = notes.place(FACTORY.createTop(), topEvent.element());
        top.setPart(part(topEvent));
        while (!open.isEmpty()) {
            Definition event = open.poll();
            notes.attempt(() -> define(event));
        }
        Element tree = definitions.treeOf(topEvent).orElse(root);
        SystemModel model = notes.place(FACTORY.createSystemModel(), root);
        model.setName(root.attribute("name", "").isEmpty() ? tree.attribute("name", "System") : root.attribute("name"));
        model.setDescription(root.label() == null ? tree.label() : root.label());
        List<Part> inOrder = definitions.events.all().stream()
                .map(parts::get)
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
        model.getDeclarations().add(top);
        formulas.writeOutFixed(model);
        warnOfUnused(topEvent);
        return model;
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

    private void warnOfUnused(Definition top) {
        List<Definition> unused = Stream.of(
                        definitions.events.all().stream().filter(event -> !parts.containsKey(event)),
                        definitions.groups.all().stream().filter(group -> !groups.containsKey(group)),
                        definitions.parameters.all().stream().filter(parameter -> !numbers.uses(parameter)))
                .flatMap(Function.identity())
                .toList();
        if (!unused.isEmpty() && !notes.blocked()) {
            notes.warning(
                    Codes.OPENPSA_UNUSED,
                    "What cannot affect the top " + top + " is left out, unchecked: "
                            + DefinitionIndex.listed(unused, MOST_UNUSED_LISTED) + ".",
                    unused.get(0).element());
        }
    }

    Part referenced(Element reference, String scope) {
        Definition event = definitions.events.resolve(reference, scope);
        String kind = reference.is("event") ? reference.attribute("type", event.kind()) : reference.tag();
        if (!kind.equals(event.kind())) {
            throw reference.fault(Codes.UNKNOWN_NAME, event + " is a " + event.kind() + ", not a " + kind + ".");
        }
        return part(event);
    }

    Part constant(boolean occurred, Element place) {
        return constants.computeIfAbsent(occurred, key -> {
            Component component = notes.place(FACTORY.createComponent(), place);
            component.setName(names.claim(occurred ? "Always" : "Never"));
            component.setBehaviour(laws.constant(occurred, place));
            return component;
        });
    }

    Part helper(Definition owner, Expression expression, Element place) {
        Gate gate = notes.place(FACTORY.createGate(), place);
        gate.setName(names.claim(owner.name() + "_input"));
        gate.setExpression(expression);
        helpers.add(gate);
        return gate;
    }

    /** Its content comes later, so that a long chain of gates needs no deep stack. */
    private Part part(Definition event) {
        return parts.computeIfAbsent(event, key -> {
            Part part = event.element().is("define-gate") ? FACTORY.createGate() : FACTORY.createComponent();
            part.setName(event.name());
            part.setDescription(event.element().label());
            open.add(event);
            return notes.place(part, event.element());
        });
    }

    private void define(Definition event) {
        Part part = parts.get(event);
        if (part instanceof Gate gate) {
            gate.setExpression(new FormulaReader(this, event, notes).read());
        } else {
            ((Component) part).setBehaviour(behaviour(event));
        }
    }

    private Behaviour behaviour(Definition event) {
        Element element = event.element();
        Definition group = definitions.groupOf(event);
        if (group != null) {
            addGroup(group);
            return laws.read(
                    new Term(DefinitionIndex.section(group, "distribution").onlyChild(), group.scope()));
        }
        if (element.is("define-house-event")) {
            if (!element.children().isEmpty() && !element.onlyChild().is("constant")) {
                throw element.onlyChild()
                        .fault(Codes.SYNTAX, "A house event holds a <constant> that is true or false.");
            }
            return laws.constant(
                    !element.children().isEmpty() && element.onlyChild().truth(), element);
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
            member.setPart(part(event));
            group.getMembers().add(member);
        }
        group.setCause(
                new CauseReader(formulas).read(definition, group.getMembers().size()));
    }
}
