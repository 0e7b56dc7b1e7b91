package org.cofault.analysis.internal.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.internal.AnalysisPlan;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Quantity;
import org.cofault.model.query.Span;
import org.cofault.model.query.Systems;
import org.cofault.model.query.Trends;
import org.cofault.transform.numbers.Valuation;

/** The measure 'parameter', which needs no engine. */
final class ParameterValues {
    private ParameterValues() {}

    static List<ResultRow> rows(AnalysisRun run) {
        return Systems.declared(run.model(), Parameter.class).stream()
                .map(parameter -> row(parameter, run.request().isBounded()))
                .toList();
    }

    /** At one draw. */
    static List<ResultRow> rows(AnalysisRun run, Valuation valuation) {
        return Systems.declared(run.model(), Parameter.class).stream()
                .map(parameter -> key(parameter)
                        .value(
                                valuation.values().containsKey(parameter)
                                        ? valuation.values().get(parameter)
                                        : parameter.getValueFormula() == null
                                                ? parameter.getValue().doubleValue()
                                                : valuation.of(parameter.getValueFormula())))
                .toList();
    }

    private static ResultRow.Key key(Parameter parameter) {
        return new ResultRow.Key(
                Measure.PARAMETER,
                new Result.Subject(parameter.getName(), Result.Kind.PARAMETER, ""),
                null,
                AnalysisPlan.TIMELESS,
                null);
    }

    private static ResultRow row(Parameter parameter, boolean bounded) {
        Span span = Span.of(parameter);
        ResultRow row = key(parameter).value(span.nominal().doubleValue());
        if (!bounded || !span.isImprecise()) {
            return row;
        }
        Quantity formula = parameter.getValueFormula();
        if (formula == null) {
            return row.within(
                    new Result.Range(span.lower().doubleValue(), span.upper().doubleValue(), Result.Basis.PROVED));
        }
        Map<Parameter, Integer> trends = Trends.of(formula);
        return trends.containsValue(0)
                ? row.noting("It is imprecise, and stays between "
                        + span.lower().doubleValue() + " and " + span.upper().doubleValue() + ".")
                : row.within(new Result.Range(end(formula, trends, -1), end(formula, trends, 1), Result.Basis.PROVED));
    }

    /** The most of a monotone formula at a sign of 1, and its least at -1. */
    private static double end(Quantity formula, Map<Parameter, Integer> trends, int sign) {
        Map<Parameter, Double> ends = new HashMap<>();
        trends.forEach((parameter, trend) ->
                ends.put(parameter, (trend == sign ? parameter.getUpper() : parameter.getLower()).doubleValue()));
        return new Valuation(ends, null).of(formula);
    }
}
