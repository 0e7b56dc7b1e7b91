package org.cofault.analysis;

/**
 * How a result varies over the draws of uncertain data.
 *
 * @noimplement Later releases may add methods.
 */
public interface Spread {
    double mean();

    /** The standard error of the mean, from the scatter of independent sets of draws and the length of the tails. */
    double meanError();

    double stddev();

    /** For a percent from 0 to 100. The ends are the least and the most that was drawn. */
    double percentile(int percent);

    /** The least that a percentile was found to be over the imprecise parameters. These trace a p-box. */
    double lowestPercentile(int percent);

    /** The most that a percentile was found to be over the imprecise parameters. */
    double highestPercentile(int percent);
}
