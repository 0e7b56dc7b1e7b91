package org.cofault.ui.views.commands;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Request;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Location;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.io.TextFiles;
import org.cofault.transform.Refusal;
import org.cofault.ui.views.analysis.Locations;
import org.cofault.ui.views.analysis.ModelSource;
import org.cofault.ui.views.analysis.SolverJob;
import org.cofault.ui.views.analysis.TypedRequest;
import org.cofault.ui.views.analysis.ViewProblems;
import org.cofault.ui.views.results.ResultsView;
import org.cofault.ui.views.widgets.Background;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Makes files from a model and writes them beside it. What goes wrong is told in the Results view. */
abstract class OutputJob extends SolverJob {
    private final IWorkbenchPage page;
    private final URI model;

    OutputJob(String activity, IWorkbenchPage page, URI model) {
        super(activity + Locations.fileName(model));
        this.page = page;
        this.model = model;
    }

    /** The content of each file, by the ending of its name. The document is sound. */
    abstract Map<String, byte[]> produce(ModelSource source, ModelDocument document)
            throws AnalysisException, IOException;

    /** Called on the UI thread. */
    abstract void written(List<Path> files);

    @Override
    protected final void work() {
        ModelSource source = ModelSource.of(model);
        ModelDocument document = source.read();
        try {
            if (document.isSound()) {
                List<Path> files = write(source.file(), produce(source, document));
                onUi(() -> written(files));
            } else {
                refuse(document.problems());
            }
        } catch (AnalysisException refusal) {
            refuse(refusal.problems());
        } catch (Refusal refusal) {
            refuse(List.of(document.locate(refusal.finding())));
        } catch (IOException | CoreException failure) {
            refuse(List.of(ViewProblems.error(model, failure.getMessage())));
        }
    }

    final void note(String message) {
        tell(List.of(new Problem(Severity.NOTE, Codes.WRITTEN, message, Location.startOf(Locations.fileName(model)))));
    }

    private List<Path> write(Path source, Map<String, byte[]> contents) throws IOException, CoreException {
        stopIfCancelled();
        // Other formats keep their extension, so that plant.mss and plant.dft do not share outputs.
        String stem = source.getFileName().toString().replaceFirst("(?i)\\.mss$", "");
        List<Path> files = new ArrayList<>();
        for (Map.Entry<String, byte[]> content : contents.entrySet()) {
            Path file = source.resolveSibling(stem + content.getKey());
            TextFiles.writeAtomically(file, content.getValue());
            showInProjects(file);
            files.add(file);
        }
        return files;
    }

    /** What lies beside a linked model is outside its project, so it gets a link too. */
    private void showInProjects(Path file) throws CoreException {
        for (IFile source : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(model)) {
            IFile output = source.getParent()
                    .getFile(IPath.fromOSString(file.getFileName().toString()));
            if (source.isLinked() && !output.exists()) {
                output.createLink(file.toUri(), IResource.NONE, null);
            }
            output.refreshLocal(IResource.DEPTH_ZERO, null);
        }
    }

    private void refuse(List<Problem> problems) {
        stopIfCancelled();
        onUi(() -> tell(Stream.concat(Stream.of(ViewProblems.error(model, getName() + " failed.")), problems.stream())
                .map(problem -> problem.seenFrom(Path.of(model)))
                .toList()));
    }

    private void tell(List<Problem> problems) {
        try {
            ResultsView.reveal(page, Optional.of(model)).tell(problems);
        } catch (PartInitException noView) {
            MessageDialog.openInformation(
                    page.getWorkbenchWindow().getShell(),
                    getName(),
                    problems.get(problems.size() - 1).message());
        }
    }

    private void onUi(Runnable action) {
        Background.onUi(PlatformUI.getWorkbench().getDisplay(), () -> {
            if (page.getWorkbenchWindow().getActivePage() == page) {
                action.run();
            }
        });
    }

    static Request request(TypedRequest question) throws IOException {
        try {
            return question.request();
        } catch (IllegalArgumentException bad) {
            throw new IOException(bad.getMessage(), bad);
        }
    }
}
