package org.cofault.benchmark;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** What the parts of the benchmark share: running Cofault, checking values, and printing the table. */
final class Bench {
    final int runs;
    private final String launcher;
    private final Path earlier;
    private boolean allRight = true;

    /** @param earlier the launcher of an earlier release, or null */
    Bench(Path launcher, Path earlier, int runs) {
        this.earlier = earlier;
        this.launcher = launcher.toString();
        this.runs = runs;
    }

    Timing cofault(List<String> arguments) throws IOException, InterruptedException {
        return cofault(runs, arguments);
    }

    Timing cofault(int count, List<String> arguments) throws IOException, InterruptedException {
        return run(count, "analyse", arguments);
    }

    Timing run(int count, String command, List<String> arguments) throws IOException, InterruptedException {
        return Timing.median(
                count,
                Stream.concat(Stream.of(launcher, command), arguments.stream()).toList());
    }

    /**
     * A row for work that is to take a share of what release 0.1.0 took. Without that release, its seconds stand in.
     */
    Timing againstEarlier(String work, List<String> arguments, double earlierSeconds, double share)
            throws IOException, InterruptedException {
        cofault(1, arguments);
        Timing timing = cofault(arguments);
        double before = earlier == null
                ? earlierSeconds
                : Timing.median(
                                runs + 1,
                                Stream.concat(Stream.of(earlier.toString(), "analyse"), arguments.stream())
                                        .toList())
                        .seconds();
        row(
                work,
                text(timing) + text("; %.2f × %.2f s", timing.seconds() / before, before),
                text("%.2f ×", share),
                timing.exit() == 0 && timing.seconds() <= share * before);
        return timing;
    }

    Timing cofaultWithin(int seconds, List<String> arguments) throws IOException, InterruptedException {
        return Timing.once(
                seconds,
                Stream.concat(Stream.of(launcher, "analyse"), arguments.stream())
                        .toList());
    }

    Timing unreliability(List<Path> models) throws IOException, InterruptedException {
        return cofault(Stream.concat(
                        models.stream().map(Path::toString), Stream.of("--measures=unreliability", "--format=csv"))
                .toList());
    }

    static List<CSVRecord> records(String csv) throws IOException {
        return CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(csv))
                .getRecords();
    }

    static double[] values(Timing timing) throws IOException {
        return records(timing.output()).stream()
                .mapToDouble(row -> number(row.get("value")))
                .toArray();
    }

    static double number(String text) {
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text.replace("inf", "Infinity"));
    }

    void check(String what, double expected, double[] actual, int index, double tolerance) {
        double value = index < actual.length ? actual[index] : Double.NaN;
        if (value != expected && !(Math.abs(value - expected) <= tolerance * Math.abs(expected))) {
            System.err.println("WRONG: " + what + " is " + value + ", expected " + expected);
            allRight = false;
        }
    }

    boolean isAllRight() {
        return allRight;
    }

    static void row(String work, String measured, String target, boolean met) {
        System.out.println(
                "| " + work + " | " + measured + " | " + target + " | " + (met ? "met" : "**missed**") + " |");
    }

    static String text(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    static String text(Timing timing) {
        return text("%.2f s, %d MB", timing.seconds(), timing.megabytes());
    }
}
