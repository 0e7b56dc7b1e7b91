package org.cofault.model.query;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Crew;
import org.cofault.model.mss.ExponentialLaw;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.RepairableLaw;
import org.cofault.model.mss.Shock;
import org.cofault.model.mss.Spare;
import org.cofault.model.mss.Split;
import org.cofault.model.mss.TestedLaw;
import org.eclipse.emf.ecore.EObject;

/** Finds the parts of a sound instance that repair ties together, so that they need one chain. */
public final class Couplings {
    /** The input of a spare gate that a component is or lies in. The primary has position 0. */
    public record Berth(Spare gate, int position) {
        public Expression input() {
            return gate.getInputs().get(position);
        }

        public List<Expression> ahead() {
            return gate.getInputs().subList(0, position);
        }
    }

    private final Map<Component, List<Berth>> berths = new LinkedHashMap<>();
    private final Map<Spare, List<Component>> below = new HashMap<>();
    private final Map<Part, CcfGroup> groups = new HashMap<>();
    private final Map<Component, EObject> reasons = new LinkedHashMap<>();
    private final Set<Spare> restoring = new HashSet<>();
    private final Set<CcfGroup> chained = new HashSet<>();
    private final Deque<Component> open = new ArrayDeque<>();

    public Couplings(SystemInstance model) {
        Systems.declared(model, Composite.class).forEach(composite -> findSpares(composite.getExpression()));
        for (Crew crew : Systems.declared(model, Crew.class)) {
            crew.getParts().forEach(member -> couple(member.getPart(), crew));
        }
        for (CcfGroup group : Systems.declared(model, CcfGroup.class)) {
            if (isRecurring(group)) {
                group.getMembers().forEach(member -> couple(member.getPart(), group));
            } else if (group.getCause() instanceof Parametric && hasRates(group)) {
                group.getMembers().forEach(member -> groups.put(member.getPart(), group));
                if (renewsApart(group)) {
                    chain(group);
                }
            }
        }
        berths.forEach((component, own) -> {
            if (Systems.behaviour(component) instanceof Law law
                    && LawKind.of(law).history() == LawKind.History.RENEWED) {
                couple(component, own.get(0).gate);
            }
        });
        while (!open.isEmpty()) {
            Component component = open.remove();
            berths(component).forEach(berth -> restore(berth.gate));
            if (groups.containsKey(component)) {
                chain(groups.get(component));
            }
        }
    }

    public static boolean isRecurring(CcfGroup group) {
        return group.getCause() instanceof Shock shock && shock.isRecurring();
    }

    /** Whether the gate has inputs that come back, so that it uses whichever is the leftmost that works. */
    public boolean restores(EObject gate) {
        return restoring.contains(gate);
    }

    /** Whether the events of a parametric group act within a chain, and have no state of their own. */
    public boolean isChained(CcfGroup group) {
        return chained.contains(group);
    }

    /** Each coupled component, with a crew, group or spare gate that makes it so. */
    public Map<Component, EObject> reasons() {
        return Collections.unmodifiableMap(reasons);
    }

    /** One for each spare gate above the component. */
    public List<Berth> berths(Component component) {
        return berths.getOrDefault(component, List.of());
    }

    /** Whether the component lies under a spare gate that restores. */
    public boolean isStandby(Part part) {
        return berths.containsKey(part) && restores(berths.get(part).get(0).gate);
    }

    /** Whether the group's events can be taken as arrivals at constant rates. */
    private static boolean hasRates(CcfGroup group) {
        Split split = ((Parametric) group.getCause()).getSplit();
        Behaviour first = behaviour(group.getMembers().get(0));
        return first instanceof RepairableLaw
                ? split == Split.RATE
                : split != Split.PROBABILITY && (first instanceof ExponentialLaw || first instanceof TestedLaw);
    }

    private static boolean renewsApart(CcfGroup group) {
        Behaviour first = behaviour(group.getMembers().get(0));
        return first instanceof RepairableLaw
                || first instanceof TestedLaw
                        && group.getMembers().stream()
                                        .map(member -> Essence.of(((TestedLaw) behaviour(member)).getFirst()))
                                        .distinct()
                                        .count()
                                > 1;
    }

    private static Behaviour behaviour(Member member) {
        return Systems.behaviour((Component) member.getPart());
    }

    private void couple(Part part, EObject reason) {
        if (part instanceof Component component && reasons.putIfAbsent(component, reason) == null) {
            open.add(component);
        }
    }

    private void chain(CcfGroup group) {
        if (chained.add(group)) {
            group.getMembers().forEach(member -> couple(member.getPart(), group));
        }
    }

    private void restore(Spare gate) {
        if (restoring.add(gate)) {
            below.getOrDefault(gate, List.of()).forEach(component -> couple(component, gate));
        }
    }

    private void findSpares(Expression expression) {
        if (expression instanceof Spare gate) {
            for (int position = 0; position < gate.getInputs().size(); position++) {
                addBerth(new Berth(gate, position));
            }
        }
        Systems.operands(expression).forEach(this::findSpares);
    }

    private void addBerth(Berth berth) {
        Set<Part> seen = new HashSet<>();
        Deque<Expression> inside = new ArrayDeque<>(List.of(berth.input()));
        while (!inside.isEmpty()) {
            Expression next = inside.remove();
            inside.addAll(Systems.operands(next));
            if (next instanceof PartReference reference && seen.add(reference.getPart())) {
                if (reference.getPart() instanceof Component component) {
                    berths.computeIfAbsent(component, key -> new ArrayList<>()).add(berth);
                    below.computeIfAbsent(berth.gate, key -> new ArrayList<>()).add(component);
                } else {
                    inside.add(((Composite) reference.getPart()).getExpression());
                }
            }
        }
    }
}
