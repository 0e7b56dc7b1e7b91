package org.cofault.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures Cofault against its targets and prints Markdown tables. The exit code is 1 if a value is wrong. */
@Command(name = "./build bench", mixinStandardHelpOptions = true)
public final class Benchmark implements Callable<Integer> {
    private static final double PATIENCE_SECONDS = 1;

    private enum Part {
        GENERATED,
        PLANTS,
        TREES,
        GALILEO,
        DRAWS,
        STUDIES,
        SEQUENCES,
        ENUMERATION
    }

    @Parameters(hidden = true)
    private Path installation;

    @Option(
            names = "--cases",
            paramLabel = "FOLDER",
            description = "Holds the public suites openpsa, galileo, repair, eventtrees and study.")
    private Path cases;

    @Option(
            names = "--plant",
            paramLabel = "FOLDER",
            description = "Holds the Open-PSA files of a whole plant, to be solved in one call.")
    private Path plant;

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "Runs of each command that takes under 20 s (default: 3).")
    private int runs = 3;

    @Option(names = "--earlier", paramLabel = "LAUNCHER", description = "Release 0.1.0, to be timed side by side.")
    private Path earlier;

    @Option(names = "--skip-unsolved", description = "Leave out the public trees without a known value.")
    private boolean skipUnsolved;

    @Option(names = "--only", split = ",", paramLabel = "PART", description = "Some of ${COMPLETION-CANDIDATES}.")
    private List<Part> parts = List.of(Part.values());

    private Bench bench;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        bench = new Bench(installation.resolve("bin/cofault"), earlier, Math.max(1, runs));
        System.out.println(Bench.text(
                "%d cores, %s %s, Java %s%n",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                System.getProperty("java.version")));
        System.out.println("| Work | Measured | Target | Verdict |\n|---|---|---|---|");
        for (Part part : EnumSet.copyOf(parts)) {
            measure(part);
        }
        return bench.isAllRight() ? 0 : 1;
    }

    private void measure(Part part) throws Exception {
        if (cases == null && EnumSet.range(Part.TREES, Part.SEQUENCES).contains(part)) {
            System.err.println("Left out, for want of --cases: " + part.name().toLowerCase(Locale.ROOT));
            return;
        }
        switch (part) {
            case GENERATED -> generated();
            case PLANTS -> plants();
            case TREES -> new PublicTrees(bench, cases).run(!skipUnsolved);
            case GALILEO -> new PublicTrees(bench, cases).galileo();
            case DRAWS -> new UncertainTree(bench, cases).run();
            case STUDIES -> new Studies(bench, cases.resolve("study")).run();
            case SEQUENCES -> new PublicEventTrees(bench).each(cases.resolve("eventtrees"));
            default -> enumeration();
        }
    }

    private void generated() throws IOException, InterruptedException {
        for (String example : List.of("examples/tank-overfill.xml", "examples/transmission.mss")) {
            bench.againstEarlier(
                    "`analyse " + example + "`",
                    List.of(installation.resolve(example).toString()),
                    0.9,
                    example.endsWith(".xml") ? 0.5 : 2.0 / 3);
        }
        Families.Member chain = Families.chain(2500);
        Path file = Files.writeString(Files.createTempFile(chain.name(), ".mss"), chain.text());
        Timing timed = bench.againstEarlier(
                "`chain-2500`", List.of(file.toString(), "--measures=unreliability", "--format=csv"), 3.4, 0.5);
        Files.delete(file);
        bench.check(chain.name(), chain.unreliability(), Bench.values(timed), 0, 1e-9);
        within(Families.chain(25_000), 8, 1024);
        within(Families.fleet(8000), 4, 600);
        report(Families.chain(250));
        Timing fleet = solve(Families.fleet(2000));
        Bench.row("`fleet-2000`", Bench.text(fleet), "10 s, 2 GB", fleet.seconds() <= 10 && fleet.megabytes() <= 2048);
        Timing ranked = importance(Families.fleet(2000));
        double cost = ranked.seconds() / fleet.seconds();
        Bench.row(
                "Importance of all parts of `fleet-2000`",
                Bench.text(ranked) + Bench.text("; %.1f × one solve", cost),
                "3 ×",
                cost <= 3);
        Timing voting = solve(Families.voting(32));
        Bench.row("`voting-32`", Bench.text(voting), "5 s", voting.seconds() <= 5);
        for (Families.Member member : Families.shortLives()) {
            Timing timing = solve(member, 1e-7);
            Bench.row("`" + member.name() + "`", Bench.text(timing), "5 s", timing.seconds() <= 5);
        }
    }

    private void within(Families.Member member, int seconds, int megabytes) throws IOException, InterruptedException {
        Timing timing = solve(member);
        Bench.row(
                "`" + member.name() + "`",
                Bench.text(timing),
                seconds + " s, " + megabytes + " MB",
                timing.seconds() <= seconds && timing.megabytes() <= megabytes);
    }

    private void enumeration() throws Exception {
        System.out.println("\n| Model | Plain enumeration | Cofault, whole process |\n|---|---|---|");
        growing(Families::chain, Enumeration::chain, 4, 16, 20, 24, 250, 2500);
        growing(Families::voting, Enumeration::voting, 4, 8, 12, 16, 32);
    }

    /** Enumeration is given up after the first size that takes over a second, since the next takes 16 times as long. */
    private void growing(IntFunction<Families.Member> family, IntToDoubleFunction enumeration, int... sizes)
            throws Exception {
        double seconds = 0;
        for (int size : sizes) {
            Families.Member member = family.apply(size);
            boolean tried = seconds < PATIENCE_SECONDS && size < Integer.SIZE;
            if (tried) {
                long start = System.nanoTime();
                bench.check(
                        "enumerated " + member.name(),
                        member.unreliability(),
                        new double[] {enumeration.applyAsDouble(size)},
                        0,
                        1e-7);
                seconds = (System.nanoTime() - start) / 1e9;
            }
            System.out.println(Bench.text(
                    "| `%s` | %s | %.2f s |",
                    member.name(),
                    tried ? Bench.text("%.3f s", seconds) : "out of reach",
                    solve(member).seconds()));
        }
    }

    private void plants() throws IOException, InterruptedException {
        Timing quarter = solve(Plants.pipeline(25_000));
        Timing whole = solve(Plants.pipeline(100_000));
        double growth = whole.seconds() / quarter.seconds();
        Bench.row(
                "`pipeline-100000`",
                Bench.text(whole) + Bench.text("; %.1f × `pipeline-25000`", growth),
                "10 s, 2 GB, 4.5 ×",
                whole.seconds() <= 10 && whole.megabytes() <= 2048 && growth <= 4.5);
        within(Plants.windFarm(4, 20), 3, 2048);
        within(Plants.windFarm(20, 25), 10, 2048);
        sweep("examples/region.mss", "wearRate");
        new RepairedPlants(bench).large();
        if (cases != null) {
            new RepairedPlants(bench).slowest(cases.resolve("repair"));
        }
        if (plant != null) {
            new PublicEventTrees(bench).together(plant);
        }
    }

    private void sweep(String example, String parameter) throws IOException, InterruptedException {
        String values = IntStream.rangeClosed(1, 1000).mapToObj(i -> i + "e-6").collect(Collectors.joining(","));
        List<String> once =
                List.of(installation.resolve(example).toString(), "--measures=unreliability", "--format=csv");
        Timing sweep = bench.cofault(Stream.concat(once.stream(), Stream.of("--set", parameter + "=" + values))
                .toList());
        double cost = sweep.seconds() / bench.cofault(once).seconds();
        Bench.row(
                "1,000 values of `" + parameter + "` in `" + example + "`",
                Bench.text(sweep) + Bench.text("; %.1f × one value", cost),
                "3 ×",
                Bench.values(sweep).length == 1000 && cost <= 3);
    }

    private void report(Families.Member member) throws IOException, InterruptedException {
        Path file = Files.writeString(Files.createTempFile(member.name(), ".mss"), member.text());
        Path page = Files.createTempFile(member.name(), ".html");
        Timing report = bench.run(bench.runs, "report", List.of(file.toString(), "-o", page.toString()));
        Timing same = bench.cofault(List.of(file.toString(), "--measures=all,cut-sets"));
        Files.delete(file);
        Files.delete(page);
        double cost = report.seconds() / same.seconds();
        Bench.row(
                "`report` of `" + member.name() + "`",
                Bench.text(report) + Bench.text("; %.1f × `analyse` of the same measures", cost),
                "1.3 ×",
                report.exit() == 0 && same.exit() == 0 && cost <= 1.3);
    }

    private Timing importance(Families.Member member) throws IOException, InterruptedException {
        Path file = Files.writeString(Files.createTempFile(member.name(), ".mss"), member.text());
        Timing timing = bench.cofault(List.of(file.toString(), "--measures=unreliability,importance", "--format=csv"));
        Files.delete(file);
        bench.check(member.name(), member.unreliability(), Bench.values(timing), 0, 1e-9);
        return timing;
    }

    private Timing solve(Families.Member member) throws IOException, InterruptedException {
        return solve(member, 1e-9);
    }

    private Timing solve(Families.Member member, double tolerance) throws IOException, InterruptedException {
        Path file = Files.writeString(Files.createTempFile(member.name(), ".mss"), member.text());
        Timing timing = bench.unreliability(List.of(file));
        Files.delete(file);
        bench.check(member.name(), member.unreliability(), Bench.values(timing), 0, tolerance);
        return timing;
    }
}
