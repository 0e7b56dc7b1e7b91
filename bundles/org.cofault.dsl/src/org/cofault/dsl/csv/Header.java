package org.cofault.dsl.csv;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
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

    private static final Pattern BEFORE_UNIT = Pattern.compile("(?i)[\\h\\v_,]++(?:in[\\h_]++)?");
    private static final int MOST_WORDS = 5;

    /** A heading that is vague or has a unit counts only if no plain one says the same. */
    static Header of(List<Cell> row) {
        List<String> keys = new ArrayList<>();
        row.forEach(cell -> keys.add(Columns.key(cell.text())));
        boolean statesLaws = keys.contains(Columns.LAW);
        Map<Integer, Cell> units = new HashMap<>();
        for (int column = 0; column < row.size(); column++) {
            Cell cell = row.get(column);
            Matcher parts = WITH_UNIT.matcher(bracketed(Normalizer.normalize(cell.text(), Normalizer.Form.NFKC)));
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

    /** Puts brackets around the unit of a heading such as "MTTR in hours" or "rate_per_year". */
    private static String bracketed(String heading) {
        for (MatchResult gap :
                BEFORE_UNIT.matcher(heading).results().limit(MOST_WORDS).toList()) {
            String name = heading.substring(0, gap.start());
            String unit = heading.substring(gap.end()).replace('_', ' ');
            String key = Columns.vagueKey(Columns.key(name));
            if (Columns.isTimeOrRate(key)
                    && unit.matches("[^(\\[]*")
                    && Unit.parse(key, unit).isPresent()) {
                return name + "(" + unit + ")";
            }
        }
        return heading;
    }

    boolean statesLaws() {
        return keys.contains(Columns.NAME) && keys.contains(Columns.LAW);
    }

    boolean impliesLaws() {
        return keys.contains(Columns.NAME)
                && keys.stream()
                        .anyMatch(key -> key.equals(Columns.PARAMETERS)
                                || Columns.NUMBERS.contains(key)
                                        && !key.equals(Columns.LEVEL)
                                        && !key.equals(Columns.ERROR_FACTOR));
    }
}
