package org.cofault.solver.quadrature;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cofault.solver.time.Lifetime;

/** A law at a share of its hazard rate, with the ages at which its probability moves. */
final class Pace {
    /** Cumulative hazards from one of which to the next a polynomial follows the density. */
    private static final double[] LEVELS = {1e-14, 1e-10, 1e-7, 1e-5, 3e-4, 6e-3, 0.08, 0.6, 2.5, 7, 16, 28};

    private static final double TAIL_STEP = 20;
    private static final double ONSET_RATIO = 5;
    /** Any nearer to an onset, the age since then has too few digits. */
    private static final double FINEST = 1e-11;

    private final Lifetime law;
    private final double share;
    private final double limit;
    /** The level that is reached by the end, if that is below 1. Small probabilities are resolved relative to it. */
    private final double top;

    private final double cut;
    private final double spent;
    private final double sliver;
    private final List<Ladder> ladders;

    /**
     * @param small the share of the probability that may be treated to first order
     * @param cut the cumulative hazard beyond which survival is neglected
     */
    Pace(Lifetime law, double share, double end, double small, double cut) {
        this.law = law;
        this.share = share;
        this.cut = cut;
        limit = share * law.hazard(Double.POSITIVE_INFINITY);
        double reached = share * law.hazard(end);
        top = Math.max(1e-280, Math.min(1, reached / Math.min(1, limit)));
        spent = isCertain() ? ageAt(cut) : Double.POSITIVE_INFINITY;
        double onset = law.onset();
        sliver = Math.max(ageAt(small * top) - onset, FINEST * onset);
        ladders = laddersFrom(0);
    }

    Lifetime law() {
        return law;
    }

    double share() {
        return share;
    }

    /** Whether it fails in the end. */
    boolean isCertain() {
        return Double.isInfinite(limit);
    }

    /** The age beyond which it has failed but for a negligible chance. */
    double spent() {
        return spent;
    }

    /** The age beyond which nothing more happens to it. */
    double settled() {
        return ageAt(cut);
    }

    /** The time after the onset in which it gathers only the small share of its probability. */
    double sliver() {
        return sliver;
    }

    /** The age by which it has gathered a share of its hazard that counts. */
    double ageAtShare(double part) {
        return ageAt(part * top);
    }

    List<Ladder> ladders() {
        return ladders;
    }

    /** The ladders without the levels below a share of the hazard that counts. */
    List<Ladder> laddersFrom(double least) {
        DoubleStream body =
                Arrays.stream(LEVELS).filter(level -> level >= least).map(level -> level * top);
        DoubleStream tail =
                DoubleStream.iterate(cut, level -> level > LEVELS[LEVELS.length - 1], level -> level - TAIL_STEP);
        Ladder levels = Ladder.of(DoubleStream.concat(body, tail).map(this::ageAt));
        double onset = law.onset();
        if (onset == 0) {
            return List.of(levels);
        }
        // Panels follow the logarithm of the time since they began, which does not help at a later onset.
        return List.of(levels, Ladder.geometric(sliver, onset, ONSET_RATIO).plus(onset));
    }

    /** A law that may never fail is measured by the part of it that does. */
    double ageAt(double level) {
        double hazard = isCertain() ? level : limit * -Math.expm1(-Math.min(level, LEVELS[LEVELS.length - 1]));
        return law.timeOf(hazard / share);
    }
}
