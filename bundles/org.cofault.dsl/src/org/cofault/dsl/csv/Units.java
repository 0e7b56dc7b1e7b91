package org.cofault.dsl.csv;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.cofault.dsl.csv.Entry.Figure;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Problem;

/** The units of the columns, from their headings, a row below those, and the cells. All times end up in one unit. */
final class Units {
    private final Map<String, Unit> units = new HashMap<>();
    private final Set<String> refused = new HashSet<>();
    private final List<Problem> problems;

    /** The first figure of each time or rate that has no unit. */
    private final Map<String, Cell> bare = new LinkedHashMap<>();

    /** A unit of time other than the hour, if the column of an argument has one. */
    private Cell convertedColumn;

    private boolean anyConverted;
    private boolean told;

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
            convertedColumn = dependsOnTimeUnit(column) && !Columns.isStandIn(column) ? written : convertedColumn;
            told |= dependsOnTimeUnit(column);
            problems.add(written.note(
                    Codes.LIST_UNIT,
                    "The values of '" + column + "' are converted from " + written.quoted() + "."
                            + (dependsOnTimeUnit(column) ? " All times of the model are in hours." : "")));
        }
    }

    /** For a figure that goes into the model. */
    BigDecimal use(String key, Figure figure, BigDecimal value) {
        Unit unit = unitOf(key, figure);
        if (unit == null && dependsOnTimeUnit(key) && !refused.contains(key)) {
            bare.putIfAbsent(key, figure.cell());
        } else if (unit != null && dependsOnTimeUnit(key) && unit.changesNumbers()) {
            anyConverted = true;
            if (!told) {
                problems.add(figure.cell()
                        .note(
                                Codes.LIST_UNIT,
                                "Values with units are converted. All times of the model are in hours."));
            }
            told = true;
        }
        return convert(key, figure, value);
    }

    BigDecimal convert(String key, Figure figure, BigDecimal value) {
        Unit unit = unitOf(key, figure);
        return unit == null ? value : unit.convert(value, figure.cell());
    }

    /** Once all figures are used, tells of those whose unit is in doubt. */
    void reportBare() {
        bare.forEach((key, cell) -> {
            if (convertedColumn != null && !Columns.isStandIn(key)) {
                problems.add(cell.error(
                        Codes.LIST_UNIT,
                        "It is unclear whether '" + key + "' goes with hours or with " + convertedColumn.quoted()
                                + ". Write the whole list in hours"
                                + (key.equals("mu") ? "." : ", or give it a unit.")));
            } else if (anyConverted) {
                problems.add(cell.warning(
                        Codes.LIST_UNIT,
                        "Values of '" + key + "' without a unit, such as " + cell.quoted() + ", are taken to be "
                                + (Columns.RATES.contains(key) ? "per hour." : "in hours.")
                                + (key.equals("mu") ? "" : " Give their unit in the heading or in the cells.")));
            }
        });
    }

    private Unit unitOf(String key, Figure figure) {
        if (figure.unit() != null || key.equals(Columns.FIT)) {
            return Objects.requireNonNullElse(figure.unit(), Unit.FIT);
        }
        return figure.typed() || key.equals("mu") ? null : units.get(key);
    }

    private static boolean dependsOnTimeUnit(String key) {
        return Columns.isTimeOrRate(key) || key.equals("mu");
    }

    private static String advice(String column) {
        if (column.equals(Columns.FIT)) {
            return "It counts failures in 1e9 hours. For another unit, name the column 'rate'.";
        }
        if (Columns.RATES.contains(column)) {
            return "It is a rate, so write one such as 1/h, 1/year or FIT.";
        }
        return Columns.TIMES.contains(column)
                ? "It is a time, so write one such as h, days or years."
                : "It is a plain number, so leave the unit out.";
    }
}
