package org.cofault.ui.editor.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.dsl.ide.services.TextProblem;
import org.cofault.model.io.Severity;
import org.cofault.ui.editor.internal.parsing.LiveText.Parse;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;

/** Underlines the problems of the text as it stands, saved or not. */
final class ProblemAnnotations {
    private static final class ProblemAnnotation extends Annotation {
        ProblemAnnotation(TextProblem problem) {
            super("org.eclipse.ui.workbench.texteditor." + typeOf(problem.severity()), false, problem.message());
        }
    }

    private ProblemAnnotations() {}

    static void show(Parse parse, IAnnotationModel model) {
        if (!(model instanceof IAnnotationModelExtension changeable)) {
            return;
        }
        Map<Annotation, Position> added = new HashMap<>();
        for (TextProblem problem : parse.problems()) {
            added.put(new ProblemAnnotation(problem), new Position(problem.offset(), problem.length()));
        }
        parse.show(() -> {
            List<Annotation> removed = new ArrayList<>();
            model.getAnnotationIterator().forEachRemaining(removed::add);
            removed.removeIf(annotation -> !(annotation instanceof ProblemAnnotation));
            changeable.replaceAnnotations(removed.toArray(Annotation[]::new), added);
        });
    }

    private static String typeOf(Severity severity) {
        return switch (severity) {
            case LIMIT, ERROR -> "error";
            case WARNING -> "warning";
            case NOTE -> "info";
        };
    }
}
