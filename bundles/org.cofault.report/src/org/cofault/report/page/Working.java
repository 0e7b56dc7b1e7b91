package org.cofault.report.page;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cofault.analysis.Measure;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.query.Systems;
import org.cofault.report.diagram.NodeWording;
import org.cofault.report.internal.Grid;
import org.cofault.report.internal.Numbers;
import org.cofault.report.internal.ResultWords;
import org.cofault.transform.bn.ChanceNode;
import org.cofault.transform.bn.JointPattern;
import org.cofault.transform.calculus.DynamicModule;
import org.cofault.transform.calculus.GroupEvent;
import org.cofault.transform.calculus.Occurrence;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.calculus.StateDraw;
import org.cofault.transform.calculus.StateScope;
import org.cofault.transform.calculus.Traced;
import org.cofault.transform.modules.Derivation;
import org.cofault.transform.modules.Derivation.Case;
import org.cofault.transform.modules.SolvedModule;
import org.cofault.transform.modules.SolvedModule.Step;
import org.cofault.transform.numbers.Behaviours;
import org.cofault.transform.ugf.Conditioning;
import org.cofault.transform.ugf.UgfModel;

/** The working of a small model, module by module: each u-function as a polynomial, and each node's table. */
final class Working {
    private static final int MOST_PARTS = 30;
    private static final int MOST_STEPS = 250;
    private static final int MOST_CASES = 20_000;
    private static final int MOST_ROWS = 32;
    private static final int MOST_TERMS = 60;
    private static final int MOST_CONDITIONAL_LINES = 12;

    private final Derivation derivation;
    private final Html html;
    private final Map<Traced, String> labels = new HashMap<>();
    private final Map<String, Integer> helpers = new HashMap<>();

    Working(Derivation derivation, Html html) {
        this.derivation = derivation;
        this.html = html;
    }

    static boolean suits(SystemInstance model) {
        return Systems.declared(model, Part.class).size() <= MOST_PARTS;
    }

    void write(Review review) {
        List<SolvedModule> modules = derivation.modules();
        if (modules.isEmpty()) {
            return;
        }
        html.element(
                "h3",
                "The working" + ResultWords.circumstances(review.moment.time(), Optional.empty(), Measure.PROBABILITY));
        if (derivation.caseCount() > MOST_CASES
                || modules.stream().mapToInt(module -> module.steps().size()).sum() > MOST_STEPS) {
            html.element("p class=\"aside\"", "It has too many steps or cases to be written out.");
            return;
        }
        html.element(
                "p class=\"aside\"",
                "The system falls into independent modules, and each hands its u-function to the next."
                        + " In a u-function the exponents are levels and the coefficients their probabilities."
                        + " The operator \u2297 multiplies coefficients and applies its rule to exponents."
                        + " A name with a number, such as pump/1, is an intermediate value."
                        + " Parameters have their nominal values"
                        + (review.request.evidence().isEmpty() ? "." : ", and the evidence is not yet applied."));
        derivation.dynamic().forEach(model -> DynamicWorking.write(html, model));
        derivation.system().patterns().forEach(pattern -> ChainWorking.write(html, pattern));
        List<List<Case>> cases = derivation.cases();
        for (int i = 0; i < modules.size(); i++) {
            module(i + 1, modules.get(i), cases.get(i));
        }
    }

    private void module(int number, SolvedModule module, List<Case> cases) {
        List<Step> given = module.steps().stream()
                .filter(step -> step.function() == null
                        && !labels.containsKey(step.inputs().get(0)))
                .toList();
        module.steps().forEach(this::name);
        List<Conditioning> conditionings = module.model() instanceof UgfModel ugf ? ugf.getConditionings() : List.of();
        html.markup("<div class=\"working\">\n")
                .element(
                        "h4",
                        "Module " + number + ": " + labels.get(module.top()) + ", as a "
                                + (module.model() instanceof UgfModel ? "UGF" : "BN") + " model");
        given.forEach(step -> line(
                symbol(step.element()) + " = " + polynomial(step.element(), cases),
                meaning(step.inputs().get(0))));
        if (!conditionings.isEmpty()) {
            html.element(
                    "p",
                    conditionings.stream()
                            .map(this::explained)
                            .collect(Collectors.joining(", ", "Conditioned on ", ".")));
        }
        List<Step> functions =
                module.steps().stream().filter(step -> step.function() != null).toList();
        for (Step step : functions) {
            List<Traced> conditions = conditionings.stream()
                    .<Traced>map(Conditioning::getCondition)
                    .filter(condition -> isOpenAt(condition, step, module))
                    .toList();
            composition(
                    step,
                    module.model() instanceof UgfModel,
                    conditions.isEmpty() ? conditions : telling(conditions, step, cases),
                    cases);
        }
        html.markup("<div class=\"tables\">\n");
        functions.forEach(step -> table(step, cases));
        html.markup("</div>\n</div>\n");
    }

