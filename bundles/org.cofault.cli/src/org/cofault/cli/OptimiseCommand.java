package org.cofault.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Optimum;
import org.cofault.analysis.Request;
import org.cofault.analysis.internal.RequestText;
import org.cofault.report.ResultWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "optimise", aliases = "optimize", description = "Find the best design that meets the requirements.")
final class OptimiseCommand extends ModelCommand {
    @Parameters(paramLabel = "MODEL", description = "A model with choices and an aim.")
    private Path file;

    @Option(names = "--measures", paramLabel = "M,...", description = "The measures to give for the best design.")
    private List<String> measures = new ArrayList<>();

    @Option(names = "--format", paramLabel = "F", description = "csv.")
    private String format = "csv";

    @Option(
            names = "--time-limit",
            paramLabel = "S",
            description = "Seconds to look for a proof or a better design (default: 120).")
    private int seconds = 120;

    @Mixin
    private RequestOptions options;

    @Override
    public Integer call() throws IOException {
        Request given = options.sweep().withFixedValues(options.request(true));
        Set<Measure> wanted = EnumSet.noneOf(Measure.class);
        measures.forEach(list -> wanted.addAll(options.parsed("--measures", () -> RequestText.measures(list, given))));
        ResultWriter writer = ResultWriter.csv(out());
        boolean[] met = {true};
        int exit = process(file, options.sweep(), options.showsProgress(), (document, progress) -> {
            Optimum optimum = Analyser.prepare(document)
                    .optimise(given.withMeasures(wanted), Duration.ofSeconds(seconds), progress);
            progress.wipe();
            met[0] = optimum.best().meetsRequirements();
            err().println((optimum.proved() ? "Proved by " : "Best found by ") + optimum.method() + "; "
                    + optimum.solved() + " solved, " + optimum.skipped() + " skipped; front "
                    + optimum.front().size() + ".");
            writer.write(document, optimum.results());
        });
        return exit == ExitCode.SUCCESS && !met[0] ? ExitCode.NOT_MET : exit;
    }
}
