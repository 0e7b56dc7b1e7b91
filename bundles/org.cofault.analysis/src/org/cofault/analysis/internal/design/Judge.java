package org.cofault.analysis.internal.design;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.analysis.Verdict;
import org.cofault.analysis.Verification;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Location;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Criterion;
import org.cofault.model.mss.Relation;
import org.cofault.model.mss.Requirement;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Criteria;
import org.cofault.model.query.Span;
import org.cofault.model.query.Systems;

/** Holds results against the requirements of a model. */
public final class Judge {
    /** A measure this close to its limit, as a share of it, differs only by rounding and counts as equal. */
    static final double ROUNDING = 1e-12;

    private Judge() {}

    /** The request with just the measures that these criteria need. */
    public static Request asking(Request given, List<? extends Criterion> criteria) {
        Set<Measure> measures = EnumSet.of(Measure.PARAMETER);
        criteria.forEach(criterion -> measures.add(measure(criterion)));
        return given.withMeasures(measures)
                .withComparison(false)
                .withPartsListed(false)
                .withDraws(0)
                .withImportanceOf(Measure.UNRELIABILITY);
    }

    /** Takes the instance that the results were found on. */
    public static Verification verify(ModelDocument document, SystemInstance instance, Results results) {
        List<Verdict> verdicts = new ArrayList<>();
        for (Requirement requirement : Systems.declared(instance, Requirement.class)) {
            Location location = document.locate(new Finding(Severity.NOTE, "", "", requirement))
                    .location();
            verdicts.add(rows(requirement, results)
                    .map(row -> verdict(requirement, row, results.request().isBounded(), location))
                    .max(Comparator.comparing(Verdict::status).thenComparingDouble(verdict -> -verdict.margin()))
                    .orElseThrow());
        }
        return new Verification(List.copyOf(verdicts), results);
    }

    /** The measure that has the results for a criterion. */
    static Measure measure(Criterion criterion) {
        return Criteria.measurand(criterion).isEmpty()
                ? Measure.PARAMETER
                : Measure.valueOf(
                        criterion.getQuantity().toUpperCase(Locale.ROOT).replace('-', '_'));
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

    static Stream<Result> rows(Criterion criterion, Results results) {
        Measure measure = measure(criterion);
        return results.of(measure).stream()
                .filter(row ->
                        measure != Measure.PARAMETER || row.subject().name().equals(criterion.getQuantity()));
    }

    /** The value, but for a reliability the value minus 1, which keeps its digits. NaN if there is none. */
    static double figure(Result row) {
        double value = row.value().orElse(Double.NaN);
        return row.measure() == Measure.RELIABILITY ? -row.complement().orElse(1 - value) : value;
    }

    /** How far the method may have missed the true value; infinite if that is not known. */
    static double error(Result row) {
        if (row.value().isPresent() && row.accuracy() == Result.Accuracy.EXACT) {
            return 0;
        }
        return row.value().isEmpty()
                ? Double.POSITIVE_INFINITY
                : row.range()
                        .filter(Judge::comesFromMethod)
                        .map(range -> (range.upper() - range.lower()) / 2)
                        .orElse(row.error().orElse(Double.POSITIVE_INFINITY));
    }

    private static boolean comesFromMethod(Result.Range range) {
        return range.basis() == Result.Basis.GUARANTEED || range.basis() == Result.Basis.CONFIDENCE_95;
    }

    private static Verdict verdict(Requirement requirement, Result row, boolean bounded, Location location) {
        Span limit = Span.of(requirement.getLimit());
        BigDecimal origin = row.measure() == Measure.RELIABILITY ? BigDecimal.ONE : BigDecimal.ZERO;
        double error = row.accuracy() == Result.Accuracy.APPROXIMATE
                        && row.range().filter(Judge::comesFromMethod).isEmpty()
                ? row.error().orElse(Double.NaN)
                : 0;
        double least =
                row.range().map(range -> range.lower() - origin.doubleValue()).orElse(figure(row)) - error;
        double most =
                row.range().map(range -> range.upper() - origin.doubleValue()).orElse(figure(row)) + error;
        if (row.measure() == Measure.PARAMETER && row.range().isEmpty() && bounded) {
            // A formula that moves both ways has no proved range of its own, but stays within its span.
            Span span = Span.of(Criteria.parameter(Systems.enclosing(requirement, SystemModel.class), requirement)
                    .orElseThrow());
            least = span.lower().doubleValue();
            most = span.upper().doubleValue();
        }
        double low =
                (bounded ? limit.lower() : limit.nominal()).subtract(origin).doubleValue();
        double high =
                (bounded ? limit.upper() : limit.nominal()).subtract(origin).doubleValue();
        double grain = row.measure() == Measure.PARAMETER ? 0 : ROUNDING * Math.abs(low);
        boolean upper = isUpperLimit(requirement);
        double worst = beyond(grain, upper ? low - most : least - high);
        double best = beyond(grain, upper ? high - least : most - low);
        boolean strict = isStrict(requirement);
        Verdict.Status status = (strict ? worst > 0 : worst >= 0)
                ? Verdict.Status.MET
                : (strict ? best <= 0 : best < 0) ? Verdict.Status.NOT_MET : Verdict.Status.UNDECIDED;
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

    private static double beyond(double grain, double difference) {
        return Math.abs(difference) <= grain ? 0 : difference;
    }
}
