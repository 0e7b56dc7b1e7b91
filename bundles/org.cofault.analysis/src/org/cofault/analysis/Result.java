package org.cofault.analysis;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One number, with what it is about and how far it can be trusted.
 *
 * @noimplement Later releases may add methods.
 */
public interface Result {
    /** How a value was found. */
    enum Accuracy {
        /** Exact but for floating-point rounding. */
        EXACT,
        /** By a numerical method; see {@link Result#error()}. */
        APPROXIMATE,
        /** From random trials; see {@link Result#range()}. */
        SIMULATED
    }

    /** What a range means. */
    enum Basis {
        /** The true range over all values of the imprecise parameters. */
        PROVED,
        /** The widest range that a search over the imprecise parameters found. The true one may be wider. */
        BEST_FOUND,
        /** A 95% confidence interval of a simulation. */
        CONFIDENCE_95,
        /** Bounds that are sure to hold the true value, for a structure that is too hard to solve exactly. */
        GUARANTEED
    }

    /** Limits around a value. */
    record Range(double lower, double upper, Basis basis) {}

    /** What sort of thing a subject is. */
    enum Kind {
        COMPONENT,
        BLOCK,
        GATE,
        /** A shock, or one event of a parametric group. It is at level 0 if it has occurred, else at 1. */
        EVENT,
        /** A whole common-cause group. */
        GROUP,
        /** A minimal cut set, named by its members with {@code " & "} between them. */
        CUT_SET,
        /** A parameter of the model. */
        PARAMETER,
        /** A sequence of the event trees, named {@code INITIATOR.SEQUENCE}. Its family is its end state. */
        SEQUENCE,
        /** All paths of the event trees that lead to one end state. */
        END_STATE,
        /** The whole system. */
        SYSTEM
    }

    /**
     * What a result is about.
     *
     * @param family the type of a component or the group of an event; empty text if there is none
     */
    record Subject(String name, Kind kind, String family) {}

    Measure measure();

    Subject subject();

    /** The level of the subject, for measures that have a value at each. */
    Optional<BigDecimal> level();

    /** Empty if no time was asked or the measure has none. */
    OptionalDouble time();

    Optional<BigDecimal> demand();

    /** At the nominal parameter values. It may be infinite. If it is empty, {@link #note()} says why. */
    OptionalDouble value();

    /** For a probability, 1 minus the value, computed directly so that it keeps its digits. */
    OptionalDouble complement();

    Optional<Range> range();

    Accuracy accuracy();

    /** An estimate of the absolute error of an approximate value. */
    OptionalDouble error();

    /** Its distribution, if the request has draws. A {@link #range()} is then that of the mean. */
    default Optional<Spread> spread() {
        return Optional.empty();
    }

    /** Whether its range overlaps that of another subject in the same ranking. The note names which. */
    default boolean isRankUndecided() {
        return false;
    }

    /** A remark for the reader, or empty text. */
    String note();
}
