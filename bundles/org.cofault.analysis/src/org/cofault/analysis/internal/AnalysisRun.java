package org.cofault.analysis.internal;

import org.cofault.analysis.Request;
import org.cofault.model.instance.SystemInstance;
import org.cofault.solver.Budget;
import org.cofault.solver.Monitor;

/** What the steps that answer one request share. */
public record AnalysisRun(AnalysisPlan plan, Remarks remarks, StructureCache cache, Monitor monitor, Budget budget) {
    /** Completes and checks the request. */
    public static AnalysisRun of(SystemInstance model, Request request, StructureCache cache, Monitor monitor) {
        Remarks remarks = new Remarks();
        AnalysisPlan plan = new AnalysisPlan(model, request, remarks);
        new RequestChecks(plan).check();
        Runtime heap = Runtime.getRuntime();
        long free = heap.maxMemory() - (heap.totalMemory() - heap.freeMemory());
        long memory = request.memory().orElse(Math.max(free / 2, heap.maxMemory() / 4));
        return new AnalysisRun(plan, remarks, cache, monitor, new Budget(memory, monitor));
    }

    public SystemInstance model() {
        return plan.model();
    }

    public Request request() {
        return plan.request();
    }
}
