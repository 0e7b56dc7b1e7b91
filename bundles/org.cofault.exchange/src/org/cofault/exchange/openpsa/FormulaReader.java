package org.cofault.exchange.openpsa;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Logic;
import org.cofault.model.mss.LogicKind;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Vote;

/** Turns the formula of one gate into an expression. Only connectives that negate bring in a negation. */
record FormulaReader(ModelBuilder builder, Definition gate, Map<Definition, Boolean> houses, Notes notes) {
    private static final MssFactory FACTORY = MssFactory.eINSTANCE;

    Expression read() {
        Expression expression = read(gate.element().onlyChild());
        return expression instanceof PartReference ? logic(LogicKind.OR, List.of(expression)) : expression;
    }

    Expression read(Element formula) {
        if (DefinitionIndex.isReference(formula)) {
            return notes.place(reference(builder.referenced(formula, gate.scope(), houses)), formula);
        }
        Expression expression =
                switch (formula.tag()) {
                    case "and" -> logic(LogicKind.AND, inputs(formula));
                    case "or" -> logic(LogicKind.OR, inputs(formula));
                    case "not" -> not(read(formula.onlyChild()));
                    case "null" -> read(formula.onlyChild());
                    case "nand" -> not(logic(LogicKind.AND, inputs(formula)));
                    case "nor" -> not(logic(LogicKind.OR, inputs(formula)));
                    case "xor" -> parity(inputs(formula));
                    case "iff" ->
                        formula.children().size() % 2 == 0 ? not(parity(inputs(formula))) : parity(inputs(formula));
                    case "imply" ->
                        logic(
                                LogicKind.OR,
                                List.of(
                                        not(read(formula.children(2).get(0))),
                                        read(formula.children().get(1))));
                    case "atleast" -> between(formula, formula.count("min"), Integer.MAX_VALUE);
                    case "cardinality" -> between(formula, formula.count("min"), formula.count("max"));
                    case "constant" -> reference(builder.constant(formula.truth(), formula));
                    default -> throw formula.unsupported(formula + " is not supported in a formula.");
                };
        return notes.place(expression, formula);
    }

    private List<Expression> inputs(Element formula) {
        List<Expression> inputs = new ArrayList<>();
        for (Element child : formula.someChildren()) {
            // A faulty input is reported, and keeps its place so that the others are checked too.
            try {
                inputs.add(read(child));
            } catch (Fault fault) {
                notes.add(fault.problem());
                inputs.add(FACTORY.createPartReference());
            }
        }
        return inputs;
    }

    private Expression between(Element formula, int least, int most) {
        List<Expression> inputs = inputs(formula);
        if (least > Math.min(most, inputs.size())) {
            throw formula.fault(
                    Codes.K_RANGE,
                    "'min' is " + least + ", which is more than "
                            + (least > most ? "'max'." : "the " + inputs.size() + " inputs."));
        }
        if (most >= inputs.size()) {
            return least == 0 ? reference(builder.constant(true, formula)) : vote(least, inputs);
        }
        if (least == 0) {
            return not(vote(most + 1, inputs));
        }
        // Both bounds count the same inputs, so nested ones get a name instead of a copy.
        List<Part> parts = inputs.stream()
                .map(input -> input instanceof PartReference named
                        ? named.getPart()
                        : builder.helper(gate.name() + "_input", input, formula))
                .toList();
        return logic(
                LogicKind.AND,
                List.of(
                        vote(least, parts.stream().map(FormulaReader::reference).toList()),
                        not(vote(
                                most + 1,
                                parts.stream().map(FormulaReader::reference).toList()))));
    }

    private static Expression parity(List<Expression> inputs) {
        int half = inputs.size() / 2;
        return half == 0
                ? inputs.get(0)
                : logic(
                        LogicKind.XOR,
                        List.of(parity(inputs.subList(0, half)), parity(inputs.subList(half, inputs.size()))));
    }

    private static Expression reference(Part part) {
        PartReference reference = FACTORY.createPartReference();
        reference.setPart(part);
        return reference;
    }

    private static Expression not(Expression input) {
        return logic(LogicKind.NOT, List.of(input));
    }

    private static Expression logic(LogicKind kind, List<Expression> inputs) {
        Logic logic = FACTORY.createLogic();
        logic.setKind(kind);
        logic.getInputs().addAll(inputs);
        return logic;
    }

    private static Expression vote(int k, List<Expression> inputs) {
        Vote vote = FACTORY.createVote();
        vote.setK(k);
        vote.getInputs().addAll(inputs);
        return vote;
    }
}
