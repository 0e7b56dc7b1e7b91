package org.cofault.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;

/** Times the public suites openpsa and galileo, each a folder with an expected.csv, and SCRAM beside them. */
final class PublicTrees {
    private static final Pattern SCRAM_VALUE = Pattern.compile("<sum-of-products[^>]* probability=\"([^\"]+)\"");
    private static final int TIME_POINTS = 1000;

    private final Bench bench;
    private final Path folder;

    PublicTrees(Bench bench, Path folder) {
        this.bench = bench;
        this.folder = folder;
    }

    void run(boolean withUnsolved) throws Exception {
        Map<Path, Double> trees = new LinkedHashMap<>();
        for (CSVRecord row : expected("openpsa")) {
            if (row.get("model").startsWith("aralia/") && row.get("measure").equals("unreliability")) {
                trees.put(folder.resolve("openpsa").resolve(row.get("model")), Bench.number(row.get("value")));
            }
        }
        Map<Path, Double> peer = scram(trees);
        List<Path> bySize = new ArrayList<>(trees.keySet());
        bySize.sort(Comparator.comparingDouble(
                tree -> peer.getOrDefault(tree, (double) tree.toFile().length())));
        Path hardest = bySize.get(bySize.size() - 1);
        List<Path> others =
                trees.keySet().stream().filter(tree -> tree != hardest).toList();
        oneCallEach(others, trees, peer);
        compare("The same trees in one call", others, trees, peer, 0.4);
        compare(hardest.getFileName().toString(), List.of(hardest), trees, peer, 1);
        diagnosis(bySize.get(bySize.size() - 2));
        reuse(bySize.get(bySize.size() - 2));
        try (Stream<Path> files = Files.list(hardest.getParent())) {
            for (Path tree : files.filter(file -> withUnsolved && !trees.containsKey(file))
                    .sorted()
                    .toList()) {
                unsolved(tree);
            }
        }
    }

    private void oneCallEach(List<Path> models, Map<Path, Double> values, Map<Path, Double> peer)
            throws IOException, InterruptedException {
        double seconds = 0;
        double scram = 0;
        for (Path model : models) {
            Timing timing = bench.unreliability(List.of(model));
            bench.check(model.toString(), values.get(model), Bench.values(timing), 0, 1e-8);
            double theirs = peer.getOrDefault(model, Double.NaN);
            if (theirs > 1) {
                Bench.row(
                        model.getFileName().toString(),
                        Bench.text(timing) + "; " + ratio(timing.seconds(), theirs),
                        "1.0 × SCRAM",
                        timing.seconds() < theirs);
            }
            seconds += timing.seconds();
            scram += theirs;
        }
        Bench.row(
                models.size() + " Aralia trees, one call each",
                Bench.text("%.2f s; ", seconds) + ratio(seconds, scram),
                "2.0 × SCRAM",
                seconds <= 2 * scram);
    }

    private static String ratio(double seconds, double scram) {
        return Double.isNaN(scram)
                ? "SCRAM is not installed"
                : Bench.text("SCRAM %.1f s; ratio %.2f", scram, seconds / scram);
    }

    private void diagnosis(Path tree) throws IOException, InterruptedException {
        double once = bench.unreliability(List.of(tree)).seconds();
        Timing all = bench.cofault(
                List.of(tree.toString(), "--measures=unreliability,importance,diagnosis", "--format=csv"));
        Path page = Files.createTempFile("cofault-bench", ".html");
        Timing report = bench.run(bench.runs, "report", List.of(tree.toString(), "-o", page.toString()));
        Files.delete(page);
        againstOneSolve(tree.getFileName() + " with importance and diagnosis", all, once, 3);
        againstOneSolve("`report` of " + tree.getFileName(), report, once, 4);
    }

    private static void againstOneSolve(String work, Timing timing, double once, int target) {
        Bench.row(
                work,
                Bench.text(timing) + Bench.text("; %.1f × one solve", timing.seconds() / once),
                target + " ×",
                timing.exit() == 0 && timing.seconds() <= target * once);
    }

