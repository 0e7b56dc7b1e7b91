package org.cofault.ui.views.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Measure.Trait;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.model.instance.SystemInstance;
import org.cofault.report.internal.Draws;
import org.cofault.report.internal.Mission;
import org.cofault.report.internal.Outlook;
import org.cofault.report.internal.Sequences;
import org.cofault.transform.numbers.Behaviours;

/** The analyses behind the Results view, in the order in which they run. Each may be refused alone. */
public enum Stage {
    TOP("the measures of the top"),
    PARTS("the levels of the parts"),
    IMPORTANCE("importance"),
    DIAGNOSIS("the diagnosis"),
    GAINS("the gains"),
    REPAIR("the measures of repair"),
    MTTF("the mean time to failure"),
    CURVE("the curve over time"),
    CUT_SETS("the cut sets"),
    DRAWS("the draws of the uncertain data"),
    BAND("the band over time");

    private final String subject;

    Stage(String subject) {
        this.subject = subject;
    }

    /** What it computes, as part of a sentence. */
    public String subject() {
        return subject;
    }

    /** Why there is nothing to compute for this model, if so. */
    Optional<String> whyNot(SystemInstance model, Results top, Outlook outlook) {
        if (top.top().isEmpty() && (this == PARTS || this == REPAIR || this == MTTF || this == CURVE || this == BAND)) {
            return Optional.of("The model has event trees and no top.");
        }
        if (top.top().isEmpty() && new Sequences(top).riskiest(model).isEmpty()) {
            return Optional.of("No sequence is known to come about.");
        }
        if (this == DRAWS || this == BAND) {
            Draws draws = new Draws(model, top.request(), top, outlook);
            boolean lacksCurve = this == BAND
                    && (!Behaviours.changesWithTime(model)
                            || draws.ofCurve(outlook.curveTimes(top)).isEmpty());
            return draws.whyNot()
                    .or(() -> Optional.of("There is no curve to draw.").filter(why -> lacksCurve));
        }
        if (this == REPAIR && outlook.kind() == Outlook.Kind.RELIABILITY) {
            return Optional.of("Nothing in the model is repaired or tested, and the demand is not a part.");
        }
        if (this == REPAIR && !outlook.affordsMeans(top)) {
            return Optional.of(
                    top.request().evidence().isEmpty()
                            ? "Means over time would take long here. Run 'cofault analyse --measures repair' for them."
                            : "Evidence holds at one moment, and so says nothing of means over time.");
        }
        if (this == GAINS && !Behaviours.hasCommonCauses(model)) {
            return Optional.of("The model has no common causes.");
        }
        if ((this == MTTF || this == CURVE) && !Behaviours.changesWithTime(model)) {
            return Optional.of("Nothing in the model changes with time.");
        }
        return this == CURVE && outlook.curveTimes(top).isEmpty()
                ? Optional.of("No finite time above 0 is asked.")
                : Optional.empty();
    }

    /** The request of the top, and of the mean time if the top lacks a time. */
    Request first(Request asked) {
        Request ofTop = asked.withPartsListed(false).withComparison(true);
        return this == MTTF ? ofTop.withMeasures(Set.of(Measure.MTTF)) : ofTop;
    }

    /**
     * Measures with a row for each part keep to the time of the mission. Without a top, they are about the riskiest
     * outcome.
     */
    Request request(SystemInstance model, Request asked, Results top, Outlook outlook) {
        Optional<String> outcome = top.top().isEmpty() ? new Sequences(top).riskiest(model) : Optional.empty();
        Request ofTop = TOP.first(asked);
        Request atLast = asked.withTimes(Mission.of(top).time().stream().boxed().toList());
        atLast = outcome.isPresent() ? atLast.withSequence(outcome.get()) : atLast;
        Request ranking = outlook.kind() == Outlook.Kind.SAFETY && outlook.affordsMeans(top)
                ? atLast.withImportanceOf(Measure.MEAN_UNAVAILABILITY)
                : atLast;
        OptionalDouble end = Mission.lastFinite(top);
        return switch (this) {
            case TOP -> ofTop;
            case PARTS -> atLast.withEventsListed(true).withMeasures(Set.of(Measure.PROBABILITY));
            case IMPORTANCE -> ranking.withMeasures(Measure.IMPORTANCE);
            case DIAGNOSIS -> atLast.withMeasures(Measure.with(Trait.DIAGNOSIS));
            case CUT_SETS -> atLast.withMeasures(Measure.CUTS);
            case GAINS ->
                ranking.withMeasures(
                        outcome.isPresent() ? Set.of(Measure.CCF_SHARE) : Set.of(Measure.CCF_SHARE, Measure.CCF_GAIN));
            case DRAWS -> {
                Draws draws = new Draws(model, asked, top, outlook);
                yield outcome.isPresent() ? draws.ofSequences(outcome.get()) : draws.ofTop(ranking.importanceOf());
            }
            case BAND ->
                new Draws(model, asked, top, outlook)
                        .ofCurve(outlook.curveTimes(top))
                        .orElseThrow();
            case REPAIR ->
                ofTop.withMeasures(Measure.with(Trait.OF_REPAIR).stream()
                        .filter(measure -> measure != Measure.MISSION_UNRELIABILITY)
                        .toList());
            case MTTF ->
                ofTop.withTimes(end.stream().boxed().toList())
                        .withMeasures(Set.of(
                                Measure.MTTF,
                                top.hasRepair() && end.isPresent()
                                        ? Measure.MISSION_UNRELIABILITY
                                        : Measure.RELIABILITY));
            case CURVE ->
                ofTop.withTimes(outlook.curveTimes(top))
                        .withMeasures(Set.of(Measure.RELIABILITY, Measure.UNRELIABILITY));
        };
    }
}
