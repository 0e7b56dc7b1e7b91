package org.cofault.exchange;

/** Whose reading of a Galileo file to follow. */
public enum GalileoDialect {
    /** A {@code seq} only restricts the order of failures, and {@code dorm} alone decides how a spare ages. */
    STORM,
    /** A {@code seq} is also a gate, and the spares of a {@code csp} are cold whatever their {@code dorm}. */
    DFTCALC
}
