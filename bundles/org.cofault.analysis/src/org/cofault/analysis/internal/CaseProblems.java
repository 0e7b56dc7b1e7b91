package org.cofault.analysis.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofault.analysis.Request;
import org.cofault.analysis.Sweep;
import org.cofault.model.io.Problem;

/** Gathers the problems of the cases of a sweep, so that each is told once and says which cases have it. */
public final class CaseProblems {
    private static final class Tally {
        final Problem first;
        final String label;
        int cases;
        boolean alike = true;

        Tally(Problem first, String label) {
            this.first = first;
            this.label = label;
        }
    }

    private final Map<List<Object>, Tally> tallies = new LinkedHashMap<>();
    private int cases;

    /** Is called for each case, also for one without problems. */
    public void add(Request request, List<Problem> problems) {
        cases++;
        String label = request.sweepCase().map(Sweep.Case::label).orElse("");
        // One case may have several problems of one kind at one place.
        Map<List<Object>, Integer> seen = new HashMap<>();
        for (Problem problem : problems) {
            List<Object> kind = List.of(problem.code(), problem.location());
            Tally tally = tallies.computeIfAbsent(
                    List.of(kind, seen.merge(kind, 1, Integer::sum)), key -> new Tally(problem, label));
            tally.cases++;
            tally.alike &= problem.equals(tally.first);
        }
    }

    public List<Problem> all() {
        return tallies.values().stream().map(this::told).toList();
    }

    private Problem told(Tally tally) {
        Problem first = tally.first;
        if (tally.label.isEmpty() || tally.alike && tally.cases == cases && cases > 1) {
            return first;
        }
        String more = tally.cases == 1 ? "" : ", and likewise in " + (tally.cases - 1) + " more";
        return new Problem(
                first.severity(),
                first.code(),
                first.statement() + " This is in the case " + tally.label + more + ".",
                first.location(),
                first.arguments(),
                first.advice());
    }
}
