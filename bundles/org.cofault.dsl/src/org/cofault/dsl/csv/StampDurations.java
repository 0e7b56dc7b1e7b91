package org.cofault.dsl.csv;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Problem;

/** How long each row lasts by its time stamps: until the next one, and the last as long as the one before it. */
record StampDurations(Function<LoadColumn, List<BigDecimal>> numbers, List<Problem> problems) {
    private static final BigDecimal HOUR = BigDecimal.valueOf(Stamps.HOUR);
    private static final BigDecimal DAY = BigDecimal.valueOf(Stamps.DAY);
    private static final Set<Month> CLOCK_CHANGES =
            EnumSet.of(Month.MARCH, Month.APRIL, Month.SEPTEMBER, Month.OCTOBER, Month.NOVEMBER);

    /** In any one unit. */
    List<BigDecimal> of(List<LoadColumn> columns) throws LoadFault {
        LoadColumn last = columns.get(columns.size() - 1);
        List<Cell> cells = last.cells();
        if (cells.size() == 1 || !last.holdsStamps() && last.counts() && last.kind() != LoadHeading.END) {
            return Collections.nCopies(cells.size(), BigDecimal.ONE);
        }
        if (columns.size() == 2 && last.kind() == LoadHeading.END) {
            return between(columns.get(0), last);
        }
        boolean dateAndTime = columns.size() == 2
                && columns.stream().allMatch(LoadColumn::holdsStamps)
                && Stamps.hasDate(columns.get(0).cells().get(0)) != Stamps.hasDate(cells.get(0));
        if (columns.size() > 1 && !dateAndTime && (last.holdsStamps() ? !isTimeOfDay(last) : !last.rises())) {
            throw new LoadFault(
                    last.heading(),
                    Codes.LIST_STAMP,
                    "The columns of times do not say how long each row lasts. Keep one, or add a column 'duration'.");
        }
        List<LoadColumn> used = dateAndTime ? columns : List.of(last);
        List<BigDecimal> steps = last.holdsStamps() ? datedSteps(used) : rounded(steps(numbers.apply(last)), cells);
        boolean falling = steps.stream().allMatch(step -> step.signum() < 0);
        for (int row = 0; row < steps.size() && !falling; row++) {
            if (steps.get(row).signum() <= 0) {
                throw new LoadFault(
                        cells.get(row + 1),
                        Codes.LIST_STAMP,
                        "The time " + cells.get(row + 1).quoted() + " is not later than the one above it. Sort the"
                                + " rows and show their times in full, or head the column 'duration' if it holds"
                                + " those.");
            }
        }
        IntStream.range(1, steps.size())
                .filter(row -> steps.get(row).compareTo(steps.get(0)) != 0)
                .findFirst()
                .ifPresent(row -> problems.add(cells.get(row + 1)
                        .note(
                                Codes.LIST_STAMP,
                                "The steps of time are uneven. Each level holds until the next time, and the last"
                                        + " one as long"
                                        + " as the one before it.")));
        List<BigDecimal> durations = new ArrayList<>(steps);
        durations.add(falling ? 0 : steps.size(), steps.get(falling ? 0 : steps.size() - 1));
        return durations.stream().map(BigDecimal::abs).toList();
    }

    private static boolean isTimeOfDay(LoadColumn column) {
        return column.holdsStamps() && !Stamps.hasDate(column.cells().get(0));
    }

    private List<BigDecimal> between(LoadColumn from, LoadColumn to) throws LoadFault {
        if (from.holdsStamps() != to.holdsStamps() || isTimeOfDay(from) != isTimeOfDay(to)) {
            throw new LoadFault(
                    to.heading(),
                    Codes.LIST_STAMP,
                    "The starts and the ends are not written alike. Give both one format.");
        }
        boolean monthFirst = from.holdsStamps() && isMonthFirst(List.of(from));
        List<BigDecimal> starts = from.holdsStamps() ? seconds(List.of(from), monthFirst) : numbers.apply(from);
        List<BigDecimal> ends = from.holdsStamps() ? seconds(List.of(to), monthFirst) : numbers.apply(to);
        List<BigDecimal> durations = new ArrayList<>();
        for (int row = 0; row < starts.size(); row++) {
            BigDecimal duration = ends.get(row).subtract(starts.get(row));
            durations.add(duration.signum() < 0 && isTimeOfDay(to) ? duration.add(DAY) : duration);
            if (durations.get(row).signum() <= 0) {
                throw new LoadFault(
                        to.cells().get(row),
                        Codes.LIST_STAMP,
                        "This row does not end after it starts. Correct its times.");
            }
        }
        return durations;
    }

