package org.cofault.design.ui.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.cofault.dsl.MssText;
import org.cofault.model.io.TextFiles;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;

/** The command that opens a model file in a diagram, and sets up what Sirius needs for that. */
public final class OpenDiagram extends AbstractHandler {
    private static final String TITLE = "Open Diagram";
    private static final String KIND = "org.cofault.design.ui.kind";

    private static final String HOW_TO_INSTALL = """
            The diagram editors need Eclipse Sirius 7.4 or later, and the feature "Cofault Diagrams".

            In Eclipse, choose Help > Install New Software and install that feature from Cofault's update site. \
            Keep the site of your Eclipse release enabled, so that Sirius comes with it.

            In the stand-alone workbench, enable the site of Eclipse under Manage in that dialog. \
            The help page "Workbench" has the steps.""";

    @Override
    public Object execute(ExecutionEvent event) {
        withSession(TITLE, fileOf(event), (session, text) -> Navigator.open(session, text, event.getParameter(KIND)));
        return null;
    }

    /** Sets up the session of a file and hands it on, or tells the user why that cannot be done. */
    static void withSession(String title, IFile file, BiConsumer<DiagramSession, SharedText> work) {
        if (!DiagramSession.isInstalled()) {
            Notice.show(title, HOW_TO_INSTALL);
        } else if (file == null || !"mss".equals(file.getFileExtension())) {
            Notice.show(title, "Select an .mss file that is in a project of the workspace.");
        } else if (IDE.saveAllEditors(new IResource[] {file}, true)) {
            BusyIndicator.showWhile(Display.getCurrent(), () -> {
                try {
                    DiagramSession session = sessionOf(file);
                    try {
                        work.accept(session, session.text(file).orElseThrow());
                    } finally {
                        session.holdBackgroundSave(false);
                    }
                } catch (IOException | CoreException e) {
                    Notice.show(title, e.getMessage());
                } catch (RuntimeException e) {
                    ILog.of(OpenDiagram.class).error("Cannot open a diagram of " + file.getFullPath(), e);
                    Notice.show(
                            title, "The diagram cannot be opened. Its .aird file may be damaged.\n\n" + e.getMessage());
                }
            });
        }
    }

    static IFile fileOf(ExecutionEvent event) {
        if (HandlerUtil.getActivePart(event) instanceof IEditorPart editor) {
            return DiagramSession.isInstalled()
                    ? DiagramSession.shownBy(editor.getEditorInput())
                            .map(SharedText::file)
                            .orElseGet(() -> ResourceUtil.getFile(editor.getEditorInput()))
                    : null;
        }
        Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
        return Adapters.adapt(selected, IResource.class) instanceof IFile file ? file : null;
    }

    private static DiagramSession sessionOf(IFile file) throws IOException, CoreException {
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        requireModel(file);
        DiagramSession.awaitBackgroundSaves();
        for (DiagramSession idle : DiagramSession.all()) {
            Optional<SharedText> text = idle.text(file);
            if (text.isPresent()
                    && idle.editors().isEmpty()
                    && (text.get().isStale() || text.get().isBehindImports())) {
                idle.close();
            }
        }
        return DiagramSession.of(file);
    }

    /** Starts a model in a file that holds at most comments, and refuses one with syntax errors. */
    private static void requireModel(IFile file) throws IOException, CoreException {
        String text = TextFiles.decode(file.readAllBytes()).text();
        Optional<String> error = SharedText.syntaxErrorOf(MssText.parse(file.getName(), text));
        if (error.isEmpty()) {
            return;
        }
        String name = stem(file).isBlank() ? "Model" : stem(file);
        String started =
                text + (text.isEmpty() || text.endsWith("\n") ? "" : "\n") + "system " + MssText.quote(name) + "\n";
        if (MssText.parse(file.getName(), started).model() == null) {
            throw new IOException(file.getName() + " has " + error.get() + ". Mend the text first.");
        }
        file.setContents(started.getBytes(StandardCharsets.UTF_8), IResource.KEEP_HISTORY, null);
    }

    static String stem(IFile file) {
        return file.getName().substring(0, file.getName().lastIndexOf('.'));
    }
}
