package org.cofault.ui.editor.internal.markers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cofault.analysis.Analyser;
import org.cofault.dsl.ide.services.Fix;
import org.cofault.dsl.ide.services.Lines;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.dsl.ide.services.TextProblem;
import org.cofault.model.io.Codes;
import org.cofault.model.io.DecodedText;
import org.cofault.model.io.LineIndex;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;
import org.cofault.ui.editor.api.ReadingChoices;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;

/** Validates a saved model as the command line does, and describes the markers for it. */
final class FileCheck {
    /** Guessing at a misspelt name takes a look at all names. The editor offers the fixes of any later problem. */
    private static final int MOST_WITH_FIXES = 500;

    private static final Pattern WORD = Pattern.compile("<[^>\\r\\n]*>?|\"[^\"\\r\\n]*\"|[^\\s;]+");

    private FileCheck() {}

    static List<Map<String, Object>> markersFor(IFile file) {
        String name = file.getName();
        if (file.getLocation() == null) {
            String message = "The model is not checked, because it is not on a local disk.";
            return List.of(Markers.describe(
                    new Problem(Severity.WARNING, Codes.UNREADABLE_FILE, message, Location.startOf(name))));
        }
        Path path = file.getLocation().toPath();
        try {
            byte[] content = TextFiles.readBytes(path);
            return Candidates.extension(name).equals("mss")
                    ? markersFor(file, TextFiles.decode(content))
                    : placed(path, Analyser.check(ReadingChoices.of(file).read(path, content)));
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

    /** For a file in another format than text. Each marker covers the tag or the word at its place. */
    static List<Map<String, Object>> placed(Path file, List<Problem> problems) {
        String text = problems.isEmpty() ? "" : textOf(file);
        Lines lines = new Lines(text);
        List<Map<String, Object>> markers = new ArrayList<>();
        for (Problem found : problems) {
            Problem problem = found.seenFrom(file);
            Map<String, Object> marker = Markers.describe(problem);
            int offset = lines.offset(
                    problem.location().line() - 1, problem.location().column() - 1);
            Matcher word = WORD.matcher(text).region(offset, text.length());
            if (word.lookingAt()) {
                marker.put(IMarker.CHAR_START, offset);
                marker.put(IMarker.CHAR_END, word.end());
            }
            markers.add(marker);
        }
        return markers;
    }

    private static String textOf(Path file) {
        try {
            return TextFiles.decode(TextFiles.readBytes(file)).text();
        } catch (UnreadableFileException lineAlone) {
            return "";
        }
    }
}
