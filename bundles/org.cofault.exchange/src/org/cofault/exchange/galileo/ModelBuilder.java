package org.cofault.exchange.galileo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cofault.exchange.common.FreshNames;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.FixedLaw;
import org.cofault.model.mss.Gate;
import org.cofault.model.mss.Logic;
import org.cofault.model.mss.LogicKind;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Priority;
import org.cofault.model.mss.PriorityKind;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.RestrictionKind;
import org.cofault.model.mss.Spare;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Top;
import org.cofault.model.mss.Vote;

/** Turns a tree whose names are sound into a system model. */
final class ModelBuilder {
    private static final MssFactory FACTORY = MssFactory.eINSTANCE;

    /** The order of declarations that reads best as text. */
    private static final List<Class<? extends Declaration>> SECTIONS =
            List.of(Component.class, Gate.class, Dependency.class, Restriction.class, Top.class);

    private final Tree tree;
    private final Notes notes;
    private final FreshNames fresh;
    private final List<Declaration> declarations = new ArrayList<>();
    private final Map<String, Part> parts = new HashMap<>();
    private final Map<Component, BasicEvent> ageing = new LinkedHashMap<>();
    private final Map<Spare, GateStatement> spares = new LinkedHashMap<>();
    private final Set<Part> loneSpareGates = new HashSet<>();

    ModelBuilder(Tree tree, Notes notes) {
        this.tree = tree;
        this.notes = notes;
        fresh = new FreshNames(Stream.concat(
                        tree.names().stream(), tree.params().all().stream().map(NamedDeclaration::getName))
                .toList());
    }

    SystemModel build(String name) {
        for (GateStatement gate : tree.gates()) {
            if (gate.hasOutput()) {
                parts.put(gate.name().text(), declare(FACTORY.createGate(), gate.name()));
            }
        }
        for (BasicEvent event : tree.events()) {
            parts.put(event.name().text(), event.phases() == 1 ? component(event) : erlang(event));
        }
        GateInputs inputs = new GateInputs(tree, notes);
        for (GateStatement gate : tree.gates()) {
            switch (gate.kind()) {
                case DEPENDENCY -> addDependency(gate);
                case SEQ -> addRestriction(gate, RestrictionKind.SEQUENCE);
                case SEQ_GATE -> addSeqGate(gate, inputs.of(gate));
                case MUTEX -> addRestriction(gate, RestrictionKind.EXCLUSIVE);
                default -> ((Gate) part(gate.name())).setExpression(operation(gate, inputs.of(gate)));
            }
        }
        Modules modules = new Modules(parts.values(), part(tree.top()), loneSpareGates);
        Dormancies dormancies = new Dormancies(spares, ageing, modules, tree.asDftCalc(), notes);
        new SpareKinds(dormancies, notes).assign(spares.keySet());
        dormancies.report(tree.events());
        reportAttributes();
        Top top = notes.place(FACTORY.createTop(), tree.top());
        top.setPart(part(tree.top()));
        declarations.add(top);

        SystemModel model = FACTORY.createSystemModel();
        model.setName(name);
        model.getDeclarations().addAll(tree.params().all());
        for (Class<? extends Declaration> section : SECTIONS) {
            model.getDeclarations()
                    .addAll(declarations.stream().filter(section::isInstance).toList());
        }
        return model;
    }

    private void reportAttributes() {
        notes.warnOnce(
                Codes.GALILEO_DROPPED,
                "'interval' has no effect and is left out: it names the phase that an inspection detects, and there is"
                        + " no inspection.",
                places("interval", event -> event.has("interval")));
        notes.warnOnce(
                Codes.GALILEO_LAW,
                "With 'repair', the unreliability is the probability that the top is failed at the time asked, not that"
                        + " it has failed by then. Each event is repaired on its own."
                        + (spares.isEmpty()
                                ? ""
                                : " A spare gate over such events uses its leftmost working input, and goes back to"
                                        + " it after a repair."),
                places("repair", BasicEvent::isRepaired));
    }

    private List<Token> places(String attribute, Predicate<BasicEvent> concerned) {
        return tree.events().stream()
                .filter(concerned)
                .map(event -> event.place(attribute))
                .toList();
    }

    private Component component(BasicEvent event) {
        Component component = declare(FACTORY.createComponent(), event.name());
        component.setBehaviour(event.law(notes));
        if (event.ages()) {
            ageing.put(component, event);
        }
        return component;
    }

    /** An Erlang lifetime is a run of exponential phases, each of which starts when the one before it ends. */
    private Gate erlang(BasicEvent event) {
        Logic all = logic(LogicKind.AND);
        Restriction order = helper(FACTORY.createRestriction(), event.name(), "phases");
        order.setKind(RestrictionKind.SEQUENCE);
        for (int i = 1; i <= event.phases(); i++) {
            Component phase = component(event);
            phase.setName(fresh.claim(event.name().text() + "_phase" + i));
            all.getInputs().add(reference(phase));
            order.getParts().add(reference(phase));
        }
        Gate gate = declare(FACTORY.createGate(), event.name());
        gate.setExpression(all);
        return gate;
    }

