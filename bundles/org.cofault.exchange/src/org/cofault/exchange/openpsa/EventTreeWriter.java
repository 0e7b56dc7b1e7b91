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
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.exchange.common.FreshNames;
import org.cofault.exchange.common.Obstacles;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.BranchKind;
import org.cofault.model.mss.Chance;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.Fork;
import org.cofault.model.mss.Given;
import org.cofault.model.mss.Initiator;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Route;
import org.cofault.model.mss.SequenceEnd;
import org.cofault.model.mss.Transfer;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/** Writes the initiators of a model, and the event trees that they lead to. */
final class EventTreeWriter {
    /** A functional event, and the part or the title that it stands for. */
    private record Column(Object question, String name, String label) {}

    /** What one event tree defines for itself. */
    private record Sheet(
            String name, List<Column> columns, FreshNames columnNames, List<Tag> sequences, Map<String, String> marks) {
        Sheet(String name) {
            this(name, new ArrayList<>(), new FreshNames(List.of()), new ArrayList<>(), new LinkedHashMap<>());
        }
    }

    private final SystemInstance model;
    private final Identifiers names;
    private final LawWriter laws;
    private final Obstacles obstacles;
    private final Function<Part, Tag> references;
    private final ChanceWriter chances;

    private final FreshNames sequenceNames;
    private final Map<String, String> sequences = new HashMap<>();
    private final Map<EventTree, String> links = new HashMap<>();
    private final Map<EventTree, String> treeNames = new HashMap<>();
    private final Deque<EventTree> open = new ArrayDeque<>();
    private final Set<EventTree> linked = new HashSet<>();
    private final List<Tag> trees = new ArrayList<>();
    private final List<Tag> data = new ArrayList<>();

    EventTreeWriter(
            SystemInstance model,
            Identifiers names,
            LawWriter laws,
            Obstacles obstacles,
            Function<Part, Tag> references) {
        this.model = model;
        this.names = names;
        this.laws = laws;
        this.obstacles = obstacles;
        this.references = references;
        List<EObject> elements = new ArrayList<>();
        Systems.declared(model, EventTree.class)
                .forEach(tree -> tree.eAllContents().forEachRemaining(elements::add));
        List<String> ends = new ArrayList<>();
        for (EObject element : elements) {
            if (element instanceof SequenceEnd end) {
                ends.add(end.getName());
            } else if (element instanceof Transfer transfer) {
                linked.add(transfer.getTree());
            }
        }
        sequenceNames = new FreshNames(ends);
        chances = new ChanceWriter(elements.stream().anyMatch(PartReference.class::isInstance), names, laws, obstacles);
    }

    /** The initiating events and the event trees. */
    List<Tag> write() {
        List<Tag> definitions = new ArrayList<>();
        Systems.declared(model, Initiator.class).forEach(initiator -> definitions.add(initiator(initiator)));
        while (!open.isEmpty()) {
            EventTree tree = open.poll();
            Sheet sheet = new Sheet(treeNames.get(tree));
            addTree(sheet, names.label(tree), route(tree.getRoute(), sheet, 0));
        }
        definitions.addAll(trees);
        return definitions;
    }

    /** The parameters and basic events that the trees have brought in. */
    List<Tag> data() {
        return Stream.concat(data.stream(), chances.events().stream()).toList();
    }

    boolean isWritten(EventTree tree) {
        return tree instanceof Initiator || treeNames.containsKey(tree);
    }

    private Tag initiator(Initiator initiator) {
        Sheet sheet = new Sheet(names.of(initiator));
        Tag definition = names.define("define-initiating-event", initiator).with("event-tree", sheet.name);
        List<Tag> start = new ArrayList<>();
        Quantity frequency = initiator.getFrequency();
        if (frequency != null && chances.canCollect(frequency)) {
            definition.add(attributes(Map.of(Marks.FREQUENCY, "true")));
            start.add(chances.single(sheet.name + "-occurs", frequency));
        } else if (frequency != null) {
            definition.add(new Tag("frequency", laws.quantity(frequency)));
        }
        // Paths that lead on to an initiator must not collect its frequency.
        start.addAll(
                linked.contains(initiator) ? List.of(link(initiator, sheet)) : route(initiator.getRoute(), sheet, 0));
        addTree(sheet, "", start);
        return definition;
    }

    private void addTree(Sheet sheet, String label, List<Tag> start) {
        Tag tree = Tag.named("define-event-tree", sheet.name).labelled(label);
        if (!sheet.marks.isEmpty()) {
            tree.add(attributes(sheet.marks));
        }
        sheet.columns.forEach(column ->
                tree.add(Tag.named("define-functional-event", column.name).labelled(column.label)));
        trees.add(tree.addAll(sheet.sequences).add(new Tag("initial-state").addAll(start)));
    }

