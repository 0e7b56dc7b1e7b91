package org.cofault.tests.model;

import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.asking;
import static org.cofault.tests.support.Analyses.assertClose;
import static org.cofault.tests.support.Analyses.model;
import static org.cofault.tests.support.Analyses.remarkCodes;
import static org.cofault.tests.support.Analyses.repeated;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Valid models that do not say what was meant, and their sound neighbours. */
class TrapTest {
    private static final Path ROOT = Path.of(System.getProperty("cofault.root"));
    private static final Path CASES = ROOT.resolve("tests/traps");
    private static final String PARTS = """
            component a fixed(failure = 0.1)
            component b fixed(failure = 0.1)
            component one fixed(failure = 0.1) level 1
            component big fixed(failure = 0.1) level 50
            component half fixed(failure = 0.1) level 0.5
            component perfect fixed(failure = 0)
            component wears exponential(rate = 1e-6)
            component grid repairable(rate = 1e-4, repair = 0.25)
            component never repairable(rate = 1e-4, repair = 0)
            component proved tested(rate = 1e-4, interval = 100)
            top x
            """;

    static Stream<String> cases() throws IOException {
        return Files.readAllLines(CASES.resolve("expected.csv")).stream().skip(1);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void eachCaseKeepsItsValueAndGetsItsWarning(String line) {
        String[] cells = line.split(",");
        Measure measure = Arrays.stream(Measure.values())
                .filter(known -> known.id().equals(cells[2]))
                .findFirst()
                .orElseThrow();
        String[] option = cells[1].split(" ");
        Request request =
                switch (option[0]) {
                    case "--time" -> asking(measure).withTimes(List.of(Double.valueOf(option[1])));
                    case "--demand" -> asking(measure).withDemands(List.of(new BigDecimal(option[1])));
                    default -> asking(measure);
                };
        ModelDocument document = ModelFiles.read(CASES.resolve(cells[0]));
        Results results = analyse(document, request);
        assertClose(
                Double.parseDouble(cells[3].replace("inf", "Infinity")),
                results.of(measure).get(0),
                Double.parseDouble(cells[5]));
        assertEquals(
                cells[4].equals("none") ? List.of() : List.of(cells[4]),
                Stream.concat(document.problems().stream(), results.remarks().stream())
                        .filter(problem -> problem.severity() == Severity.WARNING)
                        .map(problem -> Integer.toString(problem.location().line()))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            capped-series  | block x = series(big, a)
            capped-series  | block x = series(big, parallel(a, b))
            capped-series  | block x = series(big, or(a, b))
            capped-series  | block x = series(sum(a, b), wears)
            capped-series  | block x = parallel(series(big, a), series(a, big))
                           | block x = series(big, one)
                           | block x = series(big, half, a)
                           | block x = series(a, b)
                           | gate x = or(series(big, a), b)
            gate-as-block  | block x = and(a, b)
            gate-as-block  | block x = or(a, b)
            gate-as-block  | block x = vote(1 of a, b)
                           | block x = vote(2 of a, b, one)
                           | block x = and(a)
                           | block x = series(one, and(a, b))
            repeated-input | block x = sum(a, a)
            repeated-input | block x = needs(2 of a, b, a, b)
            repeated-input | gate x = vote(2 of a, b, a)
                           | block x = series(a, a)
                           | block again = a block x = sum(a, again)
            no-demand      | block x = sum(a, b, one)
            no-demand      | block x = parallel(half, one, big)
            no-demand      | block x = network(s, t) { s -> t by a s -> t by b s -> t by one }
            no-demand      | block x = table(a) { when 0 then 1 otherwise 2 at 0.5, 3 at 0.5 }
                           | block x = sum(a, b)
                           | block x = series(sum(a, b, big), one)
                           | block x = network(s, t) { s -> j by half j -> k by one k -> t by big }
                           | block x = sum(a, b, big) analysis { demand 1 }
            drawn-once     | block x = parallel(grid, a)
            drawn-once     | gate x = and(proved, or(a, b))
            drawn-once     | block x = table(grid) { when 1 then 1 otherwise 1 at 0.98, 0 at 0.02 }
                           | block x = series(grid, a)
                           | block x = series(parallel(grid, a), wears)
                           | block x = series(parallel(grid, perfect), a)
                           | block x = parallel(wears, a)
                           | block x = parallel(grid, a) analysis { time 100 }
                           | block x = sum(grid, a) analysis { demand 2 }
                           | block x = parallel(grid, a) ccf s of a : shock(rate = 1e-6)
            lasting-shock  | block x = proved ccf s of proved : shock(rate = 1e-6)
            lasting-shock  | block x = series(grid, wears) ccf s of x : shock(rate = 1e-6)
                           | block x = grid ccf s of grid : shock(probability = 0.01)
                           | block x = never ccf s of never : shock(rate = 1e-6)
            single-shock   | block x = wears ccf s of wears at 0.1 : shock(rate = 1e-3) analysis { time 1, 1000 }
                           | block x = wears ccf s of wears at 0.1 : shock(rate = 1e-3) analysis { time 100 }
                           | block x = wears ccf s of wears at 1 : shock(rate = 1e-3) analysis { time 1000 }
            """)
    void onlyTheTrapIsNamed(String code, String declarations) {
        assertEquals(Stream.ofNullable(code).toList(), codes(model(PARTS + declarations)));
    }

    @Test
    void theRequestDecides() {
        ModelDocument levels = ModelFiles.read(CASES.resolve("no-demand.mss"));
        assertEquals(List.of(), remarkCodes(analyse(levels, asking(Measure.EXPECTED_LEVEL))));
        ModelDocument drawn = ModelFiles.read(CASES.resolve("drawn-once.mss"));
        assertEquals(
                List.of(),
                remarkCodes(analyse(drawn, asking(Measure.UNRELIABILITY).withTimes(List.of(100.0)))));
        ModelDocument storms = ModelFiles.read(CASES.resolve("single-shock.mss"));
        assertEquals(List.of("single-shock"), remarkCodes(analyse(storms, asking(Measure.MTTF))));
        assertEquals(List.of(), remarkCodes(analyse(storms, asking(Measure.MTTF).withCommonCausesIgnored(true))));
    }

    @Test
    void aVictimWhoseFailureAlwaysSpreadsGetsANote() {
        String chain = """
                component first { state up level 1 probability 0.9 state down level 0 probability rest fails second }
                component second { state up level 1 probability 0.9 state down level 0 probability rest fails x # }
                component x fixed(failure = 0.1)
                top x
                """;
        Checks.assertOnly(
                Severity.NOTE,
                "no-cascade",
                "name 'x' here too",
                model(chain.replace("#", "")).problems());
        assertEquals(List.of(), codes(model(chain.replace("#", "state stopped level 0 probability 0.05"))));
        assertEquals(List.of(), codes(model(chain.replace("#", "").replace("fails second", "fails second, x"))));
    }

    @Test
    void aHabitIsCountedAndNotListed() {
        List<Problem> problems =
                Analyser.check(model("component a fixed(failure = 0.1) component b fixed(failure = 0.1)"
                        + " top x gate x = or(" + repeated(500, "vote(2 of a, a, b)", ", ") + ")"));
        assertEquals(10, problems.size());
        assertTrue(problems.get(9).message().endsWith("The model has 490 more of this kind."));
    }

    @Test
    void theExamplesAndTheManualAreFreeOfTraps() throws IOException {
        List<ModelDocument> documents = new ArrayList<>();
        try (Stream<Path> examples = Files.list(ROOT.resolve("examples"));
                Stream<Path> pages = Files.list(ROOT.resolve("docs"))) {
            examples.filter(file -> file.toString().matches(".*\\.(mss|dft|xml)"))
                    .forEach(file -> documents.add(ModelFiles.read(file)));
            for (Path page : Stream.concat(pages, Stream.of(ROOT.resolve("README.md")))
                    .filter(Files::isRegularFile)
                    .toList()) {
                Pattern.compile("(?s)```mss\\R(.*?)```")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(match -> documents.add(ModelFiles.parse(page + ".mss", match.group(1))));
            }
        }
        assertFalse(documents.isEmpty());
        List<String> traps = List.of(
                "capped-series gate-as-block repeated-input no-demand drawn-once lasting-shock single-shock no-cascade"
                        .split(" "));
        assertEquals(
                List.of(),
                documents.stream()
                        .flatMap(document -> Analyser.check(document).stream())
                        .filter(problem -> traps.contains(problem.code()))
                        .toList());
    }

    private static List<String> codes(ModelDocument document) {
        return Analyser.check(document).stream()
                .map(Problem::code)
                .filter(code -> !code.equals("unused-part"))
                .toList();
    }
}
