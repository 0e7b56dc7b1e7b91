package org.cofault.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVRecord;

/** Times draws on baobab1 with an error factor of 3 on every event, and SCRAM beside them. */
record UncertainTree(Bench bench, Path folder) {
    private static final String DRAWS = "100000";
    private static final Pattern SCRAM_MEAN = Pattern.compile("<mean value=\"([^\"]+)\"");

    void run() throws IOException, InterruptedException {
        Path tree = Files.createTempFile("cofault-bench", ".xml");
        try {
            Files.writeString(
                    tree,
                    Files.readString(folder.resolve("openpsa/aralia/baobab1.xml"))
                            .replaceAll(
                                    "<float [^>]*/>",
                                    "<lognormal-deviate>$0<float value='3'/><float"
                                            + " value='0.95'/></lognormal-deviate>"));
            Timing timing = bench.cofault(
                    List.of(tree.toString(), "--measures=unreliability", "--uncertainty=" + DRAWS, "--format=csv"));
            // The events are independent, so the mean is the point value.
            CSVRecord row = Bench.records(timing.output()).get(0);
            double point = Bench.number(row.get("value"));
            bench.check("The mean of baobab1", point, new double[] {Bench.number(row.get("mean"))}, 0, 0.02);
            double scram = scram(tree, point);
            Bench.row(
                    "100,000 draws on baobab1, every event uncertain",
                    Bench.text(timing) + "; "
                            + (Double.isNaN(scram)
                                    ? "SCRAM is not installed"
                                    : Bench.text("SCRAM %.1f s; ratio %.2f", scram, timing.seconds() / scram)),
                    "0.25 × SCRAM",
                    timing.seconds() <= scram / 4);
        } finally {
            Files.delete(tree);
        }
    }

    /** Its seconds, or NaN if it is not installed. */
    private double scram(Path tree, double point) throws InterruptedException {
        try {
            Timing timing = Timing.median(
                    bench.runs,
                    List.of(
                            "scram",
                            "--bdd",
                            "--probability=1",
                            "--limit-order=1",
                            "--uncertainty=1",
                            "--num-trials=" + DRAWS,
                            tree.toString()));
            Matcher mean = SCRAM_MEAN.matcher(timing.output());
            bench.check(
                    "SCRAM's mean of baobab1",
                    point,
                    new double[] {mean.find() ? Bench.number(mean.group(1)) : Double.NaN},
                    0,
                    0.02);
            return timing.seconds();
        } catch (IOException notInstalled) {
            return Double.NaN;
        }
    }
}
