package org.cofault.analysis.internal.compiled;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Outcome;
import org.cofault.model.mss.Profile;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Table;
import org.cofault.model.mss.TestedLaw;
import org.cofault.model.trace.Origins;
import org.cofault.solver.exact.CompiledQuery;
import org.cofault.solver.operator.Lookup;
import org.cofault.solver.operator.Parity;
import org.cofault.transform.bn.ChanceNode;
import org.cofault.transform.bn.JointPattern;
import org.cofault.transform.calculus.Distribution;
import org.cofault.transform.calculus.GroupEvent;
import org.cofault.transform.calculus.GroupStep;
import org.cofault.transform.calculus.Occurrence;
import org.cofault.transform.calculus.StateDraw;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Behaviours;
import org.cofault.transform.numbers.GroupShares;
import org.cofault.transform.numbers.Laws;
import org.cofault.transform.numbers.Valuation;
import org.eclipse.emf.ecore.EObject;

/** Finds out whether the top can only fall when a part does, and whether it can only fall with time. */
public final class Coherence {
    private static final int MOST_COMBINATIONS = 1_000_000;

    private final AnalysisRun run;
    private final DerivedModel derived;
    private final SolverModel model;
    private final int[] relevant;
    private Optional<String> incoherence;
    private BitSet risingTables;
    private Polarity polarity;

    public Coherence(AnalysisRun run, DerivedModel derived) {
        this.run = run;
        this.derived = derived;
        model = derived.model();
        relevant = model.network().below(model.top()).stream().toArray();
    }

    public boolean isDynamic() {
        return !model.modules().isEmpty();
    }

    /** Whether repair ties some parts together. */
    public boolean isCoupled() {
        return !model.patterns().isEmpty() || !model.source().getCouplings().isEmpty();
    }

    public Polarity polarity() {
        polarity = polarity == null
                ? new Polarity(model, risingTables(), !run.request().ignoresCommonCauses())
                : polarity;
        return polarity;
    }

    /** Whether the variable or module can change after time 0. */
    public boolean changes(int variable) {
        Distribution distribution = model.distributions().get(variable);
        Behaviour behaviour = behaviour(distribution);
        return distribution == null
                || distribution instanceof JointPattern
                || distribution instanceof Occurrence occurrence && occurrence.getProbability() == null
                || behaviour != null && distribution.getLevels().size() > 1 && Behaviours.changesWithTime(behaviour);
    }

    /** Whether the top depends on a profile, which says how long each level holds but not when it changes. */
    public boolean hasProfile() {
        return Arrays.stream(relevant)
                .mapToObj(node -> behaviour(model.distributions().get(node)))
                .anyMatch(behaviour -> behaviour instanceof StateSpace && Origins.source(behaviour) instanceof Profile);
    }

    /** Empty if no part's fall can raise the top. */
    public Optional<String> whyIncoherent() {
        if (incoherence == null) {
            incoherence = run.plan()
                    .load()
                    .map(load -> "the demand is the level of '" + load.getName() + "'")
                    .or(this::negation)
                    .or(() -> risingTables().stream()
                            .mapToObj(node -> "the table in '" + name(node) + "' may rise when an input falls")
                            .findFirst());
        }
        return incoherence;
    }

    /** Empty if a demand, once missed, stays missed. */
    public Optional<String> whyItMayRecover() {
        for (int node : relevant) {
            Distribution distribution = model.distributions().get(node);
            CcfGroup group = group(distribution);
            if (group != null && Behaviours.changesWithTime(GroupShares.memberBehaviour(group))) {
                if (Laws.lifetime(GroupShares.memberBehaviour(group), Valuation.NOMINAL)
                        .isEmpty()) {
                    return Optional.of("the members of '" + group.getName() + "' have no plain lifetime");
                }
            } else if (distribution instanceof StateDraw draw && Behaviours.canRecover(draw.getBehaviour())) {
                return Optional.of("'" + name(node) + "' is repaired");
            }
        }
        return model.patterns().stream()
                .filter(pattern -> Arrays.binarySearch(relevant, pattern.variable()) >= 0)
                .flatMap(pattern -> pattern.chain().source().getNodes().stream())
                .filter(node -> node instanceof ChanceNode root
                        && root.getDistribution() instanceof StateDraw draw
                        && Behaviours.canRecover(draw.getBehaviour()))
                .map(node -> "'" + node.getName() + "' is repaired")
                .findFirst()
                .or(() -> whyIncoherent().filter(why -> Arrays.stream(relevant)
                        .anyMatch(node -> model.network().isVariable(node)
                                && changes(node)
                                && !polarity().onlyHelps(node))));
    }

    /** Empty if it makes sense to ask for the time to failure. */
    public Optional<String> whyNoLifetime() {
        if (run.plan().hasEvidence()) {
            return Optional.of("Evidence holds at one time, and so says nothing of the time to failure.");
        }
        return whyNoHistory();
    }

