package org.cofault.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Results;
import org.cofault.model.instance.SystemInstance;
import org.cofault.report.chart.Chart;
import org.cofault.report.chart.Charts;
import org.cofault.report.chart.ChartsUnavailableException;
import org.cofault.report.diagram.Diagrams;
import org.cofault.report.diagram.SceneSvg;
import org.cofault.report.internal.CaseTables;
import org.cofault.report.internal.Folding;
import org.cofault.report.internal.Grid;
import org.cofault.report.internal.Grids;
import org.cofault.transform.tobn.SystemToBn;
import org.cofault.transform.tobn.Variant;

/** Puts the sections of a report in order. One with nothing to say is left out. */
public final class Page {
    private static final int MOST_ROWS = 40;
    private static final int MOST_NAMED = 10;
    private static final int MOST_TIME_ROWS = 200;

    private final Review review;
    private final Map<Path, byte[]> sources;
    private final SystemInstance model;
    private final Map<String, Html> sections = new LinkedHashMap<>();

    public Page(Review review, Map<Path, byte[]> sources) {
        this.review = review;
        this.sources = sources;
        model = review.instance;
    }

    public String write() {
        sweep(section("Sweep"));
        structure(section("Structure"));
        performance(section(review.main.hasRepair() ? "Availability" : "Reliability"));

        importance(section("Importance"));
        review.sensitivity.ifPresent(found -> sensitivity(section("Sensitivity"), found));
        causes(section("Common causes"));
        review.cutSets.ifPresent(results -> new Grids(results).cutSets().forEach(section("Cut sets")::table));
        review.diagnosis.ifPresent(results ->
                section("Diagnosis").table(folded(PageTables.diagnosis(review, results), results), MOST_ROWS));
        derived(section("Derived models"));
        InputTables.tables(model).forEach(section("Inputs")::table);
        Audit.write(section("Audit"), review, sources);
        sections.values().removeIf(Html::isEmpty);

        Html page = new Html().markup("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy"
                  content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
                <link rel="icon" href="data:,">
                """);
        page.element("title", model.getName() + ": reliability report");
        page.markup("<style>\n" + style() + "</style>\n</head>\n<body>\n<header>\n");
        page.element("p class=\"kicker\"", "Reliability report").element("h1", model.getName());
        if (model.getDescription() != null) {
            page.element("p class=\"subtitle\"", model.getDescription());
        }
        page.markup("</header>\n");
        Summary.write(page, review);
        page.markup("<nav>\n");
        sections.keySet().forEach(title -> page.element("a href=\"#" + anchor(title) + "\"", title));
        page.markup("</nav>\n");
        sections.forEach((title, body) -> page.markup("<section id=\"" + anchor(title) + "\">\n")
                .element("h2", title)
                .markup(body + "</section>\n"));
        return page.markup("</body>\n</html>\n").toString();
    }

    private Html section(String title) {
        return sections.computeIfAbsent(title, key -> new Html());
    }

    private void structure(Html html) {
        Map<String, Double> shading = new HashMap<>();
        review.importance.ifPresent(
                results -> results.of(Measure.FUSSELL_VESELY).forEach(result -> result.value()
                        .ifPresent(value -> shading.put(result.subject().name(), Math.max(0, Math.min(1, value))))));
        String title = "Structure of " + model.getName();
        html.markup("<figure>\n" + SceneSvg.inline(Diagrams.structure(model, shading), title) + "</figure>\n");
    }

    private void performance(Html html) {
        Grids grids = new Grids(review.main);
        review.curve.ifPresent(curve -> chart(html, () -> Charts.overTime(curve, review.demand)));
        grids.system().forEach(grid -> html.table(grid, MOST_TIME_ROWS));
        review.meanTime.ifPresent(results -> html.table(new Grids(results).meanTimes()));
        chart(html, () -> Charts.distribution(review.main, review.time));
        List<Grid> distributions = grids.distributions();
        if (!distributions.isEmpty()) {
            html.table(distributions.get(distributions.size() - 1));
        }
        chart(html, () -> Charts.againstDemand(review.main, review.time));
    }

    private void sweep(Html html) {
        Charts.sweep(review.cases).forEach(curves -> chart(html, () -> Optional.of(curves)));
        CaseTables tables = new CaseTables();
        review.cases.forEach(
                results -> tables.add(results.request().sweepCase().orElseThrow(), new Grids(results).all()));
        tables.joined().forEach(table -> html.table(table, MOST_TIME_ROWS));
    }

    private void importance(Html html) {
        review.importance.ifPresent(results -> {
            chart(html, () -> Charts.importance(results, review.time, review.demand));
            review.importanceCurve.ifPresent(
                    curve -> chart(html, () -> Charts.importanceOverTime(curve, review.demand)));
            Grids grids = new Grids(results);
            grids.importance().forEach(grid -> html.table(grid, MOST_ROWS));
            html.element(
                    "p class=\"aside\"",
                    "Fussell-Vesely is the share of the risk that goes if the subject never fails. Birnbaum is the risk"
                            + " with it failed minus the risk with it perfect. RAW is the factor by which its failure"
                            + " raises the risk, and RRW the factor by which its perfection lowers it.");
            grids.summaries().forEach(grid -> html.table(grid, MOST_ROWS));
        });
    }

    private void sensitivity(Html html, Sensitivity found) {
        chart(html, () -> Charts.tornado(found.base, found.swings, review.main.hasRepair()));
        html.table(found.table(), MOST_ROWS, "");
        if (!found.untried.isEmpty()) {
            String named = String.join(", ", found.untried.subList(0, Math.min(MOST_NAMED, found.untried.size())));
            String more =
                    found.untried.size() > MOST_NAMED ? " and " + (found.untried.size() - MOST_NAMED) + " more" : "";
            html.element(
                    "p class=\"aside\"",
                    "Not tried, since it would take too long: " + named + more + ". Try their values with --set.");
        }
    }

    private void causes(Html html) {
        review.gains.ifPresent(results -> {
            chart(html, () -> Charts.gains(results, review.time, review.demand));
            new Grids(results).gains().forEach(grid -> html.table(grid, MOST_ROWS));
        });
        review.diagnosis.ifPresent(results -> html.table(folded(PageTables.events(results), results), MOST_ROWS));
    }

    private void derived(Html html) {
        if (!review.main.of(Measure.PROBABILITY).isEmpty()) {
            html.element("h3", "Universal generating function of " + review.main.top());
            html.markup("<p class=\"polynomial\">" + PageTables.polynomial(review) + "</p>\n");
        }
        Variant variant = new Variant(review.request.ignoresCommonCauses(), false, component -> false, false);
        html.figure(
                "Bayesian network",
                SceneSvg.inline(Diagrams.bayesianNetwork(SystemToBn.transform(model, variant)), "Bayesian network"),
                "");
        review.derivation.ifPresent(derivation -> new Working(derivation, html).write(review));
    }

    private static Grid folded(Grid table, Results all) {
        return Folding.of(
                table, all.all().stream().map(result -> result.subject().name()));
    }

    private static void chart(Html html, Supplier<Optional<Chart>> source) {
        try {
            source.get().ifPresent(chart -> html.figure(chart.title(), chart.svg(), chart.caption()));
        } catch (ChartsUnavailableException unavailable) {
            html.element("p class=\"aside\"", "A chart is missing here. " + unavailable.getMessage());
        }
    }

    private static String anchor(String title) {
        return title.toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    private static String style() {
        try (InputStream in = Page.class.getResourceAsStream("report.css")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
