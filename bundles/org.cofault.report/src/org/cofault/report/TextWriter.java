package org.cofault.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.model.io.ModelDocument;
import org.cofault.report.internal.Grid;
import org.cofault.report.internal.Grids;
import org.cofault.report.internal.Wording;

/** Writes a report for the terminal. */
final class TextWriter implements ResultWriter {
    private static final String INDENT = "  ";
    private static final String GAP = "   ";

    private final Writer out;
    private boolean started;

    TextWriter(Writer out) {
        this.out = out;
    }

    @Override
    public void write(ModelDocument document, Results results) throws IOException {
        out.append(started ? "\n" : "");
        started = true;
        String description = document.model().getDescription();
        line(results.system() + (description == null ? "" : ": " + description) + " (" + document.file() + ")");
        Request request = results.request();
        if (!request.evidence().isEmpty()) {
            line(Wording.given(request) + ".");
        }
        if (request.ignoresCommonCauses()) {
            line("Every common cause is localised.");
        }
        Grids grids = new Grids(results);
        List<Grid> all = Stream.of(
                        grids.distributions(),
                        grids.system(),
                        grids.parts(),
                        grids.importance(),
                        grids.summaries(),
                        grids.gains(),
                        grids.cutSets(),
                        grids.diagnosis())
                .flatMap(List::stream)
                .filter(grid -> !grid.rows().isEmpty())
                .toList();
        for (Grid grid : all) {
            table(grid);
        }
        line("");
        for (String remark : Wording.legend(results)) {
            line(remark);
        }
        out.flush();
    }

    private void table(Grid grid) throws IOException {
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
    private void line(String text) throws IOException {
        for (char character : text.toCharArray()) {
            out.append(Character.isISOControl(character) ? ' ' : character);
        }
        out.append('\n');
    }
}
