package org.cofault.solver.quadrature;

/**
 * How an element ages since its share of the hazard rate last changed. The rules are those of the simulation.
 *
 * @param pace null while it does not age
 * @param lastShare the last share above 0
 * @param age at the start of the scope that holds the clock
 * @param depth that of the scope in which it was set
 */
record Clock(Pace pace, double lastShare, double age, int depth) {
    double share() {
        return pace == null ? 0 : pace.share();
    }

    Clock after(double time) {
        return pace == null ? this : new Clock(pace, lastShare, age + time, depth);
    }

    /** It goes on from the age at which the new pace would have gathered the same hazard. */
    Clock changedTo(Pace next, int newDepth) {
        if (next == null) {
            return new Clock(null, lastShare, age, newDepth);
        }
        return new Clock(next, next.share(), next.law().equivalentAge(age, lastShare / next.share()), newDepth);
    }

    /** The time until it has failed but for a negligible chance. */
    double remaining() {
        return pace == null ? Double.POSITIVE_INFINITY : pace.spent() - age;
    }
}
