package org.cofault.ui.views.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Measure.Trait;
import org.cofault.analysis.Request;
import org.cofault.model.instance.SystemInstance;
import org.cofault.transform.numbers.Behaviours;

/** The analyses behind the Results view, in the order in which they run. Each may be refused alone. */
public enum Stage {
    TOP("the measures of the top"),
    PARTS("the levels of the parts"),
    IMPORTANCE("importance"),
    DIAGNOSIS("the diagnosis"),
    GAINS("the gains"),
    MTTF("the mean time to failure"),
    CURVE("the curve over time"),
    CUT_SETS("the cut sets");

    private static final int CURVE_STEPS = 40;

    private final String subject;

    Stage(String subject) {
        this.subject = subject;
    }

    /** What it computes, as part of a sentence. */
    public String subject() {
        return subject;
    }

    /** Why there is nothing to compute for this model, if so. */
    Optional<String> whyNot(SystemInstance model, List<Double> times) {
        if (this == GAINS && !Behaviours.hasCommonCauses(model)) {
            return Optional.of("The model has no common causes.");
        }
        if ((this == MTTF || this == CURVE) && !Behaviours.changesWithTime(model)) {
            return Optional.of("Nothing in the model changes with time.");
        }
        return this == CURVE && last(times) == 0 ? Optional.of("No time above 0 is asked.") : Optional.empty();
    }

    /** @param times those of the top. Measures with a row for each part keep to the last. */
    Request request(Request asked, List<Double> times) {
        Request ofTop = asked.withPartsListed(false).withComparison(true);
        Request atLast = asked.withTimes(times.isEmpty() ? times : List.of(last(times)));
        return switch (this) {
            case TOP -> ofTop;
            case PARTS -> atLast.withEventsListed(true).withMeasures(Set.of(Measure.PROBABILITY));
            case IMPORTANCE -> atLast.withMeasures(Measure.IMPORTANCE);
            case DIAGNOSIS -> atLast.withMeasures(Measure.with(Trait.DIAGNOSIS));
            case CUT_SETS -> atLast.withMeasures(Measure.CUTS);
            case GAINS -> atLast.withMeasures(Set.of(Measure.CCF_GAIN));
            case MTTF ->
                ofTop.withMeasures(times.isEmpty() ? Set.of(Measure.MTTF) : Set.of(Measure.MTTF, Measure.RELIABILITY))
                        .withTimes(atLast.times());
            case CURVE ->
                ofTop.withTimes(grid(last(times), asked.evidence().isEmpty()))
                        .withMeasures(Set.of(Measure.RELIABILITY, Measure.UNRELIABILITY));
        };
    }

    private static double last(List<Double> times) {
        return times.isEmpty() ? 0 : times.get(times.size() - 1);
    }

    /** Evidence of a failure is impossible at time 0. */
    private static List<Double> grid(double end, boolean fromZero) {
        return IntStream.rangeClosed(fromZero ? 0 : 1, CURVE_STEPS)
                .mapToObj(step -> step == CURVE_STEPS ? end : end * step / CURVE_STEPS)
                .toList();
    }
}
