package org.cofault.analysis;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Values for some parameters, which stand for all their combinations. It is immutable: {@code with} returns a copy.
 *
 * <pre>{@code
 * Sweep sweep = Sweep.none().with("pumps", "2 to 6 step 1").with("repair", "8 h, 2 days");
 * Analyser.prepare(document).sweep(request, sweep, Progress.NONE, results -> ...);
 * }</pre>
 */
public final class Sweep {
    /** The most combinations that a sweep may have. */
    public static final int MOST_CASES = 100_000;

    private static final Sweep NONE = new Sweep(Map.of());

    /** What the unit of a value says that it is. */
    public enum Dimension {
        /** It has no unit, and fits any parameter. */
        UNSTATED,
        TIME,
        RATE
    }

    /**
     * One value of a parameter.
     *
     * @param number in hours, or per hour, if it was given with a unit
     * @param text as it was given, without blanks
     */
    public record Value(BigDecimal number, Dimension dimension, String text) {}

    /**
     * One combination.
     *
     * @param index its place among all, where the parameter that was given last changes fastest
     * @param values of the parameters that have several, in the order given
     */
    public record Case(int index, Map<String, Value> values) {
        /** Such as {@code feeders=2 perFeeder=5}. */
        public String label() {
            return values.entrySet().stream()
                    .map(entry -> entry.getKey() + "=" + entry.getValue().text())
                    .collect(Collectors.joining(" "));
        }
    }

    /** A sweep would have more than {@link #MOST_CASES} cases. */
    public static final class TooManyCasesException extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        TooManyCasesException(BigInteger count) {
            super(String.format(
                    Locale.ROOT,
                    "A sweep may have at most %,d cases, but this one has %s. Give fewer values.",
                    MOST_CASES,
                    count.bitLength() < Long.SIZE ? String.format(Locale.ROOT, "at least %,d", count) : "far more"));
        }
    }

    private final Map<String, List<Value>> values;

    private Sweep(Map<String, List<Value>> values) {
        this.values = values;
    }

    /** Sets nothing, and so has one case. */
    public static Sweep none() {
        return NONE;
    }

    /**
     * Adds a parameter with plain numbers.
     *
     * @throws IllegalArgumentException as {@link #with(String, String)} does
     */
    public Sweep with(String name, List<BigDecimal> numbers) {
        refuseTooMany(BigInteger.valueOf(numbers.size()));
        return plus(name, numbers.stream().map(SweepText::plain).toList());
    }

    /**
     * Adds a parameter with values as the command line takes them, such as {@code 0.2 / year, 1e-4 to 1e-3 step 1e-4}.
     *
     * @throws IllegalArgumentException with words for the user, if the text is faulty, a parameter or a value is given
     *     twice, or there are {@linkplain TooManyCasesException too many cases}
     */
    public Sweep with(String name, String list) {
        SweepText text = new SweepText(list);
        refuseTooMany(text.count());
        return plus(name, text.values());
    }

    /** The values of each parameter, in the order given. */
    public Map<String, List<Value>> values() {
        return values;
    }

    /** The parameters that have several values. */
    public List<String> swept() {
        return values.keySet().stream()
                .filter(name -> values.get(name).size() > 1)
                .toList();
    }

    /** The number of cases. */
    public int size() {
        return values.values().stream().mapToInt(List::size).reduce(1, Math::multiplyExact);
    }

    /** The request with the parameters that have one value. */
    public Request withFixedValues(Request request) {
        Request fixed = request;
        for (Map.Entry<String, List<Value>> entry : values.entrySet()) {
            if (entry.getValue().size() == 1) {
                fixed = fixed.withParameter(
                        entry.getKey(), entry.getValue().get(0).number());
            }
        }
        return fixed;
    }

    /** The cases, in an order in which the given parameters change as seldom as they can. */
    Iterable<Case> cases(Collection<String> slowest) {
        List<String> swept = swept();
        List<String> order = swept.stream()
                .sorted(Comparator.comparing(name -> !slowest.contains(name)))
                .toList();
        return () -> IntStream.range(0, size())
                .mapToObj(turn -> caseAt(turn, swept, order))
                .iterator();
    }

    private Case caseAt(int turn, List<String> swept, List<String> order) {
        Map<String, Integer> places = new HashMap<>();
        int rest = turn;
        for (int i = order.size() - 1; i >= 0; i--) {
            int count = values.get(order.get(i)).size();
            places.put(order.get(i), rest % count);
            rest /= count;
        }
        Map<String, Value> chosen = new LinkedHashMap<>();
        int index = 0;
        for (String name : swept) {
            chosen.put(name, values.get(name).get(places.get(name)));
            index = index * values.get(name).size() + places.get(name);
        }
        return new Case(index, Collections.unmodifiableMap(chosen));
    }

    private void refuseTooMany(BigInteger count) {
        BigInteger cases = count.multiply(BigInteger.valueOf(size()));
        if (cases.compareTo(BigInteger.valueOf(MOST_CASES)) > 0) {
            throw new TooManyCasesException(cases);
        }
    }

    private Sweep plus(String name, List<Value> own) {
        if (values.containsKey(name)) {
            throw new IllegalArgumentException(
                    "'" + name + "' is set twice. Give all its values at once, with commas between them.");
        }
        if (own.isEmpty()) {
            throw new IllegalArgumentException("'" + name + "' needs a value.");
        }
        Set<BigDecimal> seen = new TreeSet<>();
        for (Value value : own) {
            if (!seen.add(value.number())) {
                throw new IllegalArgumentException("'" + name + "' has the value " + value.text() + " twice.");
            }
        }
        Map<String, List<Value>> all = new LinkedHashMap<>(values);
        all.put(Objects.requireNonNull(name), own);
        return new Sweep(Collections.unmodifiableMap(all));
    }
}
