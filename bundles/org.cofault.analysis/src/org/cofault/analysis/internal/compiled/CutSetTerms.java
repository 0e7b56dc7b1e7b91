package org.cofault.analysis.internal.compiled;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.model.mss.Member;
import org.cofault.solver.exact.CutSets;
import org.cofault.solver.network.Network;
import org.cofault.solver.time.Evolution;
import org.cofault.transform.calculus.Distribution;
import org.cofault.transform.calculus.GroupStep;
import org.cofault.transform.calculus.RowDraw;
import org.cofault.transform.calculus.StateDraw;
import org.cofault.transform.calculus.Traced;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Behaviours;
import org.cofault.transform.numbers.Valuation;

/** Whether the top of a compilation has cut sets, which they are, and what they are called. */
public final class CutSetTerms {
    private final AnalysisRun run;
    private final Compilation compilation;
    private final SolverModel model;

    /** The network must have no switches that force its parts. */
    public CutSetTerms(AnalysisRun run, Compilation compilation) {
        this.run = run;
        this.compilation = compilation;
        model = compilation.derived().model();
    }

    /** The sets that bring the top under a level of the solver's scale. What is certain is in none of them. */
    public CutSets sets(long threshold) {
        Map<Integer, Long> constants = constants();
        return compilation.derived().compiled(CutSets.class, List.of(model.top(), constants, threshold), () -> {
            Network network = model.network().copy();
            constants.forEach(network::fix);
            return new CutSets(network, model.top(), threshold, run.budget().share(1));
        });
    }

    public String name(CutSets.Cut cut) {
        return cut.variables().isEmpty()
                ? "(no failure)"
                : cut.variables().stream().map(this::name).sorted().collect(Collectors.joining(" & "));
    }

    private String name(int variable) {
        Traced element = model.elements().get(variable);
        return element.getSource().eContainer() instanceof Member member
                ? element.getName() + " hits " + member.getPart().getName()
                : element.getName();
    }

    /** Empty if all below the top is static and has two states. */
    public Optional<String> obstacle() {
        if (run.plan().hasEvidence()) {
            return Optional.of("evidence is given");
        }
        if (!model.patterns().isEmpty()) {
            return Optional.of(
                    "some parts depend on each other through repair, as with a crew, a spare, 'split rate' or a"
                            + " recurring shock");
        }
        if (!model.modules().isEmpty()) {
            return Optional.of("the order of failures matters");
        }
        for (int node : model.network().below(model.top()).stream().toArray()) {
            Distribution distribution = model.distributions().get(node);
            String name = "'" + model.elements().get(node).getName() + "'";
            if (distribution instanceof GroupStep) {
                return Optional.of(name + " has too many events to list");
            }
            if (distribution instanceof RowDraw && distribution.getLevels().size() > 1) {
                return Optional.of(name + " has a table with probabilities");
            }
            if (distribution instanceof StateDraw draw && !isTwoState(draw)) {
                return Optional.of(name + " has other states than failed and working, or propagates");
            }
        }
        return Optional.empty();
    }

    private boolean isTwoState(StateDraw draw) {
        SortedSet<BigDecimal> levels = new TreeSet<>(Behaviours.levels(draw.getBehaviour()));
        return (levels.size() == 1 || levels.size() == 2 && levels.first().signum() == 0)
                && (run.request().ignoresCommonCauses()
                        || Behaviours.victims(draw.getBehaviour()).isEmpty());
    }

    private Map<Integer, Long> constants() {
        Map<Integer, Long> constants = new TreeMap<>();
        Evolution[] evolutions = compilation.evolutions(Valuation.NOMINAL);
        for (int node = 0; node < evolutions.length; node++) {
            if (evolutions[node] instanceof Evolution.Constant fixed && fixed.weights().length == 2) {
                for (int outcome = 0; outcome < 2; outcome++) {
                    if (fixed.weights()[1 - outcome] == 0) {
                        constants.put(node, model.network().outcomes(node)[outcome]);
                    }
                }
            }
        }
        return constants;
    }
}
