package org.cofault.exchange.galileo;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cofault.model.io.Codes;

/** The statements of a Galileo file, with every name checked. */
final class Tree {
    private final Notes notes;
    private final Set<String> names = new LinkedHashSet<>();
    private final List<BasicEvent> events = new ArrayList<>();
    private final Map<String, GateStatement> gates = new LinkedHashMap<>();
    private final boolean asDftCalc;
    private final Params params;
    private Token top;

    /** The tree is complete only if the notes are not blocked afterwards. */
    Tree(List<List<Token>> statements, boolean asDftCalc, Params params, Notes notes) {
        this.params = params;
        this.asDftCalc = asDftCalc;
        this.notes = notes;
        statements.stream().filter(Params::declares).forEach(statement -> params.declare(statement, notes));
        for (List<Token> statement :
                statements.stream().filter(Predicate.not(Params::declares)).toList()) {
            try {
                add(statement);
            } catch (Fault fault) {
                notes.error(fault);
            }
        }
        if (notes.blocked()) {
            return;
        }
        if (asDftCalc) {
            Stream.concat(Stream.ofNullable(top), gates.values().stream().flatMap(gate -> gate.inputs().stream()))
                    .toList()
                    .forEach(this::readSeqAsGate);
        }
        if (top == null) {
            notes.error(
                    Codes.NO_TOP,
                    "The file names no top event. Add a statement such as: toplevel \"System\";",
                    statements.get(0).get(0));
        } else {
            checkReference(top, false);
        }
        for (GateStatement gate : gates.values()) {
            gate.inputs().forEach(input -> checkReference(input, gate.hasOutput()));
        }
    }

    boolean asDftCalc() {
        return asDftCalc;
    }

    Params params() {
        return params;
    }

    Token top() {
        return top;
    }

    Set<String> names() {
        return names;
    }

    List<BasicEvent> events() {
        return events;
    }

    Collection<GateStatement> gates() {
        return gates.values();
    }

    boolean lacksOutput(Token name) {
        GateStatement gate = gates.get(name.text());
        return gate != null && !gate.hasOutput();
    }

    /** The end of a message about an element without an output. */
    String dialectAdvice(Token name) {
        return isSeq(name) ? " If it is meant as a gate, as in DFTCalc, give --dialect dftcalc." : "";
    }

    private boolean isSeq(Token name) {
        return lacksOutput(name) && gates.get(name.text()).kind() == GateStatement.Kind.SEQ;
    }

    private void readSeqAsGate(Token use) {
        if (isSeq(use)) {
            gates.put(use.text(), gates.get(use.text()).asSeqGate());
            notes.note(
                    Codes.GALILEO_DIALECT,
                    "Under --dialect dftcalc, " + use + " is a gate that occurs once all its inputs have, in order.",
                    use);
        }
    }

    private void add(List<Token> tokens) throws Fault {
        Token first = tokens.get(0);
        if (first.is("toplevel")) {
            setTop(tokens);
        } else if (tokens.size() == 1 || first.is("=") || tokens.get(1).is("=")) {
            throw new Fault(Codes.SYNTAX, "Expected a name, followed by a gate type or by attributes.", first);
        } else if (!names.add(first.text())) {
            throw new Fault(Codes.DUPLICATE_NAME, first + " is already defined. Rename or remove one.", first);
        } else if (tokens.size() > 2 && tokens.get(2).is("=") && !tokens.get(1).is("pdep")) {
            events.add(BasicEvent.parse(tokens, params));
        } else {
            gates.put(first.text(), GateStatement.parse(tokens, params));
        }
    }

    private void setTop(List<Token> tokens) throws Fault {
        if (tokens.size() != 2) {
            throw new Fault(Codes.SYNTAX, "'toplevel' takes one name and a ';'.", tokens.get(0));
        }
        if (top != null) {
            throw new Fault(Codes.DUPLICATE_TOP, "The top event is already " + top + ". Keep one.", tokens.get(0));
        }
        top = tokens.get(1);
    }

    private void checkReference(Token name, boolean gateInput) {
        GateStatement target = gates.get(name.text());
        if (!names.contains(name.text())) {
            notes.error(
                    Codes.UNKNOWN_NAME,
                    name + " is not defined. Check its spelling, and whether a ';' or the end of the file is missing.",
                    name);
        } else if (lacksOutput(name) && !gateInput) {
            notes.error(
                    Codes.UNKNOWN_NAME,
                    name + " is of type " + target.keyword() + ", which has no output. Name a gate or basic event here."
                            + dialectAdvice(name),
                    name);
        }
    }
}
