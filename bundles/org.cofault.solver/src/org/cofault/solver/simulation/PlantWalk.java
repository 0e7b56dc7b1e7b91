package org.cofault.solver.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cofault.solver.network.Interpreter;
import org.cofault.solver.repair.Plant;
import org.cofault.solver.repair.Ties;
import org.cofault.solver.time.Evolution;
import org.cofault.solver.time.Schedule;
import org.cofault.solver.time.SmallChain;
import org.cofault.solver.time.Wear;
import org.cofault.solver.util.Vectors;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * Draws the history of one section of a plant. Its variables are Markov chains, with or without tests, or lifetimes.
 */
public final class PlantWalk implements Walk {
    private static final int FAILED = 0;
    private static final int WORKING = 1;

    private final Plant plant;
    private final int[] nodes;
    private final int[] variables;
    private final Interpreter levels;
    private final SmallChain[] chains;
    private final Wear[] lives;
    private final double[] ownShares;
    private final Ties.Standby[] standbys;
    private final Map<Integer, Ties.Crew> crews = new HashMap<>();
    /** The failed members of each crew in the order in which they came. */
    private final Map<Ties.Crew, List<Integer>> queues = new IdentityHashMap<>();

    private final List<Consumer<SplittableRandom>> arrivals = new ArrayList<>();
    private final List<Schedule> schedules;
    private final long[] testsDone;
    private final int[] states;
    /** For each node and then each arrival. */
    private final double[] rates;

    private final BitSet running = new BitSet();
    private double now;
    private double next;
    private int wornOut;
    private boolean testDue;

    public PlantWalk(Plant.Section section) {
        plant = section.plant();
        nodes = section.nodes();
        variables = plant.variables();
        levels = plant.interpreter();
        chains = new SmallChain[nodes.length];
        lives = new Wear[nodes.length];
        for (int variable : variables) {
            Evolution law = plant.laws()[variable];
            chains[variable] = law.asChain().orElse(null);
            lives[variable] = chains[variable] == null ? new Wear(((Evolution.Failure) law).lifetime()) : null;
        }
        ownShares = Vectors.filled(nodes.length, 1);
        standbys = new Ties.Standby[nodes.length];
        plant.ties().standbys().forEach(standby -> standbys[standby.variable()] = standby);
        plant.ties().crews().forEach(crew -> crew.members().forEach(member -> crews.put(member, crew)));
        DoubleStream.Builder all = DoubleStream.builder();
        Arrays.stream(nodes).forEach(node -> all.add(0));
        for (Ties.Shock shock : plant.ties().shocks()) {
            all.add(shock.rate());
            arrivals.add(random -> strike(shock.hits(), random));
        }
        plant.ties().groups().forEach(group -> addEvents(group, all));
        rates = all.build().toArray();
        schedules = Arrays.stream(variables)
                .mapToObj(variable -> plant.laws()[variable].schedules())
                .flatMap(List::stream)
                .distinct()
                .toList();
        testsDone = new long[schedules.size()];
        states = new int[nodes.length];
    }

    /** Whether the law says when things happen, and not only how likely they are. */
    public static boolean canFollow(Evolution law) {
        return law instanceof Evolution.Failure || law.asChain().isPresent();
    }

    @Override
    public void start(SplittableRandom random, Interpreter target) {
        now = 0;
        // A test at time 0 finds nothing, not even a failure to start.
        Arrays.setAll(testsDone, i -> schedules.get(i).first() == 0 ? 1 : 0);
        plant.ties().crews().forEach(crew -> queues.put(crew, new ArrayList<>()));
        for (int variable : variables) {
            states[variable] =
                    lives[variable] == null ? Sampler.pick(chains[variable].initial(), random.nextDouble()) : WORKING;
            if (lives[variable] != null) {
                lives[variable].renew(random);
            }
            running.set(variable, standbys[variable] != null && standbys[variable].runsFromTheStart());
        }
        settle(random, target);
    }

    @Override
    public double next() {
        return next;
    }

    @Override
    public void step(SplittableRandom random, Interpreter target) {
        now = next;
        if (testDue) {
            test();
        } else if (wornOut >= 0) {
            enter(wornOut, FAILED);
        } else {
            int chosen = Sampler.pick(rates, Vectors.sum(rates) * random.nextDouble());
            if (chosen < nodes.length) {
                double[] row = chains[chosen].rates()[states[chosen]];
                enter(chosen, Sampler.pick(row, Vectors.sum(row) * random.nextDouble()));
            } else {
                arrivals.get(chosen - nodes.length).accept(random);
            }
        }
        settle(random, target);
    }

