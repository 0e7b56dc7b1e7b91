package org.cofault.exchange.galileo;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.ExponentialLaw;
import org.cofault.model.mss.FixedLaw;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.LognormalLaw;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.RepairableLaw;
import org.cofault.model.mss.WeibullLaw;
import org.cofault.model.query.Spelling;

/**
 * A statement such as {@code "pump" lambda=1e-4 dorm=0.3}, whose attributes make up exactly one law.
 *
 * @param attributes by their names in lower case
 */
record BasicEvent(Token name, Map<String, Value> attributes) {
    private static final int MOST_PHASES = 100;
    private static final List<List<String>> LAWS =
            List.of(List.of("lambda"), List.of("prob"), List.of("shape", "rate"), List.of("mean", "stddev"));

    /** The attributes that are not supported, each with the value at which it has no effect. */
    private static final Map<String, Integer> NEUTRAL = Map.of("cov", 1, "res", 0, "repl", 1);

    private static final List<String> KNOWN = List.of(
            "lambda",
            "prob",
            "dorm",
            "phases",
            "shape",
            "rate",
            "mean",
            "stddev",
            "cov",
            "res",
            "repair",
            "repl",
            "interval");

    static BasicEvent parse(List<Token> tokens, Params params) throws Fault {
        Map<String, Value> attributes = new HashMap<>();
        for (int i = 1; i < tokens.size(); i += 3) {
            Token key = tokens.get(i);
            if (i + 2 >= tokens.size() || !tokens.get(i + 1).is("=")) {
                throw new Fault(
                        Codes.SYNTAX,
                        "Expected an attribute such as lambda=0.5 at " + key + ", or a ';' before it.",
                        key);
            }
            if (attributes.put(key.keyword(), attribute(key, tokens.get(i + 2), params)) != null) {
                throw new Fault(Codes.CONFLICTING_VALUES, key + " is given twice. Keep one.", key);
            }
        }
        BasicEvent event = new BasicEvent(tokens.get(0), attributes);
        event.checkLaw();
        return event;
    }

    private static Value attribute(Token key, Token text, Params params) throws Fault {
        if (!KNOWN.contains(key.keyword())) {
            String advice = Spelling.nearest(key.text(), KNOWN)
                    .map(known -> "Did you mean '" + known + "'?")
                    .orElse("A basic event has lambda, prob, shape and rate, or mean and stddev.");
            throw new Fault(Codes.GALILEO_UNSUPPORTED, "The attribute " + key + " is not supported. " + advice, key);
        }
        Value value = params.value(text);
        if (key.is("phases") && value.parameter() != null) {
            throw new Fault(Codes.GALILEO_UNSUPPORTED, "'phases' takes a number, not a param.", text);
        }
        Integer neutral = NEUTRAL.get(key.keyword());
        if (neutral != null && !value.is(neutral)) {
            throw new Fault(
                    Codes.GALILEO_UNSUPPORTED,
                    key + " is supported only at " + neutral + ", where it has no effect. "
                            + "Ignoring this value would change the result.",
                    key);
        }
        if (key.is("dorm") && value.number().signum() < 0) {
            throw new Fault(Codes.VALUE_RANGE, "A dormancy must be from 0 to 1, not " + text + ".", text);
        }
        if (key.is("phases")
                && (!value.isWithin(1, MOST_PHASES) || value.number().scale() > 0)) {
            throw new Fault(Codes.VALUE_RANGE, "'phases' must be a whole number from 1 to " + MOST_PHASES + ".", text);
        }
        return value;
    }

    private void checkLaw() throws Fault {
        List<List<String>> laws =
                LAWS.stream().filter(law -> law.stream().anyMatch(this::has)).toList();
        if (laws.isEmpty()) {
            throw new Fault(Codes.MISSING_VALUE, name + " has no failure law. Give it 'lambda' or 'prob'.", name);
        }
        if (laws.size() > 1 || has("phases") && !has("lambda")) {
            throw new Fault(
                    Codes.CONFLICTING_VALUES, name + " has attributes of two failure laws. Keep one law.", name);
        }
        if (!laws.get(0).stream().allMatch(this::has)) {
            throw new Fault(Codes.MISSING_VALUE, name + " needs both " + String.join(" and ", laws.get(0)) + ".", name);
        }
        if (isRepaired() && (!has("lambda") || phases() > 1)) {
            throw new Fault(
                    Codes.GALILEO_UNSUPPORTED,
                    "'repair' is supported only beside 'lambda', in an event with one phase.",
                    place("repair"));
        }
    }

    /** Where the value of an attribute stands. */
    Token place(String attribute) {
        return attributes.get(attribute).token();
    }

    boolean isRepaired() {
        return has("repair") && !attributes.get("repair").is(0);
    }

    boolean has(String attribute) {
        return attributes.containsKey(attribute);
    }

    boolean ages() {
        return !has("prob");
    }

    boolean statesDormancy() {
        return has("dorm");
    }

    Value dormancy() {
        return attributes.getOrDefault("dorm", new Value(BigDecimal.ONE, name));
    }

    int phases() {
        return has("phases") ? attributes.get("phases").number().intValueExact() : 1;
    }

    /** The law of the event, or of one of its phases, without a dormancy. */
    Law law(Notes notes) {
        MssFactory factory = MssFactory.eINSTANCE;
        if (has("prob")) {
            FixedLaw law = factory.createFixedLaw();
            law.setFailure(attributes.get("prob").quantity(notes));
            return law;
        }
        if (isRepaired()) {
            RepairableLaw law = factory.createRepairableLaw();
            law.setRate(attributes.get("lambda").quantity(notes));
            law.setRepair(attributes.get("repair").quantity(notes));
            return law;
        }
        if (has("lambda")) {
            ExponentialLaw law = factory.createExponentialLaw();
            law.setRate(attributes.get("lambda").quantity(notes));
            return law;
        }
        if (has("shape")) {
            WeibullLaw law = factory.createWeibullLaw();
            law.setShape(attributes.get("shape").quantity(notes));
            law.setScale(attributes.get("rate").quantity(notes));
            notes.warning(
                    Codes.GALILEO_LAW,
                    "As in Storm, 'rate' is read as the Weibull scale, which is a time. "
                            + "If it is meant per unit of time, give its reciprocal.",
                    attributes.get("rate").token());
            return law;
        }
        LognormalLaw law = factory.createLognormalLaw();
        law.setMu(attributes.get("mean").quantity(notes));
        law.setSigma(attributes.get("stddev").quantity(notes));
        notes.warning(
                Codes.GALILEO_LAW,
                "As in Storm, 'mean' and 'stddev' are read as those of the natural logarithm of the lifetime.",
                attributes.get("mean").token());
        return law;
    }
}
