package org.cofault.report.page;

import java.math.RoundingMode;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.analysis.Sweep;
import org.cofault.model.io.Location;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.query.Systems;
import org.cofault.report.internal.Folding;
import org.cofault.report.internal.Grid;
import org.cofault.report.internal.Numbers;
import org.cofault.report.internal.ResultWords;

/** What it takes to check and to repeat a report. */
final class Audit {
    private Audit() {}

    static void write(Html html, Review review, Map<Path, byte[]> sources) {
        html.table(problems(review));
        List<List<String>> facts = new ArrayList<>();
        sources.entrySet().stream()
                .map(source -> List.of("SHA-256 of " + source.getKey().getFileName(), checksum(source.getValue())))
                .sorted(Comparator.comparing(List::toString))
                .forEach(facts::add);
        facts.add(List.of("Version", "Cofault " + Analyser.VERSION));
        if (review.hasTop()) {
            facts.add(List.of("Top", review.main.top()));
        }
        review.main.demandPart().ifPresent(part -> facts.add(List.of("Demand", "The level of " + part)));
        facts.add(List.of("Options", options(review)));
        html.table(Grid.ofText("Provenance", List.of("Item", "Value"), facts));
        html.table(accuracy(review));
        Stream.concat(
                        Stream.of(Optional.of(review.main), review.meanTime, review.importance, review.shares)
                                .flatMap(Optional::stream),
                        review.cases.all().stream())
                .flatMap(results -> ResultWords.signs(results).stream())
                .distinct()
                .forEach(sign -> html.element("p class=\"aside\"", sign));
        html.table(modules(
                review.main,
                Systems.declared(review.instance, NamedDeclaration.class).stream()
                        .map(NamedDeclaration::getName)
                        .toList()));
    }

    private static Grid problems(Review review) {
        return Grid.ofText(
                "Warnings and notes",
                List.of("Kind", "Line", "Message"),
                Stream.concat(review.document.problems().stream(), review.remarks().stream())
                        .map(problem -> List.of(
                                problem.severity().label(), line(problem.location(), review), problem.message()))
                        .toList());
    }

    /** The file is named only if it is not the model's first. */
    private static String line(Location location, Review review) {
        boolean further = !location.file().equals(review.document.file());
        return location.line() + (further ? " of " + Path.of(location.file()).getFileName() : "");
    }

    private static String options(Review review) {
        Request request = review.request;
        StringJoiner options = new StringJoiner(" ");
        // The model's own times and demands may change from case to case.
        boolean swept = !review.cases.all().isEmpty();
        if (!review.main.times().isEmpty() && !(swept && request.times().isEmpty())) {
            options.add(
                    "--time " + review.main.times().stream().map(Numbers::full).collect(Collectors.joining(",")));
        }
        if (!review.main.demands().isEmpty() && !(swept && request.demands().isEmpty())) {
            options.add("--demand "
                    + review.main.demands().stream().map(Systems::text).collect(Collectors.joining(",")));
        }
        options.add("--engine " + request.engine().id());
        if (request.choosesImportance()) {
            options.add("--importance-of " + request.importanceOf().id());
        }
        review.asked.sequence().ifPresent(name -> options.add("--sequence " + quoted(name)));
        review.drawn.answers().stream()
                .findFirst()
                .ifPresent(drawn -> options.add(
                        "--uncertainty " + drawn.request().draws().orElseThrow() + " --seed " + request.seed()));
        request.evidence()
                .forEach((name, level) -> options.add("--evidence " + quoted(name + "=" + Systems.text(level))));
        request.parameters().forEach((name, value) -> options.add("--set " + quoted(name + "=" + Systems.text(value))));
        review.sweep
                .swept()
                .forEach(name -> options.add("--set "
                        + quoted(name + "="
                                + review.sweep.values().get(name).stream()
                                        .map(Sweep.Value::text)
                                        .collect(Collectors.joining(",")))));
        request.intervals().ifPresent(count -> options.add("--intervals " + count));
        if (request.isStrict()) {
            options.add("--strict");
        }
        if (request.ignoresCommonCauses()) {
            options.add("--ignore-ccf");
        }
        if (request.engine() == Engine.SIMULATION) {
            options.add("--samples " + review.main.modules().get(0).size() + " --seed " + request.seed());
        }
        return options.toString();
    }

    /** As a POSIX shell needs it. */
    private static String quoted(String word) {
        return word.matches("[\\w.,=+/-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    private static Grid accuracy(Review review) {
        Map<Measure, List<Result>> byMeasure = Stream.of(
                        Optional.of(review.main),
                        review.meanTime,
                        review.importance,
                        review.shares,
                        review.cutSets,
                        review.diagnosis,
                        review.outcome.flatMap(Review.Outcome::importance),
                        review.outcome.flatMap(Review.Outcome::shares),
                        review.outcome.flatMap(Review.Outcome::cutSets),
                        review.outcome.flatMap(Review.Outcome::diagnosis))
                .flatMap(Optional::stream)
                .flatMap(results -> results.all().stream())
                .filter(result -> result.value().isPresent() || result.range().isPresent())
                .collect(Collectors.groupingBy(Result::measure, TreeMap::new, Collectors.toList()));
        List<List<String>> rows = new ArrayList<>();
        byMeasure.forEach((measure, results) -> rows.add(List.of(
                measure.id(),
                results.stream()
                        .sorted(Comparator.comparing(ResultWords::isOnlyBounded).thenComparing(Result::accuracy))
                        .map(ResultWords::accuracy)
                        .distinct()
                        .collect(Collectors.joining(", or in part ")),
                results.stream().flatMapToDouble(result -> result.error().stream()).max().stream()
                        .mapToObj(error -> Numbers.rounded(error, 1, RoundingMode.UP))
                        .collect(Collectors.joining()),
                results.stream()
                        .flatMap(result -> result.range().stream())
                        .map(range -> Numbers.id(range.basis()))
                        .distinct()
                        .collect(Collectors.joining(", ")))));
        return Grid.ofText(
                "Accuracy (exact: but for rounding)",
                List.of("Measure", "Values", "Largest estimated error", "Ranges"),
                rows);
    }

    private static Grid modules(Results results, List<String> allOwners) {
        Map<String, Map<String, Integer>> owners = new TreeMap<>();
        for (Results.Module module : results.modules()) {
            String engine = module.engine().id()
                    + (module.dynamic() && module.engine() == Engine.BN ? ", " + module.size() + " intervals" : "");
            owners.computeIfAbsent(engine, key -> new LinkedHashMap<>()).merge(module.owner(), 1, Integer::sum);
        }
        List<List<String>> rows = new ArrayList<>();
        owners.forEach((engine, counts) -> rows.add(List.of(
                engine,
                Folding.of(
                                Grid.ofText(
                                        "",
                                        List.of("Owner", "Modules"),
                                        counts.entrySet().stream()
                                                .map(count -> List.of(
                                                        count.getKey(),
                                                        count.getValue().toString()))
                                                .toList()),
                                allOwners.stream())
                        .rows()
                        .stream()
                        .map(row -> row.get(0) + (row.get(1).equals("1") ? "" : " (" + row.get(1) + ")"))
                        .collect(Collectors.joining(", ")))));
        return Grid.ofText("Engine for each module", List.of("Engine", "Modules, by the part that they lie in"), rows);
    }

    private static String checksum(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java has SHA-256.", impossible);
        }
    }
}
