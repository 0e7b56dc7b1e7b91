package org.cofault.transform.numbers;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Outcome;
import org.cofault.solver.time.Evolution;
import org.cofault.solver.time.Lifetime;
import org.cofault.solver.time.SmallChain;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.calculus.Containment;
import org.cofault.transform.calculus.Distribution;
import org.cofault.transform.calculus.GroupEvent;
import org.cofault.transform.calculus.GroupStep;
import org.cofault.transform.calculus.Occurrence;
import org.cofault.transform.calculus.Preset;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.calculus.RowDraw;
import org.cofault.transform.calculus.StateDraw;
import org.cofault.transform.calculus.StateScope;
import org.cofault.transform.calculus.Traced;
import org.cofault.transform.calculus.UrnDraw;

/** Puts one set of parameter values into the distributions of a derived model. It is for one thread. */
public final class Evolutions {
    private static final Evolution NEVER = new Evolution.Constant(0, 1);
    private static final Evolution ALWAYS = new Evolution.Constant(1, 0);

    private final Valuation valuation;
    private final Map<List<Object>, Evolution> draws = new HashMap<>();
    private final Map<CcfGroup, GroupNumbers> groups = new HashMap<>();

    public Evolutions(Valuation valuation) {
        this.valuation = valuation;
    }

    public Evolution of(Distribution distribution) {
        if (distribution.eContainer() instanceof Traced node && valuation.forces(node)) {
            double[] weights = new double[distribution.getLevels().size()];
            weights[valuation.forcing().up() ? weights.length - 1 : node.getRole() == Role.FORCING ? 1 : 0] = 1;
            return new Evolution.Constant(weights);
        }
        if (distribution instanceof UrnDraw draw) {
            return new Evolution.Constant(
                    (double) draw.getFailed() / draw.getLeft(),
                    (double) (draw.getLeft() - draw.getFailed()) / draw.getLeft());
        }
        if (distribution.getLevels().size() == 1 || distribution instanceof Preset) {
            double[] weights = new double[distribution.getLevels().size()];
            weights[0] = 1;
            return new Evolution.Constant(weights);
        }
        if (distribution instanceof StateDraw draw) {
            return draws.computeIfAbsent(List.of(draw.getBehaviour(), draw.getScope()), key -> states(draw));
        }
        if (distribution instanceof Occurrence occurrence) {
            return occurrence(occurrence);
        }
        if (distribution instanceof GroupEvent event) {
            return group(event.getGroup()).event(event.getOrder());
        }
        if (distribution instanceof GroupStep step) {
            return group(step.getGroup()).step(step.getPosition(), step.getFailedBefore());
        }
        if (distribution instanceof Containment containment) {
            return valuation.localised() == containment.getComponent() ? NEVER : ALWAYS;
        }
        return row((RowDraw) distribution);
    }

    /** The law of a lifetime in a dynamic module. Without a distribution it never ends by itself. */
    public Lifetime lifetime(Distribution law) {
        if (law instanceof StateDraw draw) {
            return Laws.lifetime(draw.getBehaviour(), valuation).orElseThrow();
        }
        if (law instanceof GroupEvent event) {
            return group(event.getGroup()).eventLifetime(event.getOrder()).orElseThrow();
        }
        Evolution occurrence = law == null ? NEVER : occurrence((Occurrence) law);
        return occurrence instanceof Evolution.Failure failure
                ? failure.lifetime()
                : new Lifetime.AtStart(occurrence.at(0)[0]);
    }

    public GroupNumbers group(CcfGroup group) {
        return groups.computeIfAbsent(group, key -> new GroupNumbers(key, valuation));
    }

    private Evolution occurrence(Occurrence occurrence) {
        if (occurrence.getGroup() != null && occurrence.getGroup() == valuation.localised()
                || occurrence.getRate() == null && occurrence.getProbability() == null) {
            return NEVER;
        }
        return occurrence.getRate() == null
                ? Laws.chance(occurrence.getProbability(), valuation)
                : new Evolution.Failure(new Lifetime.Exponential(valuation.of(occurrence.getRate())));
    }

    private Evolution row(RowDraw draw) {
        double[] weights = new double[draw.getLevels().size()];
        for (Outcome outcome : draw.getRow().getOutcomes()) {
            weights[outcomeOf(draw, outcome.getLevel())] += valuation.of(outcome.getProbability());
        }
        return new Evolution.Constant(Vectors.divided(weights, Vectors.sum(weights)));
    }

    private Evolution states(StateDraw draw) {
        Evolution states = Laws.states(draw.getBehaviour(), valuation);
        if (draw.getBehaviour() instanceof Law) {
            return states;
        }
        int count = draw.getLevels().size();
        int[] inScope =
                Behaviours.statesIn(draw.getBehaviour(), draw.getScope()).toArray();
        int[] outcomes = Arrays.stream(inScope)
                .map(state -> outcomeOf(draw, draw.getStateLevels().get(state)))
                .toArray();
        boolean whole = draw.getScope() == StateScope.ALL;
        if (whole && states instanceof SmallChain chain) {
            return new SmallChain(chain.initial(), chain.rates(), outcomes, count);
        }
        Evolution merged = time -> {
            double[] byState = states.at(time);
            double[] weights = new double[count];
            for (int i = 0; i < inScope.length; i++) {
                weights[outcomes[i]] += byState[inScope[i]];
            }
            double total = whole ? 1 : Vectors.sum(weights);
            // States that all have probability 0 have no proportions, so they count alike.
            return total == 0 ? Vectors.filled(count, 1.0 / count) : Vectors.divided(weights, total);
        };
        return states instanceof Evolution.Constant ? new Evolution.Constant(merged.at(0)) : merged;
    }

    private static int outcomeOf(Distribution distribution, BigDecimal level) {
        return Collections.binarySearch(distribution.getLevels(), level);
    }
}
