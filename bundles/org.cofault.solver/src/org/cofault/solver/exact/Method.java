package org.cofault.solver.exact;

/** The two exact methods for a static module. */
public enum Method {
    /** Inference on the Bayesian network, compiled to a decision diagram. */
    BN,
    /** Composition of universal generating functions. */
    UGF
}
