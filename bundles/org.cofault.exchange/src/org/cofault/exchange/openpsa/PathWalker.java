package org.cofault.exchange.openpsa;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cofault.exchange.openpsa.ExpressionReader.Term;
import org.cofault.model.io.Codes;

/** Follows every path of an initiating event. A way that leads only to sequences that are left out is null. */
final class PathWalker {
    private static final int MOST_PATHS = 100_000;
    private static final int MOST_STEPS = 400;

    /** An initiating event with the factors of its frequency, and what follows it. */
    record Start(Definition initiator, List<Term> frequency, Step first) {}

    private final DefinitionIndex definitions;
    private final EventTreeIndex index;
    private final EndStates endStates;
    private final Omissions omissions;
    private final ExpressionReader numbers;

    private final Instructions instructions;
    private final Trail trees = new Trail("event trees");
    private final Trail branches = new Trail("branches");
    private final Set<Definition> sequences = new HashSet<>();
    private final Map<Element, Element> consequences = new HashMap<>();
    private final Set<Definition> frequencyEvents = new HashSet<>();
    private int paths;

    PathWalker(
            DefinitionIndex definitions,
            EventTreeIndex index,
            EndStates endStates,
            Omissions omissions,
            ExpressionReader numbers) {
        this.definitions = definitions;
        this.index = index;
        this.endStates = endStates;
        this.omissions = omissions;
        this.numbers = numbers;

        instructions = new Instructions(definitions, index, numbers);
    }

    /** Empty if all its sequences are left out. */
    Optional<Start> walk(Definition initiator) {
        EventTreeIndex.Tree tree = index.treeOf(initiator);
        Instructions.Situation situation = new Instructions.Situation(initiator, tree, Map.of(), Map.of());
        List<Term> frequency = new ArrayList<>();
        List<Element> own = new ArrayList<>();
        for (Element child : initiator.element().children()) {
            if (child.is("frequency") || child.is("parameter") || ExpressionReader.isConstant(child)) {
                if (!frequency.isEmpty()) {
                    throw child.fault(Codes.CONFLICTING_VALUES, initiator + " already has a frequency. Keep one.");
                }
                frequency.add(new Term(
                        instructions.constant(child.is("frequency") ? child.onlyChild() : child, situation), ""));
            } else {
                own.add(child);
            }
        }
        Instructions.Effect effect = withoutLink(instructions.run(own, situation));
        Step first = effect.before(trees.through(
                tree.definition(), initiator.element(), () -> branch(tree.start(), effect.situation(), effect.size())));
        first = withoutFrequency(first, initiator.element().mark(Marks.FREQUENCY) != null, frequency);
        return Optional.ofNullable(first).map(step -> new Start(initiator, frequency, step));
    }

    /** The basic events that were read as frequencies. */
    Set<Definition> frequencyEvents() {
        return frequencyEvents;
    }

    /** The sequences of the trees that were entered, in which no path ends. */
    List<Definition> unreachedSequences() {
        return index.trees().stream()
                .filter(tree -> trees.visited().contains(tree.definition()))
                .flatMap(tree -> tree.sequences().all().stream())
                .filter(sequence -> !sequences.contains(sequence))
                .toList();
    }

    /** The initiating events, trees, branches and rules that play no part. */
    List<Definition> unused() {
        List<Definition> unused = new ArrayList<>(index.initiators.all());
        unused.removeIf(initiator -> index.treeOf(initiator) != null);
        for (EventTreeIndex.Tree tree : index.trees()) {
            if (trees.visited().contains(tree.definition())) {
                tree.branches().all().stream()
                        .filter(branch -> !branches.visited().contains(branch))
                        .forEach(unused::add);
            } else {
                unused.add(tree.definition());
            }
        }
        index.rules.all().stream()
                .filter(rule -> !instructions.usedRules().contains(rule))
                .forEach(unused::add);
        return unused;
    }

    /** Of the numbers that are collected before the first fork, one above 1 can be no chance. */
    private Step withoutFrequency(Step step, boolean marked, List<Term> frequency) {
        if (step instanceof Step.Weigh weigh) {
            Term factor = new Term(weigh.expression(), "");
            boolean belongs = marked || numbers.value(factor).compareTo(BigDecimal.ONE) > 0;
            if (belongs) {
                frequency.add(factor);
            }
            Step rest = withoutFrequency(weigh.next(), false, frequency);
            return belongs ? rest : new Step.Weigh(weigh.expression(), rest);
        }
        if (!(step instanceof Step.Ask ask)) {
            return step;
        }
        Definition event =
                marked && ask.formula().is("basic-event") ? definitions.events.resolve(ask.formula(), "") : null;

        if (event != null && event.element().is("define-basic-event")) {
            frequencyEvents.add(event);
            frequency.add(new Term(event.element().onlyChild(), event.scope()));
            return withoutFrequency(ask.next(), false, frequency);
        }
        return new Step.Ask(ask.formula(), ask.houses(), withoutFrequency(ask.next(), false, frequency));
    }

