package org.cofault.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Measure;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.analysis.Sweep;
import org.cofault.analysis.internal.CaseProblems;
import org.cofault.analysis.internal.RequestText;
import org.cofault.model.io.ModelDocument;
import org.cofault.report.ResultWriter;
import org.cofault.report.internal.Outlook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "analyse", aliases = "analyze", description = "Compute measures. Options override the analysis block.")
final class AnalyseCommand extends ModelCommand {
    private enum Format {
        TEXT,
        CSV,
        JSON
    }

    @Parameters(arity = "1..*", paramLabel = "MODEL", description = "Model files, analysed one after another.")
    private List<Path> files;

    @Option(
            names = "--measures",
            paramLabel = "M,...",
            description = {
                "probability, reliability, unreliability, expected-level, conditional-level (these five are the"
                        + " default), mttf, posterior, conditional-unreliability, birnbaum, raw, rrw, fussell-vesely,"
                        + " ccf-gain, failure-interval, cut-sets, cut-set-probability,"
                        + " cut-set-share, frequency, expected-consequence, parameter, ccf-share, downtime,"
                        + " mean-unavailability, failure-frequency,"
                        + " mean-failure-frequency, mean-up-time, mean-down-time, mission-unreliability,"
                        + " expected-shortfall; or the sets importance, diagnosis, repair (the last eight) and all."
            })
    private List<String> measures = new ArrayList<>();

    @Option(names = "--format", paramLabel = "F", description = "text (the default), csv or json.")
    private Format format = Format.TEXT;

    @Mixin
    private RequestOptions options;

    @Override
    public Integer call() throws IOException {
        Request given = options.request();
        Sweep sweep = options.sweep();
        Set<Measure> wanted = EnumSet.noneOf(Measure.class);
        measures.forEach(list -> wanted.addAll(options.parsed("--measures", () -> RequestText.measures(list, given))));
        if (format == Format.TEXT && wanted.contains(Measure.CUT_SETS)) {
            wanted.addAll(Measure.CUTS);
        }

        Request request = given.withMeasures(wanted)
                .withComparison(format == Format.TEXT && sweep.size() == 1)
                .withPartsListed(format != Format.TEXT || !wanted.isEmpty() || options.hasEvidence());
        ResultWriter writer =
                switch (format) {
                    case TEXT -> ResultWriter.text(out());
                    case CSV -> ResultWriter.csv(out());
                    case JSON -> ResultWriter.json(out());
                };
        int exit = ExitCode.SUCCESS;
        for (Path file : files) {
            int own = process(
                    file,
                    sweep,
                    options.showsProgress(),
                    (document, progress) -> analyse(document, request, sweep, progress, writer));
            if (own != ExitCode.SUCCESS) {
                writer.missing(file.toString());
            }
            exit = ExitCode.first(exit, own);
        }
        writer.finish();
        if (out().checkError()) {
            throw new IOException("The results could not be written to standard output.");
        }
        return exit;
    }

    /** The cases of a sweep are written as they come, and their remarks told once at the end. */
    private void analyse(
            ModelDocument document, Request request, Sweep sweep, ProgressLine progress, ResultWriter writer)
            throws AnalysisException, IOException {
        CaseProblems remarks = new CaseProblems();
        try {
            PreparedAnalysis prepared = Analyser.prepare(document);
            boolean brief = format == Format.TEXT
                    && measures.isEmpty()
                    && sweep.size() > 1
                    && request.sequence().isEmpty();
            Request own = brief ? request.withMeasures(Outlook.measuresOfSweep(document.model())) : request;
            prepared.sweep(own, sweep, progress, asked -> {
                Results results = asked;
                if (format == Format.TEXT && measures.isEmpty()) {
                    Outlook outlook = Outlook.of(document.model(), asked);
                    results = outlook.completed(asked, outlook.leading(), prepared, progress);
                }
                progress.wipe();
                if (sweep.size() == 1) {
                    tell(results.remarks());
                } else {
                    remarks.add(results.request(), results.remarks());
                }
                try {
                    writer.write(document, results);
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            });
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } finally {
            progress.wipe();
            tell(remarks.all());
        }
    }
}
