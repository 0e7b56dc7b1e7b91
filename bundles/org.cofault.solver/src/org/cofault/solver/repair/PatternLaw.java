package org.cofault.solver.repair;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.solver.Budget;
import org.cofault.solver.sparse.SparseChain;
import org.cofault.solver.time.Evolution;
import org.cofault.solver.time.Flux;
import org.cofault.solver.time.Schedule;
import org.cofault.solver.util.TupleIndex;

/**
 * The joint law of the variables of a plant with constant rates. An outcome has one digit for each set of like
 * variables, the first lowest: the number of them that work, or the outcome of a single one.
 */
public final class PatternLaw implements Evolution {
    private final ChainCourse course;
    private final int patterns;
    private Flux pairs;
    /** For each move of the chain, which pair of patterns it joins, or -1. */
    private int[] pairOfMove;

    /** Each set of more than one has two-state variables. */
    public PatternLaw(Plant plant, List<int[]> likes, int patterns, Budget budget) {
        PlantRules rules = new PlantRules(plant, likes);
        course = new ChainCourse(
                new PlantExplorer(plant, rules, rules::pattern, false, budget).explore(), budget.monitor());
        this.patterns = patterns;
    }

    PatternLaw(ChainCourse course, int patterns) {
        this.course = course;
        this.patterns = patterns;
    }

    public int size() {
        return course.chain().outcomes().length;
    }

    /** Of each probability given so far. It is 0 unless a large chain was solved by iteration. */
    public double relativeError() {
        return course.relativeError();
    }

    @Override
    public double[] at(double time) {
        double[] states = states(time);
        double[] weights = new double[patterns];
        for (int state = 0; state < states.length; state++) {
            weights[course.chain().outcomes()[state]] += states[state];
        }
        return weights;
    }

    @Override
    public Optional<Flux> flux(double time) {
        if (pairs == null) {
            findPairs();
        }
        double[] states = states(time);
        SparseChain moves = course.chain().moves();
        double[] mass = new double[pairs.from().length];
        for (int state = 0; state < states.length; state++) {
            for (int move = moves.first()[state]; move < moves.first()[state + 1]; move++) {
                if (pairOfMove[move] >= 0) {
                    mass[pairOfMove[move]] += states[state] * moves.rates()[move];
                }
            }
        }
        return Optional.of(new Flux(pairs.from(), pairs.to(), mass));
    }

    @Override
    public List<Schedule> schedules() {
        return course.schedules();
    }

    @Override
    public Evolution longRun() {
        return schedules().isEmpty()
                ? Evolution.super.longRun()
                : new PatternLaw(course.periodicFrom(course.at(Double.POSITIVE_INFINITY)), patterns);
    }

    @Override
    public double pace() {
        return course.pace();
    }

    /** The changes of pattern that a test can bring, each as the pattern before and after. */
    public Stream<int[]> stepsAtTests() {
        int[] outcomes = course.chain().outcomes();
        return course.chain().tests().values().stream()
                .flatMap(steps -> IntStream.range(0, outcomes.length).boxed().flatMap(from -> Arrays.stream(
                                steps.targets(), steps.first()[from], steps.first()[from + 1])
                        .mapToObj(to -> new int[] {outcomes[from], outcomes[to]})));
    }

    /** With tests there is no limit. Infinity then stands for the end of a period, when the most has failed. */
    private double[] states(double time) {
        return Double.isInfinite(time) && !schedules().isEmpty()
                ? course.periodicFrom(course.at(time)).at(course.ending().period())
                : course.at(time);
    }

    private void findPairs() {
        SparseChain moves = course.chain().moves();
        int[] outcomes = course.chain().outcomes();
        TupleIndex index = new TupleIndex(2);
        pairOfMove = new int[moves.targets().length];
        for (int state = 0; state < outcomes.length; state++) {
            for (int move = moves.first()[state]; move < moves.first()[state + 1]; move++) {
                int to = outcomes[moves.targets()[move]];
                pairOfMove[move] = to == outcomes[state] ? -1 : index.add(new long[] {outcomes[state], to});
            }
        }
        IntFunction<int[]> column = side -> IntStream.range(0, index.size())
                .map(pair -> (int) index.get(pair, side))
                .toArray();
        pairs = new Flux(column.apply(0), column.apply(1), null);
    }
}
