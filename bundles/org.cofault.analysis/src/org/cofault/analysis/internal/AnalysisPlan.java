package org.cofault.analysis.internal;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Measure.Family;
import org.cofault.analysis.Measure.Trait;
import org.cofault.analysis.Request;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Part;
import org.cofault.model.query.Couplings;
import org.cofault.model.query.EventPath;
import org.cofault.model.query.Systems;
import org.cofault.model.query.TimeRanges;
import org.cofault.model.query.Trends;
import org.cofault.transform.numbers.Behaviours;

/** What is to be computed: a request, completed from its model. */
public final class AnalysisPlan {
    /** Stands for the time in a model that is analysed at none. */
    public static final double TIMELESS = Double.NaN;

    static final int FEWEST_DRAWS = 32;

    private static final int DRAWS_UNASKED = 10_000;
    private static final int MOST_PARTS_UNASKED = 200;
    private static final int MOST_INTERVALS_UNASKED = 100;

    private final SystemInstance model;
    private final Request request;
    private final Set<Measure> measures;
    private final List<Double> times;
    private final boolean listsParts;
    /** A measure that is computed only for the sake of another, or null. */
    private final Measure helping;

    private final Optional<Part> load;
    private Couplings couplings;

    AnalysisPlan(SystemInstance model, Request request, Remarks remarks) {
        this.model = model;
        this.request = request;

        boolean unasked = request.measures().isEmpty();
        measures = EnumSet.copyOf(unasked ? defaults(model, request, remarks) : request.measures());
        if (unasked && asksOfTop() && request.intervals().orElse(Integer.MAX_VALUE) <= MOST_INTERVALS_UNASKED) {
            measures.add(Measure.FAILURE_INTERVAL);
        }
        helping = asks(Measure.VARIANCE_SHARE) && measures.add(varied()) ? varied() : null;
        times = request.times().isEmpty() ? timesOf(model) : sorted(request.times().stream());
        load = request.demands().isEmpty() ? Systems.demandPart(model) : Optional.empty();
        boolean tooMany = unasked
                && asks(Measure.PROBABILITY)
                && Systems.declared(model, Part.class).size() > MOST_PARTS_UNASKED;
        listsParts = request.listsParts() && !tooMany;
        if (request.listsParts() && tooMany) {
            remarks.note(
                    Codes.PARTS_UNLISTED, "Only the top is listed; the measure 'probability' lists every part.", model);
        }
        if (request.importanceOf() != Measure.UNRELIABILITY
                && !asks(Family.IMPORTANCE)
                && !asks(Measure.CCF_SHARE)
                && !asks(Measure.VARIANCE_SHARE)) {
            remarks.note(
                    Codes.IMPORTANCE_UNUSED,
                    "No importance or ccf-share is asked for, so --importance-of changes nothing.",
                    model);
        }
        if (!request.times().isEmpty() && moments().isEmpty() && asks(Measure.MTTF)) {
            remarks.note(Codes.TIME_UNUSED, "The mean time to failure does not depend on the times asked.", model);
        }
    }

    /** The times of the model's analysis block, ascending. A range always includes its end. */
    public static List<Double> timesOf(SystemInstance model) {
        return sorted(Systems.declared(model, Analysis.class).stream()
                .flatMap(analysis -> analysis.getTimes().stream())
                .flatMap(range -> range.isLongRun()
                        ? Stream.of(Double.POSITIVE_INFINITY)
                        : TimeRanges.expand(range.getStart(), range.getEnd(), range.getStep()).stream()));
    }

    private static Set<Measure> defaults(SystemInstance model, Request request, Remarks remarks) {
        Set<Measure> defaults = new HashSet<>(
                Systems.top(model).isPresent() && request.sequence().isEmpty()
                        ? Measure.with(Trait.DEFAULT)
                        : Set.of(Measure.FREQUENCY));
        List<EventPath> paths = EventPath.allOf(model);
        if (!paths.isEmpty() && request.engine() == Engine.SIMULATION && !defaults.contains(Measure.FREQUENCY)) {
            remarks.note(Codes.NOT_SIMULATED, "Simulation gives no sequences, so the event trees are left out.", model);
            return defaults;
        }
        if (!paths.isEmpty()) {
            defaults.add(Measure.FREQUENCY);
        }
        if (paths.stream().anyMatch(path -> path.end().getConsequence() != null)) {
            defaults.add(Measure.EXPECTED_CONSEQUENCE);
        }
        if (request.sequence().isPresent()) {
            defaults.addAll(
                    Set.of(Measure.FUSSELL_VESELY, Measure.RAW, Measure.CUT_SET_PROBABILITY, Measure.CUT_SET_SHARE));
        }
        return defaults;
    }

    /** Whether some measure is about the top, and not about the event trees or the parameters. */
    public boolean asksOfTop() {
        return request.sequence().isEmpty()
                && measures.stream()
                        .anyMatch(measure ->
                                measure.family() != Family.SEQUENCES && measure.family() != Family.PARAMETERS);
    }

