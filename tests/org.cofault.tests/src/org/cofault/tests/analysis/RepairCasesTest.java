package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.assertClose;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.exchange.ModelFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Plants with known values: safety functions, disk arrays, crews, standby, storms and a changing load. */
class RepairCasesTest {
    private static final Path CASES = Path.of(System.getProperty("cofault.root"), "tests/repair");

    /** The rows of each model with each setting. */
    static Stream<Arguments> cases() throws IOException {
        return Files.readAllLines(CASES.resolve("expected.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .collect(Collectors.groupingBy(
                        cells -> List.of(cells[0], cells[1]), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(entry -> Arguments.of(entry.getKey().get(0), entry.getKey().get(1), entry.getValue()));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("cases")
    void eachCaseKeepsItsValues(String file, String options, List<String[]> rows) {
        Request request = Request.defaults()
                .withMeasures(rows.stream().map(cells -> measure(cells[2])).toList());
        for (String word : options.split(" ")) {
            String[] setting = word.split("=");
            request = setting.length == 2 ? request.withParameter(setting[0], new BigDecimal(setting[1])) : request;
        }
        Results results = analyse(ModelFiles.read(CASES.resolve(file)), request);
        for (String[] cells : rows) {
            Result found = results.of(measure(cells[2])).stream()
                    .filter(row -> cells[3].isEmpty()
                            || row.time().orElseThrow() == Double.parseDouble(cells[3].replace("inf", "Infinity")))
                    .filter(row ->
                            cells[4].isEmpty() || row.demand().orElseThrow().compareTo(new BigDecimal(cells[4])) == 0)
                    .findFirst()
                    .orElseThrow();
            assertClose(Double.parseDouble(cells[5]), found, Double.parseDouble(cells[6]));
        }
    }

    private static Measure measure(String id) {
        return Arrays.stream(Measure.values())
                .filter(known -> known.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
