package org.cofault.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.cofault.analysis.Optimum;
import org.cofault.analysis.Results;
import org.cofault.analysis.Verdict;
import org.cofault.analysis.Verification;
import org.cofault.model.io.ModelDocument;
import org.cofault.report.internal.Grid;
import org.cofault.report.internal.GridText;
import org.cofault.report.internal.Numbers;
import org.cofault.report.internal.OptimumWords;
import org.cofault.report.internal.Requirements;
import org.cofault.report.internal.ResultColumn;
import org.cofault.report.internal.ResultWords;

/** Writes the verdicts on a model, or the outcome of its design study, as one whole document. */
public final class StudyWriter {
    private static final List<ResultColumn> COLUMNS = List.of(
            ResultColumn.TIME,
            ResultColumn.DEMAND,
            ResultColumn.VALUE,
            ResultColumn.LOWER,
            ResultColumn.UPPER,
            ResultColumn.RANGE,
            ResultColumn.ACCURACY,
            ResultColumn.ERROR,
            ResultColumn.NOTE);

    private final Writer out;
    private final ModelDocument document;

    /** The stream is flushed after each document, and left open. */
    public StudyWriter(Writer out, ModelDocument document) {
        this.out = out;
        this.document = document;
    }

    /** For people: the answer, what is missed, and a table. */
    public void text(Verification verification) throws IOException {
        Requirements requirements = new Requirements(verification.verdicts());
        TextWriter text = new TextWriter(out);
        text.heading(document, verification.results());
        text.line("");
        text.line(requirements.answer());
        for (String miss : requirements.misses()) {
            text.line(miss);
        }
        if (!verification.verdicts().isEmpty()) {
            text.body(List.of(requirements.table()), ResultWords.legend(verification.results()));
        }
        out.flush();
    }

    /** For people: the answer, the choices, the verdicts and the front, and then the results of the design. */
    public void text(Optimum optimum) throws IOException {
        OptimumWords words = new OptimumWords(optimum);
        TextWriter text = new TextWriter(out);
        for (String sentence : words.sentences()) {
            text.line(sentence);
        }
        for (Grid grid :
                List.of(words.choices(), new Requirements(optimum.best().verdicts()).table())) {
            if (!grid.rows().isEmpty()) {
                text.table(grid);
            }
        }
        if (words.front().isPresent()) {
            text.body(List.of(words.front().get()), List.of(words.scope()));
        }
        text.line("");
        text.write(document, optimum.results());
        text.finish();
    }

    /** One row for each requirement. */
    public void csv(Verification verification) throws IOException {
        CSVPrinter printer =
                CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get().print(out);
        printer.printRecord(Stream.concat(
                Stream.of("model", "requirement", "status", "quantity", "relation", "limit", "margin"),
                COLUMNS.stream().map(Numbers::id)));
        for (Verdict verdict : verification.verdicts()) {
            printer.printRecord(Stream.concat(
                    Stream.of(
                            GridText.inert(document.file()),
                            GridText.inert(verdict.requirement()),
                            Numbers.id(verdict.status()),
                            GridText.inert(verdict.quantity()),
                            verdict.relation(),
                            Numbers.full(verdict.limit()),
                            margin(verdict)),
                    COLUMNS.stream().map(column -> {
                        String cell = column.of(verification.results(), verdict.worst());
                        return column.isNumeric() ? cell : GridText.inert(cell);
                    })));
        }
        printer.flush();
    }

    /** The JSON of the results, whose model also has "met" and "requirements". */
    public void json(Verification verification) throws IOException {
        json(verification.results(), (writer, json) -> verdicts(writer, json, verification));
    }

    /** The same with an "optimum" too. */
    public void json(Optimum optimum) throws IOException {
        json(optimum.results(), (writer, json) -> {
            verdicts(writer, json, new Verification(optimum.best().verdicts(), optimum.results()));
            json.name("optimum").beginObject();
            json.name("aim").value(optimum.goal().quantity());
            json.name("minimised").value(optimum.goal().minimises());
            design(writer, json, optimum.best());
            json.name("proved").value(optimum.proved());
            json.name("method").value(optimum.method());
            json.name("doubt").value(optimum.proved() ? null : optimum.doubt());
            json.name("tried").value(optimum.solved());
            json.name("skipped").value(optimum.skipped());
            json.name("front");
            if (optimum.front().isPresent()) {
                front(writer, json, optimum, optimum.front().get());
            } else {
                json.nullValue();
            }
            json.endObject();
        });
    }

    /** A test suite for a build server, with one test case for each requirement. */
    public void junit(Verification verification) throws IOException {
        JunitXml.write(out, document, verification);
    }

    private void json(Results results, JsonResultWriter.Fields more) throws IOException {
        JsonResultWriter writer = new JsonResultWriter(out, more);
        writer.write(document, results);
        writer.finish();
    }

    private static void verdicts(JsonResultWriter writer, JsonWriter json, Verification verification)
            throws IOException {
        json.name("met").value(verification.isMet());
        json.name("requirements").beginArray();
        for (Verdict verdict : verification.verdicts()) {
            json.beginObject();
            json.name("requirement").value(verdict.requirement());
            json.name("status").value(Numbers.id(verdict.status()));
            json.name("quantity").value(verdict.quantity());
            json.name("relation").value(verdict.relation());
            writer.number("limit", Numbers.full(verdict.limit()));
            writer.number("margin", margin(verdict));
            for (ResultColumn column : COLUMNS) {
                writer.field(column, verification.results(), verdict.worst());
            }
            json.name("line").value(verdict.location().line());
            json.endObject();
        }
        json.endArray();
    }

    private static void front(JsonResultWriter writer, JsonWriter json, Optimum optimum, Optimum.Front front)
            throws IOException {
        json.beginObject();
        json.name("traded").value(optimum.best().verdicts().get(front.traded()).quantity());
        json.name("complete").value(front.complete());
        json.name("size").value(front.size());
        json.name("designs").beginArray();
        for (Optimum.Design design : front.designs()) {
            json.beginObject();
            writer.number(
                    "traded",
                    ResultColumn.VALUE.of(
                            optimum.results(),
                            design.verdicts().get(front.traded()).worst()));
            design(writer, json, design);
            json.endObject();
        }
        json.endArray().endObject();
    }

    private static void design(JsonResultWriter writer, JsonWriter json, Optimum.Design design) throws IOException {
        writer.number("value", Numbers.full(design.aim().value().orElseThrow()));
        json.name("choices").beginObject();
        for (Map.Entry<String, Integer> choice : design.choices().entrySet()) {
            json.name(choice.getKey()).value(choice.getValue());
        }
        json.endObject();
    }

    private static String margin(Verdict verdict) {
        return Double.isNaN(verdict.margin()) ? "" : Numbers.full(verdict.margin());
    }
}