    private void name(Step step) {
        Traced named = step.function() == null ? step.inputs().get(0) : step.element();
        labels.put(
                step.element(),
                labels.computeIfAbsent(
                        named,
                        key -> key.getRole() == Role.HELPER
                                ? key.getName() + "/" + helpers.merge(key.getName(), 1, Integer::sum)
                                : key.getName()));
    }

    private static String meaning(Traced origin) {
        if (origin instanceof ChanceNode root && root.getDistribution() instanceof JointPattern joint) {
            return "from the chain " + joint.getChain().getName() + ", whose table says what the exponents count";
        }
        if (origin instanceof DynamicModule) {
            return "from the dynamic module; an exponent has one bit set for each failed output";
        }
        if (origin instanceof ChanceNode root
                && root.getDistribution() instanceof StateDraw draw
                && draw.getBehaviour() instanceof StateSpace space
                && !draw.getStateLevels().equals(Behaviours.levels(space))) {
            return "exponents count off the states from 0: "
                    + space.getStates().stream().map(State::getName).collect(Collectors.joining(", "))
                    + (draw.getScope() == StateScope.ALL
                            ? ""
                            : "; given that it is " + draw.getScope().getLiteral());
        }
        boolean event = origin instanceof ChanceNode root
                && (root.getDistribution() instanceof Occurrence || root.getDistribution() instanceof GroupEvent);
        if (origin instanceof ChanceNode root
                && root.getDistribution() instanceof StateDraw draw
                && origin.getRole() != Role.PART) {
            return draw.getScope() == StateScope.ALL
                    ? "before anything hits it"
                    : "given that it is " + draw.getScope().getLiteral();
        }
        return origin.getRole() == Role.PART ? "" : NodeWording.of(origin) + (event ? ", 0 if it occurs" : "");
    }

    private String explained(Conditioning conditioning) {
        return labels.get(conditioning.getCondition())
                + switch (conditioning.getReason()) {
                    case COMMON_CAUSE -> " (common cause)";
                    case PROPAGATED_FAILURE -> " (propagated failure)";
                    case SHARED_PART -> " (shared)";
                };
    }

    /** Whether a step depends on the condition, and none of its inputs has yet gathered all that does. */
    private static boolean isOpenAt(Traced condition, Step step, SolvedModule module) {
        Map<Traced, Set<Traced>> usersBelow = new HashMap<>();
        for (Step own : module.steps()) {
            Set<Traced> users = new HashSet<>();
            own.inputs()
                    .forEach(input -> users.addAll(
                            input == condition ? Set.of(own.element()) : usersBelow.getOrDefault(input, Set.of())));
            usersBelow.put(own.element(), users);
        }
        List<? extends Traced> dependent = step.inputs().stream()
                .filter(input -> input == condition || !usersBelow.get(input).isEmpty())
                .toList();
        return dependent.size() > 1
                || dependent.size() == 1 && !usersBelow.get(dependent.get(0)).equals(usersBelow.get(module.top()));
    }

    /** Leaves out a condition that follows from the earlier ones, and all if the step's table says as much. */
    private static List<Traced> telling(List<Traced> conditions, Step step, List<Case> cases) {
        List<Traced> kept = new ArrayList<>();
        for (Traced condition : conditions) {
            if (!follows(condition, kept, cases)) {
                kept.add(condition);
            }
        }
        return follows(step.element(), kept, cases) ? List.of() : kept;
    }

    private static boolean follows(Traced element, List<Traced> from, List<Case> cases) {
        return grouped(from, cases).values().stream().allMatch(same -> same.stream()
                .allMatch(one ->
                        one.levels().get(element).compareTo(same.get(0).levels().get(element)) == 0));
    }

