package org.cofault.dsl.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Problem;

/** Tells rows of totals from components. A row that names a law is always a component. */
final class Totals {
    private static final String WORD = "(?:(?:grand|sub)[- ]?)?totals?|sum|summe|gesamt|\u03A3|\u2211";
    private static final Pattern LABEL = Pattern.compile("(?iu)(?:" + WORD + ")\\h*:?");
    private static final Pattern PART_OF_LABEL = Pattern.compile("(?iu)(?<!\\p{L})(?:" + WORD + ")(?!\\p{L})");

    /** A total is often shown with three digits. */
    private static final double ROUNDING = 0.005;

    private final List<Entry> components = new ArrayList<>();
    private final Map<String, Double> sums = new HashMap<>();
    private final Map<String, Double> sumsSinceTotal = new HashMap<>();

    private Totals() {}

    /** The other rows. Each total gets a warning, and so does a last row that may be one. */
    static List<Entry> leaveOut(List<Entry> entries, boolean statesLaws, List<Problem> problems) {
        Totals totals = new Totals();
        for (int row = 0; row < entries.size(); row++) {
            Entry entry = entries.get(row);
            Cell label = entry.texts().getOrDefault(Columns.NAME, entry.start());
            if (totals.isTotal(entry, label, statesLaws)) {
                totals.sumsSinceTotal.clear();
                problems.add(label.warning(
                        Codes.LIST_TOTAL,
                        "This row is taken for totals and is left out. If it is a component, give it a name that does"
                                + " not suggest a total."));
                continue;
            }
            if (!statesLaws && row == entries.size() - 1 && totals.mayBeTotal(entry, label)) {
                problems.add(label.warning(
                        Codes.LIST_TOTAL,
                        "The row " + label.quoted() + " looks like totals, but is read as a component. If it is none,"
                                + " remove it."));
            }
            totals.add(entry);
        }
        return totals.components;
    }

    private boolean isTotal(Entry entry, Cell label, boolean statesLaws) {
        Cell law = entry.texts().get(Columns.LAW);
        if (law != null && !Unit.isNone(law.text()) && !isLabel(law)) {
            return false;
        }
        if (!entry.texts().containsKey(Columns.NAME)) {
            return entry.texts().values().stream().anyMatch(Totals::isLabel) || components.size() > 1 && addsUp(entry);
        }
        return isLabel(label) || PART_OF_LABEL.matcher(label.text()).find() && (statesLaws || addsUp(entry));
    }

    private boolean mayBeTotal(Entry entry, Cell label) {
        return components.size() > 1 && PART_OF_LABEL.matcher(label.text()).find()
                || components.size() > 2 && addsUp(entry);
    }

    static boolean isLabel(Cell cell) {
        return LABEL.matcher(cell.text()).matches();
    }

    private void add(Entry entry) {
        components.add(entry);
        entry.numbers().forEach((key, figure) -> {
            sums.merge(key, CellNumbers.estimate(figure.cell()), Double::sum);
            sumsSinceTotal.merge(key, CellNumbers.estimate(figure.cell()), Double::sum);
        });
    }

    private boolean addsUp(Entry entry) {
        return !entry.numbers().isEmpty() && (agrees(entry, sums) || agrees(entry, sumsSinceTotal));
    }

    private static boolean agrees(Entry entry, Map<String, Double> expected) {
        return entry.numbers().entrySet().stream().allMatch(number -> {
            double sum = expected.getOrDefault(number.getKey(), 0.0);
            return Math.abs(CellNumbers.estimate(number.getValue().cell()) - sum) < ROUNDING * sum;
        });
    }
}
