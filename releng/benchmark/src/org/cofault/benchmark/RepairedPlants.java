package org.cofault.benchmark;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;

/** Times plants that are repaired. */
record RepairedPlants(Bench bench) {
    private static final int PAIRS = 5000;

    /** Pairs of unlike repairable components in series, in the long run. */
    void large() throws IOException, InterruptedException {
        Path file = Files.writeString(Files.createTempFile("repaired", ".mss"), """
                system Repaired parameter n = %d
                component a[i = 1 to n] repairable(rate = (1 + i / n) * 1e-5, repair = 0.1)
                component b[i = 1 to n] repairable(rate = 2e-5, repair = 0.05 * (1 + i / n))
                block pair[i = 1 to n] = parallel(a[i], b[i])
                block all = series(pair[*])
                top all
                """.formatted(PAIRS));
        Timing timing = bench.cofault(
                List.of(file.toString(), "--time=inf", "--measures=reliability,failure-frequency", "--format=csv"));
        Files.delete(file);
        double available = 1;
        double rate = 0;
        for (int i = 1; i <= PAIRS; i++) {
            double step = 1 + (double) i / PAIRS;
            double bothDown = down(step * 1e-5, 0.1) * down(2e-5, 0.05 * step);
            available *= 1 - bothDown;
            rate += bothDown * (0.1 + 0.05 * step) / (1 - bothDown);
        }
        bench.check("the availability of 10,000 components", available, Bench.values(timing), 0, 1e-9);
        bench.check("the frequency of 10,000 components", available * rate, Bench.values(timing), 1, 1e-9);
        Bench.row("`repaired-10000`", Bench.text(timing), "5 s", timing.seconds() <= 5);
    }

    private static double down(double rate, double repair) {
        return rate / (rate + repair);
    }

    /** One call for each model and its options in the expected.csv of a suite, with all its measures. */
    void slowest(Path suite) throws IOException, InterruptedException {
        Map<String, List<CSVRecord>> calls = Bench.records(Files.readString(suite.resolve("expected.csv"))).stream()
                .collect(groupingBy(row -> (row.get("model") + " " + row.get("options")).strip()));
        double slowest = 0;
        String name = "";
        for (Map.Entry<String, List<CSVRecord>> call : calls.entrySet()) {
            List<String> arguments = new ArrayList<>(List.of(call.getKey().split(" ")));
            arguments.set(0, suite.resolve(arguments.get(0)).toString());
            arguments.add("--format=csv");
            arguments.add(call.getValue().stream()
                    .map(row -> row.get("measure"))
                    .distinct()
                    .collect(joining(",", "--measures=", "")));
            Timing timing = bench.cofault(arguments);
            for (CSVRecord known : call.getValue()) {
                check(known, Bench.records(timing.output()));
            }
            name = timing.seconds() > slowest ? call.getKey() : name;
            slowest = Math.max(slowest, timing.seconds());
        }
        Bench.row("The slowest repair case, `" + name + "`", Bench.text("%.2f s", slowest), "3 s", slowest <= 3);
    }

    private void check(CSVRecord known, List<CSVRecord> rows) {
        double[] values = rows.stream()
                .filter(row -> row.get("measure").equals(known.get("measure")))
                .filter(row -> fits(known, row, "time") && fits(known, row, "demand"))
                .mapToDouble(row -> Bench.number(row.get("value")))
                .toArray();
        bench.check(
                known.get("model") + " " + known.get("measure"),
                Bench.number(known.get("value")),
                values,
                0,
                Bench.number(known.get("tolerance")));
    }

    private static boolean fits(CSVRecord known, CSVRecord row, String column) {
        return known.get(column).isEmpty() || Bench.number(known.get(column)) == Bench.number(row.get(column));
    }
}
