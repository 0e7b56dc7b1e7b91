package org.cofault.exchange.openpsa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.cofault.exchange.openpsa.ExpressionReader.Term;
import org.cofault.model.io.Codes;

/** Carries out the instructions on a path, and keeps what they collect. */
final class Instructions {
    private static final int MOST_RUN = 10_000_000;

    /**
     * What is known at one point of a path.
     *
     * @param states those of the functional events so far in this tree
     * @param houses the house events that are set to another value than their own
     */
    record Situation(
            Definition initiator,
            EventTreeIndex.Tree tree,
            Map<String, String> states,
            Map<Definition, Boolean> houses) {
        Situation in(String event, String state) {
            Map<String, String> more = new HashMap<>(states);
            more.put(event, state);
            return new Situation(initiator, tree, more, houses);
        }

        Situation entering(EventTreeIndex.Tree next) {
            return new Situation(initiator, next, Map.of(), houses);
        }
    }

    /** What a list of instructions has done. */
    static final class Effect {
        private final List<UnaryOperator<Step>> collected = new ArrayList<>();
        private Situation situation;
        private Element link;

        Situation situation() {
            return situation;
        }

        /** Null if there is none. */
        Element link() {
            return link;
        }

        int size() {
            return collected.size();
        }

        /** Puts what was collected before a step, unless that is null. */
        Step before(Step next) {
            Step step = next;
            for (int i = collected.size() - 1; i >= 0 && step != null; i--) {
                step = collected.get(i).apply(step);
            }
            return step;
        }
    }

    private final DefinitionIndex definitions;
    private final EventTreeIndex index;
    private final ExpressionReader numbers;
    private final Trail rules = new Trail("rules");
    private final Map<List<Object>, Element> resolved = new HashMap<>();
    private int count;

    Instructions(DefinitionIndex definitions, EventTreeIndex index, ExpressionReader numbers) {
        this.definitions = definitions;
        this.index = index;
        this.numbers = numbers;
    }

    Set<Definition> usedRules() {
        return rules.visited();
    }

    Effect run(List<Element> instructions, Situation start) {
        Effect effect = new Effect();
        effect.situation = start;
        instructions.forEach(instruction -> run(instruction, effect));
        return effect;
    }

    /** An expression with the outcomes of its tests in their places. It cannot depend on the mission time. */
    Element constant(Element expression, Situation situation) {
        Element element = withoutTests(expression, situation);
        if (numbers.isTimed(new Term(element, ""))) {
            throw expression.unsupported(
                    "The mission time is not supported in an event tree. Make this the probability of a basic"
                            + " event, and collect that as a formula.");
        }
        return element;
    }

    private void run(Element instruction, Effect effect) {
        if (++count > MOST_RUN) {
            throw instruction.limit(
                    Codes.TOO_MANY_PATHS,
                    "The paths of the event trees come to more than " + MOST_RUN + " instructions.");
        }
        switch (instruction.tag()) {
            case "block" -> instruction.children().forEach(inner -> run(inner, effect));
            case "rule" -> {
                Definition rule = index.rules.resolve(instruction, "");
                rules.through(rule, instruction, () -> {
                    rule.element().children().forEach(inner -> run(inner, effect));
                    return effect;
                });
            }
            case "if" -> chosen(instruction, effect.situation).ifPresent(inner -> run(inner, effect));
            default -> act(instruction, effect);
        }
    }

    private void act(Element instruction, Effect effect) {
        if (effect.link != null) {
            throw instruction.unsupported(
                    instruction + " comes after a link to an event tree. Make the link the last instruction.");
        }
        Situation situation = effect.situation;
        switch (instruction.tag()) {
            case "collect-formula" -> {
                Element formula = instruction.onlyChild();
                Map<Definition, Boolean> houses = situation.houses.isEmpty()
                        ? Map.of()
                        : definitions.graph.relevant(situation.houses, definitions.graph.inputs(formula, ""));
                effect.collected.add(next -> new Step.Ask(formula, houses, next));
            }
            case "collect-expression" -> {
                Element expression = constant(instruction.onlyChild(), situation);
                effect.collected.add(next -> new Step.Weigh(expression, next));
            }
            case "set-house-event" -> effect.situation = withHouse(instruction, situation);
            case "event-tree" -> effect.link = instruction;
            case "fork", "sequence", "branch" ->
                throw instruction.fault(
                        Codes.SYNTAX,
                        instruction + " can only be the last element of a path, a branch or the initial state.");
            default -> throw instruction.unsupported(instruction + " is not supported as an instruction.");
        }
    }

    private Optional<Element> chosen(Element choice, Situation situation) {
        List<Element> parts = choice.children();
        if (parts.size() != 2 && parts.size() != 3) {
            throw choice.fault(Codes.INPUT_COUNT, "<if> holds a condition and one or two instructions.");
        }
        boolean holds =
                numbers.fix(new Term(constant(parts.get(0), situation), "")).signum() != 0;
        return parts.stream().skip(holds ? 1 : 2).findFirst();
    }

    private Situation withHouse(Element instruction, Situation situation) {
        String direction = instruction.attribute("direction", "forward");
        if (!direction.equals("forward")) {
            throw instruction.unsupported("The direction '" + direction
                    + "' is not supported. Set the house event before the formulas that it is meant for.");
        }
        Definition house = definitions.events.find(instruction.attribute("name"), "");
        if (house == null || !house.element().is("define-house-event")) {
            throw instruction.fault(
                    Codes.UNKNOWN_NAME,
                    "There is no house event '" + instruction.attribute("name")
                            + "' to set. If it is in another file, add that with --with.");
        }
        instruction.onlyChild();
        boolean value = DefinitionIndex.houseValue(instruction);
        Map<Definition, Boolean> houses = new HashMap<>(situation.houses);
        houses.compute(house, (key, old) -> value == DefinitionIndex.houseValue(house.element()) ? null : value);
        return new Situation(situation.initiator, situation.tree, situation.states, houses);
    }

    /** The same outcomes give the same element, so that the ways behind it stay equal. */
    private Element withoutTests(Element expression, Situation situation) {
        if (expression.is("test-initiating-event") || expression.is("test-functional-event")) {
            boolean holds = holds(expression, situation);
            return resolved.computeIfAbsent(
                    List.of(expression, holds),
                    key -> new Element("bool", Map.of("value", Boolean.toString(holds)), expression.location()));
        }
        List<Element> operands = expression.children().stream()
                .map(operand -> withoutTests(operand, situation))
                .toList();
        return operands.equals(expression.children())
                ? expression
                : resolved.computeIfAbsent(List.of(expression, operands), key -> expression.holding(operands));
    }

    private boolean holds(Element test, Situation situation) {
        if (test.is("test-initiating-event")) {
            return index.initiators.resolve(test, "").equals(situation.initiator);
        }
        test.children(0);
        String name = test.attribute("name");
        if (!index.hasFunctionalEvent(name)) {
            throw test.fault(Codes.UNKNOWN_NAME, "No event tree defines the functional event '" + name + "'.");
        }
        return test.attribute("state").equals(situation.states.get(name));
    }
}
