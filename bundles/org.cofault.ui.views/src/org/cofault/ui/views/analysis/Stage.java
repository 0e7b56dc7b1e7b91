package org.cofault.ui.views.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Measure.Trait;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.analysis.Sweep;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Requirement;
import org.cofault.model.query.Systems;
import org.cofault.report.internal.Draws;
import org.cofault.report.internal.Mission;
import org.cofault.report.internal.Outlook;
import org.cofault.report.internal.Sequences;
import org.cofault.transform.numbers.Behaviours;

/** The analyses behind the Results view, in the order in which they run. Each may be refused alone. */
public enum Stage {
    TOP("the measures of the top"),
    REQUIREMENTS("the requirements"),
    SWEEP("the sweep"),
    PARTS("the levels of the parts"),
    IMPORTANCE("importance"),
    DIAGNOSIS("the diagnosis"),
    GAINS("the gains"),
    REPAIR("the measures of repair"),
    MTTF("the mean time to failure"),
    CURVE("the curve over time"),
    CUT_SETS("the cut sets"),
    DRAWS("the draws of the uncertain data"),
    OUTCOME_DRAWS("the draws for the event trees"),
    BAND("the band over time");

    private final String subject;

    Stage(String subject) {
        this.subject = subject;
    }

    /** What it computes, as part of a sentence. */
    public String subject() {
        return subject;
    }

    /** Whether the model has anything for it to compute. */
    boolean applies(SystemInstance model, Results top, Outlook outlook, Sweep sweep) {
        boolean hasTop = !top.top().isEmpty();
        boolean hasOutcome = new Sequences(top).riskiest(model).isPresent();
        boolean changes = hasTop && Behaviours.changesWithTime(model);
        return switch (this) {
            case TOP -> true;
            case REQUIREMENTS -> !Systems.declared(model, Requirement.class).isEmpty();
            case SWEEP -> sweep.size() > 1;
            case PARTS -> hasTop;
            case IMPORTANCE, DIAGNOSIS, CUT_SETS -> hasTop || hasOutcome;
            case GAINS -> (hasTop || hasOutcome) && Behaviours.hasCommonCauses(model);
            case REPAIR -> hasTop && outlook.kind() != Outlook.Kind.RELIABILITY;
            case MTTF -> changes;
            case CURVE -> changes && !outlook.curveTimes(top).isEmpty();
            case DRAWS -> (hasTop || hasOutcome) && draws(model, top, outlook).hasSources();
            case OUTCOME_DRAWS ->
                hasTop && hasOutcome && draws(model, top, outlook).hasSources();
            case BAND ->
                changes
                        && draws(model, top, outlook).hasSources()
                        && draws(model, top, outlook)
                                .ofCurve(outlook.curveTimes(top))
                                .isPresent();
        };
    }

    /** Why a stage that applies is not run, if so. */
    Optional<String> whyLeftOut(SystemInstance model, Results top, Outlook outlook) {
        if (this == REPAIR && !outlook.affordsMeans(top)) {
            return Optional.of(
                    top.request().evidence().isEmpty()
                            ? "Means over time would take long here. Run 'cofault analyse --measures repair' for them."
                            : "Evidence holds at one moment, and so says nothing of means over time.");
        }
        return this == DRAWS || this == OUTCOME_DRAWS || this == BAND
                ? draws(model, top, outlook).whyNot()
                : Optional.empty();
    }

    private static Draws draws(SystemInstance model, Results top, Outlook outlook) {
        return new Draws(model, top.request(), top, outlook);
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
            case REQUIREMENTS -> asked;
            case SWEEP -> ofTop.withComparison(false);
            case PARTS -> atLast.withEventsListed(true).withMeasures(Set.of(Measure.PROBABILITY));
            case IMPORTANCE -> ranking.withMeasures(Measure.IMPORTANCE);
            case DIAGNOSIS ->
                outcome.isPresent()
                        ? atLast.withMeasures(Measure.with(Trait.DIAGNOSIS))
                        : atLast.withEventsListed(true)
                                .withMeasures(Set.of(
                                        Measure.PROBABILITY, Measure.POSTERIOR, Measure.CONDITIONAL_UNRELIABILITY));
            case CUT_SETS -> atLast.withMeasures(Measure.CUTS);
            case GAINS ->
                ranking.withMeasures(
                        outcome.isPresent() ? Set.of(Measure.CCF_SHARE) : Set.of(Measure.CCF_SHARE, Measure.CCF_GAIN));
            case DRAWS -> {
                Draws draws = new Draws(model, asked, top, outlook);
                yield outcome.isPresent() ? draws.ofSequences(outcome.get()) : draws.ofTop(ranking.importanceOf());
            }
            case OUTCOME_DRAWS ->
                new Draws(model, asked, top, outlook)
                        .ofSequences(new Sequences(top).riskiest(model).orElseThrow());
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
