package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.described;
import static org.cofault.model.validation.Wording.number;
import static org.cofault.model.validation.Wording.quoted;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Condition;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.Table;
import org.eclipse.emf.ecore.EObject;

/** Each combination of a table's inputs has a row, and each row has a combination. */
record TableRules(Findings findings) {
    private static final int MOST_LEVELS_SHOWN = 12;

    void check(Elements elements, Structure structure) {
        List<Table> tables = elements.of(Table.class);
        if (tables.isEmpty()) {
            return;
        }
        Set<Part> forcedToZero = PossibleLevels.forcedToZero(elements);
        Map<EObject, NavigableSet<BigDecimal>> levels = new HashMap<>();
        for (EObject node : structure.bottomUpFrom(tables)) {
            List<NavigableSet<BigDecimal>> inputs =
                    Structure.inputs(node).stream().map(levels::get).toList();
            NavigableSet<BigDecimal> possible =
                    node instanceof Table table ? checkTable(table, inputs) : PossibleLevels.of(node, inputs);
            if (possible != null && forcedToZero.contains(node)) {
                possible.add(BigDecimal.ZERO);
            }
            levels.put(node, possible);
        }
    }

    /** Returns the levels of the table, or null if they are in doubt. */
    private NavigableSet<BigDecimal> checkTable(Table table, List<NavigableSet<BigDecimal>> inputs) {
        TableCoverage coverage = inputs.stream().anyMatch(Objects::isNull) ? null : new TableCoverage(table, inputs);
        boolean judged = coverage != null && coverage.isComplete();
        boolean sound = judged;
        if (coverage != null && coverage.uncovered().isPresent()) {
            reportUncovered(table, coverage.uncovered().get());
            sound = false;
        }
        NavigableSet<BigDecimal> levels = new TreeSet<>();
        boolean shadowed = false;
        for (int i = 0; i < table.getRows().size(); i++) {
            Row row = table.getRows().get(i);
            if (judged ? coverage.isLive(i) : !shadowed) {
                row.getOutcomes().forEach(outcome -> levels.add(outcome.getLevel()));
            } else if (row.getConditions().isEmpty()) {
                findings.warning(
                        Codes.DEAD_OTHERWISE,
                        "The rows above cover every combination, so 'otherwise' never applies.",
                        "Remove it.",
                        row);
            } else {
                reportDead(table, row, inputs);
                sound = false;
            }
            shadowed |= TableCoverage.lastCondition(row) < 0;
        }
        return sound ? levels : null;
    }

    private void reportUncovered(Table table, List<BigDecimal> levels) {
        String combination = IntStream.range(0, table.getInputs().size())
                .mapToObj(i -> i < levels.size() ? number(levels.get(i)) : "*")
                .collect(Collectors.joining(", "));
        findings.error(
                Codes.TABLE_UNCOVERED,
                "No row of " + described(table) + " matches " + combination + ".",
                "Add 'when " + combination + " then ...' or an 'otherwise' row.",
                table);
    }

    private void reportDead(Table table, Row row, List<NavigableSet<BigDecimal>> inputs) {
        for (int i = 0; i < inputs.size(); i++) {
            Condition condition = row.getConditions().get(i);
            NavigableSet<BigDecimal> possible = inputs.get(i);
            if (condition.getLevel() != null && possible != null && !possible.contains(condition.getLevel())) {
                String input = Structure.node(table.getInputs().get(i)) instanceof Part part
                        ? quoted(part)
                        : "input " + (i + 1);
                String shown = possible.stream()
                        .limit(MOST_LEVELS_SHOWN)
                        .map(Wording::number)
                        .collect(Collectors.joining(", ", "", possible.size() > MOST_LEVELS_SHOWN ? " and more" : ""));
                findings.error(
                        Codes.DEAD_ROW,
                        "This row never applies: " + input + " is never at level " + number(condition.getLevel())
                                + ". Its levels are " + shown + ".",
                        condition);
                return;
            }
        }
        findings.error(
                Codes.DEAD_ROW,
                "This row never applies: the rows above match all that it does.",
                "Move it up or remove it.",
                row);
    }
}
