package org.cofault.exchange.galileo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Spare;
import org.cofault.model.mss.SpareKind;

/**
 * Galileo has one spare gate, and each event ages by its own {@code dorm} while it waits. This chooses the kinds and
 * dormancies that say the same: every gate around a component gives it exactly that factor.
 *
 * @param gates in the order of the file
 * @param events the origin of each component that ages
 */
record SpareKinds(Map<Spare, GateStatement> gates, Map<Component, BasicEvent> events, Notes notes) {
    void assign() {
        Map<Part, List<Spare>> claimants = new HashMap<>();
        for (Spare gate : gates.keySet()) {
            spares(gate).forEach(spare -> claimants
                    .computeIfAbsent(spare, key -> new ArrayList<>())
                    .add(gate));
        }
        Set<Spare> seen = new HashSet<>();
        for (Spare gate : gates.keySet()) {
            if (!seen.add(gate)) {
                continue;
            }
            List<Spare> rivals = new ArrayList<>(List.of(gate));
            for (int i = 0; i < rivals.size(); i++) {
                for (Part spare : spares(rivals.get(i))) {
                    claimants.get(spare).stream().filter(seen::add).forEach(rivals::add);
                    claimants.get(spare).clear();
                }
            }
            assignOneKind(rivals);
        }
    }

    private void assignOneKind(List<Spare> rivals) {
        Map<Spare, Waiting> waiting = new LinkedHashMap<>();
        rivals.forEach(gate -> waiting.put(gate, Waiting.in(gate)));
        List<Value> dormancies = waiting.values().stream()
                .flatMap(components -> ageing(components.all()))
                .map(component -> events.get(component).dormancy())
                .toList();
        SpareKind kind = kind(dormancies);
        waiting.forEach((gate, components) -> {
            gate.setKind(kind);
            ageing(components.direct())
                    .map(events::get)
                    .filter(event -> contradicts(gates.get(gate).keyword(), event))
                    .findFirst()
                    .ifPresent(event -> warn(gates.get(gate), event));
            if (kind == SpareKind.WARM) {
                ageing(components.all()).forEach(component -> ((Law) component.getBehaviour())
                        .setDormancy(events.get(component).dormancy().literal(notes)));
            }
        });
    }

    private static SpareKind kind(List<Value> dormancies) {
        if (dormancies.stream().allMatch(dormancy -> dormancy.is(0))) {
            return SpareKind.COLD;
        }
        return dormancies.stream().allMatch(dormancy -> dormancy.is(1)) ? SpareKind.HOT : SpareKind.WARM;
    }

    private static boolean contradicts(Token keyword, BasicEvent event) {
        return keyword.is("csp") && !event.dormancy().is(0)
                || keyword.is("hsp") && !event.dormancy().is(1)
                || keyword.is("wsp") && !event.statesDormancy();
    }

    private void warn(GateStatement gate, BasicEvent event) {
        String fact = event.statesDormancy()
                ? " has dorm=" + event.dormancy().token().text()
                : " has no 'dorm', which means dorm=1";
        notes.warning(
                Codes.GALILEO_DORMANCY,
                gate.name() + " is of type " + gate.keyword() + ", but its spare " + event.name() + fact
                        + ". The dormancy counts, not the type of the gate.",
                gate.keyword());
    }

    private Stream<Component> ageing(List<Component> components) {
        return components.stream().filter(events::containsKey);
    }

    private static List<Part> spares(Spare gate) {
        return gate.getInputs().stream()
                .skip(1)
                .map(input -> ((PartReference) input).getPart())
                .toList();
    }
}
