package org.cofault.transform.tobn;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Priority;
import org.cofault.model.mss.PriorityKind;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.RestrictionKind;
import org.cofault.model.mss.Shock;
import org.cofault.model.mss.Spare;
import org.cofault.model.mss.SpareKind;
import org.cofault.model.query.Couplings;
import org.cofault.model.query.OperationKind;
import org.cofault.model.query.Systems;
import org.cofault.transform.calculus.CalculusFactory;
import org.cofault.transform.calculus.Constraint;
import org.cofault.transform.calculus.Distribution;
import org.cofault.transform.calculus.FailureTime;
import org.cofault.transform.calculus.StateDraw;
import org.cofault.transform.calculus.TimingKind;
import org.cofault.transform.calculus.Trigger;
import org.cofault.transform.calculus.Wait;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;

/** Builds the failure times of all that lies below a dynamic gate or a restriction, and of all that triggers it. */
final class FailureTimes {
    /** A cause that reaches a part, with its chance or null. */
    private record Hit(Supplier<FailureTime> cause, Quantity chance, boolean common) {}

    final List<FailureTime> all = new ArrayList<>();
    final List<Trigger> triggers = new ArrayList<>();
    final List<Constraint> constraints = new ArrayList<>();
    /** By part or expression. */
    final Map<EObject, FailureTime> bySource = new HashMap<>();
    /** By group and the members hit; for a shock by the group alone. */
    final Map<List<Object>, FailureTime> events = new HashMap<>();

    private final Map<Part, List<Hit>> hits = new HashMap<>();
    private final Map<Part, CcfGroup> parametric = new HashMap<>();
    private final Map<FailureTime, Law> ageing = new HashMap<>();
    private final Deque<Runnable> unlinked = new ArrayDeque<>();
    private final Predicate<Part> oneAtATime;
    private final Couplings couplings;

    /** A common cause fails its members at the same moment, except those that must take turns as dependents do. */
    FailureTimes(SystemInstance model, List<CcfGroup> groups, Couplings couplings, Predicate<Part> oneAtATime) {
        this.oneAtATime = oneAtATime;
        this.couplings = couplings;
        for (Dependency dependency : Systems.declared(model, Dependency.class)) {
            dependency.getDependents().forEach(member -> addHit(member, () -> of(dependency.getTrigger()), false));
        }
        for (CcfGroup group : groups) {
            for (Member member : group.getMembers()) {
                if (group.getCause() instanceof Shock) {
                    addHit(member, () -> shock(group), true);
                } else {
                    parametric.put(member.getPart(), group);
                }
            }
        }
        for (Composite composite : Systems.declared(model, Composite.class)) {
            findDynamicGates(composite.getExpression());
        }
        for (Restriction restriction : Systems.declared(model, Restriction.class)) {
            Constraint constraint = CalculusFactory.eINSTANCE.createConstraint();
            constraint.setOrdered(restriction.getKind() == RestrictionKind.SEQUENCE);
            restriction.getParts().forEach(member -> constraint.getMembers().add(of(member)));
            constraints.add(constraint);
        }
        while (!unlinked.isEmpty()) {
            unlinked.remove().run();
        }
    }

    /** How many inputs of a static operation must be at 0 for it to be; empty if it does not work that way. */
    static OptionalInt threshold(Expression expression) {
        return OperationKind.of(expression).hasFailureTime()
                ? OperationKind.failuresNeeded(expression)
                : OptionalInt.empty();
    }

    FailureTime gate(EObject source, TimingKind kind, int k, List<FailureTime> inputs) {
        FailureTime gate = CalculusFactory.eINSTANCE.createFailureTime();
        gate.setSource(source);
        gate.setName(Systems.enclosing(source, NamedDeclaration.class).getName());
        gate.setKind(kind);
        gate.setK(k);
        ((InternalEList<FailureTime>) gate.getInputs()).addAllUnique(inputs);
        all.add(gate);
        return gate;
    }

    private void addHit(Member member, Supplier<FailureTime> cause, boolean common) {
        hits.computeIfAbsent(member.getPart(), part -> new ArrayList<>())
                .add(new Hit(cause, member.getChance(), common));
    }

    private void findDynamicGates(Expression expression) {
        if (OperationKind.is(expression, OperationKind::isDynamic) && !couplings.restores(expression)) {
            of(expression);
        } else {
            Systems.operands(expression).forEach(this::findDynamicGates);
        }
    }

    private FailureTime of(EObject source) {
        if (source instanceof PartReference reference) {
            return of(reference.getPart());
        }
        FailureTime time = bySource.get(source);
        if (time == null) {
            time = source instanceof Part part ? part(part) : operation((Operation) source);
            bySource.put(source, time);
        }
        return time;
    }

    private FailureTime operation(Operation operation) {
        List<FailureTime> inputs = new ArrayList<>();
        operation.getInputs().forEach(input -> inputs.add(of(input)));
        if (operation instanceof Priority priority) {
            return gate(
                    operation, priority.getKind() == PriorityKind.PAND ? TimingKind.PAND : TimingKind.POR, 0, inputs);
        }
        if (operation instanceof Spare spare) {
            inputs.stream().skip(1).forEach(input -> slow(input, input, spare.getKind(), new HashSet<>()));
            return gate(operation, TimingKind.SPARE, 0, inputs);
        }
        return gate(operation, TimingKind.VOTE, threshold(operation).orElseThrow(), inputs);
    }

