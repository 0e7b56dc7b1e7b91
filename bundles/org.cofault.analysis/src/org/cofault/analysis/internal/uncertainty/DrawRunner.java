package org.cofault.analysis.internal.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cofault.analysis.internal.AnalysisRun;
import org.cofault.analysis.internal.Repeater;
import org.cofault.analysis.internal.ResultRow;
import org.cofault.model.mss.Parameter;
import org.cofault.solver.util.Tasks;
import org.cofault.transform.numbers.Valuation;

/** Solves a model for one draw after another, on several threads. Results come in the order of the draws. */
final class DrawRunner {
    private static final int MOST_LANES = 128;
    private static final int MOST_VALUES_IN_A_BATCH = 500_000;
    private static final int BATCHES_FOR_EACH_THREAD = 8;

    /** One draw with the values of all rows. */
    record Outcome(double[] shares, BitSet cut, double[] values) {}

    private record Worker(Points points, List<Repeater> repeaters) {}

    private final AnalysisRun run;
    private final UncertainData data;
    private final List<Worker> workers = new ArrayList<>();
    private List<ResultRow> rows;

    DrawRunner(AnalysisRun run, UncertainData data, List<Supplier<Repeater>> repeaters) {
        this.run = run;
        this.data = data;
        int cores = Runtime.getRuntime().availableProcessors();
        for (int thread = 0; thread < Math.min(cores, run.request().threads().orElse(cores)); thread++) {
            Worker worker = new Worker(
                    new Points(data.dimensions(), run.request().seed()),
                    repeaters.stream().map(Supplier::get).toList());
            // What is compiled or indexed on first use is made here, before the threads share it.
            rows = worker.repeaters.stream()
                    .flatMap(repeater -> repeater.rows(Valuation.NOMINAL).stream())
                    .toList();
            workers.add(worker);
        }
    }

    /** At the point values. */
    List<ResultRow> rows() {
        return rows;
    }

    void run(Map<Parameter, Double> ends, String task, Consumer<Outcome> receiver) {
        int draws = run.plan().draws();
        int lanes = Math.max(
                1,
                Math.min(
                        MOST_LANES,
                        MOST_VALUES_IN_A_BATCH
                                / (1
                                        + rows.size()
                                        + run.model().getDeclarations().size())));
        int round = workers.size() * BATCHES_FOR_EACH_THREAD * lanes;
        for (long first = 0; first < draws; first += round) {
            run.monitor().report(task, (double) first / draws);
            int start = (int) first;
            Outcome[] outcomes = new Outcome[Math.min(round, draws - start)];
            AtomicInteger next = new AtomicInteger();
            Tasks.forEach(workers, worker -> {
                for (int from = next.getAndAdd(lanes); from < outcomes.length; from = next.getAndAdd(lanes)) {
                    List<Outcome> batch = solve(worker, start + from, Math.min(lanes, outcomes.length - from), ends);
                    for (int lane = 0; lane < batch.size(); lane++) {
                        outcomes[from + lane] = batch.get(lane);
                    }
                }
            });
            Arrays.stream(outcomes).forEach(receiver);
        }
    }

    private List<Outcome> solve(Worker worker, int first, int count, Map<Parameter, Double> ends) {
        run.monitor().poll();
        List<Outcome> outcomes = new ArrayList<>();
        List<Valuation> valuations = new ArrayList<>();
        for (int draw = first; draw < first + count; draw++) {
            double[] shares = worker.points.of(draw);
            UncertainData.Draw drawn = data.draw(shares, ends);
            valuations.add(drawn.valuation());
            outcomes.add(new Outcome(shares, drawn.cut(), new double[rows.size()]));
        }
        int offset = 0;
        for (Repeater repeater : worker.repeaters) {
            double[][] values = repeater.values(valuations);
            for (int lane = 0; lane < count; lane++) {
                System.arraycopy(values[lane], 0, outcomes.get(lane).values, offset, values[lane].length);
            }
            offset += values[0].length;
        }
        return outcomes;
    }
}
