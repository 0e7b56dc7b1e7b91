package org.cofault.analysis.internal.compiled;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.model.mss.Member;
import org.cofault.solver.exact.CutSets;
import org.cofault.transform.calculus.Distribution;
import org.cofault.transform.calculus.GroupStep;
import org.cofault.transform.calculus.RowDraw;
import org.cofault.transform.calculus.StateDraw;
import org.cofault.transform.calculus.Traced;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Behaviours;

/** Whether a model has cut sets, and what they are called. */
public record CutSetTerms(AnalysisRun run, SolverModel model) {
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
}
