package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.capitalised;
import static org.cofault.model.validation.Wording.described;

import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Block;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Logic;
import org.cofault.model.mss.Needs;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.Vote;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/** Warns of operations that are valid, but read as something that they do not mean. */
record OperationTraps(Findings findings) {
    void check(Elements elements) {
        findings.addFew(elements.of(Block.class).stream()
                .flatMap(block -> gateAsBlock(block).stream())
                .toList());
        findings.addFew(elements.of(Operation.class).stream()
                .filter(operation ->
                        operation instanceof Needs || operation instanceof Vote || PossibleLevels.isSum(operation))
                .flatMap(operation -> repeatedInput(operation).stream())
                .toList());
    }

    private static Optional<Finding> gateAsBlock(Block block) {
        return misreading(block.getExpression())
                .map(meaning -> new Finding(
                        Severity.WARNING,
                        Codes.GATE_AS_BLOCK,
                        "'" + Wording.kind(block.getExpression()) + "' speaks of failures, so " + described(block)
                                + " fails " + meaning + " If failures are meant, write 'gate' for 'block'.",
                        block.getExpression()));
    }

    /** Empty where speaking of what works gives the same failures. */
    private static Optional<String> misreading(Expression expression) {
        int count = Systems.operands(expression).size();
        if (expression instanceof Vote vote && 2 * vote.getK() != count + 1) {
            return Optional.of(
                    "once " + vote.getK() + " of its " + count + " inputs " + (vote.getK() == 1 ? "has" : "have")
                            + " failed. If " + vote.getK() + " must work, write 'needs'.");
        }
        if (!(expression instanceof Logic logic) || count < 2) {
            return Optional.empty();
        }
        return switch (logic.getKind()) {
            case AND -> Optional.of("only when all its inputs have failed. If all must work, write 'series'.");
            case OR -> Optional.of("as soon as any input has failed. If one that works is enough, write 'parallel'.");
            case NOT, XOR -> Optional.empty();
        };
    }

    private static Optional<Finding> repeatedInput(Operation operation) {
        Set<EObject> seen = new HashSet<>();
        for (Expression input : operation.getInputs()) {
            EObject part = Structure.node(input);
            if (!seen.add(part)) {
                int times = Collections.frequency(Structure.inputs(operation), part);
                String message =
                        capitalised(described(part)) + " counts " + times + " times in this '" + Wording.kind(operation)
                                + "', but it is one part, and fails in all those places at once. For " + times
                                + " like parts, declare each under a name of its own.";
                return Optional.of(new Finding(Severity.WARNING, Codes.REPEATED_INPUT, message, input));
            }
        }
        return Optional.empty();
    }
}
