package org.cofault.analysis.internal.design;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Optimum;
import org.cofault.analysis.Optimum.Design;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.Verification;
import org.cofault.analysis.internal.BadRequest;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Aim;
import org.cofault.model.mss.AimKind;
import org.cofault.model.mss.Requirement;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.solver.LimitException;

/** Finds the best design of a study, with a proof where one is in reach. */
public final class Optimiser {
    /** Answers a request as it is, and holds the results against the requirements. */
    public interface Verifier {
        Verification verify(Request request, Progress progress) throws AnalysisException;
    }

    private static final int FEW_DESIGNS = 300;
    private static final double MOST_FOR_EXHAUSTION = 2e7;
    private static final int MOST_AFFORDABLE = 200_000;
    private static final int MOST_ON_FRONT = 30;
    /** A proof may take this share of the time, which leaves the rest for a search. */
    private static final double SHARE_FOR_PROOF = 0.9;

    private static final int FRUITLESS_RESTARTS = 60;
    private static final int RESTARTS_FOR_NEAREST = 3;

    private final PreparedAnalysis prepared;
    private final Progress progress;
    private final SystemInstance instance;
    private final Request request;
    private final DesignSpace space;
    private final Attempts attempts;
    private final double seconds;
    private String method = "local search";
    /** Why not every design has been accounted for; empty text once they have. */
    private String unfinished = "There are too many designs to try each within the time limit.";

    public Optimiser(
            PreparedAnalysis prepared,
            Verifier verifier,
            SystemModel model,
            Request request,
            Duration limit,
            Progress progress)
            throws AnalysisException {
        this.prepared = prepared;
        this.request = request;
        this.progress = progress;
        if (Systems.declared(model, Aim.class).isEmpty()) {
            throw new BadRequest(
                    Codes.BAD_REQUEST,
                    "The system has no aim.",
                    Advice.of("Add choices and an aim, such as 'minimise unreliability' or 'minimise cost'."),
                    model);
        }
        // A request that does not fit the model is refused before the search.
        prepared.analyse(Judge.asking(request, List.of()));
        instance = new Instantiation(model, request.parameters()).instance();
        seconds = limit.getSeconds() + limit.getNano() / 1e9;
        space = new DesignSpace(instance, request);
        attempts = new Attempts(verifier, request, space, aim(), seconds, progress);
    }

    public Optimum optimise() throws AnalysisException {
        attempts.allow(Double.POSITIVE_INFINITY);
        attempts.of(space.standing);
        Optional<StageSearch> stages = space.size() > FEW_DESIGNS
                ? StageSearch.of(prepared, instance, space, attempts, request)
                : Optional.empty();
        stages.ifPresent(this::byStages);
        boolean exhausted =
                !unfinished.isEmpty() && space.size() <= MOST_FOR_EXHAUSTION && exhaust(space::isAffordable);
        String doubt = unfinished.isEmpty() ? attempts.doubt() : unfinished;
        if (!unfinished.isEmpty()) {
            search(FRUITLESS_RESTARTS);
        } else if (attempts.best().filter(Design::meetsRequirements).isEmpty()) {
            findNearest();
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
        Optional<Optimum.Front> front =
                best.meetsRequirements() ? front(exhausted && doubt.isEmpty()) : Optional.empty();
        // Of designs that are equally good, the end of the front takes the least of what is traded.
        best = front.map(own -> own.designs().get(own.designs().size() - 1)).orElse(best);
        return new Optimum(
                best,
                prepared.analyse(Judge.with(request, best.choices()), progress),
                new Optimum.Goal(aim().getQuantity(), aim().getKind() == AimKind.MINIMISE),
                method,
                doubt,
                attempts.solved(),
                attempts.skipped(),
                front);
    }

    private void findNearest() {
        if (space.size() <= FEW_DESIGNS) {
            exhaust(design -> true);
        } else {
            search(RESTARTS_FOR_NEAREST);
        }
    }

    private Aim aim() {
        return Systems.declared(instance, Aim.class).get(0);
    }

    private void byStages(StageSearch stages) {
        attempts.allow(SHARE_FOR_PROOF * seconds);
        String doubt = "";
        try {
            stages.prove();
        } catch (Attempts.TimeUp over) {
            doubt = "The time limit came before the proof.";
        } catch (LimitException tooMany) {
            doubt = "The stages have too many combinations.";
        }
        widen(stages);
        Optional<int[]> first = stages.best();
        // The whole model has the last word: it may reject what its stages allow.
        if (first.isPresent()
                && attempts.of(first.get()).filter(Design::meetsRequirements).isEmpty()
                && doubt.isEmpty()) {
            doubt = "The whole model rejects the best combination of its stages.";
        }
        stages.front(MOST_ON_FRONT).forEach(attempts::of);
        unfinished = doubt;
        method = doubt.isEmpty() ? "dynamic programming over independent stages" : method;
    }

    private void widen(StageSearch stages) {
        try {
            stages.widen();
        } catch (Attempts.TimeUp | LimitException tooMuch) {
            // The front is then among fewer designs, and the best one stays.
        } finally {
            attempts.allow(Double.POSITIVE_INFINITY);
        }
    }

    /** Whether it got through them all. */
    private boolean exhaust(Predicate<int[]> worthTrying) {
        List<int[]> affordable = new ArrayList<>();
        int[] design = space.least.clone();
        for (int changed = 0; changed >= 0 && affordable.size() <= MOST_AFFORDABLE; ) {
            if (worthTrying.test(design)) {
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
                    return false;
                }
                attempts.of(affordable.get(i));
            }
            unfinished = "";
            method = "trying every design";
            return true;
        } catch (Attempts.TimeUp over) {
            return false;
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

    /** A measure is set against a parameter, such as a cost, and a parameter against a measure, if there is one. */
    private Optional<Optimum.Front> front(boolean complete) {
        boolean aimsAtParameter = Judge.measure(aim()) == Measure.PARAMETER;
        return Systems.declared(instance, Requirement.class).stream()
                .filter(own -> !own.getQuantity().equals(aim().getQuantity()))
                .min(Comparator.comparing(own -> aimsAtParameter == (Judge.measure(own) == Measure.PARAMETER)))
                .map(traded -> front(traded, complete));
    }

    private Optimum.Front front(Requirement traded, boolean complete) {
        int index = Systems.declared(instance, Requirement.class).indexOf(traded);
        ToDoubleFunction<Design> use = design -> (Judge.isUpperLimit(traded) ? 1 : -1)
                * Judge.figure(design.verdicts().get(index).worst());
        List<Design> front = new ArrayList<>();
        attempts.designs()
                .filter(Design::meetsRequirements)
                .sorted(Comparator.comparingDouble(use).thenComparingDouble(attempts::loss))
                .forEach(design -> {
                    double loss = attempts.loss(design);
                    double rounding = Judge.ROUNDING * Math.min(Double.MAX_VALUE, Math.abs(loss));
                    if (front.isEmpty() || loss + rounding < attempts.loss(front.get(front.size() - 1))) {
                        front.add(design);
                    }
                });
        return new Optimum.Front(index, List.copyOf(StageSearch.thinned(front, MOST_ON_FRONT)), front.size(), complete);
    }
}
