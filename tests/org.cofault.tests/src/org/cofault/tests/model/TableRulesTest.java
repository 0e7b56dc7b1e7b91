package org.cofault.tests.model;

import static org.cofault.tests.model.Checks.assertClean;
import static org.cofault.tests.model.Checks.assertError;
import static org.cofault.tests.model.Checks.assertWarning;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TableRulesTest {
    @Test
    void rowsHaveAConditionForEachInput() {
        assertError(
                "row-arity", "1 condition, but the table has 2", "block t = table(a, b) { when 0 then 0 otherwise 1 }");
        assertClean("block t = table(a, b) { when 0, * then 0 otherwise 1 }");
    }

    @Test
    void everyCombinationIsCovered() {
        String table = "block t = table(a, b) { when 0, * then 0 when 1, 1.0 then 1 %s }";
        assertError("table-uncovered", "Add 'when 1, 0 then", table.formatted(""));
        assertClean(table.formatted("when *, 0 then 0"));
    }

    @Test
    void everyRowCanApply() {
        assertError(
                "dead-row",
                "'a' is never at level 2. Its levels are 0, 1.",
                "block t = table(a) { when 2 then 0 otherwise 1 }");
        assertError(
                "dead-row",
                "rows above",
                "block t = table(a, b) { when 0, 0 then 0 when 0, 1 then 0 when 0, * then 1 otherwise 1 }");
        assertError("dead-row", "rows above", "block t = table(a) { otherwise 1 when 0 then 0 }");
        assertWarning(
                "dead-otherwise", "never applies", "block t = table(a) { when 0 then 0 when 1 then 1 otherwise 1 }");
    }

    @Test
    void levelsFollowFromTheOperations() {
        String rest = ") { when 9 then 0 otherwise 1 }\n"
                + "component x { state p level 2 probability 0.5 state q level 3 probability rest }";
        Map.of(
                        "sum(a, x)", "2, 3, 4.",
                        "series(sum(a, b), x)", "0, 1, 2.",
                        "parallel(a, x)", "2, 3.",
                        "needs(2 of a, x, sum(x, b))", "2, 3.",
                        "and(a, x)", "1.",
                        "not(x)", "0.",
                        "table(a) { when 0 then 5 otherwise 6 at 0.5, 7 at 0.5 }", "5, 6, 7.",
                        "network(s, t) { s -> m by x  m -> t by a  s -> t by x }", "2, 3, 4.")
                .forEach(
                        (input, levels) -> assertError("dead-row", "are " + levels, "block t = table(" + input + rest));
    }

    @Test
    void aCauseMakesLevelZeroPossible() {
        String model = "component x { state s level 2 probability 1 }\nblock t = table(x) { when 2 then 1 }\n";
        assertClean(model);
        assertError("table-uncovered", "matches 0", model + "ccf g of x : shock(probability = 0.1)");
        assertError("table-uncovered", "matches 0", model + "dependency g : a fails x");
        assertError("table-uncovered", "matches 0", model + "component y { state s level 0 probability 1 fails x }");
    }

    @Test
    void aWideTableIsJudgedWithoutItsProduct() {
        int width = 60;
        String rows = IntStream.range(0, width)
                .mapToObj(i -> "when " + "*, ".repeat(i) + "0" + ", *".repeat(width - 1 - i) + " then 0\n")
                .collect(Collectors.joining());
        String table = "block t = table(a" + ", a".repeat(width - 1) + ") {\n" + rows;
        assertError("table-uncovered", "matches 1" + ", 1".repeat(width - 1) + ".", table + "}");
        assertClean(table + "otherwise 1 }");
    }

    @Test
    void outcomesFormADistribution() {
        String table = "block t = table(a) { otherwise %s }";
        assertError("probability-sum", "the row in block 't' sum to 0.9", table.formatted("1 at 0.9"));
        assertError("probability-missing", "for each", table.formatted("1 at 0.9, 0"));
        assertError(
                "imprecise-probability",
                "outcomes",
                "parameter p = 0.9 in [0.8, 1] " + table.formatted("1 at p, 0 at 0.1"));
        assertClean("parameter p = 0.9 " + table.formatted("1 at p, 0 at 0.1"));
    }
}
