package org.cofault.report.internal;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Optimum;
import org.cofault.analysis.Optimum.Design;
import org.cofault.analysis.Result;

/** The outcome of a design study, in words and tables. */
public record OptimumWords(Optimum optimum) {
    private static final int GAIN_DIGITS = 3;

    /** A design of the front: what is spent on it, and what that buys. */
    public record Step(Design design, Result spent, Result bought) {}

    /** The answer, and then how sure it is. */
    public List<String> sentences() {
        Design best = optimum.best();
        List<String> lines = new ArrayList<>();
        if (best.meetsRequirements()) {
            lines.add((optimum.proved() ? "The best design has " : "The best design found has ")
                    + optimum.goal().quantity() + " " + ResultWords.cell(best.aim())
                    + ResultWords.circumstances(best.aim()) + ".");
            lines.add(
                    optimum.proved()
                            ? "It is proved best, by " + optimum.method() + "."
                            : "It is the best found by " + optimum.method() + ", and not proved best. "
                                    + optimum.doubt());
        } else {
            lines.add(
                    optimum.proved()
                            ? "No design meets the requirements, as proved by " + optimum.method() + "."
                            : "No design was found that meets the requirements, but one may exist. " + optimum.doubt());
            new Requirements(best.verdicts())
                    .misses()
                    .forEach(miss -> lines.add("In the nearest design found, " + miss));
        }
        lines.add(String.format(
                Locale.ROOT,
                "Designs or stages tried: %,d. Skipped as invalid or without a result: %,d.",
                optimum.solved(),
                optimum.skipped()));
        return lines;
    }

    /** Such as "pumps = 4, wall = 1". */
    public String settings() {
        return changes(Map.of(), optimum.best().choices());
    }

    public Grid choices() {
        return new Grid(
                optimum.best().meetsRequirements() ? "Choices" : "Choices of the nearest design",
                List.of("Choice", "Value"),
                optimum.best().choices().entrySet().stream()
                        .map(choice -> List.of(
                                Cell.key(choice.getKey()),
                                Cell.figure(choice.getValue().toString(), choice.getValue())))
                        .toList());
    }

    /** The quantity of the front that is spent: the aim if only that is a parameter, else that of the requirement. */
    public String spent() {
        return spendsAim() ? optimum.goal().quantity() : traded();
    }

    public String bought() {
        return spendsAim() ? traded() : optimum.goal().quantity();
    }

    /** The front, from the least spent to the most; empty if there is no choice between two designs. */
    public List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        optimum.front().filter(front -> front.size() > 1).ifPresent(front -> front.designs()
                .forEach(design -> {
                    Result traded = design.verdicts().get(front.traded()).worst();
                    if (spendsAim()) {
                        steps.add(0, new Step(design, design.aim(), traded));
                    } else {
                        steps.add(new Step(design, traded, design.aim()));
                    }
                }));
        return steps;
    }

    public Optional<Grid> front() {
        List<Step> steps = steps();
        if (steps.isEmpty()) {
            return Optional.empty();
        }
        List<List<Cell>> rows = new ArrayList<>();
        Step before = null;
        for (Step step : steps) {
            String changes =
                    before != null ? changes(before.design.choices(), step.design.choices()) : first(step.design);
            rows.add(List.of(
                    Cell.of(step.spent),
                    Cell.of(step.bought),
                    before == null ? Cell.BLANK : gain(before, step),
                    Cell.remark(changes)));
            before = step;
        }
        return Optional.of(new Grid(
                "Trade-off between " + spent() + " and " + bought(),
                List.of(spent(), bought(), "Gain per unit of " + spent(), "Choices that change"),
                rows));
    }

    /** What the front covers. */
    public String scope() {
        Optimum.Front front = optimum.front().orElseThrow();
        return (front.complete()
                        ? "Each design of the trade-off meets the requirements, and no other that does is better in"
                                + " both."
                        : "The trade-off is only among the designs found that meet the requirements. Better ones"
                                + " may lie between its rows.")
                + (front.size() > front.designs().size()
                        ? " It lists " + front.designs().size() + " of " + front.size() + " designs."
                        : "");
    }

    private String traded() {
        return optimum.best()
                .verdicts()
                .get(optimum.front().orElseThrow().traded())
                .quantity();
    }

    private boolean spendsAim() {
        Design best = optimum.best();
        return best.aim().measure() == Measure.PARAMETER
                && best.verdicts()
                                .get(optimum.front().orElseThrow().traded())
                                .worst()
                                .measure()
                        != Measure.PARAMETER;
    }

    private static String first(Design design) {
        String others = changes(
                Map.of(),
                design.choices().entrySet().stream()
                        .filter(choice -> choice.getValue() != 0)
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, Map.Entry::getValue, Integer::sum, LinkedHashMap::new)));
        return others.isEmpty() ? "all 0" : others + (design.choices().containsValue(0) ? ", the others 0" : "");
    }

    private static String changes(Map<String, Integer> before, Map<String, Integer> after) {
        return after.entrySet().stream()
                .filter(choice -> !choice.getValue().equals(before.get(choice.getKey())))
                .map(choice -> choice.getKey()
                        + (before.isEmpty() ? " = " : " " + before.get(choice.getKey()) + " → ")
                        + choice.getValue())
                .collect(Collectors.joining(", "));
    }

    private static Cell gain(Step before, Step after) {
        double gain = difference(before.bought, after.bought) / difference(before.spent, after.spent);
        return Cell.derived(
                Double.isNaN(gain) ? "-" : Numbers.rounded(gain, GAIN_DIGITS, RoundingMode.HALF_EVEN),
                gain,
                List.of(before.bought, before.spent, after.bought, after.spent));
    }

    private static double difference(Result one, Result other) {
        return Math.abs(
                one.measure() == Measure.RELIABILITY
                        ? one.complement().orElse(Double.NaN)
                                - other.complement().orElse(Double.NaN)
                        : one.value().orElse(Double.NaN) - other.value().orElse(Double.NaN));
    }
}