    private List<BigDecimal> datedSteps(List<LoadColumn> columns) throws LoadFault {
        List<BigDecimal> seconds = seconds(columns, isMonthFirst(columns));
        List<BigDecimal> steps = steps(seconds);
        if (columns.size() == 1 && isTimeOfDay(columns.get(0))) {
            // Only a fall of half a day or more is midnight. Rows that are out of order fall less.
            steps.replaceAll(step -> step.add(step).add(DAY).signum() <= 0 ? step.add(DAY) : step);
            return steps;
        }
        BigDecimal usual = steps.stream().sorted().toList().get(steps.size() / 2);
        for (int row = 0; row < steps.size() && usual.signum() > 0 && usual.compareTo(HOUR) <= 0; row++) {
            Cell next = columns.get(columns.size() - 1).cells().get(row + 1);
            if (steps.get(row).subtract(usual).abs().compareTo(HOUR) == 0
                    && Stamps.isLocal(next)
                    && mayChangeClocks(seconds.get(row))) {
                steps.set(row, usual);
                problems.add(
                        next.note(Codes.LIST_STAMP, "The jump of an hour here is taken for a change of the clocks."));
            }
        }
        return steps;
    }

    private static boolean mayChangeClocks(BigDecimal seconds) {
        LocalDateTime time = LocalDateTime.ofEpochSecond(seconds.longValue(), 0, ZoneOffset.UTC);
        return time.getDayOfWeek() == DayOfWeek.SUNDAY && time.getHour() < 4 && CLOCK_CHANGES.contains(time.getMonth());
    }

    /** The order under which more dates exist, or else under which the steps are more alike. */
    private static boolean isMonthFirst(List<LoadColumn> columns) throws LoadFault {
        long dayFirstFaults = faults(columns, false);
        long monthFirstFaults = faults(columns, true);
        if (dayFirstFaults + monthFirstFaults > 0) {
            return monthFirstFaults < dayFirstFaults;
        }
        List<BigDecimal> dayFirst = steps(seconds(columns, false));
        List<BigDecimal> monthFirst = steps(seconds(columns, true));
        if (dayFirst.equals(monthFirst) || isEven(dayFirst) || isEven(monthFirst)) {
            return !isEven(dayFirst);
        }
        boolean dayFirstRises = dayFirst.stream().allMatch(step -> step.signum() > 0);
        boolean monthFirstRises = monthFirst.stream().allMatch(step -> step.signum() > 0);
        if (dayFirstRises && monthFirstRises) {
            throw new LoadFault(
                    columns.get(0).cells().get(0),
                    Codes.LIST_AMBIGUOUS,
                    "These dates may start with the day or with the month. Write them as in 2025-03-31.");
        }
        return monthFirstRises;
    }

    private static boolean isEven(List<BigDecimal> steps) {
        return steps.stream().distinct().count() == 1;
    }

    private static long faults(List<LoadColumn> columns, boolean monthFirst) {
        return columns.stream()
                .flatMap(column -> column.cells().stream())
                .filter(cell -> Stamps.seconds(cell, monthFirst).isEmpty())
                .count();
    }

    /** A date and a time of day add up. */
    private static List<BigDecimal> seconds(List<LoadColumn> columns, boolean monthFirst) throws LoadFault {
        long[] sums = new long[columns.get(0).cells().size()];
        for (LoadColumn column : columns) {
            boolean dated = Stamps.hasDate(column.cells().get(0));
            for (int row = 0; row < sums.length; row++) {
                Cell cell = column.cells().get(row);
                OptionalLong seconds = Stamps.seconds(cell, monthFirst);
                if (seconds.isEmpty() || Stamps.hasDate(cell) != dated) {
                    throw new LoadFault(
                            cell,
                            Codes.LIST_STAMP,
                            (cell.isEmpty() ? "This row has no time." : cell.quoted() + " is no time like the others.")
                                    + " Correct it, or remove the row.");
                }
                sums[row] += seconds.getAsLong();
            }
        }
        return LongStream.of(sums).mapToObj(BigDecimal::valueOf).toList();
    }

    private static List<BigDecimal> steps(List<BigDecimal> times) {
        return IntStream.range(1, times.size())
                .mapToObj(row -> times.get(row).subtract(times.get(row - 1)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Steps such as 0.041667 and 0.041666 are one step, rounded. */
    private static List<BigDecimal> rounded(List<BigDecimal> steps, List<Cell> times) {
        BigDecimal shortest = Collections.min(steps);
        BigDecimal spread = Collections.max(steps).subtract(shortest);
        boolean even = spread.movePointRight(2).compareTo(shortest) < 0
                && times.stream().anyMatch(time -> time.text().matches("\\d*[.,]\\d{4,}"));
        return even ? Collections.nCopies(steps.size(), shortest) : steps;
    }
}
