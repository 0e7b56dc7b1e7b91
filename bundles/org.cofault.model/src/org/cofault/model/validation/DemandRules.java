package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.number;
import static org.cofault.model.validation.Wording.quoted;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.Combination;
import org.cofault.model.mss.CombinationKind;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.Needs;
import org.cofault.model.mss.Network;
import org.cofault.model.mss.Outcome;
import org.cofault.model.mss.Table;
import org.cofault.model.mss.Top;
import org.eclipse.emf.ecore.EObject;

/** Warns of a demand that is above a bound on the top's level. */
record DemandRules(Findings findings) {
    void check(Elements elements, Structure structure) {
        Top top = elements.of(Top.class).get(0);
        Map<EObject, BigDecimal> bounds = new HashMap<>();
        for (EObject node : structure.bottomUp()) {
            bounds.put(
                    node,
                    bound(node, Structure.inputs(node).stream().map(bounds::get).toList()));
        }
        BigDecimal best = bounds.get(top.getPart());
        String fact = "The top " + quoted(top.getPart()) + " is never above level " + number(best);
        if (best.signum() == 0) {
            findings.warning(Codes.DEMAND_UNREACHABLE, fact + ", so it meets no demand. Check the levels.", top);
            return;
        }
        for (Analysis analysis : elements.of(Analysis.class)) {
            for (int i = 0; i < analysis.getDemands().size(); i++) {
                BigDecimal demand = analysis.getDemands().get(i);
                if (demand.compareTo(best) > 0) {
                    String message = fact + ", so it cannot meet a demand of " + number(demand)
                            + ". Lower the demand or check the levels.";
                    findings.add(new Finding(
                            Severity.WARNING,
                            Codes.DEMAND_UNREACHABLE,
                            message,
                            analysis,
                            Literals.ANALYSIS__DEMANDS,
                            i));
                }
            }
        }
    }

    private static BigDecimal bound(EObject node, List<BigDecimal> inputs) {
        if (node instanceof Component component) {
            return PossibleLevels.own(component).last();
        }
        if (node instanceof Table table) {
            return Collections.max(table.getRows().stream()
                    .flatMap(row -> row.getOutcomes().stream())
                    .map(Outcome::getLevel)
                    .toList());
        }
        if (node instanceof Network network) {
            return new MaximumFlow(network).with(inputs);
        }
        if (node instanceof Combination combination && combination.getKind() == CombinationKind.SUM) {
            return inputs.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        }
        if (node instanceof Combination || node instanceof Needs || node instanceof Composite) {
            return PossibleLevels.highest(PossibleLevels.rank(node, inputs.size()), inputs);
        }
        return BigDecimal.ONE;
    }
}
