package org.cofault.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.cofault.analysis.AnalysisException.Reason;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.BadRequest;
import org.cofault.analysis.internal.CaseProblems;
import org.cofault.analysis.internal.CaseRunner;
import org.cofault.analysis.internal.CurrentInstance;
import org.cofault.analysis.internal.SweepChecks;
import org.cofault.analysis.internal.design.Judge;
import org.cofault.analysis.internal.design.Optimiser;
import org.cofault.analysis.internal.exact.ExactAnswer;
import org.cofault.analysis.internal.study.Study;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Requirement;
import org.cofault.model.query.Systems;
import org.cofault.model.validation.CheckedModel;
import org.cofault.model.validation.LastCheck;
import org.cofault.model.validation.ModelValidator;
import org.cofault.solver.Monitor;
import org.cofault.solver.util.Tasks;
import org.cofault.transform.Refusal;
import org.cofault.transform.modules.Derivation;

/**
 * A model that is checked once and then answers any number of requests. It keeps what it has compiled, so other
 * times, demands and parameter values cost only their evaluation. The results are those of {@link Analyser#analyse}.
 *
 * <p>Requests from several threads take turns. After a change to the model, prepare it again.
 */
public final class PreparedAnalysis {
    private final ModelDocument document;

    private final AtomicLong compilations = new AtomicLong();
    private final CurrentInstance current;

    PreparedAnalysis(ModelDocument document) throws AnalysisException {
        this.document = document;
        stopAtFaults(document.problems());
        CheckedModel checked = LastCheck.take(document.model());
        stopAtFaults(located(checked.faults()));
        current = new CurrentInstance(document.model(), checked, compilations);
    }

    /** Analyses without progress or cancellation. */
    public Results analyse(Request request) throws AnalysisException {
        return analyse(request, Progress.NONE);
    }

    /**
     * Answers a request. After a refusal or a cancellation, further requests are answered as ever.
     *
     * @throws CancellationException if the progress cancels, or this thread is interrupted
     */
    public Results analyse(Request request, Progress progress) throws AnalysisException {
        return solving(request, progress, run -> Study.answer(document, run));
    }

    /**
     * Answers a request for each case of a sweep, and hands the results over one by one, from another thread. The
     * parameters that shape the structure change slowest, so that each structure is compiled once.
     * A long sweep is shared among the threads of the request, each of which compiles for itself.
     *
     * @throws AnalysisException after the last case, if some were refused. Its problems say which.
     * @throws CancellationException if the progress cancels, or this thread is interrupted
     */
    public void sweep(Request request, Sweep sweep, Progress progress, Consumer<Results> receiver)
            throws AnalysisException {
        onDeepStack(() -> {
            answerCases(request, sweep, progress, receiver);
            return sweep;
        });
    }

    private void answerCases(Request request, Sweep sweep, Progress progress, Consumer<Results> receiver)
            throws AnalysisException {
        Set<String> structural = refusing(() -> checked(sweep));
        Function<AnalysisRun, Results> study = run -> Study.answer(document, run);
        Request fixed = sweep.withFixedValues(request);
        if (sweep.size() == 1) {
            receiver.accept(refusing(() -> answer(fixed, monitor(progress), study)));
            return;
        }
        List<Request> cases = new ArrayList<>();
        sweep.cases(structural).forEach(next -> cases.add(fixed.withCase(next)));
        IntFunction<Monitor> monitors = turn -> monitor(share(progress, turn, cases.size()));
        CaseRunner<Outcome> runner = new CaseRunner<>(
                cases.size(),
                turn -> outcome(() -> answer(cases.get(turn), monitors.apply(turn), study)),
                () -> {
                    AtomicReference<CurrentInstance> own = new AtomicReference<>();
                    return turn -> outcome(() -> study.apply(
                            own.updateAndGet(this::madeIfAbsent).run(cases.get(turn), monitors.apply(turn))));
                },
                Outcome::isCramped);
        CaseProblems refusals = new CaseProblems();
        List<Reason> reasons = new ArrayList<>();
        runner.run(threadsForCases(request), (outcome, turn) -> {
            if (outcome.refusal == null) {
                receiver.accept(outcome.results);
                refusals.add(cases.get(turn), List.of());
            } else if (outcome.refusal.problems().get(0).code().equals(Codes.UNKNOWN_PARAMETER)) {
                throw outcome.refusal;
            } else {
                reasons.add(outcome.refusal.reason());
                refusals.add(cases.get(turn), outcome.refusal.problems());
            }
        });
        if (!reasons.isEmpty()) {
            throw new AnalysisException(reasons.get(0), refusals.all());
        }
    }

    private CurrentInstance madeIfAbsent(CurrentInstance own) {
        return own == null
                ? new CurrentInstance(document.model(), ModelValidator.check(document.model()), compilations)
                : own;
    }

