package org.cofault.analysis.internal.design;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Optimum;
import org.cofault.analysis.Optimum.Design;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.analysis.internal.BadRequest;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Aim;
import org.cofault.model.mss.Requirement;
import org.cofault.model.query.Systems;
import org.cofault.solver.LimitException;

/** Finds the best design of a study, with a proof where one is in reach. */
public final class Optimiser {
    private static final int FEW_DESIGNS = 300;
    private static final double MOST_FOR_EXHAUSTION = 2e7;
    private static final int MOST_AFFORDABLE = 200_000;
    private static final int MOST_ON_FRONT = 30;
    /** A proof may take this share of the time, which leaves the rest for a search. */
    private static final double SHARE_FOR_PROOF = 0.9;

    private static final int FRUITLESS_RESTARTS = 60;
    private static final int RESTARTS_FOR_NEAREST = 3;

    private final SystemInstance instance;
    private final Request request;
    private final DesignSpace space;
    private final Attempts attempts;
    private final double seconds;
    private String method = "local search";
    private boolean proved;

    /** Takes the instance at the values that the request sets. */
    public Optimiser(
            PreparedAnalysis prepared,
            Judge judge,
            SystemInstance instance,
            Request request,
            Duration limit,
            Progress progress) {
        this.instance = instance;
        this.request = request;
        space = new DesignSpace(instance, request);
        attempts = new Attempts(prepared, judge, space, aim(), progress);
        seconds = limit.toMillis() / 1000.0;
    }

    public Optimum optimise(Progress progress) throws AnalysisException {
        attempts.allow(Double.POSITIVE_INFINITY);
        attempts.of(space.standing);
        Optional<StageSearch> stages =
                space.size() > FEW_DESIGNS ? StageSearch.of(instance, space, attempts, request) : Optional.empty();
        if (stages.isPresent()) {
            byStages(stages.get());
        } else if (space.size() <= MOST_FOR_EXHAUSTION) {
            exhaust();
        }
        boolean met = attempts.best().filter(Design::meetsRequirements).isPresent();
        proved &= !attempts.leftGaps();
        if (!proved || !met) {
            search(proved ? RESTARTS_FOR_NEAREST : FRUITLESS_RESTARTS);
        }
        if (attempts.best().isEmpty() && attempts.lastRefusal() != null) {
            throw attempts.lastRefusal();
        }
        Design best = attempts.best()
                .orElseThrow(() -> new BadRequest(
                        Codes.BAD_REQUEST,
                        "'" + aim().getQuantity()
                                + "' has no value at some time or demand in any design that was tried.",
                        Advice.of("Analyse it to see why."),
                        aim()));
        Optional<Requirement> traded = Systems.declared(instance, Requirement.class).stream()
                .filter(own -> !own.getQuantity().equals(aim().getQuantity()))
                .findFirst();
        Results results = attempts.analyse(Judge.with(request, best.choices()), progress);
        return new Optimum(
                best,
                results,
                proved,
                method,
                attempts.solved(),
                attempts.skipped(),
                traded.map(Requirement::getQuantity).orElse(""),
                traded.map(this::front).orElse(List.of()));
    }

    private Aim aim() {
        return Systems.declared(instance, Aim.class).get(0);
    }

    private void byStages(StageSearch stages) {
        attempts.allow(SHARE_FOR_PROOF * seconds);
        try {
            stages.prove();
            proved = true;
        } catch (Attempts.TimeUp | LimitException unfinished) {
            proved = false;
        }
        attempts.allow(Double.POSITIVE_INFINITY);
        List<int[]> designs = stages.designs();
        // The whole model has the last word: it may reject what its stages allow, if only by rounding at a limit.
        proved &= designs.isEmpty()
                || attempts.of(designs.get(0)).filter(Design::meetsRequirements).isPresent();
        stages.front(MOST_ON_FRONT).forEach(attempts::of);
        method = proved ? "dynamic programming over independent stages" : method;
    }

