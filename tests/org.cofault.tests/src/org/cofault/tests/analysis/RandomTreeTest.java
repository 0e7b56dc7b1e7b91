package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.asking;
import static org.cofault.tests.support.Analyses.model;
import static org.cofault.tests.support.Analyses.remarkCodes;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.analysis.internal.dynamic.InnerParts;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.solver.Budget;
import org.cofault.solver.Monitor;
import org.cofault.solver.dynamic.FaultTree;
import org.cofault.solver.markov.MarkovChain;
import org.cofault.solver.markov.Reduction;
import org.cofault.tests.oracle.RandomTrees;
import org.cofault.transform.lowering.LoweredModule;
import org.cofault.transform.lowering.Lowering;
import org.cofault.transform.lowering.Outputs;
import org.cofault.transform.lowering.SolverModel;
import org.cofault.transform.numbers.Valuation;
import org.cofault.transform.tobn.SystemToBn;
import org.cofault.transform.tobn.Variant;
import org.junit.jupiter.api.Test;

/** Sets the three dynamic engines against each other, and each reduction of a chain against the whole chain. */
class RandomTreeTest {
    private static final long TREES = Long.getLong("cofault.seeds", 40);
    private static final Request REQUEST = asking(Measure.UNRELIABILITY, Measure.PROBABILITY, Measure.POSTERIOR);

    @Test
    void discreteTimeConvergesToTheMarkovChain() throws AnalysisException {
        int compared = 0;
        for (long seed = 0; seed < TREES; seed++) {
            String text = RandomTrees.declarations(seed, false);
            Optional<Results> discrete = unlessRefused(text, REQUEST.withIntervals(40), "no-form");
            if (discrete.isPresent()) {
                compared++;
                List<Result> exact = analyse(model(text), REQUEST).all();
                for (int i = 0; i < exact.size(); i++) {
                    Result result = discrete.get().all().get(i);
                    if (!result.note().equals(InnerParts.ASLEEP)) {
                        assertEquals(
                                exact.get(i).value().orElse(-1),
                                result.value().orElse(-1),
                                1e-3 + 2 * result.error().orElse(0),
                                () -> result + "\n" + text);
                    }
                }
            }
        }
        assertTrue(compared > TREES / 3, "compared " + compared);
    }

    @Test
    void simulationAgreesWithTheMarkovChain() throws AnalysisException {
        int compared = 0;
        for (long seed = 0; seed < TREES; seed++) {
            String text = RandomTrees.declarations(seed, seed % 4 > 0);
            Optional<Results> exact = unlessRefused(text, REQUEST, "order-undecided");
            Results simulated =
                    analyse(model(text), REQUEST.withEngine(Engine.SIMULATION).withSamples(20_000));
            if (exact.isPresent() && !remarkCodes(simulated).contains("order-assumed")) {
                compared++;
                Map<Object, Result> byKey =
                        exact.get().all().stream().collect(Collectors.toMap(RandomTreeTest::key, own -> own));
                for (Result result : simulated.all()) {
                    result.range()
                            .ifPresent(range -> assertEquals(
                                    byKey.get(key(result)).value().orElseThrow(),
                                    result.value().orElseThrow(),
                                    1.3 * (range.upper() - range.lower()),
                                    () -> result + "\n" + text));
                }
            }
        }
        assertTrue(compared > TREES / 2, "compared " + compared);
    }

    @Test
    void noReductionChangesAResult() {
        int[] shrunk = new int[Reduction.values().length];
        for (long seed = 0; seed < 2 * TREES; seed++) {
            String text = RandomTrees.declarations(seed, true);
            SolverModel lowered = Lowering.of(
                    SystemToBn.transform(Instantiation.of(model(text).model()), Variant.PLAIN),
                    new Outputs(true, Set.of()));
            for (LoweredModule module : lowered.modules()) {
                FaultTree tree = module.tree(Valuation.NOMINAL);
                for (int[] watched : List.of(module.outputs(), new int[] {(int) (seed % tree.size())})) {
                    MarkovChain whole = chain(tree, watched, Set.of());
                    if (watched.length == 1 || !whole.hasChoices()) {
                        assertArrayEquals(
                                whole.at(1.5),
                                chain(tree, watched, Set.of(Reduction.values())).at(1.5),
                                1e-11,
                                text);
                        for (Reduction reduction : Reduction.values()) {
                            MarkovChain reduced = chain(tree, watched, Set.of(reduction));
                            assertArrayEquals(whole.at(1.5), reduced.at(1.5), 1e-11, reduction + "\n" + text);
                            shrunk[reduction.ordinal()] += reduced.size() < whole.size() ? 1 : 0;
                        }
                    }
                }
            }
        }
        assertTrue(Arrays.stream(shrunk).allMatch(count -> count > 3), Arrays.toString(shrunk));
    }

    private static MarkovChain chain(FaultTree tree, int[] watched, Set<Reduction> reductions) {
        return new MarkovChain(tree, watched, reductions, 4, new Budget(1 << 28, Monitor.SILENT));
    }

    private static Object key(Result result) {
        return List.of(result.measure(), result.subject(), result.level());
    }

    private static Optional<Results> unlessRefused(String text, Request request, String code) throws AnalysisException {
        try {
            return Optional.of(Analyser.analyse(model(text), request));
        } catch (AnalysisException refusal) {
            if (!refusal.problems().get(0).code().equals(code)) {
                throw refusal;
            }
            return Optional.empty();
        }
    }
}
