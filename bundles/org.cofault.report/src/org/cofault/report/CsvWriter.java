package org.cofault.report;

import static org.cofault.report.internal.GridText.inert;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.io.ModelDocument;
import org.cofault.report.internal.EndStateTotals;
import org.cofault.report.internal.Numbers;
import org.cofault.report.internal.ResultColumn;

/** Writes one long table. */
final class CsvWriter implements ResultWriter {

    private final Writer out;
    private final EndStateTotals totals = new EndStateTotals();
    private CSVPrinter printer;

    CsvWriter(Writer out) {
        this.out = out;
    }

    @Override
    public void missing(String file) {
        totals.addIncomplete(file);
    }

    @Override
    public void write(ModelDocument document, Results results) throws IOException {
        totals.add(document, results);
        if (printer == null) {
            printer = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get().print(out);
            printer.print("model");
            printer.printRecord(ResultColumn.of(results.request()).stream().map(Numbers::id));
        }
        print(document.file(), results, results.all());
    }

    @Override
    public void finish() throws IOException {
        for (EndStateTotals.Totals sums : totals.all()) {
            print(EndStateTotals.MODEL, sums.sample(), sums.rows());
        }
    }

    private void print(String model, Results results, List<Result> rows) throws IOException {
        for (Result result : rows) {
            printer.print(inert(model));
            for (ResultColumn column : ResultColumn.of(results.request())) {
                printer.print(column.isNumeric() ? column.of(results, result) : inert(column.of(results, result)));
            }
            printer.println();
        }
        printer.flush();
    }
}
