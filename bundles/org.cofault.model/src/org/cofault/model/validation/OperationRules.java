package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.capitalised;
import static org.cofault.model.validation.Wording.counted;
import static org.cofault.model.validation.Wording.described;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Logic;
import org.cofault.model.mss.LogicKind;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.Needs;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.Outcome;
import org.cofault.model.mss.Priority;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.Spare;
import org.cofault.model.mss.Table;
import org.cofault.model.mss.Vote;
import org.cofault.model.query.Span;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** Operations, table rows and restrictions have the right number of inputs. */
record OperationRules(Findings findings) {
    void check(Elements elements) {
        for (Operation operation : elements.of(Operation.class)) {
            if (!operation.getInputs().isEmpty()) {
                checkOperation(operation);
            }
        }
        for (Restriction restriction : elements.of(Restriction.class)) {
            if (!restriction.getParts().isEmpty()) {
                checkDistinct(restriction, restriction.getParts());
            }
        }
    }

    private void checkOperation(Operation operation) {
        if (operation instanceof Needs needs) {
            checkK(needs, needs.getK(), Literals.NEEDS__K);
        } else if (operation instanceof Vote vote) {
            checkK(vote, vote.getK(), Literals.VOTE__K);
        } else if (operation instanceof Logic logic && logic.getKind() == LogicKind.NOT) {
            checkCount(logic, 1, "Combine them with 'and' or 'or' first.");
        } else if (operation instanceof Logic logic && logic.getKind() == LogicKind.XOR) {
            checkCount(logic, 2, "Give it two, nesting where there are more.");
        } else if (operation instanceof Priority || operation instanceof Spare) {
            checkDistinct(operation, operation.getInputs());
        } else if (operation instanceof Table table) {
            for (Row row : table.getRows()) {
                checkConditions(row, table.getInputs().size());
                checkOutcomes(row);
            }
        }
    }

    private void checkK(Operation operation, int k, EAttribute attribute) {
        int count = operation.getInputs().size();
        if (k < 1 || k > count) {
            findings.error(
                    Codes.K_RANGE,
                    "This '" + Wording.kind(operation) + "' has " + counted(count, "input")
                            + ", so its number must be from 1 to " + count + ", not " + k + ".",
                    operation,
                    attribute);
        }
    }

    private void checkCount(Logic logic, int expected, String advice) {
        int count = logic.getInputs().size();
        if (count != expected) {
            findings.error(
                    Codes.INPUT_COUNT,
                    "'" + logic.getKind() + "' takes exactly " + counted(expected, "input") + ", not " + count + ". "
                            + advice,
                    logic);
        }
    }

    private void checkDistinct(EObject owner, List<? extends Expression> inputs) {
        Set<EObject> distinct = new HashSet<>();
        List<Expression> repeated = new ArrayList<>();
        for (Expression input : inputs) {
            if (!distinct.add(Structure.node(input))) {
                repeated.add(input);
            }
        }
        if (distinct.size() < 2) {
            findings.error(
                    Codes.INPUT_COUNT,
                    "'" + Wording.kind(owner) + "' needs at least 2 different inputs.",
                    "Add one.",
                    owner);
        } else if (!(owner instanceof Priority)) {
            for (Expression input : repeated) {
                findings.error(
                        Codes.DUPLICATE_INPUT,
                        capitalised(described(Structure.node(input))) + " is already an input of this '"
                                + Wording.kind(owner) + "'.",
                        "Name it once.",
                        input);
            }
        }
    }

    private void checkConditions(Row row, int inputs) {
        int count = row.getConditions().size();
        if (count != 0 && count != inputs) {
            findings.error(
                    Codes.ROW_ARITY,
                    "This row has " + counted(count, "condition") + ", but the table has " + counted(inputs, "input")
                            + ".",
                    "Give one level or '*' for each input.",
                    row);
        }
    }

    private void checkOutcomes(Row row) {
        List<Outcome> outcomes = row.getOutcomes();
        if (outcomes.isEmpty() || outcomes.size() == 1 && outcomes.get(0).getProbability() == null) {
            return;
        }
        for (Outcome outcome : outcomes) {
            Span span = Span.of(outcome.getProbability());
            if (outcome.getProbability() == null) {
                findings.error(
                        Codes.PROBABILITY_MISSING,
                        "A row with several outcomes needs a probability for each, as in '1 at 0.9, 0 at 0.1'.",
                        outcome);
                return;
            }
            if (span != null && span.isImprecise()) {
                findings.error(
                        Codes.IMPRECISE_PROBABILITY,
                        "With an imprecise parameter, the outcomes of a row cannot always sum to 1. "
                                + "Model the chance as a component and make it an input of the table.",
                        outcome.getProbability());
                return;
            }
        }
        Span.ofProbabilities(outcomes.stream().map(Outcome::getProbability).toList())
                .ifPresent(
                        spans -> UnitSum.PROBABILITIES.check(spans, row, "Correct them or add an outcome.", findings));
    }
}
