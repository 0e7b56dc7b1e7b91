package org.cofault.analysis.internal.compiled;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Measure.Family;
import org.cofault.analysis.Result.Subject;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.BadRequest;
import org.cofault.analysis.internal.StructureCache;
import org.cofault.analysis.internal.Subjects;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Part;
import org.cofault.model.query.Systems;
import org.cofault.solver.LimitException;
import org.cofault.solver.network.Query;
import org.cofault.solver.operator.NoMatchingRowException;
import org.cofault.solver.operator.Shortfall;
import org.cofault.solver.time.Evolution;
import org.cofault.transform.Refusal;
import org.cofault.transform.bn.BayesianNetwork;
import org.cofault.transform.calculus.Distribution;
import org.cofault.transform.calculus.GroupStep;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.calculus.Traced;
import org.cofault.transform.lowering.Lowering;
import org.cofault.transform.lowering.Outputs;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.tobn.JointPatterns;
import org.cofault.transform.tobn.Pooling;
import org.cofault.transform.tobn.SystemToBn;
import org.cofault.transform.tobn.Variant;

/** A model derived for one run, with the nodes that the request names. */
public final class DerivedModel {

    private final AnalysisRun run;
    private final Variant variant;
    private final StructureCache.Entry kept;
    private final SolverModel model;
    private final Map<Subject, Integer> parts;
    private final Map<Subject, Integer> events;
    private final Map<Integer, Long> evidence;

    /** For an exact engine, coupled roots become joint patterns. For simulation they stay as they are. */
    public DerivedModel(AnalysisRun run, Variant variant) {
        this(
                run,
                variant,
                run.request().engine() == Engine.SIMULATION
                        ? Optional.empty()
                        : Optional.of(new Pooling(true, run.request().evidence().keySet())));
    }

    private DerivedModel(AnalysisRun run, Variant variant, Optional<Pooling> pooling) {
        this.run = run;
        this.variant = variant;

        Outputs outputs = new Outputs(
                run.request().engine() != Engine.SIMULATION,
                run.request().evidence().keySet());
        Object pooled = run.plan().couplings().reasons().isEmpty() ? Optional.empty() : pooling;
        kept = run.cache()
                .derived(
                        List.of(
                                variant.shapeIn(run.model()),
                                outputs,
                                pooled,
                                run.plan().load()),
                        () -> {
                            run.monitor().report("Transforming the model", 0);
                            BayesianNetwork network = SystemToBn.transform(
                                    run.model(), variant, run.plan().load());
                            pooling.ifPresent(own -> JointPatterns.apply(network, own));
                            run.monitor().poll();
                            return Lowering.of(network, outputs);
                        });
        model = kept.model();
        parts = new LinkedHashMap<>();
        events = new LinkedHashMap<>();
        evidence = new HashMap<>();
        Map<String, Integer> named = model.nodes(Role.PART);
        Systems.declared(run.model(), Part.class)
                .forEach(part -> parts.put(Subjects.of(part), named.get(part.getName())));
        Map<String, Integer> namedEvents = model.nodes(Role.EVENT);
        namedEvents
                .values()
                .forEach(node -> events.put(Subjects.of(model.elements().get(node)), node));
        named.putAll(namedEvents);
        run.request().evidence().forEach((name, level) -> addEvidence(name, named.get(name), level));
        if (variant.listEvents()) {
            noteUnlistedEvents();
        }
    }

    private DerivedModel(DerivedModel other, int top) {
        run = other.run;
        variant = other.variant;
        kept = other.kept;
        model = other.model.withTop(top);
        parts = other.parts;
        events = other.events;
        evidence = other.evidence;
    }

    /** The same with another node as its top. */
    public DerivedModel about(int node) {
        return new DerivedModel(this, node);
    }

    /** The network for measures that change nothing in the system. */
    public static DerivedModel plain(AnalysisRun run) {
        // Only listed events have histories.
        boolean listEvents = run.plan().needsHistories()
                || run.plan().asks(Family.CUT_SETS)
                || run.plan().asksDiagnosis()
                || run.plan().asks(Family.IMPORTANCE)
                || run.request().listsEvents()
                || run.plan().namesEvent();
        return new DerivedModel(
                run, new Variant(run.request().ignoresCommonCauses(), listEvents, component -> false, false));
    }

    /** The same with every root as it is, and with the couplings between them. */
    public DerivedModel unpooled() {
        return model.patterns().isEmpty() ? this : new DerivedModel(run, variant, Optional.empty());
    }

    /** The same with no like roots counted. */
    public DerivedModel toldApart() {
        return new DerivedModel(run, variant, Optional.of(new Pooling(false, Set.of())));
    }

    /** The same with one part or event told from all others, and forceable. */
    public DerivedModel singling(String name) {
        Set<String> apart = new HashSet<>(run.request().evidence().keySet());
        apart.add(name);
        return new DerivedModel(
                run,
                new Variant(
                        variant.localised(),
                        variant.listEvents(),
                        component -> component.getName().equals(name),
                        false),
                Optional.of(new Pooling(true, apart)));
    }

    /** The node of the system's top. It is the top of the network, unless the demand is a part. */
    public int supply() {
        return parts.get(Subjects.of(run.plan().top()));
    }

    /** If the demand is a part, its node. */
    public int load() {
        return parts.get(Subjects.of(run.plan().load().orElseThrow()));
    }

    /**
     * If the demand is a part, the node of the shortfall; but none if that follows from two independent distributions.
     */
    public OptionalInt shortfall() {
        if (run.plan().load().isEmpty()
                || !run.plan().asks(Measure.EXPECTED_SHORTFALL)
                || run.request().engine() != Engine.SIMULATION
                        && evidence.isEmpty()
                        && !model.network()
                                .below(supply())
                                .intersects(model.network().below(load()))) {
            return OptionalInt.empty();
        }
        return IntStream.range(0, model.network().size())
                .filter(node -> model.network().operator(node) instanceof Shortfall)
                .findFirst();
    }

