package org.cofault.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.cofault.analysis.internal.AnalysisPlan;
import org.cofault.analysis.internal.study.SplitWarnings;
import org.cofault.analysis.internal.study.TrapWarnings;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.io.Finding;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.mss.Library;
import org.cofault.transform.Refusal;

/**
 * The entry to the API: a model and a request in, immutable results out.
 *
 * <pre>{@code
 * ModelDocument document = ModelFiles.read(Path.of("feedwater.mss"));
 * Results results = Analyser.analyse(document, Request.defaults());
 * double reliability = results.of(Measure.RELIABILITY).get(0).value().orElseThrow();
 * }</pre>
 *
 * <p>Analyses may run side by side. A model must not change while it is analysed.
 */
public final class Analyser {
    /** The release of Cofault. */
    public static final String VERSION = "0.1.0";

    private Analyser() {}

    /** Analyses without progress or cancellation. */
    public static Results analyse(ModelDocument document, Request request) throws AnalysisException {
        return analyse(document, request, Progress.NONE);
    }

    /**
     * Analyses the model as it is now, so it may have been changed through EMF since it was read.
     *
     * @throws java.util.concurrent.CancellationException if the progress cancels, or this thread is interrupted
     */
    public static Results analyse(ModelDocument document, Request request, Progress progress) throws AnalysisException {
        return prepare(document).analyse(request, progress);
    }

    /** Checks the model as it is now, for several requests that share what is compiled. */
    public static PreparedAnalysis prepare(ModelDocument document) throws AnalysisException {
        return new PreparedAnalysis(document);
    }

    /** The problems of a document, and the warnings that depend on the request, for that of its analysis block. */
    public static List<Problem> check(ModelDocument document) {
        if (!document.isSound() || document.model() instanceof Library) {
            return document.problems();
        }
        Stream<Finding> warnings;
        try {
            SystemInstance instance = Instantiation.of(document.model());
            List<Double> times = AnalysisPlan.timesOf(instance);
            warnings = Stream.concat(
                    SplitWarnings.of(instance, times).stream(), TrapWarnings.of(instance, times).stream());
        } catch (Refusal noProbability) {
            warnings = Stream.of(noProbability.finding());
        }
        return Stream.concat(document.problems().stream(), warnings.map(document::locate))
                .toList();
    }
}
