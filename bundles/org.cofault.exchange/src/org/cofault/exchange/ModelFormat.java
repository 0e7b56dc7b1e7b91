package org.cofault.exchange;

import java.io.IOException;
import java.nio.file.Path;
import org.cofault.exchange.common.DesignStudy;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.UnreadableFileException;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.validation.CheckedModel;
import org.cofault.model.validation.ModelValidator;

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
    byte[] write(SystemModel model, Path target) throws IOException;

    /** What a format writes that has no reuse of its own. */
    static SystemInstance soundInstance(SystemModel model, String format) throws IOException {
        if (model.eResource() != null && !model.eResource().getErrors().isEmpty()) {
            throw new IOException("The model is not saved, because it was read with errors and may be incomplete.");
        }
        CheckedModel checked = ModelValidator.check(model);
        if (!checked.faults().isEmpty()) {
            throw new IOException("A model with errors cannot be saved as " + format + ". "
                    + checked.faults().get(0).message());
        }
        DesignStudy.refuse(checked.instance(), format);
        return checked.instance();
    }
}
