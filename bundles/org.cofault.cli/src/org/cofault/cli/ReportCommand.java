package org.cofault.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.cofault.analysis.Request;
import org.cofault.analysis.Sweep;
import org.cofault.model.io.TextFiles;
import org.cofault.report.HtmlReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Write one self-contained HTML page for a design review.")
final class ReportCommand extends ModelCommand {
    @Parameters(paramLabel = "MODEL", description = "The model file.")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE.html",
            description = "The page to write.")
    private Path output;

    @Mixin
    private RequestOptions options;

    @Override
    public Integer call() throws IOException {
        Request request = options.request();
        requirePageName(output);
        Sweep sweep = options.sweep();
        return process(file, sweep, options.showsProgress(), (document, progress) -> {
            HtmlReport report = HtmlReport.of(document, contents(file, output), request, sweep, progress);
            progress.wipe();
            tell(report.remarks());
            TextFiles.writeAtomically(output, report.html().getBytes(StandardCharsets.UTF_8));
        });
    }
}
