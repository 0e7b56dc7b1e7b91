package org.cofault.ui.editor.internal.markers;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cofault.dsl.ide.services.Fix;
import org.cofault.dsl.ide.services.TextProblem;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.ui.editor.internal.parsing.LiveText.Parse;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.ui.texteditor.MarkerUtilities;

/** The markers for the problems of saved files. */
public final class Markers {
    static final String TYPE = "org.cofault.ui.editor.problem";
    /** The code of a problem in {@code .mss} text, which the editor finds too. */
    private static final String TEXT_CODE = "textCode";

    private static final String CODE = "code";

    /** The labels of the fixes, one a line, so that offering them takes no parse. */
    private static final String FIXES = "fixes";
    /** Eclipse refuses attributes of more than 65,535 bytes. */
    private static final int MOST_CHARACTERS = 20_000;

    private Markers() {}

    public static boolean isAboutText(IMarker marker) {
        return marker.getAttribute(TEXT_CODE, null) != null && MarkerUtilities.isMarkerType(marker, TYPE);
    }

    /** Finds the marker's problem in text that may have changed since: the nearest one that reads the same. */
    public static Function<Parse, Optional<TextProblem>> finder(IMarker marker) {
        String code = marker.getAttribute(TEXT_CODE, "");
        String message = marker.getAttribute(IMarker.MESSAGE, "");
        int offset = marker.getAttribute(IMarker.CHAR_START, 0);
        return parse -> parse.problems().stream()
                .filter(problem -> problem.code().equals(code)
                        && shortened(problem.message()).equals(message))
                .min(Comparator.comparingInt(problem -> Math.abs(problem.offset() - offset)));
    }

    public static List<String> fixLabels(IMarker marker) {
        return marker.getAttribute(FIXES, "").lines().toList();
    }

    static Map<String, Object> describe(Problem problem) {
        String message = problem.statement() + " " + problem.advice().inWorkbench();
        Map<String, Object> attributes = describe(problem.severity(), message.strip(), problem.location());
        attributes.put(CODE, problem.code());
        return attributes;
    }

    /** The code of a problem in a file of another format, or empty text. */
    public static String codeOf(IMarker marker) {
        return marker.getAttribute(CODE, "");
    }

    static Map<String, Object> describe(TextProblem problem, Location location, List<Fix> fixes) {
        Map<String, Object> attributes = describe(problem.severity(), problem.message(), location);
        attributes.put(IMarker.CHAR_START, problem.offset());
        attributes.put(IMarker.CHAR_END, problem.offset() + problem.length());
        attributes.put(TEXT_CODE, problem.code());
        attributes.put(FIXES, shortened(fixes.stream().map(Fix::label).collect(Collectors.joining("\n"))));
        return attributes;
    }

    private static Map<String, Object> describe(Severity severity, String message, Location location) {
        int rank =
                switch (severity) {
                    case LIMIT, ERROR -> IMarker.SEVERITY_ERROR;
                    case WARNING -> IMarker.SEVERITY_WARNING;
                    case NOTE -> IMarker.SEVERITY_INFO;
                };
        return new HashMap<>(Map.of(
                IMarker.SEVERITY, rank, IMarker.MESSAGE, shortened(message), IMarker.LINE_NUMBER, location.line()));
    }

    static void replace(IFile file, List<Map<String, Object>> markers) throws CoreException {
        ICoreRunnable replacement = monitor -> {
            file.deleteMarkers(TYPE, true, IResource.DEPTH_ZERO);
            for (Map<String, Object> attributes : markers) {
                file.createMarker(TYPE, attributes);
            }
        };
        try {
            file.getWorkspace().run(replacement, null, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException e) {
            // A file that was deleted meanwhile needs no markers.
            if (file.exists()) {
                throw e;
            }
        }
    }

    private static String shortened(String text) {
        return text.length() <= MOST_CHARACTERS ? text : text.substring(0, MOST_CHARACTERS) + "…";
    }
}
