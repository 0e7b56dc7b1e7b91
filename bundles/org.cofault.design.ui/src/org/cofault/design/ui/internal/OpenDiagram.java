package org.cofault.design.ui.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.cofault.dsl.MssText;
import org.cofault.model.io.TextFiles;
import org.cofault.model.mss.Block;
import org.cofault.model.mss.Gate;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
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
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;

/** The command that opens a model file in a diagram, and sets up what Sirius needs for that. */
public final class OpenDiagram extends AbstractHandler {
    private static final String TITLE = "Open Diagram";
    private static final String KIND = "org.cofault.design.ui.kind";
    private static final Map<String, String> KINDS =
            Map.of("BlockDiagram", "blocks", "FaultTree", "fault tree", "ComponentTable", "components");
    private static final String HOW_TO_INSTALL = """
            The diagram editors need Eclipse Sirius 7.4 or later, and the feature "Cofault Diagrams".

            In Eclipse, choose Help > Install New Software and install that feature from Cofault's update site. \
            Keep the site of your Eclipse release enabled, so that Sirius comes with it.

            For the stand-alone workbench, start it with: ./cofault ide --sirius""";

    @Override
    public Object execute(ExecutionEvent event) {
        IFile file = fileOf(event);
        if (!DiagramSession.isInstalled()) {
            Notice.show(TITLE, HOW_TO_INSTALL);
        } else if (file == null || !"mss".equals(file.getFileExtension())) {
            Notice.show(TITLE, "Select an .mss file that is in a project of the workspace.");
        } else if (IDE.saveAllEditors(new IResource[] {file}, true)) {
            BusyIndicator.showWhile(Display.getCurrent(), () -> {
                try {
                    open(file, event.getParameter(KIND));
                } catch (IOException | CoreException e) {
                    Notice.show(TITLE, e.getMessage());
                } catch (RuntimeException e) {
                    ILog.of(OpenDiagram.class).error("Cannot open a diagram of " + file.getFullPath(), e);
                    Notice.show(
                            TITLE, "The diagram cannot be opened. Its .aird file may be damaged.\n\n" + e.getMessage());
                }
            });
        }
        return null;
    }

    private static IFile fileOf(ExecutionEvent event) {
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

    private static void open(IFile file, String wanted) throws IOException, CoreException {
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
        DiagramSession session = DiagramSession.of(file);
        SharedText text = session.text(file).orElseThrow();
        boolean pending = !session.editors().isEmpty() && session.isDirty();
        SystemModel model = (SystemModel) text.getContents().get(0);
        String kind = wanted == null ? fittingKind(model) : wanted;
        IEditorPart editor = session.open(kind, model, stem(file) + " " + KINDS.get(kind));
        editor.getSite().getPage().showView(IPageLayout.ID_PROP_SHEET, null, IWorkbenchPage.VIEW_CREATE);
        // Keeps the first layout, which Sirius makes once the editor shows.
        Notice.later(() -> {
            if (!pending && !text.isModified()) {
                session.save();
            }
        });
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

    private static String fittingKind(SystemModel model) {
        boolean tree = Systems.top(model)
                .map(Gate.class::isInstance)
                .orElseGet(() -> Systems.declared(model, Gate.class).size()
                        > Systems.declared(model, Block.class).size());
        return tree ? "FaultTree" : "BlockDiagram";
    }

    private static String stem(IFile file) {
        return file.getName().substring(0, file.getName().lastIndexOf('.'));
    }
}
