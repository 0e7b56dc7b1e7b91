package org.cofault.model.validation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.Table;

/**
 * Which rows of a table can match, and a combination that none does. The search fixes one input at a time and follows
 * the rows still in the running. It meets each such set once, so a wide table costs far less than its full product.
 */
final class TableCoverage {
    private static final int MOST_STEPS = 5_000_000;

    private final List<Row> rows;
    private final int[] lastCondition;
    private final BitSet live = new BitSet();
    private List<BigDecimal> uncovered;
    private long steps;

    TableCoverage(Table table, List<NavigableSet<BigDecimal>> inputs) {
        rows = table.getRows();
        lastCondition = rows.stream().mapToInt(TableCoverage::lastCondition).toArray();
        Map<List<Integer>, Choice> open = new LinkedHashMap<>();
        follow(IntStream.range(0, rows.size()).boxed().toList(), null, -1, open);
        for (int column = 0; !open.isEmpty() && isComplete(); column++) {
            open = fix(column, inputs.get(column), open);
        }
    }

    /** Whether the search ran to its end. If not, any row may be live. */
    boolean isComplete() {
        return steps <= MOST_STEPS;
    }

    boolean isLive(int row) {
        return live.get(row);
    }

    /** Levels of the first inputs that no row matches, whatever the others are. */
    Optional<List<BigDecimal>> uncovered() {
        return Optional.ofNullable(uncovered);
    }

    private Map<List<Integer>, Choice> fix(int column, Set<BigDecimal> levels, Map<List<Integer>, Choice> open) {
        Map<List<Integer>, Choice> next = new LinkedHashMap<>();
        open.forEach((candidates, earlier) -> {
            for (BigDecimal level : levels) {
                steps += candidates.size();
                if (isComplete()) {
                    List<Integer> matching = candidates.stream()
                            .filter(row -> matches(row, column, level))
                            .toList();
                    follow(matching, new Choice(earlier, level), column, next);
                }
            }
        });
        return next;
    }

    private void follow(List<Integer> candidates, Choice choice, int column, Map<List<Integer>, Choice> open) {
        if (candidates.isEmpty()) {
            uncovered = uncovered == null ? choice.levels() : uncovered;
            return;
        }
        int certain = 0;
        while (certain < candidates.size() - 1 && lastCondition[candidates.get(certain)] > column) {
            certain++;
        }
        if (lastCondition[candidates.get(0)] <= column) {
            live.set(candidates.get(0));
        } else {
            // Rows after one that is sure to match are out of the running.
            open.putIfAbsent(candidates.subList(0, certain + 1), choice);
        }
    }

    private boolean matches(int row, int column, BigDecimal level) {
        if (column > lastCondition[row]) {
            return true;
        }
        BigDecimal required = rows.get(row).getConditions().get(column).getLevel();
        return required == null || required.compareTo(level) == 0;
    }

    /** The last input for which the row asks a level; -1 if it matches everything. */
    static int lastCondition(Row row) {
        int last = row.getConditions().size() - 1;
        while (last >= 0 && row.getConditions().get(last).getLevel() == null) {
            last--;
        }
        return last;
    }

    private record Choice(Choice earlier, BigDecimal level) {
        List<BigDecimal> levels() {
            List<BigDecimal> levels = new ArrayList<>();
            for (Choice choice = this; choice != null; choice = choice.earlier) {
                levels.add(choice.level);
            }
            Collections.reverse(levels);
            return levels;
        }
    }
}
