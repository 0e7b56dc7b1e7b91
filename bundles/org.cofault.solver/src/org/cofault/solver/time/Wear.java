package org.cofault.solver.time;

import java.util.SplittableRandom;

/**
 * One simulated life. It ends when the hazard that it has gathered reaches a unit exponential draw. When the share of
 * its rate changes, it goes on from the age at which the new rate would have gathered as much.
 */
public final class Wear {
    private final Lifetime law;
    private double threshold;
    private double share;
    /** The last share above 0, and the age under that. */
    private double ageingShare;

    private double age;
    private double since;
    private double due;

    public Wear(Lifetime law) {
        this.law = law;
    }

    public void renew(SplittableRandom random) {
        threshold = random.nextExponential();
        share = 0;
        ageingShare = 1;
        age = 0;
        due = Double.POSITIVE_INFINITY;
    }

    /** When it ends, if it has this share from now on. */
    public double due(double now, double newShare) {
        if (newShare != share) {
            age += share > 0 ? now - since : 0;
            since = now;
            share = newShare;
            due = Double.POSITIVE_INFINITY;
            if (share > 0) {
                age = law.equivalentAge(age, ageingShare / share);
                ageingShare = share;
                due = now + Math.max(0, law.timeOf(threshold / share) - age);
            }
        }
        return due;
    }
}
