package org.cofault.design.ui.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.cofault.design.edits.NameResolver;
import org.cofault.dsl.MssText;
import org.cofault.dsl.resource.MssResource;
import org.cofault.model.imports.ImportedFile;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;
import org.cofault.model.mss.Import;
import org.cofault.model.mss.Profile;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.IncludedFiles;
import org.cofault.model.query.Systems;
import org.cofault.ui.views.analysis.Locations;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.ecore.EObject;

/**
 * A workspace file that diagrams edit while others may edit its text. While the text has syntax errors, the model
 * stays that of the last sound text, so that no shape goes and loses its position.
 */
final class SharedText extends MssResource {
    private final Renamings renamings = new Renamings();

    /** What the file held when it was last read or written. */
    private volatile byte[] known = {};

    /** The text that the model was last in step with. */
    private volatile String baseline = "";

    private volatile String syntaxError;

    SharedText() {
        eAdapters().add(new EditWatcher(this));
    }

    /** Where the file is, as the results know it; empty once its project has gone. */
    Optional<URI> location() {
        return Optional.ofNullable(file().getLocationURI()).map(Locations::key);
    }

    IFile file() {
        return ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromPortableString(uri.toPlatformString(true)));
    }

    /** Where the file's text first breaks the grammar, if it did when it was read. */
    Optional<String> syntaxError() {
        return Optional.ofNullable(syntaxError);
    }

    /** Why the diagrams do not show what the files say, if they do not. */
    Optional<String> lag() {
        return syntaxError()
                .map(error -> file().getName() + " has " + error + ". The diagram shows an earlier text.")
                .or(() -> Optional.of("An imported file has changed. Save the diagram to read it anew.")
                        .filter(message -> isModified() && isBehindImports()));
    }

    /** The first syntax error of a text, as a phrase. */
    static Optional<String> syntaxErrorOf(ModelDocument document) {
        return document.model() != null
                ? Optional.empty()
                : document.problems().stream()
                        .findFirst()
                        .map(problem ->
                                "a syntax error on line " + problem.location().line());
    }

    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        known = in.readAllBytes();
        String text = readable(known);
        ModelDocument document = MssText.parse(file().getName(), text);
        Optional<String> earlier = LastParsableText.recall(uri);
        syntaxError = syntaxErrorOf(document).orElse(null);
        baseline = syntaxError == null ? text : earlier.orElse(text);
        if (syntaxError == null && !earlier.equals(Optional.of(text))) {
            earlier.map(old -> MssText.parse("", old).model()).ifPresent(old -> renamings.learn(old, document.model()));
            LastParsableText.remember(uri, text);
        }
        super.doLoad(new ByteArrayInputStream(baseline.getBytes(StandardCharsets.UTF_8)), options);
    }

    /** Bytes that are no text count as an empty one, which has a syntax error. */
    private static String readable(byte[] content) {
        try {
            return TextFiles.decode(content).text();
        } catch (UnreadableFileException e) {
            return "";
        }
    }

    @Override
    public synchronized EObject getEObject(String fragment) {
        EObject found = super.getEObject(fragment);
        return found != null
                ? found
                : renamings.follow(fragment).map(super::getEObject).orElse(null);
    }

    /**
     * The text to save; empty if the model has not changed.
     *
     * @throws IOException if the model cannot be written as text
     */
    Optional<String> changedText() throws IOException {
        // The Properties view can give an element a name that hides another.
        Optional<String> misreading =
                isModified() && DiagramSession.isInstalled() && getContents().get(0) instanceof SystemModel model
                        ? NameResolver.misreading(model)
                        : Optional.empty();
        if (misreading.isPresent()) {
            throw new IOException("The model cannot be saved as text. " + misreading.get());
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        doSave(out, Map.of());
        return Optional.of(out.toString(StandardCharsets.UTF_8)).filter(text -> !text.equals(baseline));
    }

    /** Why writing the file now would destroy someone's work, if it would. */
    Optional<String> obstacle() throws IOException {
        String name = file().getName();
        ITextFileBuffer buffer =
                FileBuffers.getTextFileBufferManager().getTextFileBuffer(file().getFullPath(), LocationKind.IFILE);
        if (buffer != null && buffer.isDirty()) {
            return Optional.of(name + " has unsaved changes in the text editor. Undo them there, and save again.");
        }
        if (syntaxError != null) {
            return Optional.of(
                    name + " has " + syntaxError + ", so the diagram shows an earlier text. Mend the text first.");
        }
        if (isBehindFile()) {
            return Optional.of(name + " has changed since the diagram read it. To see the newer text, close the"
                    + " diagrams without saving and open them again.");
        }
        return file().isReadOnly() ? Optional.of(name + " is read-only.") : Optional.empty();
    }

    /** Whether the file has moved on, or the model still holds changes that the user chose not to save. */
    boolean isStale() throws IOException {
        return isBehindFile() || !isModified() && changedText().isPresent();
    }

    /** Whether an imported file has changed, gone or come since the model read it. */
    boolean isBehindImports() {
        if (getContents().isEmpty()) {
            return false;
        }
        Map<Path, byte[]> read = IncludedFiles.of(model());
        try {
            for (Map.Entry<Path, byte[]> imported : read.entrySet()) {
                if (!Arrays.equals(imported.getValue(), TextFiles.readBytes(imported.getKey()))) {
                    return true;
                }
            }
        } catch (UnreadableFileException gone) {
            return true;
        }
        boolean failed = Systems.files(model()).stream()
                .flatMap(file -> ImportedFile.namers(file).stream())
                .anyMatch(namer -> namer instanceof Import imported
                        ? imported.getLibrary() == null
                        : ((Profile) namer).getRecordedLevels().isEmpty());
        SystemModel again = failed
                ? MssText.parse(file().getLocation().toOSString(), baseline).model()
                : null;
        return again != null && IncludedFiles.of(again).size() > read.size();
    }

    SystemModel model() {
        return (SystemModel) getContents().get(0);
    }

    /** Reads the disk, since the workspace may not have noticed a change yet. */
    private boolean isBehindFile() throws IOException {
        try (InputStream in = file().getContents(true)) {
            return !Arrays.equals(known, in.readAllBytes());
        } catch (CoreException e) {
            throw new IOException(file().getName() + " cannot be read. " + e.getMessage(), e);
        }
    }

    @Override
    public void save(Map<?, ?> options) throws IOException {
        Optional<String> text = changedText();
        if (text.isPresent()) {
            Optional<String> obstacle = obstacle();
            if (obstacle.isPresent()) {
                throw new IOException(obstacle.get());
            }
            write(text.get());
        }
        setModified(false);
    }

    private void write(String text) throws IOException {
        byte[] content = text.getBytes(StandardCharsets.UTF_8);
        try {
            // As in the text editor, the old text goes into the local history.
            file().setContents(content, IResource.FORCE | IResource.KEEP_HISTORY, null);
        } catch (CoreException e) {
            throw new IOException(e.getMessage(), e);
        }
        known = content;
        baseline = text;
        setTimeStamp(file().getLocalTimeStamp());
        LastParsableText.remember(uri, text);
    }
}