    private void slow(FailureTime element, FailureTime spare, SpareKind kind, Set<FailureTime> seen) {
        if (kind == SpareKind.HOT || !seen.add(element)) {
            return;
        }
        Law law = ageing.get(element);
        if (law != null && element.getWaits().stream().noneMatch(known -> known.getSpare() == spare)) {
            Wait wait = CalculusFactory.eINSTANCE.createWait();
            wait.setSpare(spare);
            wait.setDormancy(kind == SpareKind.WARM ? law.getDormancy() : null);
            element.getWaits().add(wait);
        }
        element.getInputs().forEach(input -> slow(input, spare, kind, seen));
    }

    private FailureTime part(Part part) {
        List<Hit> own = new ArrayList<>(hits.getOrDefault(part, List.of()));
        if (part instanceof Component spare
                && Systems.behaviour(spare) instanceof Law law
                && law.getFailstart() != null
                && couplings.berths(spare).stream().anyMatch(berth -> berth.position() > 0)) {
            own.add(new Hit(() -> start(spare), law.getFailstart(), false));
        }
        CcfGroup group = parametric.get(part);
        FailureTime itself = part instanceof Component component
                ? lifetime(component, group, own)
                : of(((Composite) part).getExpression());
        List<FailureTime> causes = new ArrayList<>(List.of(itself));
        FailureTime dependent = part instanceof Component && group == null ? itself : null;
        for (Hit hit : own) {
            if (hit.common && !oneAtATime.test(part)) {
                causes.add(direct(hit));
                continue;
            }
            if (dependent == null) {
                dependent = lifetime(part, null);
                causes.add(dependent);
            }
            Trigger trigger = CalculusFactory.eINSTANCE.createTrigger();
            trigger.setDependent(dependent);
            trigger.setChance(hit.chance);
            triggers.add(trigger);
            // The trigger may lie above this very part.
            unlinked.add(() -> trigger.setCause(hit.cause.get()));
        }
        return causes.size() == 1 && group == null ? itself : gate(part, TimingKind.VOTE, 1, causes);
    }

    /** The moment at which every spare that a component is or lies in has been claimed. */
    private FailureTime start(Component component) {
        Map<FailureTime, List<FailureTime>> calls = new LinkedHashMap<>();
        for (Couplings.Berth berth : couplings.berths(component)) {
            if (berth.position() > 0) {
                calls.computeIfAbsent(of(berth.input()), key -> new ArrayList<>())
                        .add(failuresOf(
                                component,
                                berth.position(),
                                berth.ahead().stream().map(this::of).toList()));
            }
        }
        List<FailureTime> claims = new ArrayList<>();
        calls.forEach((spare, byGate) -> {
            FailureTime call = failuresOf(component, 1, byGate);
            // A spare that has failed before its call is never claimed, and what still works inside it does not start.
            claims.add(spare == of(component) ? call : gate(component, TimingKind.POR, 0, List.of(call, spare)));
        });
        return failuresOf(component, claims.size(), claims);
    }

    private FailureTime failuresOf(EObject source, int count, List<FailureTime> inputs) {
        return inputs.size() == 1 ? inputs.get(0) : gate(source, TimingKind.VOTE, count, inputs);
    }

    private FailureTime direct(Hit hit) {
        if (hit.chance == null) {
            return hit.cause.get();
        }
        FailureTime draw = lifetime(hit.chance, Nodes.chanceOf(hit.chance));
        return gate(hit.chance, TimingKind.VOTE, 2, List.of(hit.cause.get(), draw));
    }

    /** In a group a member's own life is its single event, and the other events join its hits. */
    private FailureTime lifetime(Component component, CcfGroup group, List<Hit> own) {
        FailureTime life;
        if (group == null) {
            StateDraw draw = CalculusFactory.eINSTANCE.createStateDraw();
            draw.setBehaviour(Systems.behaviour(component));
            draw.getStateLevels().addAll(Nodes.BINARY);
            life = lifetime(component, draw);
        } else {
            life = event(group, List.of(component));
            for (List<Part> members : GroupNodes.listedEvents(group)) {
                if (members.size() > 1 && members.contains(component)) {
                    own.add(new Hit(() -> event(group, members), null, true));
                }
            }
        }
        ageing.put(life, (Law) Systems.behaviour(component));
        return life;
    }

    private FailureTime event(CcfGroup group, List<Part> members) {
        return events.computeIfAbsent(
                List.of(group, members), key -> lifetime(group, GroupNodes.eventOf(group, members.size())));
    }

    private FailureTime shock(CcfGroup group) {
        return events.computeIfAbsent(List.of(group), key -> lifetime(group, GroupNodes.shockOf(group)));
    }

    private FailureTime lifetime(EObject source, Distribution law) {
        FailureTime life = gate(source, TimingKind.LIFETIME, 0, List.of());
        if (law != null) {
            law.getLevels().addAll(Nodes.BINARY);
            life.setLaw(law);
        }
        return life;
    }
}
