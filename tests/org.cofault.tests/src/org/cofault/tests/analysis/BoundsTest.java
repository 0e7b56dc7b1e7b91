package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.about;
import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.asking;
import static org.cofault.tests.support.Analyses.example;
import static org.cofault.tests.support.Analyses.first;
import static org.cofault.tests.support.Analyses.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.tests.oracle.Oracle;
import org.cofault.tests.oracle.RandomModels;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoundsTest {
    private static final int GRID = 8;

    @Test
    void monotoneBoundsAreProved() {
        Result.Range range =
                first(example("imprecise"), Measure.RELIABILITY, 0.5).range().orElseThrow();
        assertEquals(Result.Basis.PROVED, range.basis());
        assertEquals(0.2105329203409, range.lower(), 1e-12);
        assertEquals(0.2713203251052, range.upper(), 1e-12);
    }

    @Test
    void aPeakInsideTheRangeIsFoundButNotCalledProved() {
        Request request = asking(Measure.BIRNBAUM).withTimes(List.of(0.25)).withCommonCausesIgnored(true);
        Result result = about(analyse(example("imprecise"), request), Measure.BIRNBAUM, "C10");
        Result.Range range = result.range().orElseThrow();
        assertEquals(Result.Basis.BEST_FOUND, range.basis());
        assertEquals(0.3245128531151, range.lower(), 1e-8);
        assertEquals(0.3436302561255, range.upper(), 1e-8);
        assertTrue(result.note().startsWith("Order undecided"), result.note());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1.5, 3})
    void theWorstWeibullShapeFlipsAtTheScale(double time) {
        ModelDocument document = model("""
                parameter a = 1.5 in [1, 2]  parameter b = 2 in [1, 3]
                component A weibull(scale = a, shape = b)  top A""");
        Result.Range range = first(document, Measure.RELIABILITY, time).range().orElseThrow();
        assertEquals(Math.exp(-Math.max(time, Math.pow(time, 3))), range.lower(), 1e-15);
        assertEquals(Math.exp(-Math.min(time / 2, Math.pow(time / 2, 3))), range.upper(), 1e-15);
        assertEquals(Result.Basis.PROVED, range.basis());
    }

    @Test
    void aSharedParameterTakesOneValue() {
        ModelDocument document = model("""
                parameter p = 0.3 in [0.2, 0.9]
                component A fixed(failure = p)  component B fixed(failure = p)  gate T = xor(A, B)  top T""");
        Result.Range range = first(document, Measure.UNRELIABILITY).range().orElseThrow();
        assertEquals(0.18, range.lower(), 1e-12);
        assertEquals(0.5, range.upper(), 1e-10);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void boundsOfRandomModelsMatchAGridOfEnumerations(long seed) {
        AtomicInteger uses = new AtomicInteger();
        String text = Pattern.compile("(failure|rate|probability) = 0\\.\\d+")
                .matcher(RandomModels.declarations(seed, false))
                .replaceAll(found -> found.group(1) + " = p" + uses.getAndIncrement() % 2);
        ModelDocument document = model(text + "parameter p0 = 0.2 in [0.1, 0.9] parameter p1 = 0.3 in [0.1, 0.9]");
        Request request = asking(Measure.RELIABILITY, Measure.EXPECTED_LEVEL, Measure.BIRNBAUM);
        List<Result> results = analyse(document, request).all();
        List<Oracle> grid = new ArrayList<>();
        for (int point = 0; point <= GRID * (GRID + 2); point++) {
            SystemModel copy = EcoreUtil.copy(document.model());
            List<Parameter> parameters = Systems.declared(copy, Parameter.class);
            parameters.get(0).setValue(BigDecimal.valueOf(1 + point % (GRID + 1), 1));
            parameters.get(1).setValue(BigDecimal.valueOf(1 + point / (GRID + 1), 1));
            grid.add(new Oracle(copy, request));
        }
        for (Result result : results) {
            double value = result.value().orElseThrow();
            Result.Range range = result.range().orElse(new Result.Range(value, value, Result.Basis.PROVED));
            double[] seen = grid.stream()
                    .mapToDouble(oracle -> oracle.expected(result))
                    .sorted()
                    .toArray();
            // A search may find more than the grid does, but only what lies between its points.
            double between = range.basis() == Result.Basis.PROVED ? 1e-9 : 0.02;
            assertEquals(seen[0] - between / 2, range.lower(), between / 2 + 1e-9, () -> result + "\n" + text);
            assertEquals(
                    seen[seen.length - 1] + between / 2, range.upper(), between / 2 + 1e-9, () -> result + "\n" + text);
        }
    }
}
