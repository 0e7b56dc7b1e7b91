package org.cofault.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;

/** Times the event trees of a public plant model, and SCRAM beside them. */
record PublicEventTrees(Bench bench) {
    private static final int FILE_SECONDS = 30;
    private static final int PLANT_SECONDS = 900;
    private static final int MEGABYTES = 4096;

    /** Each file in the folder pwr of a suite, against the values in its expected.csv. */
    void each(Path suite) throws IOException, InterruptedException {
        List<CSVRecord> expected = Bench.records(Files.readString(suite.resolve("expected.csv")));
        for (Path file : models(suite.resolve("pwr"))) {
            Timing timing = bench.cofault(arguments(List.of(file)));
            List<CSVRecord> rows = sequences(timing);
            for (CSVRecord known : expected) {
                if (suite.resolve(known.get("model")).equals(file)) {
                    double[] values = rows.stream()
                            .filter(row -> row.get("subject").equals(known.get("subject")))
                            .mapToDouble(row -> Bench.number(row.get("value")))
                            .toArray();
                    bench.check(
                            file + " " + known.get("subject"),
                            Bench.number(known.get("value")),
                            values,
                            0,
                            Bench.number(known.get("tolerance")));
                }
            }
            long exact = rows.stream().filter(PublicEventTrees::isExact).count();
            Bench.row(
                    "Event tree " + file.getFileName(),
                    Bench.text(timing) + Bench.text("; %d of %d sequences exact; ", exact, rows.size()) + scram(file),
                    "All exact, 30 s, 4 GB",
                    timing.exit() == 0
                            && exact == rows.size()
                            && timing.seconds() <= FILE_SECONDS
                            && timing.megabytes() <= MEGABYTES);
        }
    }

    /** All files of a folder in one call. Some may have errors, which gives the exit code 1. */
    void together(Path folder) throws IOException, InterruptedException {
        List<Path> files = models(folder);
        Timing timing = bench.cofaultWithin(PLANT_SECONDS, arguments(files));
        List<CSVRecord> rows = sequences(timing);
        long exact = rows.stream().filter(PublicEventTrees::isExact).count();
        long narrow = rows.stream().filter(PublicEventTrees::isNarrow).count();
        Bench.row(
                "The " + files.size() + " files of a plant in one call",
                Bench.text(timing)
                        + Bench.text("; of %d sequences, %d exact and %d bounded to 1%%", rows.size(), exact, narrow),
                "All exact or bounded to 1%, 15 min",
                timing.exit() <= 1
                        && !rows.isEmpty()
                        && exact + narrow == rows.size()
                        && timing.seconds() <= PLANT_SECONDS);
    }

    private static String scram(Path file) throws InterruptedException {
        try {
            Timing timing = Timing.once(
                    FILE_SECONDS,
                    List.of("scram", "--bdd", "--probability", "1", "--limit-order", "1", file.toString()));
            if (timing.exit() == 0) {
                return Bench.text("SCRAM %.1f s", timing.seconds());
            }
            return timing.seconds() >= FILE_SECONDS ? "SCRAM over 30 s" : "SCRAM fails";
        } catch (IOException notInstalled) {
            return "SCRAM is not installed";
        }
    }

    private static boolean isExact(CSVRecord row) {
        return row.get("accuracy").equals("exact") && !row.get("value").isEmpty();
    }

    private static boolean isNarrow(CSVRecord row) {
        double lower = Bench.number(row.get("lower"));
        return !isExact(row) && Bench.number(row.get("upper")) - lower <= 0.01 * lower;
    }

    private static List<CSVRecord> sequences(Timing timing) throws IOException {
        return Bench.records(timing.output()).stream()
                .filter(row -> row.isConsistent() && row.get("kind").equals("sequence"))
                .toList();
    }

    private static List<String> arguments(List<Path> files) {
        return Stream.concat(files.stream().map(Path::toString), Stream.of("--measures=frequency", "--format=csv"))
                .toList();
    }

    private static List<Path> models(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".xml"))
                    .sorted()
                    .toList();
        }
    }
}
