package org.cofault.analysis;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.cofault.analysis.AnalysisException.Reason;
import org.cofault.analysis.internal.AnalysisPlan;
import org.cofault.analysis.internal.BadRequest;
import org.cofault.analysis.internal.study.SplitWarnings;
import org.cofault.analysis.internal.study.Study;
import org.cofault.analysis.internal.study.TrapWarnings;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.io.Finding;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.validation.CheckedModel;
import org.cofault.model.validation.ModelValidator;
import org.cofault.solver.Monitor;
import org.cofault.solver.util.Tasks;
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
        CheckedModel checked = document.isSound() ? ModelValidator.check(document.model()) : null;
        List<Problem> faults = checked == null
                ? document.problems().stream()
                        .filter(problem -> problem.severity().blocks())
                        .toList()
                : checked.faults().stream().map(document::locate).toList();
        if (!faults.isEmpty()) {
            boolean tooLarge = faults.stream().allMatch(fault -> fault.severity() == Severity.LIMIT);
            throw new AnalysisException(tooLarge ? Reason.LIMIT : Reason.MODEL, faults);
        }
        try {
            return Tasks.onDeepStack(() -> Study.run(document, checked.instance(), request, monitor(progress)));
        } catch (Refusal refusal) {
            Finding finding = refusal.finding();
            Reason reason = finding.severity() == Severity.LIMIT ? Reason.LIMIT : Reason.MODEL;
            throw refused(reason, document, finding);
        } catch (BadRequest bad) {
            throw refused(Reason.REQUEST, document, bad.finding());
        } catch (OutOfMemoryError | StackOverflowError exhausted) {
            String message = "The analysis ran out of memory. Ask for fewer measures or times, give Java more memory,"
                    + " or use the simulation engine.";
            throw refused(Reason.LIMIT, document, new Finding(Severity.LIMIT, "too-hard", message, document.model()));
        }
    }

    /** The problems of a document, and the warnings that depend on the request, for that of its analysis block. */
    public static List<Problem> check(ModelDocument document) {
        if (!document.isSound()) {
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

    private static AnalysisException refused(Reason reason, ModelDocument document, Finding finding) {
        return new AnalysisException(reason, List.of(document.locate(finding)));
    }

    private static Monitor monitor(Progress progress) {
        return new Monitor() {
            @Override
            public void poll() {
                if (progress.isCancelled() || Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
            }

            @Override
            public void report(String task, double fraction) {
                progress.report(task, fraction);
                poll();
            }
        };
    }
}
