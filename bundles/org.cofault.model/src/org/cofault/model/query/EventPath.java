package org.cofault.model.query;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.Chance;
import org.cofault.model.mss.Fork;
import org.cofault.model.mss.Given;
import org.cofault.model.mss.Initiator;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Route;
import org.cofault.model.mss.SequenceEnd;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Transfer;
import org.eclipse.emf.ecore.EObject;

/**
 * One way through the event trees of a sound instance, from an initiator to the end of a sequence.
 *
 * @param steps each {@link Branch}, {@link Given} and {@link Chance} on the way
 */
public record EventPath(Initiator initiator, List<EObject> steps, SequenceEnd end) {
    /** By initiator, and each from top to bottom. */
    public static List<EventPath> allOf(SystemModel model) {
        return Systems.declared(model, Initiator.class).stream()
                .flatMap(initiator -> from(initiator).stream())
                .toList();
    }

    /** Those of one initiator, from top to bottom. */
    public static List<EventPath> from(Initiator initiator) {
        List<EventPath> paths = new ArrayList<>();
        follow(initiator, new ArrayList<>(), initiator.getRoute(), paths);
        return paths;
    }

    /** The name in results, such as {@code leak.S2}. */
    public String sequence() {
        return initiator.getName() + "." + end.getName();
    }

    /** The frequency of the initiator times the chances on the way, given the value of each number. */
    public BigDecimal weight(Function<Quantity, BigDecimal> values) {
        BigDecimal weight = initiator.getFrequency() == null ? BigDecimal.ONE : values.apply(initiator.getFrequency());
        for (EObject step : steps) {
            if (step instanceof Chance chance) {
                weight = weight.multiply(values.apply(chance.getProbability()), Calculator.SURE_DIGITS);
            } else if (step instanceof Branch branch) {
                weight = weight.multiply(chanceOf(branch, values), Calculator.SURE_DIGITS);
            }
        }
        return weight;
    }

    /** It is 1 for a branch that has none. */
    public static BigDecimal chanceOf(Branch branch, Function<Quantity, BigDecimal> values) {
        if (!branch.isRest()) {
            return branch.getChance() == null ? BigDecimal.ONE : values.apply(branch.getChance());
        }
        return ((Fork) branch.eContainer())
                .getBranches().stream()
                        .map(Branch::getChance)
                        .filter(Objects::nonNull)
                        .map(values)
                        .reduce(BigDecimal.ONE, BigDecimal::subtract)
                        .max(BigDecimal.ZERO);
    }

    private static void follow(Initiator initiator, List<EObject> steps, Route route, List<EventPath> paths) {
        if (route instanceof SequenceEnd end) {
            paths.add(new EventPath(initiator, List.copyOf(steps), end));
            return;
        }
        if (route instanceof Transfer transfer) {
            follow(initiator, steps, transfer.getTree().getRoute(), paths);
            return;
        }
        for (EObject step : route instanceof Fork fork ? fork.getBranches() : List.of(route)) {
            steps.add(step);
            follow(
                    initiator,
                    steps,
                    step instanceof Branch branch
                            ? branch.getNext()
                            : step instanceof Given given ? given.getNext() : ((Chance) step).getNext(),
                    paths);
            steps.remove(steps.size() - 1);
        }
    }
}
