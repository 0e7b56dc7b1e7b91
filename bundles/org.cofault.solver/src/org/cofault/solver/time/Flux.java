package org.cofault.solver.time;

/** The probability per unit of time of each change from one outcome to another. The arrays run in parallel. */
public record Flux(int[] from, int[] to, double[] mass) {
    public static final Flux NONE = new Flux(new int[0], new int[0], new double[0]);

    /** For two outcomes, of which failed is the first. */
    static Flux ofTwo(double failing, double returning) {
        return new Flux(new int[] {1, 0}, new int[] {0, 1}, new double[] {failing, returning});
    }
}
