package org.cofault.model.query;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cofault.model.mss.Criterion;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Meaning.Measurand;

/** What requirements and aims can be about. */
public final class Criteria {
    /** The measures that have one value for the top at each time and demand. */
    public static final Map<String, Measurand> MEASURES = Map.ofEntries(
            Map.entry("reliability", Measurand.NUMBER),
            Map.entry("unreliability", Measurand.NUMBER),
            Map.entry("expected-level", Measurand.NUMBER),
            Map.entry("conditional-level", Measurand.NUMBER),
            Map.entry("mttf", Measurand.TIME),
            Map.entry("downtime", Measurand.TIME),
            Map.entry("mean-unavailability", Measurand.NUMBER),
            Map.entry("failure-frequency", Measurand.RATE),
            Map.entry("mean-failure-frequency", Measurand.RATE),
            Map.entry("mean-up-time", Measurand.TIME),
            Map.entry("mean-down-time", Measurand.TIME),
            Map.entry("mission-unreliability", Measurand.NUMBER),
            Map.entry("expected-shortfall", Measurand.NUMBER));

    private Criteria() {}

    /** The parameter that a criterion names, in a model or its imports. It wins over a measure of that name. */
    public static Optional<Parameter> parameter(SystemModel model, Criterion criterion) {
        return Systems.files(model).stream()
                .flatMap(file -> Systems.declared(file, Parameter.class).stream())
                .filter(parameter -> Objects.equals(parameter.getName(), criterion.getQuantity()))
                .findFirst();
    }

    /** What the measure that a criterion names is in; empty if it names none. */
    public static Optional<Measurand> measurand(Criterion criterion) {
        return parameter(Systems.enclosing(criterion, SystemModel.class), criterion)
                        .isPresent()
                ? Optional.empty()
                : Optional.ofNullable(criterion.getQuantity()).map(MEASURES::get);
    }
}
