package org.cofault.design.ui.internal;

import static org.cofault.design.ui.internal.Reflection.call;

import java.util.Optional;
import org.cofault.design.services.LabelServices;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Problem;
import org.cofault.model.mss.Requirement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/**
 * Puts the mark of a problem before a line of a list, where Sirius has no room for one. A requirement has one while the
 * latest analysis finds it not met. The marks are only painted, so no file holds them.
 */
final class LineMarks {
    private LineMarks() {}

    static void refresh(Object part) {
        if (!Reflection.type("diagram.ui.edit.api.part.IDiagramNameEditPart").isInstance(part)) {
            return;
        }
        Object line = call(part, "resolveSemanticElement");
        if (Reflection.type("diagram.DNodeListElement").isInstance(line)) {
            EObject element = DiagramView.target(line);
            LabelServices labels = new LabelServices();
            String words = (labels.problems(element) + "\n" + miss(element).orElse("")).strip();
            String icon = labels.hasError(element) ? ISharedImages.IMG_OBJS_ERROR_TSK : ISharedImages.IMG_OBJS_WARN_TSK;
            Object figure = call(part, "getFigure");
            call(figure, "setIcon", (Object)
                    (words.isEmpty()
                            ? null
                            : PlatformUI.getWorkbench().getSharedImages().getImage(icon)));
            call(
                    figure,
                    "setToolTip",
                    words.isEmpty()
                            ? null
                            : Reflection.create("org.eclipse.draw2d.Label", LabelServices.inShortLines(words)));
        }
    }

    private static Optional<String> miss(EObject element) {
        if (!(element instanceof Requirement requirement && requirement.eResource() instanceof SharedText text)) {
            return Optional.empty();
        }
        return ResultsFeed.current(text).flatMap(outcome -> outcome.messages().stream()
                .filter(problem -> problem.code().equals(Codes.NOT_MET)
                        && problem.location().equals(outcome.declarations().get(requirement.getName())))
                .map(Problem::message)
                .findFirst());
    }
}
