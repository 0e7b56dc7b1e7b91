package org.cofault.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.analysis.Sweep;
import org.cofault.model.io.ModelDocument;
import org.cofault.report.internal.CaseTables;
import org.cofault.report.internal.EndStateTotals;
import org.cofault.report.internal.Grid;
import org.cofault.report.internal.Grids;
import org.cofault.report.internal.Outlook;
import org.cofault.report.internal.ResultWords;
import org.cofault.report.internal.SequenceGrids;
import org.cofault.report.internal.SpreadGrids;
import org.cofault.report.internal.Verdict;

/** Writes a report for the terminal. */
final class TextWriter implements ResultWriter {
    private static final String INDENT = "  ";
    private static final String GAP = "   ";

    private final Writer out;
    private final EndStateTotals totals = new EndStateTotals();
    private boolean started;

    /** The sweep whose cases are being gathered, or null. */
    private ModelDocument swept;

    private CaseTables cases;
    private final Set<String> legend = new LinkedHashSet<>();
    private final Set<String> cautions = new LinkedHashSet<>();

    TextWriter(Writer out) {
        this.out = out;
    }

    @Override
    public void missing(String file) {
        totals.addIncomplete(file);
    }

    @Override
    public void write(ModelDocument document, Results results) throws IOException {
        totals.add(document, results);
        Optional<Sweep.Case> chosen = results.request().sweepCase();
        if (chosen.isEmpty() || document != swept || cases.has(chosen.get())) {
            endSweep();
            heading(document, results);
        }
        Outlook outlook = Outlook.of(document.model(), results);
        Verdict verdict = new Verdict(results, outlook);
        List<String> asides = new ArrayList<>();
        if (!outlook.tests().isEmpty() && !results.of(Measure.UNRELIABILITY).isEmpty()) {
            asides.add(ResultWords.AT_A_TEST);
        }
        if (outlook.hourlyFrequencies() && results.request().sequence().isPresent()) {
            asides.add(ResultWords.PER_HOUR);
        }
        if (chosen.isEmpty()) {
            lead(verdict);
            body(
                    new Grids(results).all(outlook),
                    Stream.concat(asides.stream(), ResultWords.legend(results).stream())
                            .toList());
            return;
        }
        if (swept == null) {
            swept = document;
            cases = new CaseTables();
        }
        cases.add(
                chosen.get(),
                Stream.concat(verdict.tables().stream(), new Grids(results).all(outlook).stream())
                        .toList());
        cautions.addAll(asides);
        cautions.addAll(verdict.cautions());
        legend.addAll(ResultWords.signs(results));
    }

    @Override
    public void finish() throws IOException {
        endSweep();
        for (EndStateTotals.Totals sums : totals.all()) {
            line("");
            line("All " + sums.files() + " files with end states"
                    + sums.sample()
                            .request()
                            .sweepCase()
                            .map(chosen -> ", with " + chosen.label())
                            .orElse(""));
            for (String caution : sums.cautions()) {
                line(caution);
            }
            for (Grid grid : SequenceGrids.of(sums.rows(), sums.hourly())) {
                table(grid);
            }
            for (Grid grid : SpreadGrids.of(sums.rows(), sums.sample(), sums.hourly())) {
                table(grid);
            }
        }
        out.flush();
    }

    private void endSweep() throws IOException {
        if (swept != null) {
            List<String> remarks = new ArrayList<>(legend.isEmpty() ? List.of("Exact.") : legend);
            remarks.addAll(cautions);
            body(cases.joined(), remarks);
            cautions.clear();
            swept = null;
            cases = null;
            legend.clear();
        }
    }

    void heading(ModelDocument document, Results results) throws IOException {
        out.append(started ? "\n" : "");
        started = true;
        String description = document.model().getDescription();
        line(results.system() + (description == null ? "" : ": " + description) + " (" + document.file() + ")");
        Request request = results.request();
        if (!ResultWords.settings(request).isEmpty()) {
            line("With " + ResultWords.settings(request) + ".");
        }
        if (results.demandPart().isPresent()) {
            line("The demand is the level of " + results.demandPart().get() + ".");
        }
        if (!request.evidence().isEmpty()) {
            line(ResultWords.given(request) + ".");
        }
        if (request.ignoresCommonCauses()) {
            line("Every common cause is localised.");
        }
    }

    private void lead(Verdict verdict) throws IOException {
        if (!verdict.claims().isEmpty() || !verdict.remarks().isEmpty()) {
            line("");
        }
        for (Verdict.Claim claim : verdict.claims()) {
            line(claim.toString());
        }
        for (String remark : verdict.remarks()) {
            line(remark);
        }
    }

    void body(List<Grid> tables, List<String> remarks) throws IOException {
        for (Grid grid : tables) {
            table(grid);
        }
        line("");
        for (String remark : remarks) {
            line(remark);
        }
        out.flush();
    }

    void table(Grid grid) throws IOException {
        List<List<String>> rows = new ArrayList<>(List.of(grid.header()));
        rows.addAll(grid.rows());
        int[] widths = new int[grid.header().size()];
        rows.forEach(row -> Arrays.setAll(
                widths, column -> Math.max(widths[column], row.get(column).length())));
        line("");
        line(grid.title());
        for (List<String> row : rows) {
            StringJoiner text = new StringJoiner(GAP, INDENT, "");
            for (int column = 0; column < widths.length; column++) {
                text.add(row.get(column)
                        + " ".repeat(widths[column] - row.get(column).length()));
            }
            line(text.toString().stripTrailing());
        }
    }

    /** Control characters in names could otherwise steer the terminal. */
    void line(String text) throws IOException {
        for (char character : text.toCharArray()) {
            out.append(Character.isISOControl(character) ? ' ' : character);
        }
        out.append('\n');
    }
}
