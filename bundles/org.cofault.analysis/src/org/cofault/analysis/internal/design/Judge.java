package org.cofault.analysis.internal.design;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Optimum.Design;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.analysis.Verdict;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Location;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Aim;
import org.cofault.model.mss.AimKind;
import org.cofault.model.mss.Criterion;
import org.cofault.model.mss.Relation;
import org.cofault.model.mss.Requirement;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Criteria;
import org.cofault.model.query.Span;
import org.cofault.model.query.Systems;

/** Holds designs against the requirements and the aim of a model. */
public final class Judge {
    private final PreparedAnalysis prepared;
    private final ModelDocument document;
    private final Request request;
    private final Function<Request, SystemInstance> instances;
    private final Optional<Aim> aim;

    /** @param instances gives the instance that a request has just been answered on */
    public Judge(
            PreparedAnalysis prepared,
            ModelDocument document,
            Request given,
            Function<Request, SystemInstance> instances) {
        this.prepared = prepared;
        this.document = document;
        this.instances = instances;
        Set<Measure> measures = EnumSet.of(Measure.PARAMETER);
        document.model().getDeclarations().stream()
                .filter(Criterion.class::isInstance)
                .map(Criterion.class::cast)
                .forEach(criterion -> measures.add(measure(criterion)));
        request = given.withMeasures(measures)
                .withComparison(false)
                .withPartsListed(false)
                .withDraws(0)
                .withImportanceOf(Measure.UNRELIABILITY);
        aim = Systems.declared(document.model(), Aim.class).stream().findFirst();
    }

    /** The measure that has the results for a criterion. */
    static Measure measure(Criterion criterion) {
        return Criteria.measurand(criterion).isEmpty()
                ? Measure.PARAMETER
                : Measure.valueOf(
                        criterion.getQuantity().toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** The design with these choices, and the model's own values for the others. */
    public Design design(Map<String, Integer> choices, Progress progress) throws AnalysisException {
        Request own = with(request, choices);
        Results results = prepared.analyse(own, progress);
        List<Verdict> verdicts = Systems.declared(instances.apply(own), Requirement.class).stream()
                .map(requirement -> verdict(requirement, results))
                .toList();
        double value = aim.map(criterion -> rows(criterion, results)
                        .mapToDouble(row -> row.value().orElse(Double.NaN))
                        .reduce(criterion.getKind() == AimKind.MINIMISE ? Math::max : Math::min)
                        .orElse(Double.NaN))
                .orElse(Double.NaN);
        return new Design(Collections.unmodifiableMap(new LinkedHashMap<>(choices)), value, verdicts);
    }

    static Request with(Request request, Map<String, Integer> choices) {
        Request own = request;
        for (Map.Entry<String, Integer> choice : choices.entrySet()) {
            own = own.withParameter(choice.getKey(), BigDecimal.valueOf(choice.getValue()));
        }
        return own;
    }

    static boolean isUpperLimit(Requirement requirement) {
        return requirement.getRelation() == Relation.AT_MOST || requirement.getRelation() == Relation.BELOW;
    }

    static boolean isStrict(Requirement requirement) {
        return requirement.getRelation() == Relation.BELOW || requirement.getRelation() == Relation.ABOVE;
    }

    private static Stream<Result> rows(Criterion criterion, Results results) {
        Measure measure = measure(criterion);
        return results.of(measure).stream()
                .filter(row ->
                        measure != Measure.PARAMETER || row.subject().name().equals(criterion.getQuantity()));
    }

    private Verdict verdict(Requirement requirement, Results results) {
        return rows(requirement, results)
                .map(row -> verdict(requirement, row))
                .max(Comparator.comparing(Verdict::status).thenComparingDouble(verdict -> -verdict.margin()))
                .orElseThrow();
    }

    private Verdict verdict(Requirement requirement, Result row) {
        Span limit = Span.of(requirement.getLimit());
        double value = row.value().orElse(Double.NaN);
        double error =
                row.accuracy() == Result.Accuracy.APPROXIMATE ? row.error().orElse(Double.NaN) : 0;
        double least = row.range().map(Result.Range::lower).orElse(value) - error;
        double most = row.range().map(Result.Range::upper).orElse(value) + error;
        if (row.measure() == Measure.PARAMETER && row.range().isEmpty()) {
            // A formula that moves both ways has no proved range of its own, but stays within its span.
            Span span = Span.of(Criteria.parameter(Systems.enclosing(requirement, SystemModel.class), requirement)
                    .orElseThrow());
            least = request.isBounded() ? span.lower().doubleValue() : value;
            most = request.isBounded() ? span.upper().doubleValue() : value;
        }
        boolean upper = isUpperLimit(requirement);
        double worst = upper
                ? limit.lower().doubleValue() - most
                : least - limit.upper().doubleValue();
        double best = upper
                ? limit.upper().doubleValue() - least
                : most - limit.lower().doubleValue();
        boolean strict = isStrict(requirement);
        Verdict.Status status = (strict ? worst > 0 : worst >= 0)
                ? Verdict.Status.MET
                : (strict ? best <= 0 : best < 0) ? Verdict.Status.NOT_MET : Verdict.Status.UNDECIDED;
        Location location =
                document.locate(new Finding(Severity.NOTE, "", "", requirement)).location();
        return new Verdict(
                requirement.getName(),
                requirement.getQuantity(),
                (upper ? "<" : ">") + (strict ? "" : "="),
                limit.nominal().doubleValue(),
                row,
                worst,
                status,
                location);
    }
}
