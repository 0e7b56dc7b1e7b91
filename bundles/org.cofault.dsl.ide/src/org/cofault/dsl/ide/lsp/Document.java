package org.cofault.dsl.ide.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cofault.dsl.ide.services.Edit;
import org.cofault.dsl.ide.services.Lines;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.dsl.ide.services.Region;
import org.cofault.dsl.ide.services.Surroundings;
import org.cofault.dsl.ide.services.TextProblem;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** One version of an open file. It is checked when first needed, so versions that typing overtakes are not. */
final class Document {
    private final String uri;
    private final Integer version;
    private final String text;
    private final Lines lines;
    private final Surroundings surroundings;
    private final Function<ModelDocument, List<Problem>> check;
    private Resource resource;
    private ModelText services;
    private List<TextProblem> problems;

    Document(
            String uri,
            Integer version,
            String text,
            Function<ModelDocument, List<Problem>> check,
            Surroundings surroundings) {
        this.surroundings = surroundings;
        this.uri = uri;
        this.version = version;
        this.text = text;
        this.check = check;
        lines = new Lines(text);
    }

    String uri() {
        return uri;
    }

    /** Empty for a text that is no local file. */
    Optional<Path> file() {
        try {
            return uri.startsWith("file:") ? Optional.of(Path.of(java.net.URI.create(uri))) : Optional.empty();
        } catch (IllegalArgumentException noPath) {
            return Optional.empty();
        }
    }

    Integer version() {
        return version;
    }

    String text() {
        return text;
    }

    Document after(TextDocumentContentChangeEvent change, Integer newVersion) {
        Range range = change.getRange();
        String changed = range == null
                ? change.getText()
                : text.substring(0, offset(range.getStart()))
                        + change.getText()
                        + text.substring(offset(range.getEnd()));
        return new Document(uri, newVersion, changed, check, surroundings);
    }

    /** Takes the workspace's parse of this text, or null. Tells whether the text must be checked, or checked again. */
    boolean readFrom(Resource built) {
        if (built != resource || services != null && services.imports().haveChanged()) {
            resource = built;
            services = null;
            problems = null;
        }
        return problems == null;
    }

    boolean isChecked() {
        return problems != null;
    }

    ModelText services() {
        if (services == null) {
            services = new ModelText(file().map(Path::toString).orElse(uri), text, surroundings, resource);
        }
        return services;
    }

    /** Checked, and on a parse that the workspace will not unload, so that it can be read in the background. */
    ModelText ownServices() {
        if (resource != null) {
            readFrom(null);
        }
        problems();
        return services();
    }

    List<TextProblem> problems() {
        if (problems == null) {
            problems = services().problems(check);
        }
        return problems;
    }

    PublishDiagnosticsParams diagnostics() {
        List<Diagnostic> diagnostics;
        try {
            diagnostics = problems().stream().map(this::diagnostic).toList();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
            String message = "A fault in Cofault itself stopped the check: " + fault;
            diagnostics =
                    List.of(new Diagnostic(range(new Region(0, 0)), message, DiagnosticSeverity.Error, "cofault"));
        }
        return new PublishDiagnosticsParams(uri, diagnostics, version);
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
