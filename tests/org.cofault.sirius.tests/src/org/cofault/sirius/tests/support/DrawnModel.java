package org.cofault.sirius.tests.support;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cofault.dsl.MssText;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.IncludedFiles;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.eclipse.sirius.business.api.componentization.ViewpointRegistry;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.ui.business.api.session.EditingSessionEvent;
import org.eclipse.sirius.ui.business.api.session.SessionUIManager;
import org.eclipse.sirius.ui.business.api.viewpoint.ViewpointSelectionCallback;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.eclipse.sirius.viewpoint.DRepresentationDescriptor;
import org.eclipse.sirius.viewpoint.description.RepresentationDescription;
import org.eclipse.sirius.viewpoint.description.Viewpoint;
import org.eclipse.ui.IEditorPart;

/** A model file in a Sirius session with the Cofault viewpoint. Use with {@code @ExtendWith(Sessions.class)}. */
public record DrawnModel(IFile file, Session session) {
    /** Puts the text into a new project and opens a session on it. */
    public static DrawnModel of(String text) throws CoreException {
        return of(Workbench.file("model.mss", text));
    }

    /** Opens a session on a file, whose imports must be in place. */
    public static DrawnModel of(IFile file) {
        URI diagrams = uri(file).trimFileExtension().appendFileExtension("aird");
        Session session = SessionManager.INSTANCE.getSession(diagrams, new NullProgressMonitor());
        session.open(new NullProgressMonitor());
        // Or else Sirius saves in the background, while the test changes the session.
        SessionUIManager.INSTANCE
                .getOrCreateUISession(session)
                .notify(EditingSessionEvent.REPRESENTATION_ABOUT_TO_BE_CREATED_BEFORE_OPENING);
        Viewpoint viewpoint = ViewpointRegistry.getInstance().getViewpoints().stream()
                .filter(candidate -> candidate.getName().equals("Cofault"))
                .findFirst()
                .orElseThrow();
        DrawnModel drawn = new DrawnModel(file, session);
        drawn.change(() -> {
            session.addSemanticResource(uri(file), new NullProgressMonitor());
            new ViewpointSelectionCallback().selectViewpoint(viewpoint, session, new NullProgressMonitor());
        });
        return drawn;
    }

    /** The same for a file of the examples folder, such as {@code feedwater.mss}, with a copy of what it imports. */
    public static DrawnModel example(String name) throws CoreException, IOException {
        return of(copyOfExample(name));
    }

    /** The names of the models in the examples folder. */
    public static List<String> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("cofault.root"), "examples"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".mss"))
                    .sorted()
                    .toList();
        }
    }

    /** Copies an example and what it imports into a new project. */
    public static IFile copyOfExample(String name) throws CoreException, IOException {
        Path examples = Path.of(System.getProperty("cofault.root"), "examples")
                .toAbsolutePath()
                .normalize();
        String text = Files.readString(examples.resolve(name));
        IFile file = Workbench.file("model.mss", text);
        SystemModel model =
                MssText.parse(examples.resolve(name).toString(), text).model();
        for (Map.Entry<Path, byte[]> imported : IncludedFiles.of(model).entrySet()) {
            Path copy = file.getLocation().toPath().resolveSibling(examples.relativize(imported.getKey()));
            Files.createDirectories(copy.getParent());
            Files.write(copy, imported.getValue());
        }
        file.getProject().refreshLocal(IResource.DEPTH_INFINITE, null);
        return file;
    }

    /** The model as the session holds it now. A reload replaces it. */
    public SystemModel model() {
        return (SystemModel) resource().getContents().get(0);
    }

    /** The element at a URI fragment, such as {@code pump} or {@code pump/@behaviour}. */
    public EObject element(String fragment) {
        return resource().getEObject(fragment);
    }

    /** Opens the representation of that kind on the element, and creates it first if there is none. */
    public DialectEditor open(String kind, EObject target) {
        if (find(kind, target).isEmpty()) {
            RepresentationDescription description = DialectManager.INSTANCE
                    .getAvailableRepresentationDescriptions(session.getSelectedViewpoints(false), target)
                    .stream()
                    .filter(candidate -> candidate.getName().equals(kind))
                    .findFirst()
                    .orElseThrow();
            change(() -> DialectManager.INSTANCE.createRepresentation(
                    kind, target, description, session, new NullProgressMonitor()));
        }
        IEditorPart editor = DialectUIManager.INSTANCE.openEditor(
                session, find(kind, target).orElseThrow(), new NullProgressMonitor());
        Workbench.flush();
        return (DialectEditor) editor;
    }

    /** Runs a change as one command that can be undone. */
    public void change(Runnable change) {
        TransactionalEditingDomain domain = session.getTransactionalEditingDomain();
        domain.getCommandStack().execute(new RecordingCommand(domain) {
            @Override
            protected void doExecute() {
                change.run();
            }
        });
        Workbench.flush();
    }

    public void undo() {
        session.getTransactionalEditingDomain().getCommandStack().undo();
        Workbench.flush();
    }

    /** Saves the session and gives the text that is then on disk. */
    public String save() throws IOException {
        session.save(new NullProgressMonitor());
        Workbench.flush();
        return text();
    }

    /** The text on disk. */
    public String text() throws IOException {
        return Files.readString(file.getLocation().toPath());
    }

    /** The text of the {@code .aird} file on disk. */
    public String diagrams() throws IOException {
        return Files.readString(diagramFile().getLocation().toPath());
    }

    /** Closes the session, rewrites its {@code .aird} file, and opens that again. */
    public DrawnModel reopen(UnaryOperator<String> rewrite) throws CoreException, IOException {
        Sessions.closeAll();
        String rewritten = rewrite.apply(diagrams());
        assertNotEquals(diagrams(), rewritten);
        Session again = SessionManager.INSTANCE.getSession(
                uri(Workbench.write(diagramFile(), rewritten)), new NullProgressMonitor());
        again.open(new NullProgressMonitor());
        return new DrawnModel(file, again);
    }

    private IFile diagramFile() {
        return Workbench.root().getFile(file.getFullPath().removeFileExtension().addFileExtension("aird"));
    }

    private Resource resource() {
        return session.getTransactionalEditingDomain().getResourceSet().getResource(uri(file), true);
    }

    private Optional<DRepresentation> find(String kind, EObject target) {
        return DialectManager.INSTANCE.getRepresentationDescriptors(target, session).stream()
                .filter(descriptor -> descriptor.getDescription().getName().equals(kind))
                .map(DRepresentationDescriptor::getRepresentation)
                .findFirst();
    }

    private static URI uri(IFile file) {
        return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
    }
}
