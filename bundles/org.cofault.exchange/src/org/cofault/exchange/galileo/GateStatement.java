package org.cofault.exchange.galileo;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.cofault.model.io.Codes;

/**
 * A statement that names other elements: a gate, a dependency or a restriction.
 *
 * @param number the threshold of a vote or the probability of a dependency, else null
 */
record GateStatement(Token name, Token keyword, Kind kind, Value number, List<Token> inputs) {
    private static final Pattern VOTE = Pattern.compile("vot(\\d{1,9})|(\\d{1,9})of(\\d{1,9})");

    enum Kind {
        AND,
        OR,
        VOTE,
        PAND,
        POR,
        SPARE,
        DEPENDENCY,
        SEQ,
        /** A {@code seq} that is read as a gate too. */
        SEQ_GATE,
        MUTEX
    }

    static GateStatement parse(List<Token> tokens, Params params) throws Fault {
        Token keyword = tokens.get(1);
        Kind kind = kind(keyword);
        Value number = null;
        int firstInput = 2;
        if (keyword.is("pdep")) {
            if (tokens.size() < 4 || !tokens.get(2).is("=")) {
                throw new Fault(Codes.SYNTAX, "'pdep' needs a probability, as in pdep=0.3.", keyword);
            }
            number = params.value(tokens.get(3));
            firstInput = 4;
        }
        List<Token> inputs = tokens.subList(firstInput, tokens.size());
        for (Token input : inputs) {
            if (input.is("=")) {
                throw new Fault(
                        Codes.SYNTAX,
                        "The inputs of " + tokens.get(0) + " run into an attribute. Is a ';' missing?",
                        input);
            }
        }
        if (kind == Kind.DEPENDENCY && inputs.size() < 2) {
            throw new Fault(Codes.INPUT_COUNT, keyword + " needs a trigger and at least one dependent.", keyword);
        }
        if (inputs.isEmpty()) {
            throw new Fault(Codes.INPUT_COUNT, keyword + " needs at least one input.", keyword);
        }
        return new GateStatement(
                tokens.get(0), keyword, kind, kind == Kind.VOTE ? threshold(keyword, inputs.size()) : number, inputs);
    }

    private static Kind kind(Token keyword) throws Fault {
        if (keyword.quoted()) {
            throw new Fault(
                    Codes.SYNTAX, "Expected a gate type or an attribute, not the name " + keyword + ".", keyword);
        }
        if (VOTE.matcher(keyword.keyword()).matches()) {
            return Kind.VOTE;
        }
        return switch (keyword.keyword()) {
            case "and" -> Kind.AND;
            case "or" -> Kind.OR;
            case "pand", "pand-incl", "pand<=" -> Kind.PAND;
            case "por", "por-incl", "por<=" -> Kind.POR;
            case "wsp", "csp", "hsp", "spare" -> Kind.SPARE;
            case "fdep", "pdep" -> Kind.DEPENDENCY;
            case "seq" -> Kind.SEQ;
            case "mutex" -> Kind.MUTEX;
            case "pand-excl", "pand<", "por-excl", "por<" ->
                throw new Fault(
                        Codes.GALILEO_UNSUPPORTED,
                        "The exclusive gate " + keyword
                                + " is not supported: 'pand' and 'por' count simultaneous failures " + "as in order.",
                        keyword);
            default ->
                throw new Fault(
                        Codes.GALILEO_UNSUPPORTED,
                        keyword + " is not a supported gate type. Use and, or, 2of3, vot2, pand, por, wsp, csp, hsp, "
                                + "spare, fdep, pdep, seq or mutex.",
                        keyword);
        };
    }

    private static Value threshold(Token keyword, int inputs) throws Fault {
        String[] numbers = keyword.keyword().replace("vot", "").split("of");
        if (numbers.length == 2 && Integer.parseInt(numbers[1]) != inputs) {
            throw new Fault(
                    Codes.INPUT_COUNT, keyword + " needs " + numbers[1] + " inputs, but has " + inputs + ".", keyword);
        }
        return new Value(new BigDecimal(numbers[0]), keyword);
    }

    GateStatement asSeqGate() {
        return new GateStatement(name, keyword, Kind.SEQ_GATE, number, inputs);
    }

    /** Dependencies and restrictions do not fail, so nothing can read them. */
    boolean hasOutput() {
        return kind != Kind.DEPENDENCY && kind != Kind.SEQ && kind != Kind.MUTEX;
    }
}
