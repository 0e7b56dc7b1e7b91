package org.cofault.solver.markov;

/** Ways to make a chain smaller that change no result. */
public enum Reduction {
    /** Forget elements that can no longer matter. */
    RELEVANCE,
    /** Count interchangeable subtrees and do not tell them apart. */
    SYMMETRY
}
