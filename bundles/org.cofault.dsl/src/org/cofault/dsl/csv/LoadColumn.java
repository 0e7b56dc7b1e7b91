package org.cofault.dsl.csv;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One column in the file of a profile, with a cell for each row of data.
 *
 * @param heading an empty cell if there is none
 * @param number counted from 1
 */
record LoadColumn(Cell heading, int number, List<Cell> cells) {
    LoadHeading kind() {
        return LoadHeading.of(heading);
    }

    /** For a message. */
    String name() {
        return heading.isEmpty() ? "column " + number : "the column " + heading.quoted();
    }

    /** To start a sentence. */
    String subject() {
        return Character.toUpperCase(name().charAt(0)) + name().substring(1);
    }

    /** Whether most of its cells are numbers. The others are then faults. */
    boolean holdsNumbers() {
        return mostly(LoadTable::isNumber);
    }

    /** Whether most of its cells are dates or times of day. */
    boolean holdsStamps() {
        return mostly(Stamps::isStamp);
    }

    boolean rises() {
        return steps().allMatch(step -> step > 0);
    }

    boolean risesEvenly() {
        return rises() && steps().distinct().count() == 1;
    }

    boolean startsLow() {
        double first = CellNumbers.estimate(cells.get(0));
        return first == 0 || first == 1;
    }

    /** Whether it goes up by 1 in each row, and may start again from one same value, as the hour of the day does. */
    boolean counts() {
        return cells.size() > 2
                && steps().anyMatch(step -> step == 1)
                && steps().filter(step -> step != 1).allMatch(step -> step < 0)
                && steps().distinct().count() <= 2;
    }

    private DoubleStream steps() {
        return IntStream.range(1, cells.size())
                .mapToDouble(row -> CellNumbers.estimate(cells.get(row)) - CellNumbers.estimate(cells.get(row - 1)));
    }

    private boolean mostly(Predicate<Cell> test) {
        List<Cell> sample = cells.stream()
                .filter(cell -> !cell.isEmpty())
                .limit(LoadTable.SAMPLE)
                .toList();
        return !sample.isEmpty() && 2 * sample.stream().filter(test).count() >= sample.size();
    }
}
