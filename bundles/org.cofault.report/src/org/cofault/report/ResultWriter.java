package org.cofault.report;

import java.io.IOException;
import java.io.Writer;
import org.cofault.analysis.Results;
import org.cofault.model.io.ModelDocument;

/** Writes the results of one or more models to one stream. */
public interface ResultWriter {
    /** A report for people. */
    static ResultWriter text(Writer out) {
        return new TextWriter(out);
    }

    /** One long table, at full precision. */
    static ResultWriter csv(Writer out) {
        return new CsvWriter(out);
    }

    /** One object with a list of models, at full precision. */
    static ResultWriter json(Writer out) {
        return new JsonResultWriter(out);
    }

    /**
     * Writes and flushes the results of one model, or of one case of a sweep. Text holds the cases of a model back for
     * its tables, until another model comes or the writer is finished.
     */
    void write(ModelDocument document, Results results) throws IOException;

    /** Tells that some or all results of a file are missing, so that totals over all files can say so. */
    default void missing(String file) {}

    /**
     * Completes the output with the totals of end states over several models, and leaves the stream open. Nothing is
     * written if there were no results.
     */
    default void finish() throws IOException {}
}
