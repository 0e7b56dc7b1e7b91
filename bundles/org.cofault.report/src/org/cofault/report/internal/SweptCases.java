package org.cofault.report.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.analysis.Sweep;
import org.cofault.analysis.internal.CaseProblems;
import org.cofault.model.io.Problem;
import org.cofault.model.mss.SystemModel;

/** The main measures in each case of a sweep, and their tables. */
public final class SweptCases {
    private final SortedMap<Integer, Results> cases = new TreeMap<>();
    private final CaseTables tables = new CaseTables();
    private final CaseProblems problems = new CaseProblems();
    private final Set<String> signs = new LinkedHashSet<>();
    private final Set<String> cautions = new LinkedHashSet<>();

    /**
     * Of a sweep with one case it only checks the units.
     *
     * @throws AnalysisException if some cases were refused. The others are kept.
     */
    public void solve(PreparedAnalysis prepared, SystemModel model, Request request, Sweep sweep, Progress progress)
            throws AnalysisException {
        prepared.sweep(request.withMeasures(Outlook.measuresOfSweep(model)), sweep, progress, top -> top.request()
                .sweepCase()
                .ifPresent(chosen -> {
                    Outlook outlook = Outlook.of(model, top);
                    Results results = outlook.completed(top, outlook.leading(), prepared, progress);
                    Verdict verdict = new Verdict(results, outlook);
                    cases.put(chosen.index(), results);
                    tables.add(chosen, verdict.tables().isEmpty() ? new Grids(results).all(outlook) : verdict.tables());
                    problems.add(results.request(), results.remarks());
                    signs.addAll(ResultWords.signs(results));
                    cautions.addAll(verdict.cautions());
                }));
    }

    /** In the order of the sweep. */
    public List<Results> all() {
        return List.copyOf(cases.values());
    }

    public List<Grid> tables() {
        return tables.joined();
    }

    public List<Problem> remarks() {
        return problems.all();
    }

    /** What the reader of the tables has to know. */
    public List<String> legend() {
        return Stream.concat(signs.isEmpty() ? Stream.of("Exact.") : signs.stream(), cautions.stream())
                .toList();
    }
}
