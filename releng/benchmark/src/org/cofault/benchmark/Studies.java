package org.cofault.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;

/** The published design studies, each of which must be proved in time and reach its known optimum. */
final class Studies {
    private static final int LIGHTEST = 159;
    private static final int HEAVIEST = 191;

    private final Bench bench;
    private final Path folder;
    private final List<CSVRecord> expected;

    Studies(Bench bench, Path folder) throws IOException {
        this.bench = bench;
        this.folder = folder;
        expected = Bench.records(Files.readString(folder.resolve("expected.csv")));
    }

    void run() throws IOException, InterruptedException {
        slowest(
                "allocation.mss",
                "each weight from 159 to 191",
                10,
                IntStream.rangeClosed(LIGHTEST, HEAVIEST)
                        .mapToObj(weight -> "allowedWeight=" + weight)
                        .toList());
        slowest("coal-supply.mss", "targets 0.975 and 0.99", 60, List.of("target=0.975", "target=0.99"));
    }

    private void slowest(String model, String what, int seconds, List<String> settings)
            throws IOException, InterruptedException {
        Timing slowest = null;
        int proved = 0;
        for (String setting : settings) {
            Timing timing = bench.run(
                    1,
                    "optimise",
                    List.of(
                            folder.resolve(model).toString(),
                            "--set",
                            setting,
                            "--measures=reliability",
                            "--format=json"));
            slowest = slowest == null || timing.seconds() > slowest.seconds() ? timing : slowest;
            double[] value = {};
            if (timing.exit() == 0) {
                JsonObject optimum = JsonParser.parseString(timing.output())
                        .getAsJsonObject()
                        .getAsJsonArray("models")
                        .get(0)
                        .getAsJsonObject()
                        .getAsJsonObject("optimum");
                proved += optimum.get("proved").getAsBoolean() ? 1 : 0;
                value = new double[] {optimum.get("value").getAsDouble()};
            }
            for (CSVRecord known : expected) {
                if (known.get("model").equals(model) && known.get("options").equals("--set " + setting)) {
                    bench.check(
                            model + " with " + setting,
                            Bench.number(known.get("value")),
                            value,
                            0,
                            Bench.number(known.get("tolerance")));
                }
            }
        }
        Bench.row(
                "`optimise " + model + "`, " + what,
                Bench.text("%d of %d proved; slowest %s", proved, settings.size(), Bench.text(slowest)),
                seconds + " s each",
                proved == settings.size() && slowest.seconds() <= seconds);
    }
}
