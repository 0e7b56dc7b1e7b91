package org.cofault.analysis.internal;

import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.query.Systems;

/** Refuses a request that is out of range or does not fit its model. */
record RequestChecks(AnalysisPlan plan) {
    private static final int MOST_INTERVALS = 100_000;

    private static final int MOST_DRAWS = 1_000_000_000;
    private static final int MOST_THREADS = 1024;
    private static final long MOST_SAMPLES = 1_000_000_000_000L;

    void check() {
        Request request = plan.request();
        require(plan.times().stream().allMatch(time -> time >= 0), "A time must be 0 or more.");
        require(
                plan.statedDemands().stream().allMatch(demand -> demand.signum() > 0),
                "A demand must be above 0. If a decimal comma was meant, write a point.");
        long samples = request.samples().orElse(2);
        require(samples >= 2 && samples <= MOST_SAMPLES, "The number of samples must be from 2 to 10^12.");
        int threads = request.threads().orElse(1);
        require(threads >= 1 && threads <= MOST_THREADS, "The number of threads must be from 1 to 1024.");
        require(request.memory().orElse(1) > 0, "The memory allowed must be above 0.");
        require(
                request.samples().isEmpty()
                                && (request.threads().isEmpty()
                                        || plan.draws() > 0
                                        || request.sweepCase().isPresent())
                        || request.engine() == Engine.SIMULATION,
                "Samples apply to the simulation engine only, and threads to that, to draws and to sweeps.");
        require(
                plan.draws() == 0 || plan.draws() >= AnalysisPlan.FEWEST_DRAWS && plan.draws() <= MOST_DRAWS,
                "The number of draws must be from 32 to 10^9.");
        require(
                plan.draws() == 0 || request.engine() != Engine.SIMULATION,
                "Each draw of uncertain data is solved exactly, so it does not go with the simulation engine.");
        int intervals = request.intervals().orElse(1);
        require(intervals >= 1 && intervals <= MOST_INTERVALS, "The number of intervals must be from 1 to 100000.");
        require(
                request.intervals().isEmpty() && !request.isStrict()
                        || request.engine() == Engine.AUTO
                        || request.engine() == Engine.BN,
                "Intervals and the strict rule apply to the bn engine only.");
        require(request.intervals().isEmpty() || plan.lastTime() > 0, "Intervals need a time above 0.");
        require(
                request.intervals().isEmpty() && !request.isStrict()
                        || !plan.times().contains(Double.POSITIVE_INFINITY),
                "Intervals need an end, so they do not go with the time 'inf'.");
        require(
                request.importanceOf().is(Measure.Trait.RISK),
                "Importance can be of unreliability, mean-unavailability or failure-frequency.");
        require(
                request.intervals().isPresent() || !plan.asks(Measure.FAILURE_INTERVAL),
                "The measure 'failure-interval' needs --intervals.");
        if (plan.asksOfTop() && Systems.top(plan.model()).isEmpty()) {
            throw new BadRequest(
                    Codes.NO_SEQUENCE,
                    "The system has event trees and no top, so only 'frequency' and 'expected-consequence' apply to"
                            + " it as a whole.",
                    new Advice(
                            "For importance, diagnosis or cut sets, name a sequence or an end state with --sequence.",
                            "For importance, diagnosis or cut sets, choose a sequence or an end state."),
                    plan.model());
        }
        require(
                request.demands().isEmpty() || Systems.top(plan.model()).isPresent(),
                "A demand is for the top, and the system has none.");
        if (plan.times().isEmpty() && !plan.moments().isEmpty() && plan.changesWithTime()) {
            throw new BadRequest(
                    Codes.NO_TIME,
                    "The system changes with time, but no time is given.",
                    new Advice(
                            "Add one with --time or in an analysis block, or ask only for the measure 'mttf'.",
                            "Add one under Times in the Results view, or in an analysis block."),
                    plan.model());
        }
    }

    private void require(boolean holds, String message) {
        if (!holds) {
            throw new BadRequest(Codes.BAD_REQUEST, message, plan.model());
        }
    }
}
