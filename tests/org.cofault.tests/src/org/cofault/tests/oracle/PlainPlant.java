package org.cofault.tests.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;

/** A repaired plant as plain data, beside its text. It shares nothing with the product's models. */
public final class PlainPlant {
    /** A component, a block, or the event or a chance of a lasting shock. Parts come after their inputs. */
    static final class Part {
        private final String name;
        /** The level of each state. A component starts in the first, and the last is at level 0. */
        private int[] levels = {};

        private double[][] rates = {};
        private double failedAtStart;
        private double firstTest;
        private double testInterval;
        private double dormancy = 1;
        private double failstart;
        /** The level of a block, from those of all earlier parts. */
        private ToIntFunction<int[]> function;

        Part(String name) {
            this.name = name;
        }

        Part states(int[] stateLevels, double[][] stateRates, double failed) {
            levels = stateLevels;
            rates = stateRates;
            failedAtStart = failed;
            return this;
        }

        Part tested(double first, double interval) {
            firstTest = first;
            testInterval = interval;
            return this;
        }

        Part waiting(double share, double failsToStart) {
            dormancy = share;
            failstart = failsToStart;
            return this;
        }

        Part computing(ToIntFunction<int[]> level) {
            function = level;
            return this;
        }

        String name() {
            return name;
        }

        int[] levels() {
            return levels;
        }

        double rate(int from, int to) {
            return rates[from][to];
        }

        double failedAtStart() {
            return failedAtStart;
        }

        double dormancy() {
            return dormancy;
        }

        double failstart() {
            return failstart;
        }

        boolean isBlock() {
            return function != null;
        }

        int level(int state, int[] earlier) {
            return isBlock() ? function.applyAsInt(earlier) : levels[state];
        }

        int failed() {
            return levels.length - 1;
        }

        boolean isTested() {
            return testInterval > 0;
        }

        boolean isTestedAt(double time) {
            return isTested() && time > 0 && time >= firstTest && (time - firstTest) % testInterval == 0;
        }
    }

    /** An event of a cause that fails each of these parts with its chance. One of a group replaces their own rate. */
    record Strike(String cause, double rate, Map<Integer, Double> chances, boolean ofGroup) {}

    /** While all the sources are at level 0 by their own state, the victim is too. */
    record Veto(String cause, List<Integer> sources, int victim) {}

    record Crew(List<Integer> members, int size) {}

    /** A spare gate. A waiting input ages at the given share of its rate, or by its dormancy if that is NaN. */
    record Spare(List<Integer> inputs, List<Set<Integer>> modules, double ageing) {}

    private final List<Part> parts = new ArrayList<>();
    private final List<Strike> strikes = new ArrayList<>();
    private final List<Veto> vetoes = new ArrayList<>();
    private final List<Crew> crews = new ArrayList<>();
    private final List<Spare> spares = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    List<Part> parts() {
        return parts;
    }

    List<Strike> strikes() {
        return strikes;
    }

    List<Veto> vetoes() {
        return vetoes;
    }

    List<Crew> crews() {
        return crews;
    }

    List<Spare> spares() {
        return spares;
    }

    int add(Part part) {
        parts.add(part);
        return parts.size() - 1;
    }

    void declare(String declaration) {
        text.append(declaration).append('\n');
    }

    /** The number of a part, or -1. */
    int index(String name) {
        return parts.stream().map(Part::name).toList().indexOf(name);
    }

    boolean isInSpare(int part) {
        return spares.stream().flatMap(spare -> spare.modules().stream()).anyMatch(module -> module.contains(part));
    }

    public boolean hasTests() {
        return parts.stream().anyMatch(Part::isTested);
    }

    public String text() {
        return text.toString();
    }
}
