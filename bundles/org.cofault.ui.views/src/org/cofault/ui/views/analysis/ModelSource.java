package org.cofault.ui.views.analysis;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Location;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.jface.text.IDocument;

/** A model as the user sees it at one moment: the unsaved text of its editor, or else its file. */
public final class ModelSource {
    private final Path file;
    private final byte[] content;
    private final boolean unsaved;
    private final Problem fault;

    private ModelSource(Path file, byte[] content, boolean unsaved, Problem fault) {
        this.file = file;
        this.content = content;
        this.unsaved = unsaved;
        this.fault = fault;
    }

    /** May read the file, so it is not for the UI thread. */
    public static ModelSource of(URI location) {
        Path file = Path.of(location);
        Optional<String> edited = unsavedText(location);
        if (edited.isPresent()) {
            return new ModelSource(file, edited.get().getBytes(StandardCharsets.UTF_8), true, null);
        }
        try {
            return new ModelSource(file, TextFiles.readBytes(file), false, null);
        } catch (UnreadableFileException unreadable) {
            return new ModelSource(file, new byte[0], false, unreadable.problem(file.toString()));
        }
    }

    public Path file() {
        return file;
    }

    public byte[] content() {
        return content.clone();
    }

    public boolean isUnsaved() {
        return unsaved;
    }

    public boolean exists() {
        return fault == null;
    }

    /** Parses and validates. Faults are the document's problems. */
    public ModelDocument read() {
        if (!exists()) {
            return ModelDocument.unreadable(fault);
        }
        if (!unsaved) {
            return ModelFiles.read(file);
        }
        return Locations.isText(file.toUri())
                ? ModelFiles.parse(file.toString(), new String(content, StandardCharsets.UTF_8))
                : readCopy();
    }

    /** Other formats are read from files only. */
    private ModelDocument readCopy() {
        try {
            Path folder = Files.createTempDirectory("cofault");
            Path copy = folder.resolve(file.getFileName());
            try {
                ModelDocument read = ModelFiles.read(Files.write(copy, content));
                UnaryOperator<Location> home = place -> new Location(file.toString(), place.line(), place.column());
                List<Problem> problems = read.problems().stream()
                        .map(own -> new Problem(own.severity(), own.code(), own.message(), home.apply(own.location())))
                        .toList();
                return new ModelDocument(
                        file.toString(), read.model(), problems, read.locator().andThen(home));
            } finally {
                Files.deleteIfExists(copy);
                Files.delete(folder);
            }
        } catch (IOException noCopy) {
            String message = "The unsaved text cannot be copied for reading, so save it first. " + noCopy.getMessage();
            return ModelDocument.unreadable(Advice.error(file.toUri(), message));
        }
    }

    /** Saving changes nothing here, though it may change the encoding. */
    boolean saysTheSameAs(ModelSource other) {
        try {
            return Arrays.equals(content, other.content)
                    || TextFiles.decode(content)
                            .text()
                            .equals(TextFiles.decode(other.content).text());
        } catch (UnreadableFileException notText) {
            return false;
        }
    }

    private static Optional<String> unsavedText(URI location) {
        return ChangeWatcher.openBuffers()
                .filter(buffer -> buffer.isDirty() && isAt(buffer, location))
                .findFirst()
                .map(ITextFileBuffer::getDocument)
                .map(IDocument::get)
                .or(() -> OtherEditors.unsavedText(location));
    }

    private static boolean isAt(IFileBuffer buffer, URI location) {
        return buffer.getFileStore() != null
                && Locations.same(buffer.getFileStore().toURI(), location);
    }
}
