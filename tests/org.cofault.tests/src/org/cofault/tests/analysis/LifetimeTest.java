package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.about;
import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.asking;
import static org.cofault.tests.support.Analyses.assertClose;
import static org.cofault.tests.support.Analyses.first;
import static org.cofault.tests.support.Analyses.model;
import static org.cofault.tests.support.Analyses.refusal;
import static org.cofault.tests.support.Analyses.remarkCodes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.io.ModelDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LifetimeTest {
    private static final String PAIR = "component A : T component B : T block both = parallel(A, B) top both\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exponential(rate = 1e-12)                     | 2   | 1.999999999998e-12",
                "weibull(scale = 10, shape = 2)                | 5   | 0.22119921692859512",
                "lognormal(mu = 1, sigma = 0.5)                | 1   | 0.02275013194817921",
                "lognormal(mu = 10, sigma = 1)                 | 1   | 7.619853024160526e-24",
                "repairable(rate = 1, repair = 3)              | 0.5 | 0.21616617919084682",
                "tested(rate = 0.01, interval = 10, first = 4) | 3   | 0.029554466451491845",
                "tested(rate = 0.01, interval = 10, first = 4) | 27  | 0.029554466451491845",
                "tested(rate = 0.3, interval = 0.1)            | 0.3 | 0.029554466451491845"
            })
    void lawsFollowTheirFormulas(String law, double time, double failed) {
        assertClose(failed, first(model("component A " + law + " top A"), Measure.UNRELIABILITY, time));
    }

    @Test
    void aStiffMarkovComponentKeepsItsDigits() {
        ModelDocument document = model("""
                component A {
                  state up level 2 initial  state worn level 1  state down level 0
                  transition up -> worn rate 1e-9  transition worn -> up rate 1e6  transition worn -> down rate 1
                }
                top A""");
        assertClose(1e-9 / (1e6 + 1) * (1e5 - 1 / (1e6 + 1)), first(document, Measure.UNRELIABILITY, 1e5), 1e-9);
        assertClose((1e6 + 1 + 1e-9) / 1e-9, first(document, Measure.MTTF));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exponential(rate = 1e-7)           | 1.5e7",
                "exponential(rate = 1e9)            | 1.5e-9",
                "weibull(scale = 3, shape = 0.5)    | 10.5",
                "weibull(scale = 1, shape = 500)    | 1.00023325774679",
                "repairable(rate = 1e-6, repair = 1) | 500001500000",
                "fixed(failure = 0.1)               | Infinity",
                "fixed(failure = 1)                 | 0"
            })
    void meanTimeOfAParallelPair(String law, double expected) {
        assertClose(expected, first(model("type T " + law + "\n" + PAIR), Measure.MTTF), 1e-8);
    }

    @Test
    void meanTimeSeesARareButVeryLongLife() {
        ModelDocument document = model("""
                component A exponential(rate = 1)  component B exponential(rate = 1e-30)
                component C fixed(failure = 0.99999999999999999999)
                block s = parallel(A, series(B, C))  top s""");
        assertClose(1e10 + 1, first(document, Measure.MTTF), 1e-9);
    }

    @Test
    void meanTimeWithANegationIsTheFirstPassage() {
        ModelDocument document =
                model("type T exponential(rate = 1) component A : T component B : T gate g = xor(A, B) top g");
        assertClose(0.5, first(document, Measure.MTTF));
    }

    @Test
    void aMeanTimeThatCannotBeGivenSaysWhy() {
        Result result = first(
                model("component A weibull(scale = 9, shape = 2) component B repairable(rate = 1, repair = 5)"
                        + " block S = parallel(A, B) top S"),
                Measure.MTTF);
        assertTrue(result.value().isEmpty());
        assertTrue(result.note().contains("'A' has no constant rates"), result.note());
    }

    @Test
    void anUnusedTestedComponentDoesNotHinderTheMeanTime() {
        assertClose(
                0.5,
                first(
                        model("component A exponential(rate = 2) component T tested(rate = 1, interval = 1) top A"),
                        Measure.MTTF));
    }

    @Test
    void aSimulatedMeanAllowsForLevelsThatNoTrialShowed() {
        Request request =
                asking(Measure.EXPECTED_LEVEL).withEngine(Engine.SIMULATION).withSamples(1000);
        Result result = analyse(model("component A fixed(failure = 1e-7) top A"), request)
                .all()
                .get(0);
        assertTrue(result.range().orElseThrow().lower() < 1 - 1e-7);
    }

    @Test
    void aSimulatedMeanTimeAgrees() {
        ModelDocument document = model("type T lognormal(mu = 1, sigma = 0.4)\n" + PAIR + "ccf g of A, B : beta(0.3)");
        Request request = asking(Measure.MTTF).withEngine(Engine.SIMULATION).withSamples(50_000);
        double exact = first(document, Measure.MTTF).value().orElseThrow();
        assertClose(exact, analyse(document, request).all().get(0), 0.01);
    }

    @Test
    void simulationDoesNotDependOnTheThreads() {
        Request request = asking(Measure.PROBABILITY, Measure.EXPECTED_LEVEL, Measure.MTTF)
                .withTimes(List.of(1.0))
                .withEngine(Engine.SIMULATION)
                .withSamples(20_000);
        ModelDocument document = model("type T weibull(scale = 1, shape = 2)\n" + PAIR);
        List<Result> alone = analyse(document, request.withThreads(1)).all();
        assertEquals(alone, analyse(document, request.withThreads(5)).all());
        assertNotEquals(alone, analyse(document, request.withSeed(2)).all());
    }

    @Test
    void aModelWithTimeNeedsOne() {
        ModelDocument document = model("type T exponential(rate = 1)\n" + PAIR);
        assertEquals(
                "no-time",
                refusal(document, Request.defaults()).problems().get(0).code());
    }

    @Test
    void aRangeOfTimesIncludesItsEnd() {
        ModelDocument document =
                model("type T exponential(rate = 1)\n" + PAIR + "analysis { time 0 to 0.35 step 0.1 }");
        assertEquals(
                List.of(0.0, 0.1, 0.2, 0.3, 0.35),
                analyse(document, Request.defaults()).times());
    }

    @Test
    void aPosteriorAtTimeZeroIsLeftEmptyWithANote() {
        Results results = analyse(
                model("type T exponential(rate = 1)\n" + PAIR),
                asking(Measure.POSTERIOR).withTimes(List.of(0.0)));
        assertTrue(about(results, Measure.POSTERIOR, "A").value().isEmpty());
        assertEquals(List.of("no-value"), remarkCodes(results));
    }
}