    /** Whether a measure can be asked of one sequence or end state. */
    public static boolean fitsSequence(Measure measure) {
        return Set.of(Measure.POSTERIOR, Measure.CONDITIONAL_UNRELIABILITY, Measure.CCF_SHARE)
                        .contains(measure)
                || Set.of(Family.SEQUENCES, Family.IMPORTANCE, Family.CUT_SETS, Family.PARAMETERS, Family.UNCERTAINTY)
                        .contains(measure.family());
    }

    /** The measure whose variance is shared out. */
    public Measure varied() {
        return request.sequence().isPresent() ? Measure.FREQUENCY : request.importanceOf();
    }

    /** Whether the results of a measure are handed out. */
    public boolean shows(Measure measure) {
        return measure != helping;
    }

    /** How often the uncertain data is drawn. */
    public int draws() {
        if (request.draws().isPresent() || !asks(Measure.VARIANCE_SHARE)) {
            return request.draws().orElse(0);
        }
        return Trends.uncertainSources(model) > 0 ? DRAWS_UNASKED : FEWEST_DRAWS;
    }

    public SystemInstance model() {
        return model;
    }

    public Request request() {
        return request;
    }

    public Part top() {
        return Systems.top(model).orElseThrow();
    }

    /** The part whose level is the demand, if one is. Until the results are handed out, the demand then counts as 1. */
    public Optional<Part> load() {
        return load;
    }

    public Couplings couplings() {
        couplings = couplings == null ? new Couplings(model) : couplings;
        return couplings;
    }

    /** The last that is finite, if there is one; NaN if there is no time. */
    public double lastTime() {
        return times.stream()
                .reduce((earlier, later) -> later.isInfinite() ? earlier : later)
                .orElse(TIMELESS);
    }

    /** Whether some measure needs to know when parts fail, and not only how likely they are to have failed. */
    public boolean needsHistories() {
        return asks(Measure.MTTF) && (request.engine() == Engine.SIMULATION || hasRepair())
                || asks(Family.FREQUENCY)
                || asks(Family.CYCLES)
                || asks(Family.MISSION)
                || asks(Measure.MEAN_FAILURE_FREQUENCY)
                || request.importanceOf() == Measure.FAILURE_FREQUENCY
                || asks(Family.MEANS) && request.engine() == Engine.SIMULATION;
    }

    public Set<Measure> measures() {
        return measures;
    }

    public boolean asks(Measure measure) {
        return measures.contains(measure);
    }

    public boolean asks(Family family) {
        return measures.stream().anyMatch(measure -> measure.family() == family);
    }

    public boolean asksOnly(Trait trait) {
        return measures.stream().allMatch(measure -> measure.is(trait));
    }

    public boolean asksDiagnosis() {
        return measures.stream().anyMatch(measure -> measure.is(Trait.DIAGNOSIS));
    }

    /** Whether some evidence is about an event of a group, which is no declaration of the model. */
    public boolean namesEvent() {
        Set<String> names = new HashSet<>(request.evidence().keySet());
        Systems.declared(model, NamedDeclaration.class).forEach(declared -> names.remove(declared.getName()));
        return !names.isEmpty();
    }

    public boolean listsParts() {
        return listsParts && asks(Measure.PROBABILITY);
    }

    public boolean hasEvidence() {
        return !request.evidence().isEmpty();
    }

    public List<Double> times() {
        return times;
    }

    /** The times at which to evaluate: those asked, {@link #TIMELESS}, or none if no measure needs one. */
    public List<Double> moments() {
        if (asksOnly(Trait.WITHOUT_TIME)) {
            return List.of();
        }
        return times.isEmpty() ? List.of(TIMELESS) : times;
    }

    /** The demands of the request or the model, ascending; empty if the default applies. */
    public List<BigDecimal> statedDemands() {
        if (load.isPresent()) {
            return List.of(BigDecimal.ONE);
        }
        List<BigDecimal> stated = request.demands().isEmpty()
                ? Systems.declared(model, Analysis.class).stream()
                        .flatMap(analysis -> analysis.getDemands().stream())
                        .toList()
                : request.demands();
        return List.copyOf(new TreeSet<>(stated));
    }

    /** The groups and the propagating components that the analysis takes into account. */
    public List<NamedDeclaration> causes() {
        return Systems.declared(model, NamedDeclaration.class).stream()
                .filter(declaration -> !request.ignoresCommonCauses())
                .filter(declaration -> declaration instanceof CcfGroup
                        || declaration instanceof Component component
                                && !Behaviours.victims(Systems.behaviour(component))
                                        .isEmpty())
                .toList();
    }

    boolean changesWithTime() {
        return request.ignoresCommonCauses()
                ? Behaviours.of(model).anyMatch(Behaviours::changesWithTime)
                : Behaviours.changesWithTime(model);
    }

    public boolean hasRepair() {
        return Behaviours.of(model).anyMatch(Behaviours::canRecover);
    }

    private static List<Double> sorted(Stream<Double> times) {
        return times.map(time -> time + 0.0).distinct().sorted().toList();
    }
}
