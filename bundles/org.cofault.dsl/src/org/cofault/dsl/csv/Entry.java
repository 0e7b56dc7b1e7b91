package org.cofault.dsl.csv;

import java.util.Map;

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
     */
    record Figure(Cell cell, boolean typed) {}
}
