package org.cofault.dsl.ide.live;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Measure;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.analysis.internal.AnalysisPlan;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.model.trace.Origins;
import org.cofault.report.internal.Mission;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What the topics of one run share: the prepared analysis, the instance, the mission and the clock. */
final class Solving implements Progress {

    private final ModelText text;
    private final Allowance allowance;
    private final BooleanSupplier cancelled;
    private volatile long deadline;
    private PreparedAnalysis prepared;
    private SystemInstance instance;
    private Mission mission;

    Solving(ModelText text, Allowance allowance, BooleanSupplier cancelled) {
        this.text = text;
        this.allowance = allowance;
        this.cancelled = cancelled;
    }

    void restartClock() {
        deadline = System.nanoTime() + allowance.time().toNanos();
    }

    @Override
    public boolean isCancelled() {
        return cancelled.getAsBoolean() || System.nanoTime() - deadline >= 0;
    }

    void poll() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    SystemModel model() {
        return text.document().model();
    }

    SystemInstance instance() {
        instance = instance == null ? Instantiation.of(model()) : instance;
        return instance;
    }

    PreparedAnalysis prepared() throws AnalysisException {
        prepared = prepared == null ? Analyser.prepare(text.document()) : prepared;
        return prepared;
    }

    /** The model's own question, within the memory allowed. */
    Request modest() {
        return Request.defaults().withMemory(allowance.bytes());
    }

    /** At the nominal values, and only at the times that are or may be that of the mission. */
    Request asking(Measure... measures) {
        Request request =
                modest().withMeasures(List.of(measures)).withBounds(false).withPartsListed(false);
        if (mission != null) {
            return request.withTimes(mission.time().stream().boxed().toList());
        }
        List<Double> times =
                Systems.declared(model(), Analysis.class).isEmpty() ? List.of() : AnalysisPlan.timesOf(instance());
        int kept = times.contains(Double.POSITIVE_INFINITY) ? 2 : 1;
        return request.withTimes(times.subList(Math.max(0, times.size() - kept), times.size()));
    }

    /** The first results settle the mission. */
    Results analyse(Request request) throws AnalysisException {
        Results results = prepared().analyse(request, this);
        mission = mission == null && !request.measures().contains(Measure.MTTF) ? Mission.of(results) : mission;
        return results;
    }

    /** The instances of a kind, by the declaration in this text that they come from. */
    <T extends NamedDeclaration> Map<EObject, List<T>> instancesOf(Class<T> kind) {
        return Systems.declared(instance(), kind).stream()
                .filter(made -> isInText(Origins.source(made)))
                .collect(Collectors.groupingBy(Origins::source, LinkedHashMap::new, Collectors.toList()));
    }

    boolean isInText(EObject written) {
        return EcoreUtil.getRootContainer(written) == model();
    }

    /** A sentence for the results that leave out ranges and distributions, or empty text. */
    String pointValues() {
        boolean inexact = Systems.files(model()).stream()
                .flatMap(file -> file.getDeclarations().stream())
                .flatMap(own -> own instanceof Subsystem inner ? inner.getDeclarations().stream() : Stream.of(own))
                .anyMatch(own -> own instanceof Parameter parameter
                        && (parameter.getDeviate() != null
                                || parameter.getLower() != null
                                || parameter.getLowerFormula() != null));
        return inexact ? " Imprecise parameters are at their nominal values, and uncertain ones at their means." : "";
    }
}
