package org.cofault.model.validation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Network;
import org.cofault.model.mss.Outcome;
import org.cofault.model.mss.Table;
import org.cofault.model.query.OperationKind;
import org.eclipse.emf.ecore.EObject;

/** For each node, a level that it is never above. */
final class LevelBounds {
    private LevelBounds() {}

    /** By the positions of the nodes. */
    static BigDecimal[] of(Structure structure) {
        BigDecimal[] bounds = new BigDecimal[structure.nodes().size()];
        for (Structure.Node node : structure.nodes()) {
            List<BigDecimal> inputs = new ArrayList<>(node.inputs.size());
            for (Structure.Node input : node.inputs) {
                inputs.add(bounds[input.position]);
            }
            bounds[node.position] = bound(node.element, inputs);
        }
        return bounds;
    }

    /** From those of its inputs. For a sum, network, series, parallel, needs or name, this is its very function. */
    static BigDecimal bound(EObject node, List<BigDecimal> inputs) {
        if (node instanceof Component component) {
            return PossibleLevels.own(component).last();
        }
        return OperationKind.find(node)
                .map(kind -> switch (kind) {
                    case SERIES, PARALLEL, NEEDS ->
                        PossibleLevels.highest(PossibleLevels.rank(node, inputs.size()), inputs);
                    case SUPPORTED -> Collections.min(inputs).signum() > 0 ? inputs.get(0) : BigDecimal.ZERO;
                    case SUM -> inputs.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
                    case TABLE -> Collections.max(outcomes((Table) node));
                    case NETWORK -> new MaximumFlow((Network) node).with(inputs);
                    case AND, OR, NOT, XOR, VOTE, PAND, POR, COLDSPARE, WARMSPARE, HOTSPARE -> BigDecimal.ONE;
                })
                .orElseGet(() -> inputs.get(0));
    }

    static List<BigDecimal> outcomes(Table table) {
        return table.getRows().stream()
                .flatMap(row -> row.getOutcomes().stream())
                .map(Outcome::getLevel)
                .toList();
    }
}
