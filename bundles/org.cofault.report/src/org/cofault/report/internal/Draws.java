package org.cofault.report.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Parameter;
import org.cofault.model.query.Systems;
import org.cofault.model.query.Trends;

/**
 * The draws that a model with uncertain data gets unasked: as many as fit in a few seconds. The number comes from
 * counted work, so it is the same on every machine.
 */
public final class Draws {
    /** The work that one analysis may take, in multiplications, and the cost of things in that unit. */
    private static final double EFFORT = 4e9;

    private static final int WORK_PER_DRAWN_NUMBER = 10_000;
    private static final int WORK_PER_DECLARATION = 1000;
    private static final int WORK_PER_RESULT = 3000;
    private static final double WORK_PER_STATE = 3e4;
    private static final double WORK_PER_DYNAMIC_MODULE = 2e7;
    private static final int MOST_FOR_ALL_CORNERS = 4;
    private static final List<Integer> COUNTS = List.of(10_000, 5000, 2000, 1000, 500, 200, 100);

    private final Request asked;
    private final Results top;
    private final Outlook outlook;
    private final long sources;
    private final long imprecise;
    private final double evaluation;

    /** @param top the results of the request's default measures, without draws */
    public Draws(SystemInstance model, Request asked, Results top, Outlook outlook) {
        this.asked = asked;
        this.top = top;
        this.outlook = outlook;
        sources = Trends.uncertainSources(model);
        imprecise = Systems.declared(model, Parameter.class).stream()
                .filter(Trends::isImprecise)
                .count();
        evaluation = WORK_PER_DECLARATION * (double) model.getDeclarations().size()
                + WORK_PER_RESULT
                        * (double) top.of(Measure.FREQUENCY).size()
                        / Math.max(1, top.times().size())
                + top.modules().stream().mapToDouble(Draws::workOf).sum();
    }

    /** Why there are none, as a sentence. */
    public Optional<String> whyNot() {
        if (asked.draws().isPresent()) {
            return Optional.empty();
        }
        if (sources == 0) {
            return Optional.of("The model has no distributions.");
        }
        if (asked.engine() == Engine.SIMULATION) {
            return Optional.of("Draws of the uncertain data need an exact engine.");
        }
        return count() > 0
                ? Optional.empty()
                : Optional.of("Draws of the uncertain data would take long here. Ask for them with --uncertainty on the"
                        + " command line.");
    }

    public boolean hasSources() {
        return sources > 0;
    }

    /** The number asked for, or else the number that fits, which may be 0. */
    public int count() {
        double corners = imprecise == 0 ? 0 : imprecise <= MOST_FOR_ALL_CORNERS ? 1 << imprecise : 2 * imprecise + 2;
        double evaluations = means().isEmpty()
                ? 1
                : outlook.evaluationsOfMeans(
                        Mission.of(top).time().stream().boxed().toList());
        return asked.draws().orElse(fitting((1 + corners) * work(evaluations)));
    }

    /** The top's risk for the mission, and the shares in the variance of one measure of it. */
    public Request ofTop(Measure risk) {
        Set<Measure> measures = EnumSet.of(Measure.UNRELIABILITY, Measure.VARIANCE_SHARE, risk);
        measures.addAll(means());
        return forMission().withoutSequence().withImportanceOf(risk).withMeasures(measures);
    }

    /** All outcomes of the event trees for the mission, and the shares in the variance of one. */
    public Request ofSequences(String target) {
        return forMission()
                .withSequence(target)
                .withImportanceOf(Measure.UNRELIABILITY)
                .withMeasures(Set.of(Measure.FREQUENCY, Measure.EXPECTED_CONSEQUENCE, Measure.VARIANCE_SHARE));
    }

    /** The top's unreliability at many times, with fewer draws if need be. Empty if too few would fit. */
    public Optional<Request> ofCurve(List<Double> times) {
        int count = Math.min(count(), fitting(work(times.size())));
        return times.isEmpty() || count == 0
                ? Optional.empty()
                : Optional.of(forMission()
                        .withoutSequence()
                        .withImportanceOf(Measure.UNRELIABILITY)
                        .withTimes(times)
                        .withBounds(false)
                        .withDraws(count)
                        .withMeasures(Set.of(Measure.UNRELIABILITY)));
    }

    private Request forMission() {
        return Mission.of(top)
                .narrow(asked)
                .withComparison(false)
                .withPartsListed(false)
                .withDraws(count());
    }

    /** Those that the answer leads with. */
    private Set<Measure> means() {
        return outlook.affordsMeans(top) ? outlook.leading() : Set.of();
    }

    private double work(double evaluations) {
        return WORK_PER_DRAWN_NUMBER * (double) sources + evaluations * evaluation;
    }

    private static double workOf(Results.Module module) {
        if (!module.dynamic()) {
            return module.size();
        }
        return module.engine() == Engine.MARKOV ? WORK_PER_STATE * module.size() : WORK_PER_DYNAMIC_MODULE;
    }

    private static int fitting(double workOfOne) {
        return COUNTS.stream()
                .filter(count -> count * workOfOne <= EFFORT)
                .findFirst()
                .orElse(0);
    }
}
