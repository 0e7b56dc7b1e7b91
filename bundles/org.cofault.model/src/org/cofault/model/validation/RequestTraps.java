package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.capitalised;
import static org.cofault.model.validation.Wording.described;
import static org.cofault.model.validation.Wording.number;
import static org.cofault.model.validation.Wording.quoted;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.Shock;
import org.cofault.model.mss.Top;
import org.cofault.model.query.OperationKind;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/** The traps that depend on what is asked of a sound model: its demands, its times and its measures. */
public final class RequestTraps {
    /** With this many arrivals expected, those after the first are a fifth of all. */
    private static final double SEVERAL_ARRIVALS = 0.5;

    private static final int MOST_PLAIN_LEVELS = 2;

    private final SystemInstance model;
    private final Findings findings = new Findings();
    private Elements elements;
    private Structure structure;

    /** Starts without findings. */
    public RequestTraps(SystemInstance model) {
        this.model = model;
    }

    /** What the checks so far have found. */
    public List<Finding> findings() {
        return findings.all();
    }

    /** For results at the default demand. The arguments are the top's best level and its lowest above 0. */
    public void checkDefaultDemand() {
        if (Systems.top(model).isEmpty()) {
            return;
        }
        Top top = Systems.declared(model, Top.class).get(0);
        if (top.getPart() instanceof Composite composite && PossibleLevels.isGate(composite.getExpression())
                || hasFewLevels()) {
            return;
        }
        NavigableSet<BigDecimal> working =
                LevelSample.of(top.getPart(), elements(), structure()).tailSet(BigDecimal.ZERO, false);
        if (working.size() > MOST_PLAIN_LEVELS) {
            String best = number(working.last());
            String least = number(working.first());
            String message = "No demand is given, so " + quoted(top.getPart())
                    + " counts as working at any level above 0, even at " + least + " of " + best + ".";
            findings.add(new Finding(Severity.WARNING, Codes.NO_DEMAND, message, top)
                    .withAdvice(Advice.of("State the level that is needed, as in 'analysis { demand " + best + " }'."))
                    .withArguments(List.of(best, least)));
        }
    }

    /** For results that look this far ahead, which may be for ever. */
    public void checkArrivals(double horizon) {
        List<Finding> found = new ArrayList<>();
        for (CcfGroup group : Systems.declared(model, CcfGroup.class)) {
            if (CauseTraps.arrives(group)
                    && group.getMembers().stream().map(Member::getChance).anyMatch(LuckyDraws::isUncertain)) {
                double arrivals =
                        Systems.nominal(((Shock) group.getCause()).getRate()).doubleValue() * horizon;
                if (arrivals >= SEVERAL_ARRIVALS) {
                    found.add(singleShock(group, arrivals, horizon));
                }
            }
        }
        findings.addFew(found);
    }

    /** For the mean time to failure at this demand, or at the default one if it is 0. */
    public void checkMeanTime(BigDecimal demand) {
        if (Systems.top(model).isEmpty()
                || Systems.declared(model, Component.class).stream().noneMatch(CauseTraps::isRepaired)) {
            return;
        }
        Part top = Systems.top(model).orElseThrow();
        List<EObject> draws = new LuckyDraws(elements(), structure(), top).thatAlwaysMeet(demand);
        if (!draws.isEmpty()) {
            EObject draw = draws.get(0);
            String message = (draw instanceof Row ? "The outcome of this row" : capitalised(described(draw)))
                    + " is drawn once for all time, not anew at each failure of the repairable parts. With luck, "
                    + quoted(top)
                    + " then never fails, so its mean time to failure is infinite. "
                    + "For a chance of failing on each demand, make the part a spare with 'failstart', as in"
                    + " 'coldspare(grid, diesel)'."
                    + (draws.size() == 1
                            ? ""
                            : " The same holds for " + Wording.counted(draws.size() - 1, "more draw") + ".");
            findings.warning(Codes.DRAWN_ONCE, message, draw);
        }
    }

    /** A quick look, which spares large two-state models the search for the top's levels. */
    private boolean hasFewLevels() {
        Set<BigDecimal> levels = new TreeSet<>(List.of(BigDecimal.ZERO, BigDecimal.ONE));
        Systems.declared(model, Component.class).forEach(component -> levels.addAll(PossibleLevels.own(component)));
        return levels.size() <= MOST_PLAIN_LEVELS + 1
                && Systems.declared(model, Composite.class).stream()
                        .map(Composite::getExpression)
                        .allMatch(RequestTraps::makesNoLevels);
    }

    private static boolean makesNoLevels(Expression expression) {
        return !OperationKind.is(expression, kind -> !kind.isGate() && !kind.hasFailureTime())
                && Systems.operands(expression).stream().allMatch(RequestTraps::makesNoLevels);
    }

    private static Finding singleShock(CcfGroup group, double arrivals, double horizon) {
        String expected = Double.isInfinite(arrivals)
                ? "again and again"
                : rounded(arrivals, 2) + " times on average by time " + rounded(horizon, 6);
        String message = "The shock " + quoted(group) + " arrives " + expected
                + ", but only its first arrival counts: a member that it misses then is safe for good."
                + " To let every arrival count, add 'recurring' after the shock.";
        return new Finding(Severity.WARNING, Codes.SINGLE_SHOCK, message, group);
    }

    private static String rounded(double value, int digits) {
        return number(BigDecimal.valueOf(value).round(new MathContext(digits)));
    }

    private Elements elements() {
        if (elements == null) {
            elements = new Elements(model);
        }
        return elements;
    }

    private Structure structure() {
        if (structure == null) {
            structure = new Structure(elements(), new Findings());
        }
        return structure;
    }
}
