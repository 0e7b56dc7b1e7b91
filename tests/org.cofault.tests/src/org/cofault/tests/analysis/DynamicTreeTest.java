package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.about;
import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.asking;
import static org.cofault.tests.support.Analyses.assertClose;
import static org.cofault.tests.support.Analyses.example;
import static org.cofault.tests.support.Analyses.first;
import static org.cofault.tests.support.Analyses.model;
import static org.cofault.tests.support.Analyses.refusal;
import static org.cofault.tests.support.Analyses.remarkCodes;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.io.ModelDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DynamicTreeTest {
    private static final String PARTS = """
            component A exponential(rate = 1)  component B exponential(rate = 2) dormancy 0.25
            component C exponential(rate = 3)  top G
            """;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gate G = coldspare(A, B, C)                                       | 1.8333333333333333",
                "gate G = warmspare(A, B)                                          | 1.3333333333333333",
                "gate G = hotspare(A, B)                                           | 1.1666666666666667",
                "gate G = coldspare(A, or(B, C))                                   | 1.2",
                "gate G = or(coldspare(A, B), coldspare(C, B))                     | 0.55",
                "gate G = pand(A, B)                                               | Infinity",
                "gate G = or(por(A, B), C)                                         | 0.2777777777777778",
                "gate G = and(A, B)  sequence s : A, B                             | 1.5",
                "gate G = and(A, B)  exclusive e : A, B                            | Infinity",
                "gate G = and(A, B)  dependency d : A fails B at 0.5               | 1.0833333333333333",
                "gate G = and(A, B)  dependency d : A fails B  dependency e : B fails A | 0.3333333333333333",
                "gate G = and(A, B)  dependency d : C fails B  sequence s : A, B   | 1.05"
            })
    void meanTimesMatchTheirClosedForms(String structure, double expected) {
        ModelDocument document = model(PARTS + structure);
        assertClose(expected, first(document, Measure.MTTF), 1e-9);
        Request simulated = asking(Measure.MTTF).withEngine(Engine.SIMULATION).withSamples(40_000);
        assertClose(expected, analyse(document, simulated).all().get(0), 0.02);
    }

    @Test
    void theSolarArrayHasItsPublishedValues() {
        Request request = asking(Measure.RELIABILITY).withTimes(List.of(50_000.0));
        Results exact = analyse(example("solar-array"), request);
        assertClose(0.7058214374129, exact.all().get(0));
        assertEquals(Result.Accuracy.EXACT, exact.all().get(0).accuracy());
        assertEquals(
                6,
                exact.modules().stream()
                        .filter(module -> module.engine() == Engine.MARKOV)
                        .count());

        Result strict = analyse(example("solar-array"), request.withIntervals(4).withStrictIntervals(true))
                .all()
                .get(0);
        assertClose(0.70685, strict, 1e-5);
        assertEquals(0.70685 - 0.70582, strict.error().orElseThrow(), 2e-5);
        assertClose(
                0.7058214374129,
                analyse(example("solar-array"), request.withIntervals(1000))
                        .all()
                        .get(0),
                1e-9);
    }

    @Test
    void refinementSettlesForAnyLawAndStatesItsError() {
        // Two Weibull lives of shape 1 in a row are an Erlang life.
        ModelDocument document = model(
                "type W weibull(scale = 1, shape = 1) component A : W component B : W gate G = coldspare(A, B) top G");
        Result result = first(document, Measure.RELIABILITY, 2.0);
        assertEquals(Result.Accuracy.APPROXIMATE, result.accuracy());
        assertEquals(
                3 * Math.exp(-2), result.value().orElseThrow(), result.error().orElseThrow());
        assertTrue(result.error().orElseThrow() < 1e-6);
    }

    @Test
    void warmSparesWithAnyLawAgreeWithSimulation() {
        ModelDocument document = model("""
                component A lognormal(mu = 0, sigma = 0.5)  component B weibull(scale = 1, shape = 3) dormancy 0.3
                component C lognormal(mu = 0, sigma = 0.1) dormancy 0.5  gate G = warmspare(A, B, C)  top G
                analysis { time 1.6 }""");
        Request simulated =
                asking(Measure.UNRELIABILITY).withEngine(Engine.SIMULATION).withSamples(50_000);
        double discrete = analyse(document, asking(Measure.UNRELIABILITY).withIntervals(200))
                .all()
                .get(0)
                .value()
                .orElseThrow();
        assertClose(discrete, analyse(document, simulated).all().get(0), 0.02);
    }

    @Test
    void theIntervalsOfFailureAddUpToOne() {
        Results results = analyse(
                example("solar-array"),
                asking(Measure.FAILURE_INTERVAL).withIntervals(4).withStrictIntervals(true));
        double[] values = results.all().stream()
                .mapToDouble(result -> result.value().orElseThrow())
                .toArray();
        assertArrayEquals(new double[] {0.0820, 0.0759, 0.0703, 0.0649, 0.7069}, values, 6e-5);
        assertEquals(1, Arrays.stream(values).sum(), 1e-12);
    }

    @Test
    void stiffRatesKeepTheirDigits() {
        ModelDocument document = model("component A exponential(rate = 1e-12) component B exponential(rate"
                + " = 1e6) gate G = coldspare(A, B) top G");
        assertClose(-Math.expm1(-1e-12 * (1e5 - 1e-6)), first(document, Measure.UNRELIABILITY, 1e5), 1e-9);
        assertClose(1e-6 * 1e-30 / 2, first(document, Measure.UNRELIABILITY, 1e-15), 1e-8);
    }

    @Test
    void dependentsFailInTheWorstOrderButAfterTheirTrigger() {
        String parts = "type N fixed(failure = 0) component T exponential(rate = 1) component"
                + " A : N component B : N dependency d : T fails A, B top G ";
        assertClose(1, first(model(parts + "gate G = pand(B, A)"), Measure.MTTF));
        assertClose(1, first(model(parts + "gate G = pand(T, A, B)"), Measure.MTTF));
        assertClose(0, first(model(parts + "gate G = pand(A, T)"), Measure.UNRELIABILITY, 1.0));
        assertClose(0, first(model(parts + "gate G = and(pand(A, B), pand(B, A))"), Measure.UNRELIABILITY, 1.0));
    }

    @Test
    void aDependentComesAfterTheOtherFailuresAtTimeZero() {
        ModelDocument document = model("""
                type F fixed(failure = 1)  component T : F  component B : F  component A exponential(rate = 1)
                dependency d : T fails A  gate G = pand(A, B)  top G  analysis { time 1 }""");
        assertClose(0, first(document, Measure.UNRELIABILITY));
        assertEquals(
                "no-form",
                refusal(document, Request.defaults().withIntervals(4))
                        .problems()
                        .get(0)
                        .code());
    }

    @Test
    void aRaceForASpareGoesTheWorstWay() {
        ModelDocument document = model("""
                type N fixed(failure = 0)  component A : N  component B : N  component S : N
                component T exponential(rate = 1)  dependency d : T fails A, B
                gate first = coldspare(A, S)  gate second = coldspare(B, S)  top second""");
        assertClose(-Math.expm1(-2), first(document, Measure.UNRELIABILITY, 2.0));
        Request simulated = asking(Measure.UNRELIABILITY)
                .withTimes(List.of(2.0))
                .withEngine(Engine.SIMULATION)
                .withSamples(100);
        assertEquals(List.of("order-assumed"), remarkCodes(analyse(document, simulated)));
    }

    @Test
    void aCommonCauseIsSimultaneousAndCanBeLocalised() {
        ModelDocument document = model("""
                type U exponential(rate = 1)  component A : U  component B : U  gate G = pand(A, B)
                ccf g of A, B : beta(0.5)  top G  analysis { time 100 }""");
        Results results = analyse(document, asking(Measure.UNRELIABILITY, Measure.CCF_GAIN, Measure.BIRNBAUM));
        assertClose(2.0 / 3, about(results, Measure.UNRELIABILITY, "G"));
        assertClose(0.5, about(results, Measure.CCF_GAIN, "g"));
        assertClose(1, about(results, Measure.BIRNBAUM, "A"));
        assertClose(0.5, about(results, Measure.BIRNBAUM, "g[A+B]"));
    }

    @Test
    void aPriorityGatePeaksInsideTheRangeOfARate() {
        ModelDocument document = model("""
                parameter r = 1 in [0.1, 10]
                component A exponential(rate = 1)  component B exponential(rate = r)  gate G = pand(A, B)  top G""");
        double peak = IntStream.range(10_000, 20_000)
                .mapToDouble(i -> i / 1e4)
                .map(r -> -Math.expm1(-r) + r / (1 + r) * Math.expm1(-1 - r))
                .max()
                .orElseThrow();
        assertEquals(
                peak,
                first(document, Measure.UNRELIABILITY, 1.0)
                        .range()
                        .orElseThrow()
                        .upper(),
                1e-8);
    }

    @Test
    void multiStatePartsSitAboveAndInsideADynamicModule() {
        ModelDocument document = model("""
                component A exponential(rate = 1) level 5  component B exponential(rate = 1) level 3
                component C exponential(rate = 1)  block both = parallel(A, B)
                block all = sum(both, coldspare(both, C))  top all  analysis { time 1 }""");
        double up = Math.exp(-1);
        double spareUp = 2 * up + up * up;
        assertClose(5 * up + 3 * up * (1 - up) + spareUp, first(document, Measure.EXPECTED_LEVEL));
        Results given = analyse(document, Request.defaults().withEvidence("C", BigDecimal.ZERO));
        assertClose(1, about(given, Measure.PROBABILITY, "A"));
    }

    @Test
    void aConstructWithoutAFormNamesTheEngineThatHasOne() {
        String shared = PARTS + "gate G = or(coldspare(A, B), coldspare(C, B)) analysis { time 1 }";
        assertTrue(refusal(model(shared), Request.defaults().withEngine(Engine.BN))
                .getMessage()
                .endsWith("--engine markov."));
        ModelDocument weibull = model(shared.replace("exponential(rate = 3)", "weibull(scale = 1, shape = 2)"));
        assertTrue(refusal(weibull, Request.defaults().withEngine(Engine.BN))
                .getMessage()
                .endsWith("--engine quadrature or simulation."));
        assertTrue(refusal(weibull, Request.defaults().withEngine(Engine.MARKOV))
                .getMessage()
                .contains("constant rates"));
    }
}
