package org.cofault.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Measure;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.analysis.Sweep;
import org.cofault.analysis.internal.CaseRunner;
import org.cofault.model.io.ModelDocument;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    private static final String BANK = """
            parameter n = 2
            parameter rate = 0.1 / year
            parameter repair = 8
            parameter share = 0.5 in [0.4, 0.6]
            parameter missed = (1 - share) * rate
            component unit[n] exponential(rate = rate)
            component spare repairable(rate = missed, mttr = repair)
            block bank = parallel(unit[*], spare)
            top bank
            analysis { time 1 year }
            """;

    @TempDir
    Path folder;

    private Run analyse(String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("bank.mss"), "system Bank\n" + BANK);
        return Run.of(Stream.concat(Stream.of("analyse", file), Arrays.stream(options))
                .toArray());
    }

    private static List<Results> sweep(PreparedAnalysis prepared, Request request, Sweep sweep)
            throws AnalysisException {
        List<Results> cases = new ArrayList<>();
        prepared.sweep(request, sweep, Progress.NONE, cases::add);
        return cases;
    }

    @Test
    void eachCaseIsTheModelWithItsValuesAndEachStructureIsCompiledOnce() throws AnalysisException {
        PreparedAnalysis prepared = Analyser.prepare(Analyses.model(BANK));
        Request request = Analyses.asking(Measure.UNRELIABILITY, Measure.PARAMETER);
        Sweep sweep =
                Sweep.none().with("rate", "1 / year, 2500 FIT, 1 / 16 h, 1e-5").with("n", "1 to 3");
        List<Results> cases = sweep(prepared, request.withThreads(1), sweep);
        assertEquals(3, prepared.compilations());
        assertEquals(
                12,
                cases.stream()
                        .map(own -> own.request().sweepCase().orElseThrow().index())
                        .distinct()
                        .count());
        for (Results results : cases) {
            Map<String, Sweep.Value> values =
                    results.request().sweepCase().orElseThrow().values();
            String twin = BANK.replace("n = 2", "n = " + values.get("n").text())
                    .replace("0.1 / year", values.get("rate").text().replaceAll("(FIT|h)$", " $1"));
            List<Result> expected =
                    Analyses.analyse(Analyses.model(twin), request).all();
            assertEquals(expected.size(), results.all().size());
            for (int i = 0; i < expected.size(); i++) {
                Analyses.assertClose(
                        expected.get(i).value().orElseThrow(), results.all().get(i));
            }
        }
    }

    @Test
    void aThousandRatesAreCompiledOnce() throws AnalysisException {
        PreparedAnalysis prepared = Analyser.prepare(Analyses.model(BANK));
        Sweep rates = Sweep.none().with("rate", "1e-6 to 1e-3 step 1e-6");
        assertEquals(
                1000,
                sweep(
                                prepared,
                                Analyses.asking(Measure.RELIABILITY)
                                        .withBounds(false)
                                        .withThreads(1),
                                rates)
                        .size());
        assertEquals(1, prepared.compilations());
    }

    @Test
    void aDerivedParameterFollowsTheSettingsAndKeepsItsRange() {
        Request request = Analyses.asking(Measure.PARAMETER).withParameter("rate", BigDecimal.TEN);
        Result missed = Analyses.about(Analyses.analyse(Analyses.model(BANK), request), Measure.PARAMETER, "missed");
        Analyses.assertClose(5, missed);
        assertEquals(new Result.Range(4, 6, Result.Basis.PROVED), missed.range().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "90 min, 2days | 90min=1.5 2days=48",
                "1 day to 3 days step 1 day | 1days=24 2days=48 3days=72",
                "12 h to 1 day step 6 h | 12=12 18=18 24=24",
                "0.1 to 0.35 step 0.1, -1 | 0.1=0.1 0.2=0.2 0.3=0.3 0.35=0.35 -1=-1",
                "0 to 1 step 1/4 | 0=0 0.25=0.25 0.5=0.5 0.75=0.75 1=1",
                "3 / day, 1 / 16 h, 5 FIT | 3/day=0.125 1/16h=0.0625 5FIT=0.000000005"
            })
    void valuesHaveUnitsAndRanges(String list, String expected) {
        assertEquals(
                expected,
                Sweep.none().with("x", list).values().get("x").stream()
                        .map(value -> value.text() + "="
                                + value.number().stripTrailingZeros().toPlainString())
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void csvNamesTheSweptParametersInItsLastColumn() throws IOException {
        Run run = analyse(
                "--set",
                "repair=8 h,1 day",
                "--set",
                "share=0.5",
                "--set",
                "n=1,2",
                "--measures",
                "reliability",
                "--format",
                "csv");
        assertEquals(
                List.of("case", "repair=8h n=1", "repair=1day n=1", "repair=8h n=2", "repair=1day n=2"),
                run.out()
                        .lines()
                        .map(line -> line.substring(line.lastIndexOf(',') + 1))
                        .toList());
    }

    @Test
    void textIsATableByCase() throws IOException {
        String text = analyse("--set", "repair=8,24", "--set", "n=1,2", "--set", "share=1")
                .out()
                .replaceAll(" +", " ");
        assertTrue(text.contains("With share = 1.\n"), text);
        assertTrue(text.contains("""
                 repair n Time Demand Availability Unavailability
                 8 1 8760 1 1 0
                 8 2 8760 1 1 0
                 24 1 8760 1 1 0
                """.replaceAll("(?m)^(?=\\S)", " ")), text);
    }

    @Test
    void aFaultyCaseIsToldOnceAndDoesNotStopTheOthers() throws IOException {
        Run run = analyse("--set", "repair=0,-1,8", "--measures", "reliability", "--format", "csv");
        assertEquals(1, run.exit());
        assertEquals(2, run.out().lines().count(), run.out());
        assertTrue(run.err().matches("(?s).*bank.mss:\\d+:\\d+: error: .*in the case repair=0.*"), run.err());
        assertEquals(
                1,
                analyse("--set", "rate=-1,-2,1")
                        .err()
                        .lines()
                        .filter(line -> line.contains("rate=-1, and likewise in 1 more"))
                        .limit(1)
                        .count());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rat=1,2 | 2 | Did you mean 'rate'?",
                "rate=6 months | 2 | is a time, but 'rate' is not",
                "repair=1,2 / day | 2 | is a rate, but 'repair' is not",
                "n=2 h | 2 | is a time, but 'n' is not",
                "n=2 weeks | 2 | no unit",
                "n=1,1.0 | 2 | twice",
                "n= | 2 | not a value",
                "n | 2 | NAME=VALUE",
                "n=1/0 | 2 | divides by zero",
                "n=1e99999999999 | 2 | too large",
                "n=3 to 1 | 2 | A range needs",
                "share=0.1 to 0.9 | 2 | needs a step",
                "n=2.5 | 1 | whole number",
                "n=0 to 100000 | 3 | at most 100,000 cases",
                "rate=0 to 1e300 step 1e-300 | 3 | at most 100,000 cases"
            })
    void aFaultySettingSaysWhatIsWrong(String setting, int exit, String message) throws IOException {
        Run run = analyse("--set", setting);
        assertEquals(new Run(exit, "", run.err()), run);
        assertTrue(run.err().contains(message), run.err());
    }

    @Test
    void theLimitIsOnAllCombinations() {
        Sweep full = Sweep.none().with("a", "1 to 1000").with("b", "1 to 100");
        assertEquals(Sweep.MOST_CASES, full.size());
        assertThrows(Sweep.TooManyCasesException.class, () -> full.with("c", "1, 2"));
    }

    @Test
    void aSweepReachesTheParamOfAGalileoFile() throws IOException {
        Path tree = Files.writeString(
                folder.resolve("tree.dft"), "param x;\ntoplevel T;\nT or A B;\nA lambda=x;\nB lambda=0.5;\n");
        Run run = Run.of(
                "analyse", tree, "--set", "x=1,2", "--time", "1", "--measures", "reliability", "--format", "csv");
        List<Double> values = run.out()
                .lines()
                .skip(1)
                .map(line -> Double.valueOf(line.split(",")[6]))
                .toList();
        assertEquals(2, values.size(), run.err());
        assertEquals(Math.exp(-1.5), values.get(0), 1e-14);
        assertEquals(Math.exp(-2.5), values.get(1), 1e-14);
    }

    @Test
    void threadsChangeNeitherTheResultsNorTheirOrder() throws IOException {
        String[] sweep = {
            "--set=n=1 to 3",
            "--set=share=0.5",
            "--set=repair=-1,1 to 400",
            "--measures=reliability",
            "--format=csv",
            "--threads=1"
        };
        Run alone = analyse(sweep);
        sweep[5] = "--threads=4";

        assertEquals(1201, alone.out().lines().count(), alone.err());
        assertEquals(alone, analyse(sweep));
    }

    @Test
    void slowCasesAreSharedAndThoseShortOfMemoryAreSolvedAgainAlone() {
        assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
        IntFunction<String> first = turn -> {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(turn == 0 ? 0 : 30));
            return "first " + turn;
        };
        AtomicInteger helped = new AtomicInteger();
        IntFunction<String> helper = turn -> helped.incrementAndGet() > 30 ? "cramped" : "helper " + turn;
        List<String> outcomes = new ArrayList<>();

        new CaseRunner<>(40, first, () -> helper, "cramped"::equals).run(2, (outcome, turn) -> outcomes.add(outcome));

        assertEquals(
                IntStream.range(0, 40).mapToObj(String::valueOf).toList(),
                outcomes.stream().map(outcome -> outcome.replaceAll(".* ", "")).toList());
        assertTrue(outcomes.stream().anyMatch(outcome -> outcome.startsWith("helper")));
    }

    @Test
    void theRulesFindAtEachValueWhatAFreshCheckFinds() throws AnalysisException {
        ModelDocument document = Analyses.model("parameter x = 2 parameter p = 1 / x parameter q = 0.1"
                + " component a fixed(failure = p) component b { state s level 5 probability q state t level 0"
                + " probability rest }"
                + " component idle fixed(failure = q) block both = series(a, b) top both");
        PreparedAnalysis prepared = Analyser.prepare(document);
        for (String values : List.of("x=4", "x=0.5", "x=0.5 p=0.2", "q=2", "x=0 p=0.5", "x=0", "q=0.3")) {
            Request request = Analyses.asking(Measure.RELIABILITY);
            for (String setting : values.split(" ")) {
                request = request.withParameter(setting.substring(0, 1), new BigDecimal(setting.substring(2)));
            }
            assertEquals(outcome(Analyser.prepare(document), request), outcome(prepared, request), values);
        }
    }

    private static Object outcome(PreparedAnalysis prepared, Request request) {
        try {
            Results results = prepared.analyse(request);
            return List.of(results.all().get(0).value(), results.remarks());
        } catch (AnalysisException refusal) {
            return refusal.problems();
        }
    }

    @Test
    void aReportTakesThreadsForItsSweep() throws IOException {
        Path file = Files.writeString(folder.resolve("bank.mss"), "system Bank\n" + BANK);
        Run run = Run.of("report", file, "--set=n=2,3", "--threads=1", "-o", folder.resolve("sweep.html"));
        assertEquals(0, run.exit(), run.err());
    }
}
