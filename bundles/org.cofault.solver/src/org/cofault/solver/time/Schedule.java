package org.cofault.solver.time;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.cofault.solver.LimitException;

/** Tests at equal intervals. Their times are added as decimals, so that the third at intervals of 0.1 is at 0.3. */
public record Schedule(double first, double interval) {
    private static final int MOST_TESTS = 200_000;
    private static final int MOST_MEETINGS = 1000;

    /** The times of all tests after 0 that are at or after one time and before another, with what is due at each. */
    public static NavigableMap<Double, List<Schedule>> between(Collection<Schedule> schedules, double from, double to) {
        if (schedules.stream()
                        .mapToDouble(own -> (to - Math.max(from, own.first)) / own.interval)
                        .filter(count -> count > 0)
                        .sum()
                > MOST_TESTS) {
            throw new LimitException("more than " + MOST_TESTS + " tests would have to be followed");
        }
        NavigableMap<Double, List<Schedule>> due = new TreeMap<>();
        for (Schedule schedule : schedules) {
            for (long count = schedule.countBefore(from); schedule.time(count) < to; count++) {
                if (schedule.time(count) > 0) {
                    due.computeIfAbsent(schedule.time(count), key -> new ArrayList<>())
                            .add(schedule);
                }
            }
        }
        return due;
    }

    /** The least time after which all of some schedules repeat. */
    public static BigDecimal period(Collection<Schedule> schedules) {
        List<BigDecimal> intervals =
                schedules.stream().map(own -> BigDecimal.valueOf(own.interval)).toList();
        int decimals = intervals.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
        return new BigDecimal(
                intervals.stream()
                        .map(interval -> interval.setScale(decimals).unscaledValue())
                        .reduce(BigInteger.ONE, (one, other) -> one.multiply(other)
                                .divide(one.gcd(other))),
                decimals);
    }

    /** Each set of schedules whose tests fall on one moment at some time, single ones included. */
    public static List<Set<Schedule>> meetings(Collection<Schedule> schedules) {
        List<Set<Schedule>> meetings = new ArrayList<>();
        for (Schedule schedule : schedules) {
            // Rhythms that meet in pairs also meet all together, by the Chinese remainder theorem.
            for (Set<Schedule> others : List.copyOf(meetings)) {
                if (others.stream().allMatch(schedule::meets)) {
                    Set<Schedule> more = new HashSet<>(others);
                    more.add(schedule);
                    meetings.add(more);
                }
            }
            meetings.add(Set.of(schedule));
            if (meetings.size() > schedules.size() + MOST_MEETINGS) {
                throw new LimitException("its tests can fall together in more than " + MOST_MEETINGS + " ways");
            }
        }
        return meetings;
    }

    /** The time of the test that has so many before it. */
    public double time(long count) {
        return BigDecimal.valueOf(interval)
                .multiply(BigDecimal.valueOf(count))
                .add(BigDecimal.valueOf(first))
                .doubleValue();
    }

    /** The same rhythm, begun before time 0. */
    public Schedule everlasting() {
        BigDecimal step = BigDecimal.valueOf(interval);
        return new Schedule(
                BigDecimal.valueOf(first).remainder(step).subtract(step).doubleValue(), interval);
    }

    private boolean meets(Schedule other) {
        BigDecimal divisor = BigDecimal.valueOf(interval)
                .multiply(BigDecimal.valueOf(other.interval))
                .divide(period(List.of(this, other)));
        return BigDecimal.valueOf(first)
                        .subtract(BigDecimal.valueOf(other.first))
                        .remainder(divisor)
                        .signum()
                == 0;
    }

    private long countBefore(double time) {
        long count = Math.max(0, (long) ((time - first) / interval) - 1);
        while (time(count) < time) {
            count++;
        }
        return count;
    }
}
