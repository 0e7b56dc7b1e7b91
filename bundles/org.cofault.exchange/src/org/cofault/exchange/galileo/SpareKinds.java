package org.cofault.exchange.galileo;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.exchange.galileo.Modules.Wait;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Spare;
import org.cofault.model.mss.SpareKind;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/**
 * Galileo has one spare gate, and each event ages by a factor of its own while it waits. This chooses the kinds and
 * dormancies that say the same: every gate around a component gives it exactly the factor that is due.
 */
record SpareKinds(Dormancies dormancies, Notes notes) {
    void assign(Collection<Spare> gates) {
        Map<EObject, List<Spare>> claimants = new HashMap<>();
        for (Spare gate : gates) {
            Modules.spares(gate).forEach(spare -> claimants
                    .computeIfAbsent(spare, key -> new ArrayList<>())
                    .add(gate));
        }
        Set<Spare> seen = new HashSet<>();
        for (Spare gate : gates) {
            if (!seen.add(gate)) {
                continue;
            }
            List<Spare> rivals = new ArrayList<>(List.of(gate));
            for (int i = 0; i < rivals.size(); i++) {
                for (EObject spare : Modules.spares(rivals.get(i))) {
                    claimants.get(spare).stream().filter(seen::add).forEach(rivals::add);
                    claimants.get(spare).clear();
                }
            }
            assignOneKind(rivals);
        }
    }

    private void assignOneKind(List<Spare> rivals) {
        List<Wait> waits =
                rivals.stream().flatMap(gate -> dormancies.waits(gate).stream()).toList();
        SpareKind kind = kind(waits.stream().map(dormancies::factor).toList());
        rivals.forEach(gate -> gate.setKind(kind));
        if (kind == SpareKind.WARM) {
            waits.forEach(this::setDormancy);
        }
    }

    private void setDormancy(Wait wait) {
        Law law = (Law) wait.component().getBehaviour();
        Value factor = dormancies.factor(wait);
        Parameter named = law.getDormancy() instanceof ParameterReference reference ? reference.getParameter() : null;
        if (law.getDormancy() != null
                && (named != factor.parameter()
                        || Systems.nominal(law.getDormancy()).compareTo(factor.number()) != 0)) {
            Token name = dormancies.event(wait).name();
            notes.error(
                    Codes.GALILEO_UNSUPPORTED,
                    name + " would wait with two dormancies in nested spare gates, which is not supported. Let only"
                            + " spare gates of one type read the outer spare.",
                    name);
        }
        law.setDormancy(factor.quantity(notes));
    }

    private static SpareKind kind(List<Value> factors) {
        if (factors.stream().allMatch(factor -> factor.is(0))) {
            return SpareKind.COLD;
        }
        return factors.stream().allMatch(factor -> factor.is(1)) ? SpareKind.HOT : SpareKind.WARM;
    }
}
