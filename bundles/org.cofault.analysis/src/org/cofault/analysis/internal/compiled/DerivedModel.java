package org.cofault.analysis.internal.compiled;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Measure.Family;
import org.cofault.analysis.Result.Subject;
import org.cofault.analysis.internal.AnalysisPlan;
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
import org.cofault.transform.tobn.SystemToBn;
import org.cofault.transform.tobn.Variant;

/** A model derived for one run, with the nodes that the request names. */
public final class DerivedModel {

    private final AnalysisRun run;
    private final StructureCache.Entry kept;
    private final SolverModel model;
    private final Map<Subject, Integer> parts = new LinkedHashMap<>();
    private final Map<Subject, Integer> events = new LinkedHashMap<>();
    private final Map<Integer, Long> evidence = new HashMap<>();

    public DerivedModel(AnalysisRun run, Variant variant) {
        this.run = run;

        Outputs outputs = new Outputs(
                run.request().engine() != Engine.SIMULATION,
                run.request().evidence().keySet());
        kept = run.cache().derived(List.of(variant.shapeIn(run.model()), outputs), () -> {
            run.monitor().report("Transforming the model", 0);
            BayesianNetwork network = SystemToBn.transform(run.model(), variant);
            run.monitor().poll();
            return Lowering.of(network, outputs);
        });
        model = kept.model();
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

    /** The network for measures that change nothing in the system. */
    public static DerivedModel plain(AnalysisRun run) {
        // Only listed events have histories, which a first failure needs unless it follows from reliability.
        boolean histories = run.plan().asks(Measure.MTTF)
                && (run.request().engine() == Engine.SIMULATION || run.plan().hasRepair());
        boolean listEvents = histories
                || run.plan().asks(Family.CUT_SETS)
                || run.plan().asksDiagnosis()
                || run.plan().asks(Family.IMPORTANCE)
                || run.request().listsEvents()
                || run.plan().namesEvent();
        return new DerivedModel(
                run, new Variant(run.request().ignoresCommonCauses(), listEvents, component -> false, false));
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
        if (run.plan().asksDiagnosis()) {
            return partsAndEvents().values();
        }
        return listed().values();
    }

    /** The subjects of the measure 'probability'. */
    public Map<Subject, Integer> listed() {
        if (!run.plan().listsParts()) {
            return Map.of(Subjects.of(run.plan().top()), model.top());
        }
        return run.request().listsEvents() ? partsAndEvents() : parts;
    }

    public Query query(Collection<Integer> observed) {
        BitSet nodes = new BitSet();
        observed.forEach(nodes::set);
        return new Query(model.network(), model.top(), nodes, evidence);
    }

    /** The probabilities of each variable at a time, which may be {@link AnalysisPlan#TIMELESS}. */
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
        String when = Double.isNaN(time) ? "" : " at time " + Systems.text(BigDecimal.valueOf(time));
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
