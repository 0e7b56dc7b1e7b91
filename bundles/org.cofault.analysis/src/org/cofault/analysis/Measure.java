package org.cofault.analysis;

import static org.cofault.analysis.Measure.Trait.COMPARED;
import static org.cofault.analysis.Measure.Trait.DEFAULT;
import static org.cofault.analysis.Measure.Trait.DIAGNOSIS;
import static org.cofault.analysis.Measure.Trait.ENCLOSED;
import static org.cofault.analysis.Measure.Trait.IN_ALL;
import static org.cofault.analysis.Measure.Trait.MONOTONE;
import static org.cofault.analysis.Measure.Trait.OF_REPAIR;
import static org.cofault.analysis.Measure.Trait.RANKED;
import static org.cofault.analysis.Measure.Trait.RISK;
import static org.cofault.analysis.Measure.Trait.SIMULATED;
import static org.cofault.analysis.Measure.Trait.WITHOUT_DEMAND;
import static org.cofault.analysis.Measure.Trait.WITHOUT_TIME;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What can be computed. Below, F is the probability that the top is under the demand, and F↓ and F↑ are F with the
 * subject forced to 0 and to its best level. Later releases may add constants.
 */
public enum Measure {
    /** The probability of each level of each part. */
    PROBABILITY("Probability", Family.PARTS, DEFAULT, IN_ALL, SIMULATED, COMPARED, WITHOUT_DEMAND),
    /** 1 - F, computed directly. With repair in the model this is the availability. */
    RELIABILITY("Reliability", "Availability", Family.TOP, DEFAULT, IN_ALL, SIMULATED, COMPARED, MONOTONE, ENCLOSED),
    /** F, computed directly. */
    UNRELIABILITY(
            "Unreliability",
            "Unavailability",
            Family.TOP,
            DEFAULT,
            IN_ALL,
            SIMULATED,
            COMPARED,
            MONOTONE,
            ENCLOSED,
            RISK),
    /** The mean level of the top. */
    EXPECTED_LEVEL("Expected level", Family.TOP, DEFAULT, IN_ALL, SIMULATED, COMPARED, MONOTONE, WITHOUT_DEMAND),
    /** The mean level of the top, given that the demand is met. */
    CONDITIONAL_LEVEL("Mean level if met", Family.TOP, DEFAULT, IN_ALL, SIMULATED, COMPARED),
    /** The mean time until the demand is first missed; infinite if that may never happen. */
    MTTF("MTTF", Family.MEAN_TIME, IN_ALL, SIMULATED, COMPARED, MONOTONE, WITHOUT_TIME),
    /** The probability of each level of each part and common-cause event, given that the demand is missed. */
    POSTERIOR("Posterior", Family.PARTS, IN_ALL, SIMULATED, DIAGNOSIS),
    /** F, given that a part or common-cause event is seen at a level. */
    CONDITIONAL_UNRELIABILITY(
            "Unreliability if seen", "Unavailability if seen", Family.PARTS, IN_ALL, SIMULATED, DIAGNOSIS),
    /** F↓ - F↑. */
    BIRNBAUM("Birnbaum", Family.IMPORTANCE, IN_ALL, RANKED),
    /** Risk achievement worth, F↓ / F. */
    RAW("RAW", Family.IMPORTANCE, IN_ALL, RANKED),
    /** Risk reduction worth, F / F↑. */
    RRW("RRW", Family.IMPORTANCE, IN_ALL, RANKED),
    /** (F - F↑) / F. */
    FUSSELL_VESELY("Fussell-Vesely", Family.IMPORTANCE, IN_ALL, RANKED),
    /** The relative rise in reliability when a common cause is localised. */
    CCF_GAIN("Gain", Family.GAINS, IN_ALL, RANKED),
    /**
     * The probability that the demand is first missed in each interval of {@link Request#withIntervals}. Its time is
     * the end of the interval, and infinity stands for none of them.
     */
    FAILURE_INTERVAL("Probability", Family.INTERVALS),
    /** The number of minimal cut sets of a coherent static model of two-state parts, common-cause events included. */
    CUT_SETS("Minimal cut sets", Family.CUT_SETS, WITHOUT_TIME),
    /** The probability that all in a minimal cut set have failed, for the 20 likeliest sets. */
    CUT_SET_PROBABILITY("Probability", Family.CUT_SETS),
    /** That probability divided by F. Cut sets overlap, so their shares may add up to more than 1. */
    CUT_SET_SHARE("Share of the risk", Family.CUT_SETS),
    /** The value of each parameter. A time is in hours if it has a unit, and a rate per hour. */
    PARAMETER("Value", Family.PARAMETERS, SIMULATED, WITHOUT_TIME, WITHOUT_DEMAND),
    /** The integral of F from 0 to the time. For a power system it is the LOLE. */
    DOWNTIME("Downtime", Family.MEANS, OF_REPAIR, SIMULATED, COMPARED, MONOTONE),
    /** The downtime divided by the time: the PFDavg of IEC 61508. */
    MEAN_UNAVAILABILITY("Mean unavailability", Family.MEANS, OF_REPAIR, SIMULATED, COMPARED, MONOTONE, RISK),
    /** The rate of passing from meeting the demand to missing it. */
    FAILURE_FREQUENCY("Failure frequency", Family.FREQUENCY, OF_REPAIR, SIMULATED, COMPARED, RISK),
    /** The mean of that rate from 0 to the time: the PFH of IEC 61508. */
    MEAN_FAILURE_FREQUENCY("Mean failure frequency", Family.MEANS, OF_REPAIR, SIMULATED, COMPARED),
    /** The mean length of a period in which the demand is met, in the long run. Its time is infinity. */
    MEAN_UP_TIME("Mean up time", Family.CYCLES, OF_REPAIR, SIMULATED, COMPARED, WITHOUT_TIME),
    /** The mean length of a period in which the demand is missed, in the long run. Its time is infinity. */
    MEAN_DOWN_TIME("Mean down time", Family.CYCLES, OF_REPAIR, SIMULATED, COMPARED, WITHOUT_TIME),
    /** The probability that the demand is missed at any moment up to the time. */
    MISSION_UNRELIABILITY("Mission unreliability", Family.MISSION, OF_REPAIR, SIMULATED, COMPARED, MONOTONE),
    /** The mean of how far the top is below the demand. Times a duration it is the EENS. */
    EXPECTED_SHORTFALL("Expected shortfall", Family.TOP, OF_REPAIR, SIMULATED, COMPARED, MONOTONE),
    /** The share of F that goes when a common cause is localised. */
    CCF_SHARE("Share of the risk", Family.GAINS, IN_ALL, RANKED),
    /** How often each sequence of the event trees comes about, and each end state. */
    FREQUENCY("Frequency", Family.SEQUENCES, COMPARED, WITHOUT_DEMAND),
    /** Frequency times consequence: for each sequence and end state that has one, and for the whole system. */
    EXPECTED_CONSEQUENCE("Expected consequence", Family.SEQUENCES, COMPARED, WITHOUT_DEMAND),
    /**
     * For each uncertain parameter, the share of the variance of F that it alone explains: its first-order Sobol index.
     */
    VARIANCE_SHARE("Share of the variance", Family.UNCERTAINTY, RANKED);