    private Operation operation(GateStatement gate, List<Token> inputs) {
        // With one input, a dynamic gate fails when that input does.
        boolean single = distinct(inputs).size() < 2;
        Operation operation =
                switch (gate.kind()) {
                    case AND, SEQ_GATE -> logic(LogicKind.AND);
                    case VOTE -> vote(gate.number());
                    case PAND -> single ? logic(LogicKind.OR) : priority(PriorityKind.PAND);
                    case POR -> single ? logic(LogicKind.OR) : priority(PriorityKind.POR);
                    case SPARE -> single ? logic(LogicKind.OR) : FACTORY.createSpare();
                    case OR -> logic(LogicKind.OR);
                    case DEPENDENCY, SEQ, MUTEX -> throw new IllegalArgumentException(gate.kind() + " has no output.");
                };
        inputs.forEach(input -> operation.getInputs().add(reference(input)));
        if (operation instanceof Spare spare) {
            spares.put(spare, gate);
        } else if (gate.kind() == GateStatement.Kind.SPARE) {
            loneSpareGates.add(part(gate.name()));
        }
        return notes.place(operation, gate.keyword());
    }

    private void addSeqGate(GateStatement statement, List<Token> inputs) {
        ((Gate) part(statement.name())).setExpression(operation(statement, inputs));
        if (inputs.size() > 1) {
            Restriction order = helper(FACTORY.createRestriction(), statement.name(), "order");
            order.setKind(RestrictionKind.SEQUENCE);
            inputs.forEach(input -> order.getParts().add(reference(input)));
        }
    }

    private void addDependency(GateStatement statement) {
        List<Token> inputs = statement.inputs();
        List<Token> dependents = distinct(inputs.subList(1, inputs.size()));
        boolean certain = statement.number() == null || statement.number().is(1);
        Dependency dependency = declare(FACTORY.createDependency(), statement.name());
        dependency.setTrigger(certain || dependents.size() == 1 ? part(inputs.get(0)) : drawnTrigger(statement));
        for (Token dependent : dependents) {
            Member member = notes.place(FACTORY.createMember(), dependent);
            member.setPart(part(dependent));
            if (!certain && dependents.size() == 1) {
                member.setChance(statement.number().quantity(notes));
            }
            dependency.getDependents().add(member);
        }
    }

    /** A {@code pdep} draws once for all its dependents, whereas {@code at} draws for each. */
    private Gate drawnTrigger(GateStatement statement) {
        FixedLaw chance = FACTORY.createFixedLaw();
        chance.setFailure(statement.number().quantity(notes));
        Component draw = helper(FACTORY.createComponent(), statement.name(), "draw");
        draw.setBehaviour(chance);
        Logic both = logic(LogicKind.AND);
        both.getInputs().add(reference(statement.inputs().get(0)));
        both.getInputs().add(reference(draw));
        Gate trigger = helper(FACTORY.createGate(), statement.name(), "trigger");
        trigger.setExpression(both);
        return trigger;
    }

    private void addRestriction(GateStatement statement, RestrictionKind kind) {
        if (statement.inputs().size() == 1) {
            notes.warning(
                    Codes.GALILEO_DROPPED,
                    statement.name() + " is dropped: with one input it forbids nothing.",
                    statement.name());
            return;
        }
        Restriction restriction = declare(FACTORY.createRestriction(), statement.name());
        restriction.setKind(kind);
        statement.inputs().forEach(input -> restriction.getParts().add(reference(input)));
    }

    private <T extends NamedDeclaration> T declare(T declaration, Token name) {
        declaration.setName(name.text());
        declarations.add(declaration);
        return notes.place(declaration, name);
    }

    private <T extends NamedDeclaration> T helper(T declaration, Token owner, String role) {
        declare(declaration, owner).setName(fresh.claim(owner.text() + "_" + role));
        return declaration;
    }

    private Part part(Token name) {
        return parts.get(name.text());
    }

    private PartReference reference(Token name) {
        return notes.place(reference(part(name)), name);
    }

    private static PartReference reference(Part part) {
        PartReference reference = FACTORY.createPartReference();
        reference.setPart(part);
        return reference;
    }

    private static List<Token> distinct(List<Token> names) {
        Set<String> seen = new HashSet<>();
        return names.stream().filter(name -> seen.add(name.text())).toList();
    }

    private static Logic logic(LogicKind kind) {
        Logic logic = FACTORY.createLogic();
        logic.setKind(kind);
        return logic;
    }

    private static Priority priority(PriorityKind kind) {
        Priority priority = FACTORY.createPriority();
        priority.setKind(kind);
        return priority;
    }

    private static Vote vote(Value threshold) {
        Vote vote = FACTORY.createVote();
        vote.setK(threshold.number().intValueExact());
        return vote;
    }
}
