package org.cofault.analysis.internal.uncertainty;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.Fork;
import org.cofault.model.mss.FormulaLaw;
import org.cofault.model.mss.Outcome;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.ParametricKind;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.query.Calculator;
import org.cofault.model.query.Meaning;
import org.cofault.transform.Refusal;
import org.cofault.transform.numbers.Valuation;
import org.eclipse.emf.ecore.EObject;

/** The numbers of a model that depend on uncertain data. It keeps them within their ranges in each draw. */
final class Uses {
    private static final double TINY = 1e-300;
    private static final double ROUNDING = 1e-9;

    /** @param source the slot of the drawn parameter that it merely names, or -1 */
    private record Use(Quantity quantity, int slot, int source, Meaning.Range range, int mark) {}

    /** Probabilities that share out 1. With a rest they may sum to less. */
    private record Whole(List<Quantity> parts, boolean hasRest, double nominalSum, int mark) {}

    private final ToIntFunction<EObject> slots;
    private final List<Use> uses = new ArrayList<>();
    private final Map<EObject, Whole> wholes = new LinkedHashMap<>();
    private final Map<EObject, Integer> marks = new LinkedHashMap<>();

    Uses(ToIntFunction<EObject> slots) {
        this.slots = slots;
    }

    /** What each bit of a draw's cuts is about: a number, or an element whose probabilities were scaled. */
    List<EObject> places() {
        return List.copyOf(marks.keySet());
    }

    int markOf(Quantity formula) {
        return marks.get(formula);
    }

    void add(Quantity quantity, Meaning.Range range) {
        EObject owner = quantity.eContainer();
        if (owner instanceof FormulaLaw law && law.getFailure() == quantity) {
            // Its value is known only once it is asked for a time.
            mark(quantity);
            return;
        }
        uses.add(new Use(
                quantity,
                slots.applyAsInt(quantity),
                quantity instanceof ParameterReference use && use.getParameter().getDeviate() != null
                        ? slots.applyAsInt(use.getParameter())
                        : -1,
                owner instanceof Parametric cause
                        ? cause.isCounts() ? Meaning.Range.NOT_NEGATIVE : Meaning.Range.PROBABILITY
                        : range,
                mark(quantity)));
        if (owner instanceof State && owner.eContainer() instanceof StateSpace space) {
            addWhole(
                    space,
                    space.getStates().stream().map(State::getProbability),
                    space.getStates().stream().anyMatch(state -> state.isRest() || state.isInitial()));
        } else if (owner instanceof Outcome && owner.eContainer() instanceof Row row) {
            addWhole(row, row.getOutcomes().stream().map(Outcome::getProbability), false);
        } else if (owner.eContainer() instanceof Fork fork && owner instanceof Branch) {
            // Cases that overlap as written have a warning of their own.
            boolean hasRest = fork.getBranches().stream().anyMatch(Branch::isRest);
            if (sum(
                                    fork.getBranches().stream()
                                            .map(Branch::getChance)
                                            .filter(Objects::nonNull)
                                            .toList(),
                                    Valuation.NOMINAL)
                            <= 1 + ROUNDING
                    || hasRest) {
                addWhole(fork, fork.getBranches().stream().map(Branch::getChance), true);
            }
        } else if (owner instanceof Parametric cause
                && !cause.isCounts()
                && (cause.getKind() == ParametricKind.ALPHA || cause.getKind() == ParametricKind.PHI)) {
            addWhole(cause, cause.getFactors().stream(), false);
        }
    }

    /** Gives each use its value, once the parameters have theirs. */
    void settle(DrawnValues values, Valuation valuation, BitSet cut) {
        for (Use use : uses) {
            double value = use.source < 0 ? value(use.quantity, valuation) : values.at(use.source);
            double allowed =
                    switch (use.range) {
                        case PROBABILITY, SHARE -> Math.max(0, Math.min(1, value));
                        case NOT_NEGATIVE -> Math.max(0, value);
                        case POSITIVE -> Math.max(TINY, value);
                        case ANY -> value;
                    };
            if (allowed != value) {
                cut.set(use.mark);
            }
            values.set(use.slot, allowed);
        }
        for (Whole whole : wholes.values()) {
            double sum = sum(whole.parts, valuation);
            if (whole.hasRest
                    ? sum > Math.max(1, whole.nominalSum) + ROUNDING
                    : Math.abs(sum - whole.nominalSum) > ROUNDING) {
                cut.set(whole.mark);
                whole.parts.forEach(
                        part -> values.put(part, sum == 0 ? 1.0 / whole.parts.size() : valuation.of(part) / sum));
            }
        }
    }

    static double value(Quantity quantity, Valuation valuation) {
        try {
            double value = valuation.of(quantity);
            if (Double.isFinite(value)) {
                return value;
            }
        } catch (Calculator.NoValue none) {
            throw noValue(quantity);
        }
        throw noValue(quantity);
    }

    static Refusal noValue(EObject place) {
        return new Refusal(
                Severity.ERROR,
                Codes.FORMULA_VALUE,
                "For some draws of the uncertain data, this has no finite value.",
                Advice.of("Use a distribution that stays where it has one."),
                place);
    }

    private void addWhole(EObject owner, Stream<Quantity> given, boolean hasRest) {
        if (!wholes.containsKey(owner)) {
            List<Quantity> parts = given.filter(Objects::nonNull).toList();
            parts.forEach(slots::applyAsInt);
            wholes.put(owner, new Whole(parts, hasRest, sum(parts, Valuation.NOMINAL), mark(owner)));
        }
    }

    private int mark(EObject place) {
        return marks.computeIfAbsent(place, key -> marks.size());
    }

    private static double sum(List<Quantity> parts, Valuation valuation) {
        return parts.stream().mapToDouble(valuation::of).sum();
    }
}
