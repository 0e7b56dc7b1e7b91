package org.cofault.model.query;

import java.util.Optional;
import org.cofault.model.mss.MssPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * What a number stands for in its place, and so which values and units it may have.
 *
 * @param noun starts a sentence
 */
public record Meaning(String noun, Range range, Measurand measurand) {
    public static final Meaning PROBABILITY = new Meaning("A probability", Range.PROBABILITY, Measurand.NUMBER);
    public static final Meaning RATE = new Meaning("A rate", Range.NOT_NEGATIVE, Measurand.RATE);

    /** The values that a place allows. */
    public enum Range {
        PROBABILITY,
        SHARE,
        NOT_NEGATIVE,
        POSITIVE,
        ANY
    }

    /** What is measured. */
    public enum Measurand {
        NUMBER,
        TIME,
        RATE
    }

    /** Empty for a place that gives its number no meaning, such as an operand. */
    public static Optional<Meaning> of(EStructuralFeature place) {
        if (place == Literals.STATE__PROBABILITY
                || place == Literals.OUTCOME__PROBABILITY
                || place == Literals.MEMBER__CHANCE
                || place == Literals.BRANCH__CHANCE
                || place == Literals.CHANCE__PROBABILITY
                || place == Literals.LAW__FAILSTART
                || place == Literals.SHOCK__PROBABILITY) {
            return Optional.of(PROBABILITY);
        }
        if (place == Literals.SEQUENCE_END__CONSEQUENCE) {
            return Optional.of(new Meaning("A consequence", Range.NOT_NEGATIVE, Measurand.NUMBER));
        }
        if (place == Literals.SHOCK__RATE
                || place == Literals.INITIATOR__FREQUENCY
                || place == Literals.TRANSITION__RATE) {
            return Optional.of(RATE);
        }
        if (place == Literals.PARAMETRIC__FACTORS) {
            return Optional.of(new Meaning("A factor", Range.ANY, Measurand.NUMBER));
        }
        if (place == Literals.LAW__DORMANCY) {
            return Optional.of(new Meaning("A dormancy", Range.SHARE, Measurand.NUMBER));
        }
        return LawKind.argument(place).map(LawKind.Argument::meaning);
    }
}
