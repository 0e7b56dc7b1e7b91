package org.cofault.exchange.galileo;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.exchange.galileo.Modules.Wait;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Gate;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Spare;
import org.eclipse.emf.ecore.EObject;

/** Decides at which share of its rate each event ages while it waits, and tells where the file suggests another. */
final class Dormancies {
    private static final String COLD_ADVICE = " With --dialect dftcalc, a csp is cold whatever the 'dorm'.";

    private final Map<Spare, GateStatement> gates;
    private final Map<Component, BasicEvent> events;
    private final Modules modules;
    private final boolean asDftCalc;
    private final Notes notes;
    private final Map<Spare, List<Wait>> waits = new LinkedHashMap<>();
    private final Set<EObject> sparesOfCsp = new HashSet<>();

    /** Takes the gates in the order of the file, and the origin of each component that ages. */
    Dormancies(
            Map<Spare, GateStatement> gates,
            Map<Component, BasicEvent> events,
            Modules modules,
            boolean asDftCalc,
            Notes notes) {
        this.gates = gates;
        this.events = events;
        this.modules = modules;
        this.asDftCalc = asDftCalc;
        this.notes = notes;
        gates.forEach((gate, statement) -> {
            waits.put(
                    gate,
                    modules.waits(gate).stream()
                            .filter(wait -> events.containsKey(wait.component()))
                            .toList());
            if (statement.keyword().is("csp")) {
                sparesOfCsp.addAll(Modules.spares(gate));
            }
        });
    }

    /** Those of the components that age. */
    List<Wait> waits(Spare gate) {
        return waits.get(gate);
    }

    Value factor(Wait wait) {
        if (wait.awake()) {
            return new Value(BigDecimal.ONE, event(wait).name());
        }
        return isForcedCold(wait)
                ? new Value(BigDecimal.ZERO, event(wait).name())
                : event(wait).dormancy();
    }

    BasicEvent event(Wait wait) {
        return events.get(wait.component());
    }

    private boolean isForcedCold(Wait wait) {
        return asDftCalc && sparesOfCsp.contains(wait.spare());
    }

    void report(List<BasicEvent> all) {
        waits.forEach((gate, below) -> {
            GateStatement statement = gates.get(gate);
            reportAwake(statement, below);
            below.stream()
                    .filter(wait -> !wait.awake() && surprises(statement.keyword(), wait))
                    .findFirst()
                    .ifPresent(wait -> reportSurprise(statement, wait));
        });
        reportAboveOne(all);
        modules.bystanders().forEach(this::reportBystander);
    }

    private void reportAwake(GateStatement gate, List<Wait> below) {
        Set<EObject> told = new HashSet<>();
        for (Wait wait : below) {
            boolean meantToSleep =
                    gate.keyword().is("csp") || !event(wait).dormancy().is(1);
            if (wait.awake() && meantToSleep && told.add(wait.spare())) {
                notes.warning(
                        Codes.GALILEO_MODULE,
                        event(wait).name() + " does not wait for " + gate.name()
                                + ": plain gates also join its spare to"
                                + " the top, so it is active from the start, as in Storm. To let it wait, read the"
                                + " spare only through an fdep, or write the model as .mss.",
                        gate.inputs().stream()
                                .filter(input -> input.text().equals(((Part) wait.spare()).getName()))
                                .findFirst()
                                .orElseThrow());
            }
        }
    }

    /** Whether the type of the gate and the {@code dorm} of the event say different things. */
    private boolean surprises(Token keyword, Wait wait) {
        Value dormancy = event(wait).dormancy();
        if (keyword.is("csp") || isForcedCold(wait)) {
            return !dormancy.is(0);
        }
        return wait.direct()
                && (keyword.is("hsp") && !dormancy.is(1)
                        || keyword.is("wsp") && !event(wait).statesDormancy());
    }

    private void reportSurprise(GateStatement gate, Wait wait) {
        BasicEvent event = event(wait);
        String stated =
                event.statesDormancy() ? "dorm=" + event.dormancy().token().text() : "no 'dorm'";
        if (isForcedCold(wait)) {
            notes.warning(
                    Codes.GALILEO_DIALECT,
                    event.name() + " has " + stated + ", but under --dialect dftcalc it does not age while it waits"
                            + " in a spare of a csp. Give it dorm=0, so that both dialects agree.",
                    gate.keyword());
            return;
        }
        notes.warning(
                Codes.GALILEO_DORMANCY,
                gate.name() + " is of type " + gate.keyword() + ", but its spare " + event.name() + " has " + stated
                        + (event.statesDormancy() ? "" : ", which means dorm=1")
                        + ". The dormancy counts, not the type of the gate."
                        + (gate.keyword().is("csp") ? COLD_ADVICE : ""),
                gate.keyword());
    }

    private void reportAboveOne(List<BasicEvent> all) {
        Set<Token> effective = new HashSet<>();
        waits.values().stream().flatMap(List::stream).forEach(wait -> {
            Value factor = factor(wait);
            if (!factor.isWithin(0, 1) && effective.add(factor.token())) {
                notes.error(
                        Codes.VALUE_RANGE,
                        event(wait).name() + " waits as a spare, so its dormancy must be from 0 to 1, not "
                                + factor.token() + ".",
                        factor.token());
            }
        });
        notes.warnOnce(
                Codes.GALILEO_DROPPED,
                "A 'dorm' above 1 is no valid dormancy. It has no effect here and is left out.",
                all.stream()
                        .map(BasicEvent::dormancy)
                        .filter(dormancy -> !dormancy.isWithin(0, 1) && !effective.contains(dormancy.token()))
                        .map(Value::token)
                        .toList());
    }

    private void reportBystander(EObject node) {
        Token name;
        if (events.containsKey(node) && !events.get(node).dormancy().is(1)) {
            name = events.get(node).name();
        } else if (node instanceof Gate gate && gates.containsKey(gate.getExpression())) {
            name = gates.get(gate.getExpression()).name();
        } else {
            return;
        }
        notes.warning(
                Codes.GALILEO_MODULE,
                name + " is active from the start, as it lies in no spare. Storm lets it wait, because a gate outside"
                        + " the top joins it to a spare.",
                name);
    }
}
