package org.cofault.transform.tobn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Shock;
import org.cofault.model.query.Couplings;
import org.cofault.transform.Refusal;
import org.cofault.transform.bn.Node;
import org.cofault.transform.calculus.CalculusFactory;
import org.cofault.transform.calculus.GroupEvent;
import org.cofault.transform.calculus.GroupStep;
import org.cofault.transform.calculus.Occurrence;
import org.cofault.transform.calculus.PrimitiveKind;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.numbers.GroupShares;

/** Makes the nodes that say whether a common cause hits a part: 0 if it does, else 1. */
final class GroupNodes {
    /** A group with more events is handled by symmetry, and its events go unnamed. */
    private static final int MOST_LISTED_EVENTS = 1023;

    private static final int MOST_EVENTS_UNASKED = 15;
    private static final int MOST_MEMBERS_BY_SYMMETRY = 128;

    private final Nodes nodes;
    private final DynamicNodes dynamic;
    private final boolean listEvents;
    private final Couplings couplings;
    private final Map<Part, List<Node>> shocks = new HashMap<>();
    private final Map<Part, List<Node>> events = new HashMap<>();
    private final Map<Part, Counter> counters = new HashMap<>();

    GroupNodes(Nodes nodes, DynamicNodes dynamic, List<CcfGroup> groups, Couplings couplings, boolean listEvents) {
        this.couplings = couplings;
        this.nodes = nodes;
        this.dynamic = dynamic;
        this.listEvents = listEvents;
        for (CcfGroup group : groups) {
            if (Couplings.isRecurring(group) || couplings.isChained(group)) {
                continue;
            }
            if (group.getCause() instanceof Shock) {
                addShock(group);
            } else {
                addParametric(group);
            }
        }
    }

    List<Node> shocksOn(Part part) {
        return shocks.getOrDefault(part, List.of());
    }

    /** Empty outside parametric groups. To be asked once for each component, in the order of the structure. */
    List<Node> eventsOn(Component component) {
        Counter counter = counters.get(component);
        return counter == null ? events.getOrDefault(component, List.of()) : List.of(counter.next());
    }

    /** The event that hits the component alone, if it is in a group whose events are listed. */
    Optional<Node> ownEventOf(Component component) {
        return events.getOrDefault(component, List.of()).stream().findFirst();
    }

    /** Whether events of a group stand in for the component's own failures. */
    boolean splits(Component component) {
        return events.containsKey(component) || counters.containsKey(component);
    }

    static Occurrence shockOf(CcfGroup group) {
        Shock shock = (Shock) group.getCause();
        Occurrence occurrence = Nodes.chanceOf(shock.getProbability());
        occurrence.setGroup(group);
        occurrence.setRate(shock.getRate());
        return occurrence;
    }

    static GroupEvent eventOf(CcfGroup group, int order) {
        GroupEvent event = CalculusFactory.eINSTANCE.createGroupEvent();
        event.setGroup(group);
        event.setOrder(order);
        return event;
    }

    /** The events of a group that reaches a dynamic module, where symmetry is of no use. */
    static List<List<Part>> listedEvents(CcfGroup group) {
        if (GroupShares.eventCount(group)
                > Math.max(MOST_LISTED_EVENTS, group.getMembers().size() + 1)) {
            throw new Refusal(
                    Severity.LIMIT,
                    Codes.GROUP_TOO_LARGE,
                    "The group '" + group.getName() + "' reaches a dynamic gate and has more than " + MOST_LISTED_EVENTS
                            + " events.",
                    Advice.of("Use a beta factor or a shock, which have no limit."),
                    group);
        }
        return GroupShares.events(group);
    }

    static boolean isAlwaysListed(CcfGroup group) {
        return GroupShares.eventCount(group)
                <= Math.max(MOST_EVENTS_UNASKED, group.getMembers().size() + 1);
    }

    private void addShock(CcfGroup group) {
        Node event =
                dynamic.event(group, List.of(group)).orElseGet(() -> nodes.chance(group, shockOf(group), Nodes.BINARY));
        nodes.named(event, Role.EVENT, group, group.getName());
        for (Member member : group.getMembers()) {
            if (dynamic.contains(member.getPart())) {
                continue;
            }
            Node hit = member.getChance() == null
                    ? event
                    : nodes.primitive(
                            member, PrimitiveKind.MAXIMUM, List.of(event, nodes.occurrence(member.getChance())));
            shocks.computeIfAbsent(member.getPart(), part -> new ArrayList<>()).add(hit);
        }
    }

    private void addParametric(CcfGroup group) {
        int size = group.getMembers().size();

        boolean timed = group.getMembers().stream()
                .map(Member::getPart)
                .anyMatch(part -> dynamic.contains(part) || couplings.isStandby(part));
        if (timed || isAlwaysListed(group) || listEvents && GroupShares.eventCount(group) <= MOST_LISTED_EVENTS) {
            listedEvents(group).forEach(members -> addEvent(group, members));
        } else if (size <= MOST_MEMBERS_BY_SYMMETRY) {
            Counter counter = new Counter(group);
            group.getMembers().forEach(member -> counters.put(member.getPart(), counter));
        } else {
            throw new Refusal(
                    Severity.LIMIT,
                    Codes.GROUP_TOO_LARGE,
                    "The group '" + group.getName() + "' has " + size + " members, and the limit is "
                            + MOST_MEMBERS_BY_SYMMETRY + ".",
                    Advice.of("Use a beta factor or a shock, which have no limit."),
                    group);
        }
    }

    private void addEvent(CcfGroup group, List<Part> members) {
        Node node = dynamic.event(group, List.of(group, members))
                .orElseGet(() -> nodes.chance(group, eventOf(group, members.size()), Nodes.BINARY));
        if (GroupShares.hasEvents(group, members.size())) {
            nodes.named(node, Role.EVENT, group, GroupShares.eventName(group, members));
        }
        members.forEach(member ->
                events.computeIfAbsent(member, part -> new ArrayList<>()).add(node));
    }

    /** Draws the members of a group one by one, each given how many of those before it are spared. */
    private final class Counter {
        private final CcfGroup group;
        private Node spared;
        private int position;

        Counter(CcfGroup group) {
            this.group = group;
        }

        Node next() {
            List<Node> draws = new ArrayList<>();
            for (int failed = position; failed >= 0; failed--) {
                GroupStep step = CalculusFactory.eINSTANCE.createGroupStep();
                step.setGroup(group);
                step.setPosition(position);
                step.setFailedBefore(failed);
                draws.add(nodes.chance(group, step, Nodes.BINARY));
            }
            Node next = position == 0 ? draws.get(0) : nodes.choice(group, spared, draws);
            if (++position < group.getMembers().size()) {
                spared = spared == null ? next : nodes.primitive(group, PrimitiveKind.SUM, List.of(spared, next));
            }
            return next;
        }
    }
}
