package org.cofault.analysis.internal.exact;

/** Why a value may be left empty. */
final class Reasons {
    static final String NEVER_MET = "The demand is met with probability 0, or below 1e-307, so the value is 0/0.";
    static final String NEVER_MISSED = "The demand is missed with probability 0, or below 1e-307, so the value is 0/0.";
    static final String NEVER_SEEN =
            "The subject is at that level with probability 0, or below 1e-307, so the value is 0/0.";
    static final String AGAINST_EVIDENCE = "Forcing the subject makes the evidence impossible.";
    static final String NO_ROW_FOR_ZERO =
            "The component has no level 0, and a table has no row for forcing it there; add an 'otherwise' row.";

    private Reasons() {}
}