    private void unsolved(Path tree) throws IOException, InterruptedException {
        Timing timing = bench.unreliability(List.of(tree));
        String outcome = "exit code " + timing.exit();
        boolean narrow = false;
        for (CSVRecord row : Bench.records(timing.output())) {
            narrow = row.get("range").isEmpty()
                    || Bench.number(row.get("upper")) <= 1.001 * Bench.number(row.get("lower"));
            outcome = row.get("range").isEmpty()
                    ? "exactly " + row.get("value")
                    : "between " + rounded(row.get("lower"), RoundingMode.FLOOR) + " and "
                            + rounded(row.get("upper"), RoundingMode.CEILING);
        }
        Bench.row(
                tree.getFileName().toString(),
                Bench.text(timing) + "; " + outcome,
                "Exact or bounded to 0.1%, 60 s, 6 GB",
                narrow && timing.seconds() <= 60 && timing.megabytes() <= 6144);
    }

    private static String rounded(String number, RoundingMode mode) {
        return Bench.text("%.4e", new BigDecimal(number, new MathContext(5, mode)));
    }

    private void compare(
            String work, List<Path> models, Map<Path, Double> values, Map<Path, Double> peer, double target)
            throws IOException, InterruptedException {
        Timing timing = bench.unreliability(models);
        for (int i = 0; i < models.size(); i++) {
            bench.check(models.get(i).toString(), values.get(models.get(i)), Bench.values(timing), i, 1e-8);
        }
        double scram = models.stream()
                .mapToDouble(model -> peer.getOrDefault(model, Double.NaN))
                .sum();

        Bench.row(
                work,
                Bench.text(timing) + "; " + ratio(timing.seconds(), scram),
                target + " × SCRAM, 4 GB",
                timing.seconds() <= target * scram && timing.megabytes() <= 4096);
    }

    private Map<Path, Double> scram(Map<Path, Double> trees) throws InterruptedException {
        Map<Path, Double> seconds = new HashMap<>();
        try {
            for (Map.Entry<Path, Double> tree : trees.entrySet()) {
                Timing timing = Timing.median(
                        bench.runs,
                        List.of(
                                "scram",
                                "--bdd",
                                "--probability",
                                "1",
                                "--limit-order",
                                "1",
                                tree.getKey().toString()));
                Matcher value = SCRAM_VALUE.matcher(timing.output());
                bench.check(
                        "SCRAM on " + tree.getKey(),
                        tree.getValue(),
                        new double[] {value.find() ? Bench.number(value.group(1)) : Double.NaN},
                        0,
                        1e-5);
                seconds.put(tree.getKey(), timing.seconds());
            }
            return seconds;
        } catch (IOException notInstalled) {
            return Map.of();
        }
    }

    /** Every time point is evaluated anew, whether or not the probabilities change with time. */
    private void reuse(Path tree) throws Exception {
        ModelDocument document = ModelFiles.read(tree);
        Request solve = Request.defaults().withMeasures(Set.of(Measure.UNRELIABILITY));
        Request curve = solve.withTimes(
                IntStream.range(0, TIME_POINTS).mapToObj(Double::valueOf).toList());
        double once = Timing.inProcess(bench.runs, () -> Analyser.analyse(document, solve));

        double points = Timing.inProcess(1, () -> Analyser.analyse(document, curve));

        double share = points / (TIME_POINTS * once);
        Bench.row(
                "1,000 time points on " + tree.getFileName(),
                Bench.text("%.2f s; %.4f × a thousand solves", points, share),
                "0.05 ×",
                share <= 0.05);
    }

    void galileo() throws IOException, InterruptedException {
        double slowest = 0;
        String name = "";
        for (CSVRecord row : expected("galileo")) {
            List<String> arguments = new ArrayList<>(List.of(
                    folder.resolve("galileo").resolve(row.get("model")).toString(),
                    "--measures=" + row.get("measure"),
                    "--format=csv"));
            arguments.addAll(Arrays.stream(row.get("options").split(" "))
                    .filter(word -> !word.isEmpty())
                    .toList());
            Timing timing = bench.cofault(1, arguments);
            bench.check(
                    row.get("model"),
                    Bench.number(row.get("value")),
                    Bench.values(timing),
                    0,
                    Bench.number(row.get("tolerance")));
            name = timing.seconds() > slowest ? row.get("model") : name;
            slowest = Math.max(slowest, timing.seconds());
        }
        Bench.row("The slowest Galileo tree, " + name, Bench.text("%.2f s", slowest), "10 s", slowest <= 10);
    }

    private List<CSVRecord> expected(String suite) throws IOException {
        return Bench.records(Files.readString(folder.resolve(suite).resolve("expected.csv")));
    }
}