    private void exhaust() {
        List<int[]> affordable = new ArrayList<>();
        int[] design = space.least.clone();
        for (int changed = 0; changed >= 0 && affordable.size() <= MOST_AFFORDABLE; ) {
            if (space.isAffordable(design)) {
                affordable.add(design.clone());
            }
            for (changed = design.length - 1; changed >= 0 && design[changed]++ == space.most[changed]; changed--) {
                design[changed] = space.least[changed];
            }
        }
        attempts.allow(SHARE_FOR_PROOF * seconds);
        try {
            for (int i = 0; i < affordable.size(); i++) {
                boolean hopeless = affordable.size() > MOST_AFFORDABLE
                        || attempts.elapsed() > seconds / 4 && attempts.elapsed() * affordable.size() > 2 * seconds * i;
                if (hopeless) {
                    return;
                }
                attempts.of(affordable.get(i));
            }
            proved = true;
            method = "trying every design";
        } catch (Attempts.TimeUp unfinished) {
            proved = false;
        }
    }

    /** Climbs from the best design, and again from random changes of it, until that has long been fruitless. */
    private void search(int restarts) {
        attempts.allow(seconds);
        SplittableRandom random = new SplittableRandom(request.seed());
        try {
            for (int fruitless = 0; fruitless < restarts && !space.choices.isEmpty(); fruitless++) {
                Optional<Design> before = attempts.best();
                int[] design = before.map(own -> own.choices().values().stream()
                                .mapToInt(Integer::intValue)
                                .toArray())
                        .orElse(space.standing.clone());
                for (int kick = 0; kick < Math.min(fruitless, 2 + fruitless / 8); kick++) {
                    int choice = random.nextInt(design.length);
                    design[choice] = random.nextInt(space.least[choice], space.most[choice] + 1);
                }
                climb(design, random);
                fruitless = attempts.best().equals(before) ? fruitless : 0;
            }
        } catch (Attempts.TimeUp over) {
            attempts.allow(Double.POSITIVE_INFINITY);
        }
    }

    /** A move raises one choice, lowers one, or both. */
    private void climb(int[] start, SplittableRandom random) {
        int[] design = start;
        Optional<Design> current = attempts.of(design);
        int sides = design.length + 1;
        List<Integer> moves = new ArrayList<>(IntStream.range(0, sides * sides)
                .filter(move -> move / sides != move % sides)
                .boxed()
                .toList());
        Collections.shuffle(moves, new Random(random.nextLong()));
        for (int next = 0, idle = 0; idle < moves.size(); next = (next + 1) % moves.size(), idle++) {
            int[] other = design.clone();
            int up = moves.get(next) / sides;
            int down = moves.get(next) % sides;
            boolean outside = up < other.length && ++other[up] > space.most[up]
                    || down < other.length && --other[down] < space.least[down];
            Optional<Design> rival =
                    outside || current.filter(Design::meetsRequirements).isPresent() && !space.isAffordable(other)
                            ? Optional.empty()
                            : attempts.of(other);
            if (rival.isPresent() && (current.isEmpty() || attempts.order().compare(rival.get(), current.get()) < 0)) {
                design = other;
                current = rival;
                idle = -1;
            }
        }
    }

    /** From the design that is furthest within the requirement to the one that is best in the aim. */
    private List<Design> front(Requirement traded) {
        int index = Systems.declared(instance, Requirement.class).indexOf(traded);
        ToDoubleFunction<Design> use = design -> (Judge.isUpperLimit(traded) ? 1 : -1)
                * design.verdicts().get(index).worst().value().orElse(Double.NaN);
        List<Design> front = new ArrayList<>();
        attempts.designs()
                .filter(Design::meetsRequirements)
                .sorted(Comparator.comparingDouble(use).thenComparingDouble(attempts::loss))
                .forEach(design -> {
                    if (front.isEmpty() || attempts.loss(design) < attempts.loss(front.get(front.size() - 1))) {
                        front.add(design);
                    }
                });
        return StageSearch.thinned(front, MOST_ON_FRONT);
    }
}
