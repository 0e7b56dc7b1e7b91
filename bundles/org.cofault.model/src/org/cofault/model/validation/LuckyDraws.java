package org.cofault.model.validation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.FixedLaw;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.Outcome;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Priority;
import org.cofault.model.mss.PriorityKind;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.Spare;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Table;
import org.cofault.model.query.Couplings;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/**
 * The system when every draw that is made once has its best outcome, while all that changes with time may be at any of
 * its levels. If the top meets a demand even so, it may meet it for ever.
 */
final class LuckyDraws {
    private record Range(BigDecimal low, BigDecimal high) {
        static final Range OPEN = new Range(BigDecimal.ZERO, BigDecimal.ONE);

        static Range at(BigDecimal level) {
            return new Range(level, level);
        }

        boolean varies() {
            return low.compareTo(high) < 0;
        }

        boolean holds(BigDecimal level) {
            return low.compareTo(level) <= 0 && level.compareTo(high) <= 0;
        }
    }

    private final Part top;
    private final List<EObject> nodes;
    private final Map<EObject, Range> ranges = new HashMap<>();
    private final Set<EObject> repaired = new HashSet<>();

    LuckyDraws(Elements elements, Structure structure, Part top) {
        this.top = top;
        nodes = structure.bottomUpFrom(List.of(top));
        Set<Part> exposed = exposed(elements);
        for (EObject node : nodes) {
            List<EObject> inputs = Structure.inputs(node);
            Range range = range(node, inputs.stream().map(ranges::get).toList());
            ranges.put(node, exposed.contains(node) ? new Range(BigDecimal.ZERO, range.high) : range);
            if (node instanceof Component component && CauseTraps.isRepaired(component)
                    || inputs.stream().anyMatch(repaired::contains)) {
                repaired.add(node);
            }
        }
    }

    /** Whether a chance is given, and is neither 0 nor 1. */
    static boolean isUncertain(Quantity chance) {
        return chance != null
                && Systems.nominal(chance).signum() > 0
                && Systems.nominal(chance).compareTo(BigDecimal.ONE) < 0;
    }

    /** The components and table rows that stand in for repairable parts; none if the top can still miss the demand. */
    List<EObject> thatAlwaysMeet(BigDecimal demand) {
        List<EObject> draws = new ArrayList<>();
        if (ranges.get(top).low.compareTo(demand) < 0) {
            return draws;
        }
        Set<EObject> holding = new HashSet<>(List.of(top));
        Set<EObject> standingIn = new HashSet<>();
        for (int i = nodes.size() - 1; i >= 0; i--) {
            EObject node = nodes.get(i);
            if (holding.contains(node) && ranges.get(node).low.signum() > 0) {
                List<EObject> inputs = Structure.inputs(node);
                holding.addAll(inputs);
                if (standingIn.contains(node)
                        || !PossibleLevels.isSeries(node) && inputs.stream().anyMatch(this::comesAndGoes)) {
                    standingIn.addAll(inputs);
                    draw(node).ifPresent(draws::add);
                }
            }
        }
        Collections.reverse(draws);
        return draws;
    }

    private boolean comesAndGoes(EObject node) {
        return repaired.contains(node) && ranges.get(node).varies();
    }

    private Optional<? extends EObject> draw(EObject node) {
        if (node instanceof Table table) {
            return liveRows(
                            table,
                            Structure.inputs(table).stream().map(ranges::get).toList())
                    .stream()
                    .filter(row -> row.getOutcomes().stream()
                            .map(Outcome::getProbability)
                            .anyMatch(LuckyDraws::isUncertain))
                    .min(Comparator.comparing(row -> Collections.min(levels(row))));
        }
        Behaviour behaviour = node instanceof Component component ? Systems.behaviour(component) : null;
        boolean drawn = behaviour instanceof FixedLaw law && isUncertain(law.getFailure())
                || behaviour instanceof StateSpace space
                        && space.getTransitions().isEmpty()
                        && space.getStates().stream().map(State::getProbability).anyMatch(LuckyDraws::isUncertain);
        return drawn ? Optional.of(node) : Optional.empty();
    }

