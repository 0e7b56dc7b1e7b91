package org.cofault.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.cofault.analysis.Request;
import org.cofault.analysis.Sweep;
import org.cofault.model.io.TextFiles;
import org.cofault.report.HtmlReport;

final class ReportCommand extends ModelCommand {
    private final Supplier<Path> file = syntax.model("The model file.");
    private final Supplier<Path> output = syntax.output("FILE.html", true, "The page to write.");
    private final RequestOptions options = new RequestOptions(syntax);

    ReportCommand() {
        super("report", "Write one self-contained HTML page for a design review.");
    }

    @Override
    int run() throws IOException {
        Request request = options.request();
        requirePageName(output.get());
        Sweep sweep = options.sweep();
        return process(file.get(), sweep, options.showsProgress(), (document, progress) -> {
            HtmlReport report = HtmlReport.of(document, contents(file.get(), output.get()), request, sweep, progress);
            progress.wipe();
            tell(report.remarks());
            TextFiles.writeAtomically(output.get(), report.html().getBytes(StandardCharsets.UTF_8));
        });
    }
}
