package org.cofault.report;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Optimum;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.Sweep;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.query.IncludedFiles;
import org.cofault.report.page.Page;
import org.cofault.report.page.Review;
import org.cofault.solver.util.Tasks;

/** One self-contained page for a design review. The same input gives the same text. */
public final class HtmlReport {
    private final String html;
    private final List<Problem> remarks;

    private HtmlReport(String html, List<Problem> remarks) {
        this.html = html;
        this.remarks = remarks;
    }

    /**
     * Runs the analyses that the page shows. The request's measures play no part. If only a further analysis is
     * refused, such as importance, the page says so and goes without it.
     *
     * @param sources the content of each file that the model was read from, whose checksums go on the page with
     *     those of the files that they include
     */
    public static HtmlReport of(ModelDocument document, Map<Path, byte[]> sources, Request request, Progress progress)
            throws AnalysisException {
        return of(document, sources, request, Sweep.none(), progress);
    }

    /**
     * The same with values for some parameters. Those with one value hold for the whole page. Those with several get a
     * section of their own, and keep the model's values in the others.
     */
    public static HtmlReport of(
            ModelDocument document, Map<Path, byte[]> sources, Request request, Sweep sweep, Progress progress)
            throws AnalysisException {
        return of(
                new Review(document, request, sweep, progress), document, sources, UnaryOperator.identity(), progress);
    }

    /** The report on the design that a study has found, with its trade-off front as a chart and a table. */
    public static HtmlReport of(ModelDocument document, Map<Path, byte[]> sources, Optimum optimum, Progress progress)
            throws AnalysisException {
        Review review = new Review(document, optimum.results().request(), Sweep.none(), progress);
        return of(review, document, sources, page -> page.after(optimum), progress);
    }

    private static HtmlReport of(
            Review review,
            ModelDocument document,
            Map<Path, byte[]> sources,
            UnaryOperator<Page> more,
            Progress progress) {
        progress.report("Drawing the report", 0);
        Map<Path, byte[]> all = new HashMap<>(IncludedFiles.of(document.model()));
        all.putAll(sources);
        return new HtmlReport(
                Tasks.onDeepStack(() -> more.apply(new Page(review, all)).write()), review.remarks());
    }

    /** The page, to be saved in UTF-8. */
    public String html() {
        return html;
    }

    /** The warnings and notes of the analyses. */
    public List<Problem> remarks() {
        return remarks;
    }
}