    private Step branch(Element container, Instructions.Situation before, int steps) {
        List<Element> content = container.someChildren();
        Element last = content.get(content.size() - 1);
        if (!last.is("fork") && !last.is("sequence") && !last.is("branch")) {
            throw container.fault(
                    Codes.SYNTAX,
                    container + " must end in a <fork>, a <sequence> or a <branch>, not in " + last + ".");
        }
        Instructions.Effect effect = withoutLink(instructions.run(content.subList(0, content.size() - 1), before));
        int further = counted(steps, effect, last);
        Instructions.Situation situation = effect.situation();
        if (last.is("branch")) {
            Definition named = situation.tree().branches().named(last.attribute("name"));
            if (named == null) {
                throw last.fault(
                        Codes.UNKNOWN_NAME,
                        "The event tree " + situation.tree().definition() + " defines no branch '"
                                + last.attribute("name") + "'.");
            }
            last.children(0);
            return effect.before(
                    shared(named, branches.through(named, last, () -> branch(named.element(), situation, further))));
        }
        return effect.before(last.is("fork") ? fork(last, situation, further) : sequence(last, situation, further));
    }

    private Step fork(Element fork, Instructions.Situation situation, int steps) {
        String name = fork.attribute("functional-event");
        Definition event = situation.tree().events().named(name);

        List<Step.Way> ways = new ArrayList<>();
        Set<String> states = new HashSet<>();
        for (Element path : fork.someChildren()) {
            if (!path.is("path")) {
                throw path.fault(Codes.SYNTAX, "A fork holds only <path> elements, not " + path + ".");
            }
            String state = path.attribute("state");
            if (!states.add(state)) {
                throw path.fault(
                        Codes.DUPLICATE_NAME,
                        "This fork already has a path for the state '" + state + "'. Rename one.");
            }
            Step next = branch(path, situation.in(name, state), steps);
            if (next != null) {
                ways.add(new Step.Way(path, next));
            }
        }
        if (ways.isEmpty()) {
            return null;
        }
        if (event != null) {
            return new Step.Split(fork, event, ways);
        }
        Fault unknown = fork.fault(
                Codes.UNKNOWN_NAME,
                "The event tree " + situation.tree().definition() + " defines no functional event '" + name
                        + "'. Correct the name, or add a <define-functional-event>.");
        return new Step.Faulty(unknown.problem(), new Step.Split(fork, new Definition(fork, name, ""), ways));
    }

    private Step sequence(Element reference, Instructions.Situation situation, int steps) {
        Definition sequence = index.sequence(reference, situation.tree());
        sequences.add(sequence);
        Instructions.Effect effect = instructions.run(sequence.element().children(), situation);
        int further = counted(steps, effect, reference);
        String name = situation.initiator().name() + "." + sequence.name();
        Optional<Definition> endState = endStates.of(name);
        if (effect.link() != null) {
            if (endState.isPresent()) {
                throw endState.get()
                        .element()
                        .unsupported(endState.get() + " holds " + name
                                + ", which leads on to another event tree. Name the sequences in which its paths end.");
            }
            EventTreeIndex.Tree next = index.linked(effect.link());
            return effect.before(shared(
                    next.definition(),
                    trees.through(
                            next.definition(),
                            effect.link(),
                            () -> branch(next.start(), effect.situation().entering(next), further))));
        }
        if (++paths > MOST_PATHS) {
            throw situation
                    .initiator()
                    .element()
                    .limit(
                            Codes.TOO_MANY_PATHS,
                            "With this initiating event, the event trees have more than " + MOST_PATHS + " paths.");
        }
        Element tree = situation.tree().definition().element();
        Element marked = tree.mark(Marks.END_STATE + sequence.name());
        Element loss = tree.mark(Marks.CONSEQUENCE + sequence.name());
        return effect.before(omissions.kept(
                name,
                new Step.End(
                        sequence,
                        endState.map(Definition::name)
                                .orElseGet(() -> marked == null ? null : marked.attribute("value")),
                        loss == null ? null : consequences.computeIfAbsent(loss, PathWalker::expression))));
    }

    private static Element expression(Element mark) {
        String value = mark.attribute("value");
        return Character.isLetter(value.charAt(0)) || value.charAt(0) == '_'
                ? new Element("parameter", Map.of("name", value), mark.location())
                : new Element("float", Map.of("value", value), mark.location());
    }

    private static Step shared(Definition definition, Step next) {
        return next == null ? null : new Step.Shared(definition, next);
    }

    private static int counted(int steps, Instructions.Effect effect, Element place) {
        if (steps + effect.size() >= MOST_STEPS) {
            throw place.limit(
                    Codes.NESTING_TOO_DEEP,
                    "A path has more than " + MOST_STEPS + " forks, links and collected items here.");
        }
        return steps + effect.size() + 1;
    }

    private static Instructions.Effect withoutLink(Instructions.Effect effect) {
        if (effect.link() != null) {
            throw effect.link()
                    .fault(
                            Codes.SYNTAX,
                            "Only a sequence can lead on to another event tree. Move the link into a"
                                    + " <define-sequence>.");
        }
        return effect;
    }
}
