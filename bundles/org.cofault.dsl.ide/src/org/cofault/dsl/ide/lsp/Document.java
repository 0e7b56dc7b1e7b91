package org.cofault.dsl.ide.lsp;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cofault.dsl.ide.services.Edit;
import org.cofault.dsl.ide.services.Lines;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.dsl.ide.services.Region;
import org.cofault.dsl.ide.services.TextProblem;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** One version of an open file. It is parsed when first needed, so versions that typing overtakes cost nothing. */
final class Document {
    private final String uri;
    private final int version;
    private final String text;
    private final Lines lines;
    private final Function<ModelDocument, List<Problem>> check;
    private ModelText services;
    private List<TextProblem> problems;

    Document(String uri, int version, String text, Function<ModelDocument, List<Problem>> check) {
        this.uri = uri;
        this.version = version;
        this.text = text;
        this.check = check;
        lines = new Lines(text);
    }

    String uri() {
        return uri;
    }

    int version() {
        return version;
    }

    synchronized ModelText services() {
        if (services == null) {
            services = new ModelText(uri, text);
        }
        return services;
    }

    synchronized List<TextProblem> problems() {
        if (problems == null) {
            problems = services().problems(check);
        }
        return problems;
    }

    String textWith(Range range, String replacement) {
        return text.substring(0, offset(range.getStart())) + replacement + text.substring(offset(range.getEnd()));
    }

    int offset(Position position) {
        return lines.offset(position.getLine(), position.getCharacter());
    }

    Range range(Region region) {
        return new Range(position(region.offset()), position(region.end()));
    }

    Location location(Region region) {
        return new Location(uri, range(region));
    }

    List<TextEdit> edits(List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(range(new Region(edit.offset(), edit.length())), edit.text()))
                .toList();
    }

    WorkspaceEdit change(List<Edit> edits) {
        return new WorkspaceEdit(Map.of(uri, edits(edits)));
    }

    Diagnostic diagnostic(TextProblem problem) {
        DiagnosticSeverity severity =
                switch (problem.severity()) {
                    case LIMIT, ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case NOTE -> DiagnosticSeverity.Information;
                };
        return new Diagnostic(
                range(new Region(problem.offset(), problem.length())),
                problem.message(),
                severity,
                "cofault",
                problem.code());
    }

    private Position position(int offset) {
        return new Position(lines.line(offset), lines.column(offset));
    }
}
