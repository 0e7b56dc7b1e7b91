package org.cofault.exchange.galileo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.model.io.Codes;

/** Finds the inputs of a gate that count, and warns of the others. */
final class GateInputs {
    private final Tree tree;
    private final Notes notes;

    /** For each primary, the first spare gate that starts with it. */
    private final Map<String, GateStatement> owners = new HashMap<>();

    GateInputs(Tree tree, Notes notes) {
        this.tree = tree;
        this.notes = notes;
        for (GateStatement gate : tree.gates()) {
            if (gate.kind() == GateStatement.Kind.SPARE) {
                gate.inputs().stream()
                        .filter(input -> !tree.lacksOutput(input))
                        .findFirst()
                        .ifPresent(primary -> own(primary, gate));
            }
        }
    }

    private void own(Token primary, GateStatement gate) {
        GateStatement rival = owners.putIfAbsent(primary.text(), gate);
        if (rival != null) {
            notes.error(
                    Codes.SHARED_PRIMARY,
                    primary + " is also the primary of " + rival.name()
                            + ". A primary is in use from the start and belongs to one spare gate; share only spares.",
                    primary);
        }
    }

    List<Token> of(GateStatement gate) {
        List<Token> inputs = new ArrayList<>();
        for (Token input : gate.inputs()) {
            GateStatement owner = owners.getOrDefault(input.text(), gate);
            if (tree.lacksOutput(input)) {
                drop(
                        input,
                        gate,
                        "it has no output. It still acts on the elements that it names." + tree.dialectAdvice(input));
            } else if (gate.kind() == GateStatement.Kind.SPARE && !inputs.isEmpty() && owner != gate) {
                drop(input, gate, "as the primary of " + owner.name() + " it is in use until it fails.");
            } else {
                inputs.add(input);
            }
        }
        if (inputs.isEmpty()) {
            notes.error(
                    Codes.INPUT_COUNT,
                    gate.name() + " has no input that can fail. Give it a gate or basic event.",
                    gate.name());
        }
        return inputs;
    }

    private void drop(Token input, GateStatement gate, String reason) {
        notes.warning(
                Codes.GALILEO_DROPPED, input + " is dropped from the inputs of " + gate.name() + ": " + reason, input);
    }
}
