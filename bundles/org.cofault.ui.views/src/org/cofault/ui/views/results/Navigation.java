package org.cofault.ui.views.results;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofault.model.io.Location;
import org.cofault.ui.editor.api.OpenModel;
import org.cofault.ui.views.analysis.AnalysisOutcome;
import org.cofault.ui.views.analysis.Locations;
import org.cofault.ui.views.structure.StructureView;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** Leads from results to the text and the diagrams of their model. */
final class Navigation {
    private static final String SHOW_IN_DIAGRAM = "org.cofault.design.ui.showInDiagram";
    private static final List<String> DIAGRAM_BUNDLES = List.of("org.cofault.design", "org.eclipse.sirius.diagram.ui");

    private Navigation() {}

    /** The file, if diagrams can show it. */
    static Optional<IFile> diagramFile(URI location) {
        boolean possible = Locations.isText(location)
                && DIAGRAM_BUNDLES.stream().allMatch(name -> Platform.getBundle(name) != null)
                && showInDiagram().isDefined();
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(location))
                .filter(file -> possible && file.exists())
                .findFirst();
    }

    static void toDiagram(IWorkbenchPage page, IFile file, String path) throws CommandException {
        page.getWorkbenchWindow()
                .getService(IHandlerService.class)
                .executeCommand(
                        ParameterizedCommand.generateCommand(
                                showInDiagram(),
                                Map.of("file", file.getFullPath().toString(), "part", path)),
                        null);
    }

    private static Command showInDiagram() {
        return PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(SHOW_IN_DIAGRAM);
    }

    /** Also reveals the shape in the Structure view. */
    static void toDeclaration(IWorkbenchPage page, AnalysisOutcome outcome, String path) throws PartInitException {
        Location place = outcome.declarations()
                .getOrDefault(path, outcome.declarations().get(path.replaceFirst("[\\[.].*", "")));
        IEditorPart editor = open(
                page, place == null ? outcome.location() : Path.of(place.file()).toUri());
        Optional<OpenModel> model = OpenModel.of(editor);
        if (model.isPresent()) {
            model.get().reveal(path);
            if (page.findView(StructureView.ID) instanceof StructureView structure) {
                structure.reveal(path);
            }
        } else if (place != null) {
            select(editor, place);
        }
    }

    static void toPlace(IWorkbenchPage page, URI location, Location place) throws PartInitException {
        select(open(page, location), place);
    }

    /** The default editor of a file may be an outside program, so a text editor is named. */
    private static IEditorPart open(IWorkbenchPage page, URI location) throws PartInitException {
        return IDE.openEditor(
                page,
                location,
                Locations.isText(location) ? OpenModel.EDITOR_ID : EditorsUI.DEFAULT_TEXT_EDITOR_ID,
                true);
    }

    private static void select(IEditorPart part, Location place) {
        ITextEditor editor = Adapters.adapt(part, ITextEditor.class);
        if (editor == null) {
            return;
        }
        IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        try {
            IRegion line = document.getLineInformation(place.line() - 1);
            editor.selectAndReveal(line.getOffset() + Math.min(place.column() - 1, line.getLength()), 0);
        } catch (BadLocationException shortenedSince) {
            editor.selectAndReveal(document.getLength(), 0);
        }
    }
}
