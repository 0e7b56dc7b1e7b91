package org.cofault.model.validation;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Network;
import org.cofault.model.mss.Outcome;
import org.cofault.model.mss.Table;
import org.eclipse.emf.ecore.EObject;

/** For each node, a level that it is never above. */
final class LevelBounds {
    private LevelBounds() {}

    static Map<EObject, BigDecimal> of(Structure structure) {
        Map<EObject, BigDecimal> bounds = new HashMap<>();
        for (EObject node : structure.bottomUp()) {
            bounds.put(
                    node,
                    bound(node, Structure.inputs(node).stream().map(bounds::get).toList()));
        }
        return bounds;
    }

    /** From those of its inputs. For a sum, network, series, parallel, needs or name, this is its very function. */
    static BigDecimal bound(EObject node, List<BigDecimal> inputs) {
        if (node instanceof Component component) {
            return PossibleLevels.own(component).last();
        }
        if (node instanceof Table table) {
            return Collections.max(outcomes(table));
        }
        if (node instanceof Network network) {
            return new MaximumFlow(network).with(inputs);
        }
        if (PossibleLevels.isSum(node)) {
            return inputs.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        }
        return PossibleLevels.isGate(node)
                ? BigDecimal.ONE
                : PossibleLevels.highest(PossibleLevels.rank(node, inputs.size()), inputs);
    }

    static List<BigDecimal> outcomes(Table table) {
        return table.getRows().stream()
                .flatMap(row -> row.getOutcomes().stream())
                .map(Outcome::getLevel)
                .toList();
    }
}
