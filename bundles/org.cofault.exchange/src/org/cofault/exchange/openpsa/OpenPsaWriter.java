package org.cofault.exchange.openpsa;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.exchange.common.Obstacles;
import org.cofault.exchange.common.WorkingLevels;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.Shock;
import org.cofault.model.mss.Spare;
import org.cofault.model.query.Systems;
import org.cofault.model.validation.Wording;
import org.cofault.transform.numbers.Behaviours;
import org.cofault.transform.numbers.GroupShares;

/**
 * Writes a system model as Open-PSA fault trees and event trees, in which an event has occurred when its part is at
 * level 0.
 */
public final class OpenPsaWriter {
    private final SystemInstance model;
    private final Obstacles obstacles = new Obstacles();
    private final Identifiers names;
    private final LawWriter laws;
    private final GroupWriter groupWriter;
    private final FormulaWriter formulas;
    private final EventTreeWriter eventTrees;

    private final Map<Part, CcfGroup> parametricGroups = new HashMap<>();
    private final Map<Part, List<Member>> shocks = new HashMap<>();
    private final Map<Part, List<Component>> propagators = new HashMap<>();

    private final Set<Part> reached = new HashSet<>();
    private final Deque<Part> open = new ArrayDeque<>();
    private final Set<CcfGroup> writtenGroups = new HashSet<>();
    private final Map<Part, String> ownNames = new HashMap<>();
    private final Map<Part, Tag> ownFailures = new HashMap<>();

    private final List<Tag> gates = new ArrayList<>();
    private final List<Tag> groups = new ArrayList<>();
    private final List<Tag> events = new ArrayList<>();

    private OpenPsaWriter(SystemInstance model) {
        this.model = model;
        names = new Identifiers(model);
        laws = new LawWriter(names, obstacles);
        groupWriter = new GroupWriter(names, laws, obstacles);
        eventTrees = new EventTreeWriter(model, names, laws, obstacles, this::reference);
        formulas = new FormulaWriter(
                this::reference,
                formula -> gate("input", formula),
                () -> event(names.claim("empty"), "An empty list is at level 0", Tag.number(BigDecimal.ONE)),
                this::isHit,
                obstacles);
        for (CcfGroup group : Systems.declared(model, CcfGroup.class)) {
            for (Member member : group.getMembers()) {
                if (group.getCause() instanceof Shock) {
                    shocks.computeIfAbsent(member.getPart(), part -> new ArrayList<>())
                            .add(member);
                } else {
                    parametricGroups.put(member.getPart(), group);
                }
            }
        }
        for (Component component : Systems.declared(model, Component.class)) {
            for (Part victim : Behaviours.victims(Systems.behaviour(component))) {
                propagators.computeIfAbsent(victim, part -> new ArrayList<>()).add(component);
            }
        }
    }

    /**
     * The text of the file, with the parts that can affect the top or a sequence.
     *
     * @throws IOException with a list of all that Open-PSA cannot hold
     */
    public static String write(SystemInstance model) throws IOException {

        return new OpenPsaWriter(model).text();
    }

    private String text() throws IOException {
        Optional<Part> top = Systems.top(model);
        top.ifPresent(part -> {
            Tag topEvent = reference(part);
            if (!isGate(part)) {
                gate("top", topEvent);
            }
        });
        List<Tag> sequences = eventTrees.write();
        while (!open.isEmpty()) {
            define(open.poll());
        }
        List<Tag> parameters = laws.parameters();
        addDynamicObstacles();
        obstacles.addRepair(model);
        top.filter(part -> !WorkingLevels.of(part).isOnlyOne())
                .ifPresent(part -> obstacles.add(part, "is the top and has levels other than 0 and 1"));
        obstacles.throwIfAny("An Open-PSA file");
        StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
                .append(comments())
                .append(laws.comment());
        Tag root = sequences.isEmpty()
                ? new Tag("opsa-mef")
                : names.define("opsa-mef", model).addAll(sequences);
        if (!gates.isEmpty()) {
            root.add(names.define("define-fault-tree", model).addAll(gates));
        }
        root.addAll(groups)
                .add(new Tag("model-data")
                        .addAll(parameters)
                        .addAll(eventTrees.data())
                        .addAll(events))
                .write(text, "");
        return text.toString();
    }

    /** These act on parts from outside, so they count even where the top does not use them. */
    private void addDynamicObstacles() {
        model.eAllContents().forEachRemaining(element -> {
            if (element instanceof Spare) {
                obstacles.add(element, "uses '" + Wording.kind(element) + "'");
            } else if (element instanceof Dependency || element instanceof Restriction) {
                obstacles.add(element, "has no Open-PSA form");
            }
        });
    }

