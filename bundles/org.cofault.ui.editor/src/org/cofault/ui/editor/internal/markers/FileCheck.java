package org.cofault.ui.editor.internal.markers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cofault.analysis.Analyser;
import org.cofault.dsl.ide.services.Fix;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.dsl.ide.services.TextProblem;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Codes;
import org.cofault.model.io.DecodedText;
import org.cofault.model.io.LineIndex;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;
import org.eclipse.core.resources.IFile;

/** Validates a saved model as the command line does, and describes the markers for it. */
final class FileCheck {
    /** Guessing at a misspelt name takes a look at all names. The editor offers the fixes of any later problem. */
    private static final int MOST_WITH_FIXES = 500;

    private FileCheck() {}

    static List<Map<String, Object>> markersFor(IFile file) {
        String name = file.getName();
        if (file.getLocation() == null) {
            String message = "The model is not checked, because it is not on a local disk.";
            return List.of(Markers.describe(
                    new Problem(Severity.WARNING, Codes.UNREADABLE_FILE, message, Location.startOf(name))));
        }
        Path path = file.getLocation().toPath();
        if (!Candidates.extension(name).equals("mss")) {
            return Analyser.check(ModelFiles.read(path)).stream()
                    .map(problem -> Markers.describe(problem.seenFrom(path)))
                    .toList();
        }
        try {
            return markersFor(file, TextFiles.decode(TextFiles.readBytes(path)));
        } catch (UnreadableFileException e) {
            return List.of(Markers.describe(e.problem(name)));
        }
    }

    private static List<Map<String, Object>> markersFor(IFile file, DecodedText decoded) {
        String name = file.getName();
        ModelText text = new ModelText(file.getLocation().toOSString(), decoded.text());
        Importers.remember(file, text.imports());
        LineIndex lines = new LineIndex(name, decoded.text());
        List<Map<String, Object>> markers = new ArrayList<>();
        decoded.warning(name).map(Markers::describe).ifPresent(markers::add);
        for (TextProblem problem : text.problems(Analyser::check)) {
            List<Fix> fixes = markers.size() < MOST_WITH_FIXES ? text.fixes(problem) : List.of();
            markers.add(Markers.describe(problem, lines.locate(problem.offset()), fixes));
        }
        return markers;
    }
}
