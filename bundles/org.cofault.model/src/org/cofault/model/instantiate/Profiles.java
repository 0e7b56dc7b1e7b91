package org.cofault.model.instantiate;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cofault.model.imports.ImportedFile;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.Profile;
import org.cofault.model.mss.ProfileStep;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.query.Calculator;
import org.cofault.model.query.Meaning.Measurand;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;

/** Turns a profile into states with fixed probabilities, one for each level. */
record Profiles(Evaluator evaluator, Tracer tracer) {
    StateSpace states(Profile profile, Frame frame) {
        SortedMap<BigDecimal, BigDecimal> durations = durations(profile, frame);
        BigDecimal total = durations.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        if (total.signum() == 0) {
            throw durations.isEmpty() && (profile.getPath() == null || isRefused(profile))
                    ? Obstacle.reported()
                    : durations.isEmpty()
                            ? Obstacle.error(
                                    Codes.IMPORT_FAILED,
                                    "'" + profile.getPath() + "' has not been read.",
                                    "Save the model as text, and read it from there.",
                                    profile,
                                    frame)
                            : Obstacle.error(
                                    Codes.VALUE_RANGE,
                                    "All durations of this profile are 0.",
                                    "Give some level a duration.",
                                    profile,
                                    frame);
        }
        durations.values().removeIf(duration -> duration.signum() == 0);
        // The longest takes the rest, where rounding matters least.
        BigDecimal longest = Collections.max(durations.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        StateSpace space = tracer.traced(MssFactory.eINSTANCE.createStateSpace(), profile, frame);
        durations.forEach((level, duration) -> {
            State state = tracer.traced(MssFactory.eINSTANCE.createState(), profile, frame);
            state.setName(Systems.text(level));
            state.setLevel(level);
            state.setRest(level.equals(longest));
            if (!state.isRest()) {
                Literal share = tracer.traced(MssFactory.eINSTANCE.createLiteral(), profile, frame);
                share.setValue(duration.divide(total, Calculator.SURE_DIGITS));
                state.setProbability(share);
            }
            ((InternalEList<State>) space.getStates()).addUnique(state);
        });
        return space;
    }

    private SortedMap<BigDecimal, BigDecimal> durations(Profile profile, Frame frame) {
        SortedMap<BigDecimal, BigDecimal> durations = new TreeMap<>();
        for (ProfileStep step : profile.getSteps()) {
            BigDecimal level = evaluator.level(step.getLevel(), frame, "A level");
            BigDecimal duration = evaluator.fixed(step.getDuration(), frame, "A duration", Measurand.TIME);
            durations.merge(level, checked(duration, step, frame), BigDecimal::add);
        }
        if (profile.getRecordedLevels().size() != profile.getRecordedDurations().size()) {
            throw Obstacle.error(
                    Codes.MISSING_VALUE,
                    "This profile does not have one duration for each level.",
                    "Read it from its file again.",
                    profile,
                    frame);
        }
        for (int i = 0; i < profile.getRecordedLevels().size(); i++) {
            durations.merge(
                    profile.getRecordedLevels().get(i),
                    checked(profile.getRecordedDurations().get(i), profile, frame),
                    BigDecimal::add);
        }
        return durations;
    }

    private static BigDecimal checked(BigDecimal duration, EObject place, Frame frame) {
        if (duration.signum() < 0) {
            throw Obstacle.error(
                    Codes.VALUE_RANGE,
                    "A duration must be 0 or more, not " + Systems.text(duration) + ".",
                    "Correct it.",
                    place,
                    frame);
        }
        return duration;
    }

    private static boolean isRefused(Profile profile) {
        return ImportedFile.of(profile).stream()
                .flatMap(file -> file.problems().stream())
                .anyMatch(problem -> problem.severity().blocks());
    }
}