    private String comments() {
        String times = Systems.declared(model, Analysis.class).stream()
                .flatMap(analysis -> analysis.getTimes().stream())
                .map(range -> (range.isLongRun() ? "inf" : Systems.text(range.getStart()))
                        + (range.getEnd() == null
                                ? ""
                                : " to " + Systems.text(range.getEnd()) + " step " + Systems.text(range.getStep())))
                .collect(Collectors.joining(", "));
        String unused = Stream.concat(
                        Systems.declared(model, Part.class).stream()
                                .filter(part -> !reached.contains(part) && !ownFailures.containsKey(part)),
                        Systems.declared(model, EventTree.class).stream().filter(tree -> !eventTrees.isWritten(tree)))
                .map(names::of)
                .collect(Collectors.joining(", "));
        return (times.isEmpty() ? "" : "<!-- Mission time: " + times + " -->\n")
                + (unused.isEmpty() ? "" : "<!-- Left out, as no result needs them: " + unused + " -->\n");
    }

    private Tag reference(Part part) {
        if (reached.add(part)) {
            open.add(part);
        }
        return Tag.named(isGate(part) ? "gate" : "basic-event", names.of(part));
    }

    private boolean isGate(Part part) {
        return part instanceof Composite
                || isHit(part)
                || parametricGroups.containsKey(part) && GroupShares.splitsHazard(parametricGroups.get(part));
    }

    private boolean isHit(Part part) {
        return shocks.containsKey(part) || propagators.containsKey(part);
    }

    private void define(Part part) {
        Tag own =
                part instanceof Composite composite ? formulas.write(composite.getExpression()) : own((Component) part);
        if (isGate(part)) {
            List<Tag> causes = new ArrayList<>(List.of(own));
            shocks.getOrDefault(part, List.of()).forEach(member -> causes.add(shock(member)));
            propagators.getOrDefault(part, List.of()).forEach(source -> causes.add(own(source)));
            gates.add(names.define("define-gate", part).add(FormulaWriter.joined("or", causes)));
        }
    }

    /** The component being in its failed state, whatever hits it from outside. */
    private Tag own(Component component) {
        if (!ownFailures.containsKey(component)) {
            CcfGroup group = parametricGroups.get(component);
            if (group == null) {
                String label = isHit(component) ? component.getName() + " fails by itself" : names.label(component);
                ownFailures.put(component, event(ownName(component), label, laws.failure(component, 1)));
            } else {
                addGroup(group);
            }
        }
        return ownFailures.get(component);
    }

    private String ownName(Part part) {
        return ownNames.computeIfAbsent(part, key -> isHit(key) ? names.claim(names.of(key) + "-own") : names.of(key));
    }

    private void addGroup(CcfGroup group) {
        List<Part> members = group.getMembers().stream().map(Member::getPart).toList();
        // Victims may differ between like members, so each is checked.
        members.forEach(member -> laws.failure((Component) member, 1));
        if (!GroupShares.splitsHazard(group)) {
            groups.add(groupWriter.group(group, this::ownName));
            members.forEach(member -> ownFailures.put(member, Tag.named("basic-event", ownName(member))));
            return;
        }
        Map<List<Part>, Tag> all = groupWriter.events(group);
        events.addAll(all.values());
        for (Part member : members) {
            List<Tag> hits = all.entrySet().stream()
                    .filter(event -> event.getKey().contains(member))
                    .map(event -> Tag.named("basic-event", event.getValue().target()))
                    .toList();
            ownFailures.put(member, FormulaWriter.joined("or", hits));
        }
    }

    private Tag shock(Member member) {
        CcfGroup group = (CcfGroup) member.eContainer();
        if (writtenGroups.add(group)) {
            event(names.of(group), names.label(group), laws.shock((Shock) group.getCause()));
        }
        Tag shock = Tag.named("basic-event", names.of(group));
        if (member.getChance() == null) {
            return shock;
        }
        String name = names.claim(names.of(group) + "-hits-" + names.of(member.getPart()));
        String label = group.getName() + " hits " + member.getPart().getName();
        return new Tag("and", shock, event(name, label, laws.quantity(member.getChance())));
    }

    private Tag event(String name, String label, Tag probability) {
        events.add(Tag.named("define-basic-event", name).labelled(label).add(probability));
        return Tag.named("basic-event", name);
    }

    private Tag gate(String wanted, Tag formula) {
        String name = names.claim(wanted);
        gates.add(Tag.named("define-gate", name).add(formula));
        return Tag.named("gate", name);
    }
}
