package org.cofault.ui.internal.wizards;

import java.util.List;
import java.util.Optional;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.ui.internal.Projects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.MultiStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.ui.ide.IDE;

/** Runs the conversion that a page describes, and tells the user all that reading the model had to say. */
abstract class ConversionWizard extends CofaultWizard {
    private static final int WARNINGS_IN_MESSAGE = 5;

    ConversionWizard(String title) {
        super(title);
    }

    /** Whether the target was written. */
    boolean convert(ConversionPage page) {
        Conversion conversion = page.conversion();
        IFile[] affected =
                Projects.root().findFilesForLocationURI(conversion.target().toUri());
        IFile[] read =
                Projects.root().findFilesForLocationURI(conversion.source().toUri());
        if (!IDE.saveAllEditors(read, true)) {
            return false;
        }
        Optional<ModelDocument> outcome = inBackground(() -> {
            ModelDocument document = conversion.run();
            for (IFile file : affected) {
                file.refreshLocal(IResource.DEPTH_ZERO, null);
                if (document.isSound() && file.exists()) {
                    Projects.declareUtf8(file);
                }
            }
            return document;
        });
        if (outcome.isEmpty()) {
            return false;
        }
        List<String> lines = outcome.get().problems().stream()
                .map(problem -> line(problem.seenFrom(conversion.source())))
                .toList();
        if (!outcome.get().isSound()) {
            page.showFaults(String.join("\n", lines));
            return false;
        }
        if (!lines.isEmpty()) {
            warn(conversion, lines);
        }
        return true;
    }

    private void warn(Conversion conversion, List<String> lines) {
        int shown = Math.min(lines.size(), WARNINGS_IN_MESSAGE);
        String message = conversion.target().getFileName() + " was written. Please note, in "
                + conversion.source().getFileName() + ":\n\n" + String.join("\n", lines.subList(0, shown))
                + (shown < lines.size() ? "\n\nDetails lists all " + lines.size() + "." : "");
        IStatus[] all = lines.stream().map(Status::warning).toArray(IStatus[]::new);
        IStatus status = shown < lines.size()
                ? new MultiStatus(ConversionWizard.class, 0, all, message, null)
                : Status.warning(message);
        ErrorDialog.openError(getShell(), getWindowTitle(), null, status);
    }

    private static String line(Problem problem) {
        return "Line " + problem.location().line() + ", column "
                + problem.location().column() + ": " + problem.severity().label() + ": " + problem.message();
    }
}
