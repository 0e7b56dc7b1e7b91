package org.cofault.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * How a command ran.
 *
 * @param megabytes the peak resident memory, which only Linux tells; else 0
 */
record Timing(double seconds, long megabytes, int exit, String output) {
    private static final int SAMPLE_MILLISECONDS = 5;
    private static final int LONGEST_SECONDS = 300;
    private static final int SLOW_SECONDS = 20;

    /** The run with the median time, and the highest memory of any. A slow command runs only once. */
    static Timing median(int runs, List<String> command) throws IOException, InterruptedException {
        List<Timing> all = new ArrayList<>();
        while (all.size() < runs && (all.isEmpty() || all.get(0).seconds < SLOW_SECONDS)) {
            all.add(once(LONGEST_SECONDS, command));
        }
        all.sort(Comparator.comparingDouble(Timing::seconds));
        Timing middle = all.get(all.size() / 2);
        long peak = all.stream().mapToLong(Timing::megabytes).max().orElseThrow();
        return new Timing(middle.seconds, peak, middle.exit, middle.output);
    }

    /** The median seconds of some work in this process, after one run to warm up. */
    static double inProcess(int runs, Callable<?> work) throws Exception {
        double[] seconds = new double[runs + 1];
        for (int run = 0; run <= runs; run++) {
            long start = System.nanoTime();
            work.call();
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds, 1, seconds.length);
        return seconds[1 + runs / 2];
    }

    /** One run, which is stopped at the limit. */
    static Timing once(int limitSeconds, List<String> command) throws IOException, InterruptedException {
        Path output = Files.createTempFile("cofault-bench", ".txt");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        long peak = 0;
        while (!process.waitFor(SAMPLE_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakKilobytes(process));
            if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(limitSeconds)) {
                process.destroyForcibly();
            }
        }
        Timing timing = new Timing(
                (System.nanoTime() - start) / 1e9, peak / 1024, process.exitValue(), Files.readString(output));
        Files.delete(output);
        return timing;
    }

    private static long peakKilobytes(Process process) {
        try (Stream<String> lines = Files.lines(Path.of("/proc", Long.toString(process.pid()), "status"))) {
            return lines.filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException | UncheckedIOException gone) {
            return 0;
        }
    }
}
