package org.cofault.analysis.internal;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.cofault.analysis.Request;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Limits;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.validation.CheckedModel;
import org.cofault.model.validation.MeaningCheck;
import org.cofault.model.validation.ModelValidator;
import org.cofault.solver.Monitor;

/** The instance of a model at the parameter values last asked for, with what is compiled for it. Not thread-safe. */
public final class CurrentInstance {
    /** Carries the errors that parameter values cause off the solver's thread. */
    public static final class FaultyValues extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public final transient List<Finding> faults;

        FaultyValues(List<Finding> faults) {
            this.faults = faults;
        }
    }

    private final SystemModel model;
    private final Set<Finding> known;
    private final AtomicLong compilations;
    private SystemInstance instance;
    private ParameterSettings settings;
    private MeaningCheck meaning;
    private StructureCache cache;

    /** The values that the instance was made with. */
    private Map<String, BigDecimal> built = Map.of();

    private Map<String, BigDecimal> values = Map.of();
    /** What the rules find at these values, and not at the model's own. */
    private List<Finding> findings = List.of();

    public CurrentInstance(SystemModel model, CheckedModel checked, AtomicLong compilations) {
        this.model = model;
        this.compilations = compilations;
        known = Set.copyOf(checked.findings());
        use(checked.instance());
    }

    /** The parameters that the structure is built from. */
    public Set<String> structuralParameters() {
        return Set.copyOf(instance.getStructuralParameters());
    }

    /** A run on the instance at the values of the request. */
    public AnalysisRun run(Request request, Monitor monitor) {
        if (!request.parameters().equals(values)) {
            adopt(request.parameters());
        }
        List<Finding> faults =
                findings.stream().filter(finding -> finding.severity().blocks()).toList();
        if (!faults.isEmpty()) {
            throw new FaultyValues(faults);
        }
        AnalysisRun run = AnalysisRun.of(instance, request, cache, monitor);
        run.remarks().addAll(findings);
        return run;
    }

    /** The one place that brings the instance to new values. It stays, and the cache too, unless they shape it. */
    private void adopt(Map<String, BigDecimal> newValues) {
        values = null;
        newValues.forEach((name, value) -> {
            if (!Limits.isUsable(value)) {
                throw new BadRequest(
                        Codes.BAD_REQUEST, "The value for '" + name + "' is too large, too small or too long.", model);
            }
        });
        Map<String, BigDecimal> changed = new HashMap<>(newValues);
        changed.entrySet().removeAll(built.entrySet());
        List<Finding> found;
        if (newValues.keySet().containsAll(built.keySet()) && settings.canTake(changed)) {
            settings.apply(changed);
            found = meaning.findings();
        } else {
            CheckedModel checked = ModelValidator.check(model, newValues);
            for (Finding fault : checked.faults()) {
                if (fault.code().equals(Codes.UNKNOWN_PARAMETER)) {
                    throw new BadRequest(fault.code(), fault.statement(), fault.advice(), fault.element());
                }
            }
            if (!checked.faults().isEmpty()) {
                throw new FaultyValues(checked.faults());
            }
            use(checked.instance());
            built = newValues;
            found = checked.findings();
        }
        findings = found.stream().filter(finding -> !known.contains(finding)).toList();
        values = newValues;
    }

    private void use(SystemInstance made) {
        instance = made;
        settings = new ParameterSettings(made);
        meaning = new MeaningCheck(made);
        cache = new StructureCache(compilations);
    }
}