    /**
     * The instructions, and the fork or the sequence that they end in. The next fork is in the given column or later.
     */
    private List<Tag> route(Route start, Sheet sheet, int column) {
        List<Tag> content = new ArrayList<>();
        Route route = start;
        while (route instanceof Given || route instanceof Chance) {
            if (route instanceof Given given) {
                content.add(
                        ChanceWriter.collected(references.apply(given.getPart().getPart()), given.isFailed()));
                route = given.getNext();
            } else {
                content.add(chances.single(sheet.name + "-chance", ((Chance) route).getProbability()));
                route = ((Chance) route).getNext();
            }
        }
        if (route instanceof Fork fork) {
            content.add(fork(fork, sheet, column(fork, sheet, column)));
        } else {
            content.add(
                    route instanceof Transfer transfer
                            ? link(transfer.getTree(), sheet)
                            : end((SequenceEnd) route, sheet));
        }
        return content;
    }

    /** Strict readers want the functional events of every path in the order of their definitions. */
    private int column(Fork fork, Sheet sheet, int first) {
        Part part = fork.getPart() == null ? null : fork.getPart().getPart();
        Object question = part == null ? fork.getTitle() : part;
        for (int i = first; i < sheet.columns.size(); i++) {
            if (sheet.columns.get(i).question.equals(question)) {
                return i;
            }
        }
        sheet.columns.add(new Column(
                question,
                sheet.columnNames.claim(part == null ? "question" : names.of(part)),
                part == null ? fork.getTitle() : names.label(part)));
        return sheet.columns.size() - 1;
    }

    private Tag fork(Fork fork, Sheet sheet, int column) {
        String event = sheet.columns.get(column).name;
        Tag tag = new Tag("fork").with("functional-event", event);
        Map<Branch, List<Tag>> cases = chances.cases(fork, sheet.name);
        FreshNames states = new FreshNames(List.of());
        for (Branch branch : fork.getBranches()) {
            boolean fails = branch.getKind() == BranchKind.FAILS;
            Tag path = new Tag("path");
            if (branch.getKind() == BranchKind.CASE) {
                path.with("state", states.claim(Identifiers.safe(branch.getLabel())))
                        .addAll(cases.getOrDefault(branch, List.of()));
            } else if (fails || branch.getKind() == BranchKind.WORKS) {
                path.with("state", states.claim(fails ? "failure" : "success"))
                        .add(ChanceWriter.collected(
                                references.apply(fork.getPart().getPart()), fails));
            } else {
                obstacles.add(
                        fork,
                        "forks on the levels of '" + fork.getPart().getPart().getName() + "'");
            }
            tag.add(path.addAll(route(branch.getNext(), sheet, column + 1)));
        }
        return tag;
    }

    private Tag link(EventTree tree, Sheet sheet) {
        if (!links.containsKey(tree)) {
            treeNames.put(tree, tree instanceof Initiator ? names.claim(names.of(tree) + "-tree") : names.of(tree));
            links.put(tree, sequenceNames.claim("to-" + names.of(tree)));
            sheet.sequences.add(
                    Tag.named("define-sequence", links.get(tree)).add(Tag.named("event-tree", treeNames.get(tree))));
            open.add(tree);
        }
        return Tag.named("sequence", links.get(tree));
    }

    /** Strict readers have one set of names for the sequences of all trees, so the first tree defines each. */
    private Tag end(SequenceEnd end, Sheet sheet) {
        if (!sequences.containsKey(end.getName())) {
            String safe = Identifiers.safe(end.getName());
            boolean kept = safe.equals(end.getName());
            sequences.put(end.getName(), kept ? safe : sequenceNames.claim(safe));
            String label = Stream.of(kept ? null : end.getName(), end.getDescription())
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining(": "));
            sheet.sequences.add(
                    Tag.named("define-sequence", sequences.get(end.getName())).labelled(label));
        }
        String name = sequences.get(end.getName());
        if (end.getEndState() != null) {
            sheet.marks.put(Marks.END_STATE + name, end.getEndState());
        }
        if (end.getConsequence() != null) {
            sheet.marks.computeIfAbsent(Marks.CONSEQUENCE + name, key -> numberOrParameter(end.getConsequence(), name));
        }
        return Tag.named("sequence", name);
    }

    private String numberOrParameter(Quantity consequence, String sequence) {
        if (consequence instanceof Literal literal) {
            return literal.getValue().toString();
        }
        Tag value = laws.quantity(consequence);
        if (value.target() != null) {
            return value.target();
        }
        String name = names.claim(Marks.CONSEQUENCE + sequence);
        data.add(Tag.named("define-parameter", name).add(value));
        return name;
    }

    private static Tag attributes(Map<String, String> marks) {
        Tag attributes = new Tag("attributes");
        marks.forEach(
                (name, value) -> attributes.add(Tag.named("attribute", name).with("value", value)));
        return attributes;
    }
}