    /** Simulations and draws use all cores by themselves, and a limit on memory is meant for the whole sweep. */
    private static int threadsForCases(Request request) {
        boolean alone = request.engine() == Engine.SIMULATION
                || request.draws().isPresent()
                || request.memory().isPresent();
        return alone ? 1 : request.threads().orElse(Integer.MAX_VALUE);
    }

    private Outcome outcome(Supplier<Results> work) {
        try {
            return new Outcome(refusing(work::get), null);
        } catch (AnalysisException refusal) {
            return new Outcome(null, refusal);
        }
    }

    /** What comes of one case: one of the two. */
    private record Outcome(Results results, AnalysisException refusal) {
        boolean isCramped() {
            return refusal == null
                    ? results.remarks().stream()
                            .anyMatch(remark -> remark.code().equals(Codes.BOUNDS_ONLY))
                    : refusal.reason() == Reason.LIMIT;
        }
    }

    /** Returns the parameters that the structure is built from. */
    private synchronized Set<String> checked(Sweep sweep) {
        SweepChecks.checkUnits(document.model(), sweep);
        return current.structuralParameters();
    }

    private static Progress share(Progress whole, int done, int count) {
        return new Progress() {
            @Override
            public void report(String task, double fraction) {
                whole.report("Case " + (done + 1) + " of " + count, (double) done / count);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }

    /** Holds the model against each of its requirements. The measures and draws of the request play no part. */
    public Verification verify(Request request, Progress progress) throws AnalysisException {
        return judge(Judge.asking(request, Systems.declared(document.model(), Requirement.class)), progress);
    }

    /**
     * Finds the values of the choices that meet the requirements and are best in the aim. A choice that the request
     * sets stays as it is. Where no proof is reached within the time limit, it searches with the seed of the request.
     *
     * @throws CancellationException if the progress cancels, or this thread is interrupted
     */
    public Optimum optimise(Request request, Duration limit, Progress progress) throws AnalysisException {
        return onDeepStack(
                () -> new Optimiser(this, this::judge, document.model(), request, limit, progress).optimise());
    }

    private Verification judge(Request request, Progress progress) throws AnalysisException {
        return solving(request, progress, run -> Judge.verify(document, run.model(), Study.answer(document, run)));
    }

    private <T> T onDeepStack(Refusable<T> work) throws AnalysisException {
        Refusable<T> outcome = Tasks.onDeepStack(() -> {
            try {
                T result = refusing(work);
                return () -> result;
            } catch (AnalysisException refusal) {
                return () -> {
                    throw refusal;
                };
            }
        });
        return outcome.get();
    }

    /**
     * The models that an exact engine solves for a request.
     *
     * @noreference For Cofault's own report and export.
     */
    public Derivation derivation(Request request, Progress progress) throws AnalysisException {
        return solving(request, progress, ExactAnswer::derivation);
    }

    private <T> T solving(Request request, Progress progress, Function<AnalysisRun, T> work) throws AnalysisException {
        return refusing(() -> Tasks.onDeepStack(() -> answer(request, monitor(progress), work)));
    }

    private <T> T refusing(Refusable<T> work) throws AnalysisException {
        try {
            return work.get();
        } catch (CurrentInstance.FaultyValues faulty) {
            throw refusal(located(faulty.faults));
        } catch (Refusal refused) {
            throw refusal(located(List.of(refused.finding())));
        } catch (BadRequest bad) {
            throw new AnalysisException(Reason.REQUEST, located(List.of(bad.finding())));
        } catch (OutOfMemoryError | StackOverflowError exhausted) {
            Finding finding =
                    new Finding(Severity.LIMIT, Codes.TOO_HARD, "The analysis ran out of memory.", document.model());
            String advice = "Ask for fewer measures or times, give Java more memory, or use the simulation engine.";
            throw refusal(located(List.of(finding.withAdvice(Advice.of(advice)))));
        }
    }

    /** How often the static structure has been compiled so far, in any of its variants. */
    public long compilations() {
        return compilations.get();
    }

    /** The lock is taken on the solver's thread, which may outlive an interrupted caller. */
    private synchronized <T> T answer(Request request, Monitor monitor, Function<AnalysisRun, T> work) {
        return work.apply(current.run(request, monitor));
    }

    private List<Problem> located(List<Finding> found) {
        return found.stream().map(document::locate).toList();
    }

    private static void stopAtFaults(List<Problem> problems) throws AnalysisException {
        List<Problem> faults =
                problems.stream().filter(problem -> problem.severity().blocks()).toList();
        if (!faults.isEmpty()) {
            throw refusal(faults);
        }
    }

    private static AnalysisException refusal(List<Problem> faults) {
        boolean tooLarge = faults.stream().allMatch(fault -> fault.severity() == Severity.LIMIT);
        return new AnalysisException(tooLarge ? Reason.LIMIT : Reason.MODEL, faults);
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

    private interface Refusable<T> {
        T get() throws AnalysisException;
    }
}