    /** The top and the nodes with evidence, with all that they depend on. */
    public BitSet relevant() {
        return model.network().below(query(List.of()).mentioned());
    }

    /** The nodes with evidence, with all that they depend on. */
    public BitSet seen() {
        BitSet nodes = new BitSet();
        evidence.keySet().forEach(nodes::set);
        return model.network().below(nodes);
    }

    public String nameOf(int node) {
        return model.elements().get(node).getName();
    }

    public SolverModel model() {
        return model;
    }

    /** The node of each part, in the order of declaration. */
    public Map<Subject, Integer> parts() {
        return parts;
    }

    public Map<Subject, Integer> partsAndEvents() {
        Map<Subject, Integer> both = new LinkedHashMap<>(parts);
        both.putAll(events);
        return both;
    }

    /** The nodes whose distributions the request asks for. */
    public Collection<Integer> asked() {
        List<Integer> asked = new ArrayList<>((run.plan().asksDiagnosis() ? partsAndEvents() : listed()).values());
        run.plan().load().ifPresent(part -> asked.add(load()));
        shortfall().ifPresent(asked::add);
        return asked;
    }

    /** The subjects of the measure 'probability'. */
    public Map<Subject, Integer> listed() {
        if (!run.plan().listsParts()) {
            return Map.of(Subjects.of(run.plan().top()), supply());
        }
        return run.request().listsEvents() ? partsAndEvents() : parts;
    }

    public Query query(Collection<Integer> observed) {
        BitSet nodes = new BitSet();
        observed.forEach(nodes::set);
        return new Query(model.network(), model.top(), nodes, evidence);
    }

    /** The probabilities of each variable at a time, which may be NaN for none. */
    public double[][] weights(Evolution[] evolutions, double time) {
        return solving(() -> SolverModel.weights(evolutions, Double.isNaN(time) ? 0 : time));
    }

    /** How many of some ascending levels lie under the demand. */
    public int levelsMissing(long[] levels, BigDecimal demand) {
        int found = Arrays.binarySearch(levels, model.scale().ceiling(demand));
        return found >= 0 ? found : -found - 1;
    }

    /** Stands in for the default demand where the top's levels are not known. It means the same. */
    public BigDecimal leastDemand() {
        return model.scale().level(model.network().leastAboveZero(model.top()));
    }

    /** Compiles, unless that was done before. The key holds all that the compiler is given, besides this model. */
    public <T> T compiled(Class<T> kind, List<Object> key, Supplier<T> compiler) {
        return solving(() -> kept.compiled(kind, key, compiler));
    }

    /** Runs the solver, and puts its refusals in terms of the model. */
    public <T> T solving(Supplier<T> work) {
        try {
            return work.get();
        } catch (LimitException limit) {
            Traced module = model.elements().get(limit.node() < 0 ? model.top() : limit.node());
            throw new Refusal(
                    Severity.LIMIT,
                    Codes.TOO_HARD,
                    "The module '" + module.getName() + "' is too hard: " + limit.getMessage() + ".",
                    advice(),
                    module.getSource());
        } catch (NoMatchingRowException uncovered) {
            Traced table = IntStream.range(0, model.network().size())
                    .filter(node -> model.network().operator(node) == uncovered.table())
                    .mapToObj(model.elements()::get)
                    .findFirst()
                    .orElseThrow();
            throw new Refusal(
                    Severity.ERROR,
                    Codes.TABLE_UNCOVERED,
                    "The table in '" + table.getName() + "' has no row for some levels that its inputs can take.",
                    Advice.of("Add an 'otherwise' row."),
                    table.getSource());
        }
    }

    public BadRequest impossibleEvidence(double time) {
        String seen = run.request().evidence().entrySet().stream()
                .map(entry -> entry.getKey() + "=" + Systems.text(entry.getValue()))
                .collect(Collectors.joining(", "));
        String when = Double.isNaN(time)
                ? ""
                : Double.isInfinite(time) ? " in the long run" : " at time " + Systems.text(BigDecimal.valueOf(time));
        return new BadRequest(
                Codes.IMPOSSIBLE_EVIDENCE,
                "The evidence " + seen + " is impossible" + when + ": its probability is 0, or below 1e-307.",
                run.model());
    }

    private Advice advice() {
        return switch (run.request().engine()) {
            case SIMULATION -> Advice.NONE;
            case AUTO ->
                new Advice(
                        "Try --engine simulation, fewer measures, or more --memory.",
                        "Try the simulation engine, or give Eclipse more memory.");
            case BN, UGF, MARKOV, QUADRATURE -> Advice.ofEngines("Try %s.", "auto or simulation");
        };
    }

    private void addEvidence(String name, Integer node, BigDecimal level) {
        if (node == null) {
            throw new BadRequest(
                    Codes.UNKNOWN_EVIDENCE,
                    "The evidence names '" + name + "', which is not a part or a common-cause event of this analysis.",
                    run.model());
        }
        evidence.put(node, model.scale().exactly(level).orElse(-1));
    }

    private void noteUnlistedEvents() {
        for (Distribution distribution : model.distributions()) {
            if (distribution instanceof GroupStep step && step.getPosition() == 0) {
                run.remarks()
                        .note(
                                Codes.EVENTS_UNLISTED,
                                "The group '" + step.getGroup().getName()
                                        + "' has too many events to list. They all count,"
                                        + " but only its members get results.",
                                step.getGroup());
            }
        }
    }
}
