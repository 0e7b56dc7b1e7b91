package org.cofault.dsl.csv;

import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * One row of a list.
 *
 * @param start the first cell of the row
 * @param texts the name, description and law, as far as they are filled in
 * @param numbers by the names of the parameters, from whichever column
 */
record Entry(Cell start, Map<String, Cell> texts, Map<String, Figure> numbers) {
    /**
     * A number as it is written.
     *
     * @param typed whether it stands in the parameters column, which a spreadsheet does not format
     * @param unit the one that follows the number in its cell, or null
     */
    record Figure(Cell cell, boolean typed, Unit unit) {

        /** A unit may itself start with a digit, as 1/h does, but only after a blank. */
        private static final Pattern UNIT_START = Pattern.compile("(?<=\\d)(?:\\h+|(?=\\D))");

        private static final int LONGEST = 200;

        static Figure of(String key, Cell cell, boolean typed) {
            Figure figure = new Figure(cell, typed, null);
            String text = cell.text();
            if (Columns.isTimeOrRate(key) && text.length() <= LONGEST) {
                for (MatchResult gap : UNIT_START.matcher(text).results().toList()) {
                    Cell number = new Cell(text.substring(0, gap.start()), cell.location());
                    Optional<Unit> unit = Unit.parse(key, text.substring(gap.end()));
                    if (unit.isPresent() && !Double.isNaN(CellNumbers.estimate(number))) {
                        figure = new Figure(number, typed, unit.get());
                    }
                }
            }
            return figure;
        }
    }
}
