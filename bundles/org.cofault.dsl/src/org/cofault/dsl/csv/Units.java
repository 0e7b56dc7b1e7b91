package org.cofault.dsl.csv;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cofault.dsl.csv.Entry.Figure;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Problem;

/** The units of the columns, from their headings and from a row below those. All times end up in one unit. */
final class Units {
    private final Map<String, Unit> units = new HashMap<>();
    private final Set<String> refused = new HashSet<>();
    private final List<Problem> problems;

    /** A unit of time other than the hour, if there is one. */
    private Cell converted;

    Units(List<Problem> problems) {
        this.problems = problems;
    }

    void declare(String column, Cell written) {
        if (Unit.isNone(written.text())) {
            return;
        }
        Optional<Unit> unit = Unit.parse(column, written.text());
        if (unit.isEmpty()) {
            refused.add(column);
            problems.add(written.error(
                    Codes.LIST_UNIT, written.quoted() + " is no known unit of '" + column + "'. " + advice(column)));
        } else if (!units.computeIfAbsent(column, key -> unit.get()).equals(unit.get())) {
            problems.add(written.error(Codes.LIST_UNIT, "The heading gives '" + column + "' another unit. Keep one."));
        } else if (unit.get().changesNumbers()) {
            converted = dependsOnTimeUnit(column) ? written : converted;
            problems.add(written.note(
                    Codes.LIST_UNIT,
                    "The values of '" + column + "' are converted from " + written.quoted() + "."
                            + (dependsOnTimeUnit(column) ? " All times of the model are in hours." : "")));
        }
    }

    BigDecimal convert(String key, Figure figure, BigDecimal value) {
        Unit unit = figure.typed() || key.equals("mu") ? null : units.get(key);
        if (unit != null) {
            return unit.convert(value, figure.cell());
        }
        if (converted != null && dependsOnTimeUnit(key) && refused.add(key)) {
            problems.add(figure.cell()
                    .error(
                            Codes.LIST_UNIT,
                            "It is unclear whether '" + key + "' goes with hours or with " + converted.quoted()
                                    + ". Write the whole list in hours"
                                    + (key.equals("mu") ? "." : ", or give it a column with a unit.")));
        }
        return value;
    }

    private static boolean dependsOnTimeUnit(String key) {
        return Columns.RATES.contains(key) || Columns.TIMES.contains(key) || key.equals("mu");
    }

    private static String advice(String column) {
        if (Columns.RATES.contains(column)) {
            return "It is a rate, so write one such as 1/h, 1/year or FIT.";
        }
        return Columns.TIMES.contains(column)
                ? "It is a time, so write one such as h, days or years."
                : "It is a plain number, so leave the unit out.";
    }
}
