package org.cofault.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.analysis.Sweep;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.report.internal.EndStateTotals;
import org.cofault.report.internal.Numbers;
import org.cofault.report.internal.ResultColumn;

/** Writes one JSON object. Infinity is the string "inf", and what does not apply is null. */
final class JsonResultWriter implements ResultWriter {
    /** Further fields of a model. */
    interface Fields {
        void write(JsonResultWriter writer, JsonWriter json) throws IOException;
    }

    private final Writer out;
    private final EndStateTotals totals = new EndStateTotals();
    private final Fields more;
    private JsonWriter json;

    JsonResultWriter(Writer out) {
        this(out, (writer, json) -> {});
    }

    JsonResultWriter(Writer out, Fields more) {
        this.out = out;
        this.more = more;
    }

    @Override
    public void missing(String file) {
        totals.addIncomplete(file);
    }

    @Override
    public void write(ModelDocument document, Results results) throws IOException {
        totals.add(document, results);
        if (json == null) {
            json = new JsonWriter(out);
            json.setIndent("  ");
            json.beginObject().name("models").beginArray();
        }
        json.beginObject();
        json.name("model").value(document.file());
        json.name("case")
                .value(results.request().sweepCase().map(Sweep.Case::label).orElse(null));
        json.name("system").value(results.system());
        json.name("top").value(results.top());
        json.name("repair").value(results.hasRepair());
        json.name("demand-part").value(results.demandPart().orElse(null));
        json.name("importance-of").value(results.request().importanceOf().id());
        more.write(this, json);
        json.name("results").beginArray();
        rows(results, results.all());
        json.endArray();
        summaries(results);
        modules(results);
        problems(document, results);
        json.endObject().flush();
    }

    @Override
    public void finish() throws IOException {
        if (json != null) {
            json.endArray();
            List<EndStateTotals.Totals> all = totals.all();
            if (!all.isEmpty()) {
                json.name("totals").beginArray();
                for (EndStateTotals.Totals sums : all) {
                    rows(sums.sample(), sums.rows());
                }
                json.endArray();
            }
            json.endObject().flush();
            out.append('\n').flush();
        }
    }

    private void rows(Results results, List<Result> rows) throws IOException {
        for (Result result : rows) {
            json.beginObject();
            for (ResultColumn column : ResultColumn.of(results.request())) {
                field(column, results, result);
            }
            json.endObject();
        }
    }

    private void summaries(Results results) throws IOException {
        json.name("summaries").beginArray();
        for (Results.Summary summary : results.summaries()) {
            json.beginObject();
            for (ResultColumn column : List.of(
                    ResultColumn.MEASURE,
                    ResultColumn.FAMILY,
                    ResultColumn.KIND,
                    ResultColumn.TIME,
                    ResultColumn.DEMAND)) {
                field(column, results, summary.largest());
            }
            json.name("count").value(summary.count());
            number("mean", Numbers.full(summary.mean()));
            number("largest", ResultColumn.VALUE.of(results, summary.largest()));
            field(ResultColumn.SUBJECT, results, summary.largest());
            json.endObject();
        }
        json.endArray();
    }

    private void modules(Results results) throws IOException {
        json.name("modules").beginArray();
        for (Results.Module module : results.modules()) {
            json.beginObject();
            json.name("owner").value(module.owner());
            json.name("engine").value(module.engine().id());
            json.name("dynamic").value(module.dynamic());
            json.name("size").value(module.size());
            json.endObject();
        }
        json.endArray();
    }

    private void problems(ModelDocument document, Results results) throws IOException {
        json.name("problems").beginArray();
        for (Problem problem : Stream.concat(document.problems().stream(), results.remarks().stream())
                .toList()) {
            json.beginObject();
            json.name("severity").value(problem.severity().label());
            json.name("code").value(problem.code());
            json.name("line").value(problem.location().line());
            json.name("column").value(problem.location().column());
            json.name("message").value(problem.message());
            json.endObject();
        }
        json.endArray();
    }

    void field(ResultColumn column, Results results, Result result) throws IOException {
        String cell = column.of(results, result);
        if (column.isNumeric()) {
            number(Numbers.id(column), cell);
        } else {
            json.name(Numbers.id(column)).value(cell.isEmpty() ? null : cell);
        }
    }

    void number(String name, String number) throws IOException {
        json.name(name);
        if (number.endsWith("inf")) {
            json.value(number);
        } else {
            json.jsonValue(number.isEmpty() ? null : number);
        }
    }
}
