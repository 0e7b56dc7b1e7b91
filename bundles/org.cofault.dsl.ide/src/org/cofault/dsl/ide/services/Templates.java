package org.cofault.dsl.ide.services;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whole constructs to propose where their first keyword fits. Angle brackets mark the placeholders. */
final class Templates {
    private record Template(String label, String pattern) {}

    private static final Pattern PLACEHOLDER = Pattern.compile("<([^<>]+)>");
    private static final List<Template> ALL = List.of(
            new Template(
                    "component with states",
                    "component <Name> {\n  state <working> level <1> probability <0.99>\n"
                            + "  state <failed> level 0 probability rest\n}"),
            new Template("component with a failure rate", "component <Name> exponential(rate = <1e-4>)"),
            new Template(
                    "component with transitions",
                    "component <Name> {\n  state up level <1> initial\n  state down level 0\n"
                            + "  transition up -> down rate <1e-4>\n  transition down -> up rate <0.1>\n}"),
            new Template("type with a failure rate", "type <Name> exponential(rate = <1e-4>)"),
            new Template("parameter with bounds", "parameter <name> = <0.01> in [<0.005>, <0.02>]"),
            new Template("parameter with a distribution", "parameter <name> ~ lognormal(mean = <1e-3>, ef = <3>)"),
            new Template("choice within a range", "choice <name> = <2> in <1> to <4>"),
            new Template("require a limit", "require <name> : <unreliability> <= <0.01>"),
            new Template(
                    "initiator with a fork",
                    "initiator <Name> rate <0.1> / year {\n  fork <A> {\n    works: end <safe>\n    fails: end"
                            + " <lost>\n  }\n}"),
            new Template(
                    "tree with a fork",
                    "tree <Name> {\n  fork <A> {\n    works: end <safe>\n    fails: end <lost>\n  }\n}"),
            new Template("fork on a part", "fork <A> {\n  works: end <safe>\n  fails: end <lost>\n}"),
            new Template(
                    "fork by chance",
                    "fork \"<Question>\" {\n  case yes at <0.9>: end <safe>\n  case no at rest: end <lost>\n}"),
            new Template("block in series", "block <Name> = series(<A>, <B>)"),
            new Template("block in parallel", "block <Name> = parallel(<A>, <B>)"),
            new Template("block from a subsystem", "block <name> : <Subsystem>"),
            new Template(
                    "subsystem with arguments",
                    "subsystem <Name>(part source, size = <2>) {\n  component unit[size] exponential(rate = <1e-4>)\n"
                            + "  block output = supported(sum(unit[*]) by source)\n  top output\n}"),
            new Template("component array", "component <name>[<3>] exponential(rate = <1e-4>)"),
            new Template("supported(level by others)", "supported(<A> by <B>)"),
            new Template("repairable(mttf, mttr)", "repairable(mttf = <5> years, mttr = <8> h)"),
            new Template("gate of a fault tree", "gate <Name> = <or>(<A>, <B>)"),
            new Template("ccf with a beta factor", "ccf <Name> of <A>, <B> : beta(<0.1>)"),
            new Template("ccf with a shock", "ccf <Name> of <A>, <B> : shock(probability = <0.001>)"),
            new Template("ccf with a recurring shock", "ccf <Name> of <A>, <B> : shock(rate = <1e-4>) recurring"),
            new Template("crew for repairs", "crew <Name> of <A>, <B> size <1>"),
            new Template("profile(level for duration)", "profile(<100> for <8> h, <60> for <16> h)"),
            new Template("profile(file)", "profile(\"<load.csv>\")"),
            new Template("dependency on a trigger", "dependency <Name> : <Trigger> fails <A>"),
            new Template("analysis over time", "analysis {\n  time <0> to <8760> step <730>\n}"),
            new Template("state with a probability", "state <name> level <1> probability <0.9>"),
            new Template("transition at a rate", "transition <from> -> <to> rate <1e-4>"),
            new Template("fixed(failure)", "fixed(failure = <0.01>)"),
            new Template("exponential(rate)", "exponential(rate = <1e-4>)"),
            new Template("weibull(scale, shape)", "weibull(scale = <10000>, shape = <1.5>)"),
            new Template("lognormal(mu, sigma)", "lognormal(mu = <9>, sigma = <0.5>)"),
            new Template("repairable(rate, repair)", "repairable(rate = <1e-4>, repair = <0.1>)"),
            new Template("tested(rate, interval)", "tested(rate = <1e-5>, interval = <730>)"),
            new Template("needs(k of inputs)", "needs(<2> of <A>, <B>, <C>)"),
            new Template("vote(k of inputs)", "vote(<2> of <A>, <B>, <C>)"),
            new Template("table with rows", "table(<A>, <B>) {\n  when <1>, <*> then <1>\n  otherwise <0>\n}"),
            new Template(
                    "network with links",
                    "network(start, end) {\n  start -> middle by <A>\n  middle -> end by <B>\n}"));

    /** Apart from the others, as 'lognormal' is a law and 'beta' a cause too. */
    private static final List<Template> DISTRIBUTIONS = List.of(
            new Template("lognormal(mean, ef)", "lognormal(mean = <1e-3>, ef = <3>)"),
            new Template("lognormal(median, ef)", "lognormal(median = <1e-3>, ef = <3>)"),
            new Template("gamma(shape, rate)", "gamma(shape = <2.5>, rate = <50000>)"),
            new Template("beta(alpha, beta)", "beta(alpha = <1.5>, beta = <200>)"),
            new Template("uniform(min, max)", "uniform(min = <0.01>, max = <0.02>)"),
            new Template("loguniform(min, max)", "loguniform(min = <1e-4>, max = <1e-2>)"),
            new Template("triangular(min, mode, max)", "triangular(min = <0.01>, mode = <0.02>, max = <0.05>)"),
            new Template("normal(mean, stddev)", "normal(mean = <0.1>, stddev = <0.01>)"),
            new Template(
                    "histogram(min, max, weight)",
                    "histogram(min = <0>, max = <0.1>, weight = <3>, max = <0.2>, weight = <1>)"));

    private Templates() {}

    static List<Completion> startingWith(String keyword, boolean distribution, Region replaced, String lineEnd) {
        return (distribution ? DISTRIBUTIONS : ALL)
                .stream()
                        .filter(template -> template.pattern.startsWith(keyword + " ")
                                || template.pattern.startsWith(keyword + "("))
                        .map(template -> expand(template.label, template.pattern.replace("\n", lineEnd), replaced))
                        .toList();
    }

    private static Completion expand(String label, String pattern, Region replaced) {
        StringBuilder text = new StringBuilder();
        List<Region> placeholders = new ArrayList<>();
        Matcher matcher = PLACEHOLDER.matcher(pattern);
        while (matcher.find()) {
            matcher.appendReplacement(text, "$1");
            placeholders.add(Region.between(text.length() - matcher.group(1).length(), text.length()));
        }
        matcher.appendTail(text);
        return new Completion(
                Completion.Kind.TEMPLATE, label, "template", replaced, text.toString(), List.copyOf(placeholders));
    }
}
