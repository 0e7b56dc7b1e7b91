package org.cofault.analysis;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/**
 * What can be computed. Below, F is the probability that the top is under the demand, and F↓ and F↑ are F with the
 * subject forced to 0 and to its best level. Later releases may add constants.
 */
public enum Measure {
    /** The probability of each level of each part. */
    PROBABILITY,
    /** 1 - F, computed directly. With repair in the model this is the availability. */
    RELIABILITY,
    /** F, computed directly. */
    UNRELIABILITY,
    /** The mean level of the top. */
    EXPECTED_LEVEL,
    /** The mean level of the top, given that the demand is met. */
    CONDITIONAL_LEVEL,
    /** The mean time until the demand is first missed; infinite if that may never happen. */
    MTTF,
    /** The probability of each level of each part and common-cause event, given that the demand is missed. */
    POSTERIOR,
    /** F, given that a part or common-cause event is seen at a level. */
    CONDITIONAL_UNRELIABILITY,
    /** F↓ - F↑. */
    BIRNBAUM,
    /** Risk achievement worth, F↓ / F. */
    RAW,
    /** Risk reduction worth, F / F↑. */
    RRW,
    /** (F - F↑) / F. */
    FUSSELL_VESELY,
    /** The relative rise in reliability when a common cause is localised. */
    CCF_GAIN,
    /**
     * The probability that the demand is first missed in each interval of {@link Request#withIntervals}. Its time is
     * the end of the interval, and infinity stands for none of them.
     */
    FAILURE_INTERVAL,
    /** The number of minimal cut sets of a coherent static model of two-state parts, common-cause events included. */
    CUT_SETS,
    /** The probability that all in a minimal cut set have failed, for the 20 likeliest sets. */
    CUT_SET_PROBABILITY,
    /** That probability divided by F. Cut sets overlap, so their shares may add up to more than 1. */
    CUT_SET_SHARE;

    /** The four measures of importance. */
    public static final Set<Measure> IMPORTANCE = Collections.unmodifiableSet(EnumSet.range(BIRNBAUM, FUSSELL_VESELY));

    /** The three measures of minimal cut sets. */
    public static final Set<Measure> CUTS = Collections.unmodifiableSet(EnumSet.range(CUT_SETS, CUT_SET_SHARE));

    /** The name on the command line and in CSV and JSON, such as {@code expected-level}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