    /** The parts that something else may set to 0, however the draws fall. */
    private static Set<Part> exposed(Elements elements) {
        Set<Part> exposed = new HashSet<>();
        for (State state : elements.of(State.class)) {
            if (state.getLevel().signum() > 0
                    || !((StateSpace) state.eContainer()).getTransitions().isEmpty()) {
                exposed.addAll(state.getVictims());
            }
        }
        for (Member member : elements.of(Member.class)) {
            boolean timed = !(member.eContainer() instanceof CcfGroup group) || CauseTraps.arrives(group);
            if (member.eContainer() instanceof CcfGroup cause && Couplings.isRecurring(cause)
                    || timed
                            && (member.getChance() == null
                                    || Systems.nominal(member.getChance()).compareTo(BigDecimal.ONE) == 0)) {
                exposed.add(member.getPart());
            }
        }
        return exposed;
    }

    private static Range range(EObject node, List<Range> inputs) {
        if (node instanceof Component component) {
            return range(component);
        }
        if (node instanceof Table table) {
            List<BigDecimal> best = liveRows(table, inputs).stream()
                    .map(row -> Collections.max(levels(row)))
                    .toList();
            return best.isEmpty() ? Range.at(BigDecimal.ZERO) : new Range(Collections.min(best), Collections.max(best));
        }
        if (node instanceof Priority || node instanceof Spare) {
            boolean needsAll = node instanceof Priority priority && priority.getKind() == PriorityKind.PAND;
            boolean safe =
                    inputs.stream().limit(needsAll ? inputs.size() : 1).anyMatch(input -> input.low.signum() > 0);
            return safe ? Range.at(BigDecimal.ONE) : Range.OPEN;
        }
        if (PossibleLevels.isGate(node)) {
            NavigableSet<BigDecimal> levels = PossibleLevels.of(
                    node,
                    inputs.stream()
                            .<NavigableSet<BigDecimal>>map(input -> new TreeSet<>(List.of(input.low, input.high)))
                            .toList());
            return new Range(levels.first(), levels.last());
        }
        return new Range(
                LevelBounds.bound(node, inputs.stream().map(Range::low).toList()),
                LevelBounds.bound(node, inputs.stream().map(Range::high).toList()));
    }

    private static Range range(Component component) {
        NavigableSet<BigDecimal> levels = PossibleLevels.own(component);
        Behaviour behaviour = Systems.behaviour(component);
        if (behaviour instanceof FixedLaw law) {
            return Range.at(
                    Systems.nominal(law.getFailure()).compareTo(BigDecimal.ONE) < 0 ? levels.last() : BigDecimal.ZERO);
        }
        if (behaviour instanceof StateSpace space && space.getTransitions().isEmpty()) {
            return Range.at(space.getStates().stream()
                    .filter(state -> isPossible(state.getProbability()))
                    .map(State::getLevel)
                    .reduce(BigDecimal.ZERO, BigDecimal::max));
        }
        return new Range(levels.first(), levels.last());
    }

    private static List<Row> liveRows(Table table, List<Range> inputs) {
        List<Row> live = new ArrayList<>();
        for (Row row : table.getRows()) {
            List<Integer> tested = IntStream.range(0, row.getConditions().size())
                    .filter(i -> row.getConditions().get(i).getLevel() != null)
                    .boxed()
                    .toList();
            if (tested.stream().allMatch(i -> inputs.get(i)
                    .holds(row.getConditions().get(i).getLevel()))) {
                live.add(row);
                if (tested.stream().noneMatch(i -> inputs.get(i).varies())) {
                    break;
                }
            }
        }
        return live;
    }

    private static List<BigDecimal> levels(Row row) {
        return row.getOutcomes().stream()
                .filter(outcome -> isPossible(outcome.getProbability()))
                .map(Outcome::getLevel)
                .toList();
    }

    private static boolean isPossible(Quantity probability) {
        return probability == null || Systems.nominal(probability).signum() > 0;
    }
}
