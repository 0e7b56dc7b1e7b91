package org.cofault.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.analysis.internal.RequestText;
import org.cofault.report.ResultWriter;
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
                        + " cut-set-share; or the sets importance, diagnosis and all."
            })
    private List<String> measures = new ArrayList<>();

    @Option(names = "--format", paramLabel = "F", description = "text (the default), csv or json.")
    private Format format = Format.TEXT;

    @Mixin
    private RequestOptions options;

    @Override
    public Integer call() throws IOException {
        Request given = options.request();
        Set<Measure> wanted = EnumSet.noneOf(Measure.class);
        measures.forEach(
                list -> wanted.addAll(options.parsed("--measures", () -> RequestText.measures(list, given.engine()))));
        if (format == Format.TEXT && wanted.contains(Measure.CUT_SETS)) {
            wanted.addAll(Measure.CUTS);
        }
        Request request = given.withMeasures(wanted)
                .withComparison(format == Format.TEXT)
                .withPartsListed(format != Format.TEXT || !wanted.isEmpty() || options.hasEvidence());
        ResultWriter writer =
                switch (format) {
                    case TEXT -> ResultWriter.text(out());
                    case CSV -> ResultWriter.csv(out());
                    case JSON -> ResultWriter.json(out());
                };
        int exit = ExitCode.SUCCESS;
        for (Path file : files) {
            Work<Results> analysis = (document, progress) -> Analyser.analyse(document, request, progress);
            exit = ExitCode.first(exit, process(file, options.showsProgress(), analysis, (document, results) -> {
                tell(results.remarks());
                writer.write(document, results);
            }));
        }
        writer.finish();
        if (out().checkError()) {
            throw new IOException("The results could not be written to standard output.");
        }
        return exit;
    }
}