    private void composition(Step step, boolean composed, List<Traced> conditions, List<Case> cases) {
        String rule = Html.escaped(NodeWording.of(step.function(), step.inputs().size()));
        String own = symbol(step.element());
        String sum = polynomial(step.element(), cases);
        if (!composed) {
            line(
                    own + " = " + sum,
                    labels.get(step.element()) + " = "
                            + NodeWording.of(step.function(), step.inputs().size()) + "("
                            + String.join(", ", labelsOf(step.inputs())) + ")");
            return;
        }
        String operation = step.inputs().stream()
                .map(input -> "<i>u</i><sub>" + Html.escaped(labels.get(input)) + "</sub>")
                .collect(Collectors.joining(", ", "\u2297<sub>" + rule + "</sub>(", ")"));
        if (conditions.isEmpty()) {
            line(own + " = " + operation + " = " + sum, "");
            return;
        }
        line(own + " = " + operation + ", given (" + Html.escaped(String.join(", ", labelsOf(conditions))) + "):", "");
        Map<String, List<Case>> branches = new LinkedHashMap<>();
        for (List<Case> branch : grouped(conditions, cases).values()) {
            if (probability(branch) > 0) {
                branches.computeIfAbsent(polynomial(step.element(), branch), key -> new ArrayList<>())
                        .addAll(branch);
            }
        }
        html.markup("<div class=\"branches\">\n");
        if (branches.size() <= MOST_CONDITIONAL_LINES) {
            branches.forEach((terms, branch) -> line(
                    terms,
                    "for " + listed(grouped(conditions, branch).keySet()) + ", with probability "
                            + Numbers.rounded(probability(branch))));
        }
        line(
                own + " = " + sum,
                "the weighted sum of "
                        + (branches.size() <= MOST_CONDITIONAL_LINES ? "these" : branches.size() + " polynomials"));
        html.markup("</div>\n");
    }

    private static String listed(Set<List<BigDecimal>> combinations) {
        return combinations.size() > MOST_CONDITIONAL_LINES
                ? combinations.size() + " combinations"
                : combinations.stream()
                        .map(levels -> "(" + String.join(", ", texts(levels)) + ")")
                        .collect(Collectors.joining(" or "));
    }

    /** Rows that the module can never be in are left out. */
    private void table(Step step, List<Case> cases) {
        List<List<String>> rows = new ArrayList<>();
        grouped(step.inputs(), cases).forEach((levels, same) -> {
            List<String> row = texts(levels);
            row.add(Systems.text(same.get(0).levels().get(step.element())));
            row.add(Numbers.rounded(probability(same)));
            rows.add(row);
        });
        String label = labels.get(step.element());
        if (rows.size() > MOST_ROWS) {
            html.element(
                    "p class=\"aside\"", "The table of " + label + " has " + rows.size() + " rows, and is left out.");
            return;
        }
        List<String> header = labelsOf(step.inputs());
        header.addAll(List.of("\u2192 " + label, "Probability"));
        html.table(Grid.ofText("Table of " + label, header, rows));
    }

    private String polynomial(Traced element, List<Case> cases) {
        double total = probability(cases);
        Map<List<BigDecimal>, List<Case>> terms = grouped(List.of(element), cases);
        Map<BigDecimal, Double> weights = new TreeMap<>();
        terms.forEach((level, same) -> weights.put(level.get(0), probability(same)));
        weights.values().removeIf(weight -> weight == 0);
        if (weights.size() > MOST_TERMS) {
            return "a sum of " + weights.size() + " terms";
        }
        StringJoiner sum = new StringJoiner(" + ");
        weights.forEach((level, weight) -> {
            double rest = weights.keySet().stream()
                    .filter(other -> other != level)
                    .mapToDouble(weights::get)
                    .sum();
            sum.add(Polynomials.term(Numbers.probability(weight / total, rest / total), Systems.text(level)));
        });
        return sum.toString();
    }

    private static Map<List<BigDecimal>, List<Case>> grouped(List<? extends Traced> by, List<Case> cases) {
        // There are many cases and few groups, so only the groups are sorted.
        Map<List<BigDecimal>, List<Case>> found = new LinkedHashMap<>();
        for (Case one : cases) {
            found.computeIfAbsent(levels(by, one), key -> new ArrayList<>()).add(one);
        }
        Map<List<BigDecimal>, List<Case>> groups =
                new TreeMap<>(Comparator.comparing(levels -> levels.toArray(BigDecimal[]::new), Arrays::compare));
        found.forEach((levels, same) ->
                groups.computeIfAbsent(levels, key -> new ArrayList<>()).addAll(same));
        return groups;
    }

    private static List<BigDecimal> levels(List<? extends Traced> elements, Case one) {
        List<BigDecimal> levels = new ArrayList<>(elements.size());
        for (Traced element : elements) {
            levels.add(one.levels().get(element));
        }
        return levels;
    }

    private static double probability(List<Case> cases) {
        return cases.stream().mapToDouble(Case::probability).sum();
    }

    private List<String> labelsOf(List<? extends Traced> elements) {
        return new ArrayList<>(elements.stream().map(labels::get).toList());
    }

    private static List<String> texts(List<BigDecimal> levels) {
        return new ArrayList<>(levels.stream().map(Systems::text).toList());
    }

    private String symbol(Traced element) {
        return "<i>u</i><sub>" + Html.escaped(labels.get(element)) + "</sub>(<i>z</i>)";
    }

    private void line(String markup, String remark) {
        html.markup("<p class=\"polynomial\">" + markup
                + (remark.isEmpty() ? "" : " <small>" + Html.escaped(remark) + "</small>") + "</p>\n");
    }
}
