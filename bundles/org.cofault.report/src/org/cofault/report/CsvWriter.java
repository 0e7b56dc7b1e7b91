package org.cofault.report;

import java.io.IOException;
import java.io.Writer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.io.ModelDocument;
import org.cofault.report.internal.Numbers;
import org.cofault.report.internal.ResultColumn;

/** Writes one long table. */
final class CsvWriter implements ResultWriter {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final Writer out;
    private CSVPrinter printer;

    CsvWriter(Writer out) {
        this.out = out;
    }

    @Override
    public void write(ModelDocument document, Results results) throws IOException {
        if (printer == null) {
            printer = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get().print(out);
            printer.print("model");
            printer.printRecord(ResultColumn.of(results.request()).stream().map(Numbers::id));
        }
        for (Result result : results.all()) {
            printer.print(inert(document.file()));
            for (ResultColumn column : ResultColumn.of(results.request())) {
                printer.print(column.isNumeric() ? column.of(results, result) : inert(column.of(results, result)));
            }
            printer.println();
        }
        printer.flush();
    }

    /** A leading apostrophe keeps spreadsheets from running the text as a formula. */
    private static String inert(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
