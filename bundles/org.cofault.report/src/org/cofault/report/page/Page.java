package org.cofault.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Optimum;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Part;
import org.cofault.model.query.Systems;
import org.cofault.model.trace.Origins;
import org.cofault.report.chart.Charts;
import org.cofault.report.diagram.Diagrams;
import org.cofault.report.diagram.SceneSvg;
import org.cofault.report.internal.FailureGrids;
import org.cofault.report.internal.Grids;
import org.cofault.report.internal.LoadProfile;
import org.cofault.report.internal.Outlook;
import org.cofault.report.internal.ResultWords;
import org.cofault.transform.tobn.SystemToBn;
import org.cofault.transform.tobn.Variant;
import org.eclipse.emf.ecore.EObject;

/** Puts the sections of a report in order. One with nothing to say is left out. */
public final class Page {
    static final int MOST_ROWS = 40;
    private static final int MOST_NAMED = 10;
    static final int MOST_TIME_ROWS = 200;

    private final Review review;
    private final Map<Path, byte[]> sources;
    private final SystemInstance model;
    private final Map<String, Html> sections = new LinkedHashMap<>();

    public Page(Review review, Map<Path, byte[]> sources) {
        this.review = review;
        this.sources = sources;
        model = review.instance;
    }

    /** Puts first the study that found the design. */
    public Page after(Optimum optimum) {
        StudySections.study(section("Design study"), optimum);
        return this;
    }

    public String write() {
        sweep(section("Sweep"));
        if (review.hasTop()) {
            structure(section("Structure"), review.importance);
            performance(section(Measure.RELIABILITY.title(review.main.hasRepair())));
        }
        OutcomeSections.eventTrees(section("Event trees"), review);
        UncertaintySection.write(section("Uncertainty"), review);
        review.outcome.ifPresent(outcome -> OutcomeSections.contributors(section("Contributors"), review, outcome));
        if (!review.hasTop() && !Systems.declared(model, Part.class).isEmpty()) {
            structure(section("Structure"), review.outcome.flatMap(Review.Outcome::importance));
        }
        importance(section("Importance"));
        review.sensitivity.ifPresent(found -> sensitivity(section("Sensitivity"), found));
        causes(section("Common causes"));
        review.cutSets.ifPresent(results -> new Grids(results).cutSets().forEach(section("Cut sets")::table));
        review.diagnosis.ifPresent(results -> FailureGrids.diagnosis(results)
                .forEach(table -> section("Diagnosis").table(table, MOST_ROWS)));
        if (review.hasTop()) {
            derived(section("Derived models"));
        }
        inputs(section("Inputs"));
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
        StudySections.requirements(page, review);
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

    private void structure(Html html, Optional<Results> importance) {
        Map<String, Double> shading = new HashMap<>();
        importance.ifPresent(results -> results.of(Measure.FUSSELL_VESELY).forEach(result -> result.value()
                .ifPresent(value -> shading.put(result.subject().name(), Math.max(0, Math.min(1, value))))));
        String title = "Structure of " + model.getName();
        html.markup("<figure>\n" + SceneSvg.inline(Diagrams.structure(model, shading), title) + "</figure>\n");
    }

    private void performance(Html html) {
        Grids grids = new Grids(review.main);
        Optional<Result> average = review.mission
                .known(review.main, Measure.MEAN_UNAVAILABILITY)
                .filter(mean -> review.outlook.kind() == Outlook.Kind.SAFETY);
        review.curve.ifPresent(curve -> html.chart(() -> average.isPresent()
                ? Charts.sawTooth(curve, average.get())
                : Charts.overTime(curve, review.mission.demand())));
        grids.inOrder(review.outlook).forEach(grid -> html.table(grid, MOST_TIME_ROWS));
        if (!review.outlook.tests().isEmpty()) {
            html.element("p class=\"aside\"", ResultWords.AT_A_TEST);
        }
        review.meanTime.ifPresent(results -> new Grids(results).firstFailure().forEach(html::table));
        OptionalDouble time = review.moment.time();
        html.chart(() -> Charts.distribution(review.snapshot, time));
        new Grids(review.snapshot).distribution(time).ifPresent(html::table);
        html.chart(() -> Charts.againstDemand(review.snapshot, time));
    }

    private void inputs(Html html) {
        InputTables.tables(model).forEach(html::table);
        Set<EObject> drawn = new HashSet<>();
        for (Component component : Systems.declared(model, Component.class)) {
            Behaviour behaviour = Systems.behaviour(component);
            LoadProfile.of(behaviour)
                    .filter(profile -> drawn.size() < MOST_NAMED && drawn.add(Origins.source(behaviour)))
                    .ifPresent(profile -> html.chart(() -> Charts.profile(component.getName(), profile)));
        }
    }

    private void sweep(Html html) {
        Charts.sweep(review.cases.all(), review.outcome.map(Review.Outcome::name))
                .forEach(curves -> html.chart(() -> Optional.of(curves)));
        review.cases.tables().forEach(table -> html.table(table, MOST_TIME_ROWS));
    }

    private void importance(Html html) {
        review.importance.ifPresent(results -> {
            html.chart(() -> Charts.importance(results, review.mission.time(), review.mission.demand()));
            review.importanceCurve.ifPresent(
                    curve -> html.chart(() -> Charts.importanceOverTime(curve, review.mission.demand())));
            Grids grids = new Grids(results);
            grids.importance().forEach(grid -> html.table(grid, MOST_ROWS));
            html.element(
                    "p class=\"aside\"",
                    "Fussell-Vesely is the share of the risk that goes if the subject never fails. Birnbaum is the risk"
                            + " with it failed minus the risk with it perfect. RAW is the factor by which its failure"
                            + " raises the risk, and RRW the factor by which its perfection lowers it."
                            + (review.shares.isPresent()
                                    ? " A component that never fails is also proof against common causes, so each"
                                            + " member of a group counts what the group does to it."
                                    : ""));
            grids.summaries().forEach(grid -> html.table(grid, MOST_ROWS));
        });
    }

    private void sensitivity(Html html, Sensitivity found) {
        html.chart(() -> Charts.tornado(found.base, found.swings, review.main.hasRepair()));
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
        review.shares.ifPresent(results -> {
            html.chart(() -> Charts.shares(results, review.mission.time(), review.mission.demand()));
            new Grids(results).gains().forEach(grid -> html.table(grid, MOST_ROWS));
        });
        review.diagnosis.ifPresent(results -> html.table(FailureGrids.events(results), MOST_ROWS));
    }

    private void derived(Html html) {
        if (new Grids(review.snapshot).distribution(review.moment.time()).isPresent()) {
            html.element(
                    "h3",
                    "Universal generating function of " + review.main.top()
                            + ResultWords.circumstances(review.moment.time(), Optional.empty(), Measure.PROBABILITY));
            html.markup("<p class=\"polynomial\">" + Polynomials.polynomial(review) + "</p>\n");
        }
        Variant variant = new Variant(review.request.ignoresCommonCauses(), false, component -> false, false);
        html.figure(
                "Bayesian network",
                SceneSvg.inline(
                        Diagrams.bayesianNetwork(SystemToBn.transform(
                                model, variant, Systems.demandPart(model).filter(load -> review.main
                                        .demandPart()
                                        .isPresent()))),
                        "Bayesian network"),
                "");
        review.derivation.ifPresent(derivation -> new Working(derivation, html).write(review));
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
