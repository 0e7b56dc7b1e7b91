package org.cofault.ui.views.analysis;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;
import org.cofault.model.query.IncludedFiles;
import org.cofault.ui.editor.api.ReadingChoices;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.jface.text.IDocument;

/** A model as the user sees it at one moment: the unsaved text of its editor, or else its file. */
public final class ModelSource {
    private final Path file;
    private final byte[] content;
    private final boolean unsaved;
    private final Problem fault;
    private final ReadingChoices choices;
    private volatile Map<Path, byte[]> included = Map.of();

    private ModelSource(Path file, byte[] content, boolean unsaved, Problem fault) {
        this.file = file;
        this.content = content;
        this.unsaved = unsaved;
        this.fault = fault;
        choices = ReadingChoices.of(file.toUri());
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
        ModelDocument document = unsaved && Locations.isText(file.toUri())
                ? ModelFiles.parse(file.toString(), new String(content, StandardCharsets.UTF_8))
                : choices.read(file, content);
        if (document.model() != null) {
            included = IncludedFiles.of(document.model());
        }
        return document;
    }

    /** Whether a file that was included when this was read now holds something else. */
    boolean includesChanged() {
        try {
            for (Map.Entry<Path, byte[]> read : included.entrySet()) {
                if (!Arrays.equals(read.getValue(), TextFiles.readBytes(read.getKey()))) {
                    return true;
                }
            }
            return false;
        } catch (UnreadableFileException gone) {
            return true;
        }
    }

    /** Saving changes nothing here, though it may change the encoding. */
    boolean saysTheSameAs(ModelSource other) {
        if (!choices.equals(other.choices)) {
            return false;
        }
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
