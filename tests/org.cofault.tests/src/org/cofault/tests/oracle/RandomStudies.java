package org.cofault.tests.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Measure;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.tests.support.Analyses;

/** Seeded models with choices, a cost and a weight, to which a test adds requirements and an aim. */
public final class RandomStudies {
    private static final int STAGE_FORMS = 7;

    private final SplittableRandom random;
    private final StringBuilder text = new StringBuilder();
    private final Map<String, int[]> ranges = new LinkedHashMap<>();

    /** A design with its worst unreliability. */
    public record Row(Map<String, Integer> choices, BigDecimal cost, BigDecimal weight, double risk) {}

    private RandomStudies(long seed) {
        random = new SplittableRandom(seed);
    }

    /** A few dozen designs, whose branches share a part, a group and a propagating failure. */
    public static RandomStudies tangled(int seed) {
        RandomStudies study = new RandomStudies(seed);
        study.choice("n", 1, 3);
        study.choice("m", 0, 3);
        study.choice("guard", 0, 1);
        study.add("component a[n] { state ok level 2 probability rest state weak level 1 probability ?"
                + " state burst level 0 probability ? * (1 - 0.9 * guard) fails hub, c }");
        study.add("component b[m] fixed(failure = ?) level 1 component c fixed(failure = ?) level 2");
        study.add("component hub fixed(failure = ?) level 3");
        study.add("ccf storm of a[*] at 0.5, b[*], c : shock(probability = ? / (1 + guard))");
        study.add(List.of(
                        "block all = sum(series(hub, sum(a[*])), series(hub, c), b[*])",
                        "block all = series(parallel(a[*], c), sum(hub, b[*]))",
                        "block all = parallel(series(sum(a[*], b[*]), hub), series(c, sum(b[*])))")
                .get(seed % 3));
        study.add("top all analysis { demand " + (seed % 2 == 0 ? "1, 2" : "2") + " }");
        return study.priced(seed % 2 == 0);
    }

    /** Over 300 designs of stages in series. The seed picks the forms of the stages and of the demand. */
    public static RandomStudies series(int seed) {
        RandomStudies study = new RandomStudies(seed);
        study.add("import \"patterns\" subsystem Bank(n, q) { component u[n] fixed(failure = q) level 2"
                + " block out = sum(u[*]) ccf same of u[*] : shock(probability = q / 9) top out }");
        study.choice("care", 0, 1);
        for (int stage = 0; stage < 4; stage++) {
            String name = "n" + stage;
            int form = (seed + 2 * stage) % STAGE_FORMS;
            int least = form == 0 || form == 1 ? 0 : 1;
            study.choice(name, least, least + (stage == 0 ? 2 : 3));
            study.add(stage(form)
                    .replace("#", Integer.toString(stage))
                    .replace("~", stage < 2 ? "(1 - 0.5 * care)" : "1"));
        }
        study.add("block rear = series(s2, s3) block all = series(s0, s1, rear) top all");
        study.add(List.of(
                        "analysis { time 1 }",
                        "analysis { time 0.5, 2 demand 1, 2 }",
                        "component load profile(2 for 3, 0 for 1, 3 for 1, 1 for 5) analysis { time 1, 2 demand load }",
                        "analysis { time 1 demand 2 }")
                .get(seed % 4));
        return study.priced(seed % 3 == 1);
    }

    private static String stage(int form) {
        return switch (form) {
            case 0 -> "component c#[n#] fixed(failure = ? * ~) level 3 block s# = parallel(c#[*])";
            case 1 ->
                "component c#[n#] exponential(rate = ? * ~) level 1 component d# fixed(failure = ?) level 2 block"
                        + " s# = sum(c#[*], d#)";
            case 2 -> "block s# : Bank(n = n#, q = ? * ~)";
            // More of these can make things worse.
            case 3 ->
                "component c#[n#] { state ok level 3 probability rest state off level 0 probability ? * ~"
                        + " state burst level 0 probability ? / 4 fails d# } component d# fixed(failure = ?) level 3"
                        + " block s# = series(parallel(c#[*]), d#)";
            // With 4 the probability is below 0, and the model invalid.
            case 4 -> "component c# fixed(failure = ? * ~ * (3.5 - n#) / 3) level 3 block s# = parallel(c#)";
            case 5 ->
                "component c#[n# + 1] repairable(rate = ? * ~, repair = 1) level 1.5 block s# = sum(c#[*]) ccf g#"
                        + " of c#[*] : beta(?)";
            default -> "component c#[n#] weibull(scale = 4 / ~, shape = 2) level 3 block s# = parallel(c#[*])";
        };
    }

    public String text() {
        return text.toString();
    }

    /** Analyses every design, and leaves out the invalid ones. */
    public List<Row> exhaust() throws AnalysisException {
        PreparedAnalysis prepared = Analyser.prepare(Analyses.model(text()));
        List<Map<String, Integer>> designs = List.of(Map.of());
        for (Map.Entry<String, int[]> range : ranges.entrySet()) {
            designs = designs.stream()
                    .flatMap(before -> IntStream.rangeClosed(range.getValue()[0], range.getValue()[1])
                            .mapToObj(value -> {
                                Map<String, Integer> longer = new HashMap<>(before);
                                longer.put(range.getKey(), value);
                                return longer;
                            }))
                    .toList();
        }
        List<Row> rows = new ArrayList<>();
        for (Map<String, Integer> design : designs) {
            Request request = Analyses.asking(Measure.UNRELIABILITY, Measure.PARAMETER);
            for (Map.Entry<String, Integer> choice : design.entrySet()) {
                request = request.withParameter(choice.getKey(), BigDecimal.valueOf(choice.getValue()));
            }
            try {
                Results results = prepared.analyse(request);
                rows.add(new Row(
                        design,
                        parameter(results, "cost"),
                        parameter(results, "weight"),
                        results.of(Measure.UNRELIABILITY).stream()
                                .mapToDouble(row -> row.value().orElseThrow())
                                .max()
                                .orElseThrow()));
            } catch (AnalysisException refusal) {
                assertEquals(AnalysisException.Reason.MODEL, refusal.reason());
            }
        }
        return rows;
    }

    private static BigDecimal parameter(Results results, String name) {
        return BigDecimal.valueOf(
                Analyses.about(results, Measure.PARAMETER, name).value().orElseThrow());
    }

    private void choice(String name, int least, int most) {
        ranges.put(name, new int[] {least, most});
        add("choice " + name + " = 1 in " + least + " to " + most);
    }

    private RandomStudies priced(boolean withRebates) {
        for (String total : List.of("cost", "weight")) {
            add("parameter " + total + " = 1.5"
                    + ranges.keySet().stream()
                            .map(name -> (withRebates && random.nextInt(3) == 0 ? " - " : " + ")
                                    + BigDecimal.valueOf(random.nextInt(40), 1) + " * " + name)
                            .collect(Collectors.joining()));
        }
        return this;
    }

    /** Each question mark becomes a small probability. */
    private void add(String line) {
        text.append(Pattern.compile("\\?").matcher(line).replaceAll(mark -> BigDecimal.valueOf(
                                random.nextInt(10, 200), 3)
                        .toString()))
                .append('\n');
    }
}
