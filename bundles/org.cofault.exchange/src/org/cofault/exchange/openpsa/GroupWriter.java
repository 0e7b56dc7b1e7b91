package org.cofault.exchange.openpsa;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.exchange.common.Obstacles;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.ParametricKind;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Testing;
import org.cofault.model.query.Calculator;
import org.cofault.model.query.Trends;
import org.cofault.transform.numbers.GroupShares;
import org.cofault.transform.numbers.Valuation;

/** Writes parametric groups. Open-PSA splits the probability, so a split of the hazard becomes plain events. */
record GroupWriter(Identifiers names, LawWriter laws, Obstacles obstacles) {
    private static final int MOST_EVENTS = 10_000;

    /** A group whose split is that of Open-PSA, with the given names for its members. */
    Tag group(CcfGroup group, Function<Part, String> memberNames) {
        Parametric cause = (Parametric) group.getCause();
        List<Part> parts = group.getMembers().stream().map(Member::getPart).toList();
        Tag members = new Tag("members");
        List<String> labels = new ArrayList<>(List.of(names.label(group)));
        for (Part part : parts) {
            members.add(Tag.named("basic-event", memberNames.apply(part)));
            // A member has no definition of its own to carry a label.
            if (!names.label(part).isEmpty()) {
                labels.add(memberNames.apply(part) + " = " + names.label(part));
            }
        }
        labels.remove("");
        Tag factors = new Tag("factors");
        // The steps of staggered alpha factors are the Greek letters.
        boolean greek =
                cause.getKind() == ParametricKind.MGL || cause.isCounts() && cause.getTesting() == Testing.STAGGERED;
        List<Tag> values = !cause.isCounts() ? factors(cause) : greek ? laws.steps(group) : alphas(laws.steps(group));
        for (int i = 0; i < values.size(); i++) {
            factors.add(new Tag("factor", values.get(i)).with("level", parts.size() - values.size() + 1 + i));
        }
        return Tag.named("define-CCF-group", names.of(group))
                .with("model", greek ? "MGL" : cause.getKind() + "-factor")
                .labelled(String.join("; ", labels))
                .add(members)
                .add(new Tag("distribution", laws.failure((Component) parts.get(0), 1)))
                .add(factors);
    }

    /** Non-staggered factors in proportion to alpha(k) / k give every event the share that staggered ones do. */
    private List<Tag> factors(Parametric cause) {
        boolean staggered = cause.getTesting() == Testing.STAGGERED;
        List<BigDecimal> weights = new ArrayList<>();
        for (Quantity factor : cause.getFactors()) {
            BigDecimal divisor = BigDecimal.valueOf(staggered ? weights.size() + 1 : 1);
            weights.add(obstacles.precise(factor).divide(divisor, Calculator.PRECISION));
        }
        BigDecimal sum = weights.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        boolean sumsToOne = cause.getKind() == ParametricKind.ALPHA || cause.getKind() == ParametricKind.PHI;

        if (staggered || sumsToOne && sum.compareTo(BigDecimal.ONE) != 0) {
            if (isUncertain(cause)) {
                return shares(
                        cause, cause.getFactors().stream().map(laws::quantity).toList());
            }
            return weights.stream()
                    .map(weight -> Tag.number(weight.divide(sum, MathContext.DECIMAL64)))
                    .toList();
        }
        return cause.getFactors().stream().map(laws::quantity).toList();
    }

    /** The same as formulas, so that the factors sum to 1 in every draw. */
    private static List<Tag> shares(Parametric cause, List<Tag> given) {
        List<Tag> weights = IntStream.range(0, given.size())
                .mapToObj(i -> i > 0 && cause.getTesting() == Testing.STAGGERED
                        ? new Tag("div", given.get(i), Tag.number(BigDecimal.valueOf(i + 1)))
                        : given.get(i))
                .toList();
        return weights.stream()
                .map(weight -> new Tag("div", weight, new Tag("add").addAll(weights)))
                .toList();
    }

    private static List<Tag> alphas(List<Tag> steps) {
        List<Tag> alphas = new ArrayList<>();
        for (int order = 0; order <= steps.size(); order++) {
            List<Tag> terms = new ArrayList<>(steps.subList(0, order));
            if (order < steps.size()) {
                terms.add(new Tag("sub", Tag.number(BigDecimal.ONE), steps.get(order)));
            }
            alphas.add(terms.size() == 1 ? terms.get(0) : new Tag("mul").addAll(terms));
        }
        return alphas;
    }

    private static boolean isUncertain(Parametric cause) {
        return cause.isCounts() || cause.getFactors().stream().anyMatch(Trends::isUncertain);
    }

    /** The definitions of the events of a group that splits the hazard, by the members that each fails. */
    Map<List<Part>, Tag> events(CcfGroup group) {
        Map<List<Part>, Tag> events = new LinkedHashMap<>();
        ((Parametric) group.getCause()).getFactors().forEach(obstacles::precise);
        if (isUncertain((Parametric) group.getCause())) {
            laws.average(group);
        }
        if (GroupShares.eventCount(group) > MOST_EVENTS) {
            obstacles.add(group, "has 'split hazard' and more than " + MOST_EVENTS + " events");
            return events;
        }
        double[] shares = GroupShares.of(group, Valuation.NOMINAL);
        for (List<Part> members : GroupShares.events(group)) {
            double share = shares[members.size() - 1];
            if (share > 0) {
                String name =
                        members.stream().map(names::of).collect(Collectors.joining("-", names.of(group) + "-", ""));
                events.put(
                        members,
                        Tag.named("define-basic-event", names.claim(name))
                                .labelled(GroupShares.eventName(group, members))
                                .add(laws.failure((Component) members.get(0), share)));
            }
        }
        return events;
    }
}
