package org.cofault.report.page;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.Part;
import org.cofault.model.query.Systems;
import org.cofault.report.internal.Folding;
import org.cofault.report.internal.Numbers;
import org.cofault.report.internal.Outlook;
import org.cofault.report.internal.ResultWords;
import org.cofault.transform.numbers.Behaviours;
import org.cofault.transform.numbers.GroupShares;

/**
 * The changes that remove most risk. A perfect component is also proof against common causes, so its importance holds
 * theirs. Here that part goes to the cause alone.
 */
final class Remedies {
    private static final int SHOWN = 3;

    /** Something to do, the share of the risk that it removes, and how much of that no common cause accounts for. */
    private record Remedy(String action, double share, double own, String remark) {}

    private final Review review;
    private final Map<String, String> descriptions;
    private final Map<String, Result> importance;
    private final Map<String, Result> shares;

    /** For each component, the groups and the propagating components that can fail it. */
    private final Map<String, Set<String>> threats = new HashMap<>();

    /** For each member of a parametric group, the event in which it fails alone. */
    private final Map<String, String> loneEvents = new HashMap<>();

    private Remedies(Review review, Optional<Results> ranking, Optional<Results> causes) {
        this.review = review;
        descriptions = Systems.declared(review.instance, NamedDeclaration.class).stream()
                .filter(declaration -> declaration.getDescription() != null)
                .collect(Collectors.toMap(NamedDeclaration::getName, NamedDeclaration::getDescription));
        importance = byName(ranking, Measure.FUSSELL_VESELY);
        shares = byName(causes, Measure.CCF_SHARE);
        if (!review.request.ignoresCommonCauses()) {
            findThreats();
        }
    }

    static void write(Html html, Review review) {
        Optional<Review.Outcome> outcome = review.outcome.filter(
                own -> !review.hasTop() || review.asked.sequence().isPresent());
        List<Remedy> best = outcome.map(own -> new Remedies(review, own.importance(), own.shares()))
                .orElseGet(() -> new Remedies(review, review.importance, review.shares))
                .best();
        if (!best.isEmpty()) {
            String risk = review.outlook.kind() == Outlook.Kind.LOAD && review.risk == Measure.UNRELIABILITY
                    ? "probability of losing load"
                    : ResultWords.name(review.risk, review.main);
            String about = outcome.map(own -> "frequency of " + own.name()).orElse(risk);
            html.element("p", "Most worth fixing, each on its own:").markup("<ol>\n");
            best.forEach(remedy -> html.element(
                    "li",
                    (remedy.action + " removes " + Numbers.percent(remedy.share) + " of the " + about + ". "
                                    + remedy.remark)
                            .strip()));
            html.markup("</ol>\n");
        }
    }

    private void findThreats() {
        for (CcfGroup group : Systems.declared(review.instance, CcfGroup.class)) {
            for (Member member : group.getMembers()) {
                threaten(member.getPart(), group);
                if (group.getCause() instanceof Parametric) {
                    loneEvents.put(member.getPart().getName(), GroupShares.eventName(group, List.of(member.getPart())));
                }
            }
        }
        Systems.declared(review.instance, Component.class)
                .forEach(component -> Behaviours.victims(Systems.behaviour(component))
                        .forEach(victim -> threaten(victim, component)));
    }

    private void threaten(Part part, NamedDeclaration cause) {
        threats.computeIfAbsent(part.getName(), name -> new LinkedHashSet<>()).add(cause.getName());
    }

    private List<Remedy> best() {
        Stream<Remedy> causes = lines(shares)
                .map(line -> remedy(
                        (line.first().subject().kind() == Result.Kind.GROUP
                                        ? "Removing the common cause "
                                        : "Containing the failures of ")
                                + label(line),
                        line.first()));
        Stream<Remedy> components = lines(importance)
                .filter(line -> line.first().subject().kind() == Result.Kind.COMPONENT)
                .map(this::ofComponent);
        return Stream.concat(causes, components)
                .filter(remedy -> remedy.own > 0 && remedy.own >= remedy.share / 2)
                .sorted(Comparator.comparing(remedy -> -(float) remedy.own))
                .limit(SHOWN)
                .toList();
    }

    private Remedy ofComponent(Folding.Line<Result> line) {
        String name = line.first().subject().name();
        Set<String> causes = threats.getOrDefault(name, Set.of());
        Result lone = importance.get(loneEvents.get(name));
        if (lone != null && !causes.isEmpty()) {
            return remedy("Preventing the independent failures of " + label(line), lone);
        }
        Remedy whole = remedy("Making " + label(line) + " perfect", line.first());
        double common = causes.stream()
                .map(shares::get)
                .filter(Objects::nonNull)
                .mapToDouble(share -> Math.max(0, share.value().orElse(0)))
                .sum();
        return causes.isEmpty()
                ? whole
                : new Remedy(
                        whole.action,
                        whole.share,
                        whole.share - common,
                        "That includes what " + String.join(" and ", causes) + " can do to it. " + whole.remark);
    }

    private static Remedy remedy(String action, Result result) {
        return new Remedy(action, result.value().orElse(0), result.value().orElse(0), result.note());
    }

    private String label(Folding.Line<Result> line) {
        String remark = Stream.of(
                        descriptions.get(line.first().subject().name()),
                        line.count() == 1 ? null : "any one of " + line.count())
                .filter(Objects::nonNull)
                .collect(Collectors.joining("; "));
        return remark.isEmpty() ? line.name() : line.name() + " (" + remark + ")";
    }

    private static Stream<Folding.Line<Result>> lines(Map<String, Result> results) {
        return Folding.of(List.copyOf(results.values())).stream();
    }

    private static Map<String, Result> byName(Optional<Results> results, Measure measure) {
        Map<String, Result> found = new LinkedHashMap<>();
        results.ifPresent(own ->
                own.of(measure).forEach(result -> found.put(result.subject().name(), result)));
        return found;
    }
}