    /** Empty if the model says when parts fail and come back, and not only how likely they are to be failed. */
    public Optional<String> whyNoHistory() {
        return Arrays.stream(relevant)
                .mapToObj(this::whyNoHistory)
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> whyNoHistory(int node) {
        Behaviour behaviour = behaviour(model.distributions().get(node));
        CcfGroup group = group(model.distributions().get(node));
        if (Behaviours.hasNoHistory(behaviour)) {
            return Optional.of("The formula of '" + name(node)
                    + "' gives its probability of being failed at each time, but not its time to failure.");
        }
        if (group == null
                || !Behaviours.changesWithTime(behaviour)
                || Laws.lifetime(behaviour, Valuation.NOMINAL).isPresent()
                || behaviour instanceof TestedLaw && GroupShares.splitsHazard(group)) {
            return Optional.empty();
        }
        return Optional.of("The group '" + group.getName()
                + "' shares out how likely its members are to be failed, and does not say when they fail. "
                + (behaviour instanceof Law
                        ? "Write 'split rate' after its factors."
                        : "Make it a recurring shock, or give its members a 'repairable' law and write 'split rate'."));
    }

    /** The behaviour that a variable is drawn from, or null. */
    private static Behaviour behaviour(Distribution distribution) {
        CcfGroup group = group(distribution);
        if (group != null) {
            return GroupShares.memberBehaviour(group);
        }
        return distribution instanceof StateDraw draw ? draw.getBehaviour() : null;
    }

    private static CcfGroup group(Distribution distribution) {
        if (distribution instanceof GroupStep step) {
            return step.getGroup();
        }
        return distribution instanceof GroupEvent event ? event.getGroup() : null;
    }

    /** The nodes that have one level for certain, such as house events and what depends on them alone. */
    private BitSet constants() {
        BitSet constants = new BitSet();
        for (int node : relevant) {
            constants.set(
                    node,
                    model.network().isVariable(node)
                            ? model.distributions().get(node) instanceof StateDraw draw
                                    && Behaviours.isCertain(draw.getBehaviour())
                            : Arrays.stream(model.network().inputs(node)).allMatch(constants::get));
        }
        return constants;
    }

    private Optional<String> negation() {
        BitSet constants = constants();
        return Arrays.stream(relevant)
                .filter(node -> !constants.get(node))
                .filter(node -> model.network().operator(node) instanceof Parity parity
                        && (parity.odd() || model.network().inputs(node).length > 1))
                .mapToObj(node -> "'" + name(node) + "' has a 'not' or 'xor'")
                .findFirst();
    }

    /** The tables that may rise when an input falls. */
    private BitSet risingTables() {
        if (risingTables == null) {
            BitSet found = new BitSet();
            int[] tables =
                    Arrays.stream(relevant).filter(node -> table(node) != null).toArray();
            if (tables.length > 0) {
                List<Integer> inputs = Arrays.stream(tables)
                        .flatMap(node -> Arrays.stream(model.network().inputs(node)))
                        .boxed()
                        .toList();
                CompiledQuery compiled =
                        new Compilation(run, derived, inputs, run.budget().share(1)).compiled();
                Arrays.stream(tables)
                        .filter(node -> !neverFalls(node, compiled))
                        .forEach(found::set);
            }
            risingTables = found;
        }
        return risingTables;
    }

    private Table table(int node) {
        EObject source = model.elements().get(node).getSource();
        EObject expression = source instanceof Composite composite ? composite.getExpression() : source;
        return model.network().operator(node) instanceof Lookup && expression instanceof Table table ? table : null;
    }

    /** Raises each input by one level in every combination. A table too wide for that is not trusted. */
    private boolean neverFalls(int node, CompiledQuery compiled) {
        long[][] levels = Arrays.stream(model.network().inputs(node))
                .mapToObj(compiled::levels)
                .toArray(long[][]::new);
        double count = Arrays.stream(levels).mapToDouble(own -> own.length).reduce(1, (a, b) -> a * b);
        if (count > MOST_COMBINATIONS) {
            return false;
        }
        Lookup lookup = (Lookup) model.network().operator(node);
        List<Row> rows = table(node).getRows();
        int[] matched = new int[(int) count];
        long[] inputs = new long[levels.length];
        for (int combination = 0; combination < matched.length; combination++) {
            for (int i = 0, digits = combination; i < levels.length; digits /= levels[i++].length) {
                inputs[i] = levels[i][digits % levels[i].length];
            }
            int row = lookup.firstMatch(inputs);
            matched[combination] = row;
            for (int i = 0, stride = 1; i < levels.length; stride *= levels[i++].length) {
                int lower = inputs[i] == levels[i][0] ? row : matched[combination - stride];
                if (row < 0
                        || lower != row
                                && !isAtMost(
                                        rows.get(lower).getOutcomes(),
                                        rows.get(row).getOutcomes())) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isAtMost(List<Outcome> lower, List<Outcome> higher) {
        return lower.stream()
                .allMatch(low -> higher.stream().allMatch(high -> low.getLevel().compareTo(high.getLevel()) <= 0));
    }

    private String name(int node) {
        return model.elements().get(node).getName();
    }
}
