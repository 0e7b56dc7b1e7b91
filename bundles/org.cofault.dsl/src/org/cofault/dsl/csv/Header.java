package org.cofault.dsl.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What each column of a row would hold, if that row were the header.
 *
 * @param keys by column; one that is not in {@link Columns#ALL} is unknown
 * @param units those that the headings state, by column
 */
record Header(List<String> keys, Map<Integer, Cell> units) {
    private static final Pattern WITH_UNIT = Pattern.compile("([^(\\[]++)[(\\[]([^)\\]]++)[)\\]]");

    /** A heading that is vague or has a unit counts only if no plain one says the same. */
    static Header of(List<Cell> row) {
        List<String> keys = new ArrayList<>();
        row.forEach(cell -> keys.add(Columns.key(cell.text())));
        boolean statesLaws = keys.contains(Columns.LAW);
        Map<Integer, Cell> units = new HashMap<>();
        for (int column = 0; column < row.size(); column++) {
            Cell cell = row.get(column);
            Matcher parts = WITH_UNIT.matcher(cell.text());
            String unit = parts.matches() ? parts.group(2) : "";
            String plain =
                    Columns.key(unit.isEmpty() ? cell.text() : parts.group(1).strip());
            String key = statesLaws ? plain : Columns.vagueKey(plain);
            boolean fits = Unit.isNone(unit)
                    || Columns.NUMBERS.contains(key)
                            && (!statesLaws || Unit.parse(key, unit).isPresent());
            if (fits && Columns.ALL.contains(key) && !keys.contains(key)) {
                keys.set(column, key);
                units.put(column, new Cell(unit, cell.location()));
            }
        }
        return new Header(keys, units);
    }

    boolean statesLaws() {
        return keys.contains(Columns.NAME) && keys.contains(Columns.LAW);
    }

    boolean impliesLaws() {
        return keys.contains(Columns.NAME)
                && keys.stream()
                        .anyMatch(key -> key.equals(Columns.PARAMETERS)
                                || Columns.NUMBERS.contains(key) && !key.equals(Columns.LEVEL));
    }
}
