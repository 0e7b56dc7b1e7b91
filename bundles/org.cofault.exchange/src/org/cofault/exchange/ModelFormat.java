package org.cofault.exchange;

import java.io.IOException;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.UnreadableFileException;
import org.cofault.model.mss.SystemModel;

/** A kind of model file. To add one, implement this and list it in {@link ModelFiles}. */
interface ModelFormat {
    /** In lower case, with the dot. */
    String extension();

    /**
     * Reads and validates. Faults with a place in the file become problems of the document.
     *
     * @param file the name to show in problems
     */
    ModelDocument read(String file, byte[] content, ReadOptions options) throws UnreadableFileException;

    /** The content of a file, or an exception that tells the user why this format cannot hold the model. */
    byte[] write(SystemModel model) throws IOException;
}