    /** All the tests of one moment end before anything starts. */
    private void test() {
        for (int i = 0; i < testsDone.length; i++) {
            Schedule schedule = schedules.get(i);
            if (schedule.time(testsDone[i]) == now) {
                testsDone[i]++;
                Arrays.stream(variables)
                        .filter(variable -> plant.laws()[variable].schedules().contains(schedule))
                        .forEach(variable -> enter(variable, WORKING));
            }
        }
    }

    private void addEvents(Ties.Group group, DoubleStream.Builder all) {
        group.members().forEach(member -> ownShares[member] = group.ownShare());
        int size = group.rates().size();
        IntStream.rangeClosed(2, size)
                .filter(order -> group.rates().get(order - 1) > 0)
                .forEach(order -> {
                    all.add(group.rates().get(order - 1) * CombinatoricsUtils.binomialCoefficientDouble(size, order));
                    arrivals.add(random -> {
                        List<Ties.Hit> hits = new ArrayList<>();
                        for (int i = 0; i < group.members().size(); i++) {
                            if (random.nextInt(size - i) < order - hits.size()) {
                                hits.add(new Ties.Hit(group.members().get(i), FAILED, 1));
                            }
                        }
                        strike(hits, random);
                    });
                });
    }

    private void strike(List<Ties.Hit> hits, SplittableRandom random) {
        List<Ties.Hit> landed = new ArrayList<>();
        for (Ties.Hit hit : hits) {
            if (random.nextDouble() < hit.chance()) {
                landed.add(random.nextInt(landed.size() + 1), hit);
            }
        }
        landed.forEach(hit -> enter(hit.variable(), hit.state()));
    }

    private void enter(int variable, int state) {
        if (crews.containsKey(variable) && state != states[variable]) {
            List<Integer> queue = queues.get(crews.get(variable));
            if (state == FAILED) {
                queue.add(variable);
            } else {
                queue.remove(Integer.valueOf(variable));
            }
        }
        states[variable] = state;
    }

    private void settle(SplittableRandom random, Interpreter target) {
        List<Ties.Hit> starts = List.of();
        do {
            strike(starts, random);
            for (int variable : variables) {
                long level = plant.network()
                        .outcomes(variable)[
                        lives[variable] == null ? chains[variable].outcomes()[states[variable]] : states[variable]];
                levels.set(variable, level);
                target.set(nodes[variable], level);
            }
            starts = plant.ties().standbys().isEmpty() ? starts : starts();
        } while (!starts.isEmpty());
        plant.ties().standbys().forEach(standby -> running.set(standby.variable(), standby.runs(levels)));
        plan(random);
    }

    private List<Ties.Hit> starts() {
        levels.run();
        List<Ties.Hit> starts = plant.ties().standbys().stream()
                .filter(standby -> standby.failstart() > 0 && standby.runs(levels) && !running.get(standby.variable()))
                .map(standby -> new Ties.Hit(standby.variable(), FAILED, standby.failstart()))
                .toList();
        starts.forEach(start -> running.set(start.variable()));
        return starts;
    }

    private void plan(SplittableRandom random) {
        next = Double.POSITIVE_INFINITY;
        wornOut = -1;
        testDue = false;
        for (int variable : variables) {
            double share = ownShares[variable] * (standbys[variable] == null ? 1 : standbys[variable].share(levels));
            if (lives[variable] == null) {
                rates[variable] = Vectors.sum(chains[variable].rates()[states[variable]])
                        * (states[variable] == WORKING ? share : waits(variable) ? 0 : 1);
            } else if (states[variable] == WORKING && lives[variable].due(now, share) < next) {
                next = lives[variable].due(now, share);
                wornOut = variable;
            }
        }
        double jump = now + random.nextExponential() / Vectors.sum(rates);
        if (jump < next) {
            next = jump;
            wornOut = -1;
        }
        for (int i = 0; i < testsDone.length; i++) {
            double time = schedules.get(i).time(testsDone[i]);
            if (time < next) {
                next = time;
                testDue = true;
            }
        }
    }

    private boolean waits(int variable) {
        Ties.Crew crew = crews.get(variable);
        return crew != null && queues.get(crew).indexOf(variable) >= crew.size();
    }
}
