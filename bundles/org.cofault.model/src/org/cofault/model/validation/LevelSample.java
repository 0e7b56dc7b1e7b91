package org.cofault.model.validation;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Table;
import org.cofault.model.query.OperationKind;
import org.eclipse.emf.ecore.EObject;

/**
 * The lowest few levels of a part and its highest, if all inputs are independent. Unlike the whole set, they take a
 * constant amount of work for each input.
 */
final class LevelSample {
    private static final int LOWEST_KEPT = 3;

    private LevelSample() {}

    static NavigableSet<BigDecimal> of(Part part, Elements elements, Structure structure) {
        Set<Part> forcedToZero = PossibleLevels.forcedToZero(elements);
        Map<EObject, NavigableSet<BigDecimal>> samples = new HashMap<>();
        for (Structure.Node source : structure.levelSources(part)) {
            EObject node = source.element;
            NavigableSet<BigDecimal> levels = levels(
                    node, Structure.inputs(node).stream().map(samples::get).toList());
            if (forcedToZero.contains(node)) {
                levels.add(BigDecimal.ZERO);
            }
            samples.put(node, thinned(levels));
        }
        return samples.get(part);
    }

    private static NavigableSet<BigDecimal> levels(EObject node, List<NavigableSet<BigDecimal>> inputs) {
        if (node instanceof Component component) {
            return PossibleLevels.own(component);
        }
        // A named composite is a parallel of one.
        return switch (OperationKind.find(node).orElse(OperationKind.PARALLEL)) {
            case SERIES, PARALLEL, NEEDS -> PossibleLevels.picks(node, inputs);
            case SUPPORTED -> PossibleLevels.supported(inputs);
            case SUM -> sums(inputs);
            case TABLE -> new TreeSet<>(LevelBounds.outcomes((Table) node));
            case NETWORK -> flows(node, inputs);
            case AND, OR, NOT, XOR, VOTE, PAND, POR, COLDSPARE, WARMSPARE, HOTSPARE ->
                new TreeSet<>(List.of(BigDecimal.ZERO, BigDecimal.ONE));
        };
    }

    /** A flow is the sum over the links of some cut. */
    private static NavigableSet<BigDecimal> flows(EObject network, List<NavigableSet<BigDecimal>> inputs) {
        BigDecimal best = LevelBounds.bound(
                network, inputs.stream().map(NavigableSet::last).toList());
        BigDecimal worst = LevelBounds.bound(
                network, inputs.stream().map(NavigableSet::first).toList());
        List<NavigableSet<BigDecimal>> cut =
                inputs.stream().map(LevelSample::withZero).toList();
        NavigableSet<BigDecimal> flows = new TreeSet<>(sums(cut).subSet(worst, best));
        flows.addAll(List.of(worst, best));
        return flows;
    }

    private static NavigableSet<BigDecimal> withZero(NavigableSet<BigDecimal> levels) {
        NavigableSet<BigDecimal> more = new TreeSet<>(levels);
        more.add(BigDecimal.ZERO);
        return more;
    }

    private static NavigableSet<BigDecimal> sums(List<NavigableSet<BigDecimal>> inputs) {
        NavigableSet<BigDecimal> sums = new TreeSet<>(List.of(BigDecimal.ZERO));
        for (NavigableSet<BigDecimal> input : inputs) {
            sums = thinned(PossibleLevels.sums(List.of(sums, input)));
        }
        return sums;
    }

    private static NavigableSet<BigDecimal> thinned(NavigableSet<BigDecimal> levels) {
        BigDecimal highest = levels.pollLast();
        while (levels.size() > LOWEST_KEPT) {
            levels.pollLast();
        }
        levels.add(highest);
        return levels;
    }
}
