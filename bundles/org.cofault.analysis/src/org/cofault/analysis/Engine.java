package org.cofault.analysis;

import java.util.Locale;

/** How results are computed. Later releases may add constants. */
public enum Engine {
    /** For each module the engine that suits it. Never simulation. */
    AUTO,
    /** Inference on the Bayesian network, in discrete time for dynamic modules. */
    BN,
    /** Composition of universal generating functions. */
    UGF,
    /** A Markov chain for each dynamic module, and for the static rest whatever suits it. */
    MARKOV,
    /** Seeded Monte Carlo trials, with confidence intervals. */
    SIMULATION,
    /** Integration over the times of failure for each dynamic module, and for the static rest whatever suits it. */
    QUADRATURE;

    /** The name on the command line and in output. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