    /**
     * Measures that one computation gives.
     *
     * @noreference
     */
    public enum Family {
        TOP,
        PARTS,
        IMPORTANCE,
        GAINS,
        MEAN_TIME,
        INTERVALS,
        CUT_SETS,
        PARAMETERS,
        MEANS,
        FREQUENCY,
        CYCLES,
        MISSION,
        SEQUENCES,
        UNCERTAINTY
    }

    /**
     * How the analysis treats a measure.
     *
     * @noreference
     */
    public enum Trait {
        /** Given when no measure is asked for. */
        DEFAULT,
        /** Among those that {@code all} stands for. */
        IN_ALL,
        /** Among those that {@code diagnosis} stands for. */
        DIAGNOSIS,
        /** Among those that {@code repair} stands for. */
        OF_REPAIR,
        /** It can stand for F in importance. */
        RISK,
        /** The simulation engine gives it. */
        SIMULATED,
        /** Given without common causes too, when the request compares. */
        COMPARED,
        /** In a coherent system, it has its extremes where all parts are worst and best. */
        MONOTONE,
        /** It has guaranteed bounds where the structure is too hard. */
        ENCLOSED,
        /** Its subjects are ranked by it. */
        RANKED,
        WITHOUT_TIME,
        WITHOUT_DEMAND
    }

    /** The four measures of importance. */
    public static final Set<Measure> IMPORTANCE = where(measure -> measure.family == Family.IMPORTANCE);

    /** The three measures of minimal cut sets. */
    public static final Set<Measure> CUTS = where(measure -> measure.family == Family.CUT_SETS);

    private final String title;
    private final String titleWithRepair;
    private final Family family;
    private final Set<Trait> traits;

    Measure(String title, Family family, Trait... traits) {
        this(title, title, family, traits);
    }

    Measure(String title, String titleWithRepair, Family family, Trait... traits) {
        this.title = title;
        this.titleWithRepair = titleWithRepair;
        this.family = family;
        this.traits = Set.of(traits);
    }

    /** The heading of a column. It depends on {@link Results#hasRepair()}. */
    public String title(boolean repair) {
        return repair ? titleWithRepair : title;
    }

    /** @noreference */
    public Family family() {
        return family;
    }

    /** @noreference */
    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** @noreference */
    public static Set<Measure> with(Trait trait) {
        return where(measure -> measure.is(trait));
    }

    private static Set<Measure> where(Predicate<Measure> test) {
        Set<Measure> found = EnumSet.allOf(Measure.class);
        found.removeIf(test.negate());
        return Collections.unmodifiableSet(found);
    }

    /** The name on the command line and in CSV and JSON, such as {@code expected-level}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
