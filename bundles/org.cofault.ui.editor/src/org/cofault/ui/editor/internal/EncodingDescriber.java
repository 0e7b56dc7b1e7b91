package org.cofault.ui.editor.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.cofault.model.io.Limits;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;

/** Makes Eclipse read a model in the encoding that the command line would find, and save it in the same one. */
public final class EncodingDescriber implements ITextContentDescriber {
    // To choose an encoding for saving, Eclipse shows a describer the new text, but not which file it is for.
    private static final ThreadLocal<String> SAVING_IN = new ThreadLocal<>();
    // Java's names for the encodings that drop a byte-order mark on reading and put it back on writing.
    private static final Map<String, String> WITH_MARK = Map.of(
            "UTF-16BE", "UTF-16",
            "UTF-16LE", "x-UTF-16LE-BOM",
            "UTF-32BE", "X-UTF-32BE-BOM",
            "UTF-32LE", "X-UTF-32LE-BOM");

    static void saveIn(String encoding, ICoreRunnable save) throws CoreException {
        SAVING_IN.set(encoding);
        try {
            save.run(null);
        } finally {
            SAVING_IN.remove();
        }
    }

    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        if (description == null) {
            return VALID;
        }
        byte[] bytes = contents.readNBytes(Limits.FILE_SIZE);
        Charset charset = charsetOf(bytes);
        byte[] mark = "\uFEFF".getBytes(charset);
        boolean marked = bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
        if (marked && charset.equals(StandardCharsets.UTF_8)) {
            description.setProperty(IContentDescription.BYTE_ORDER_MARK, IContentDescription.BOM_UTF_8);
        }
        String name = charset.name();
        description.setProperty(IContentDescription.CHARSET, marked ? WITH_MARK.getOrDefault(name, name) : name);
        return VALID;
    }

    @Override
    public int describe(Reader contents, IContentDescription description) {
        if (description != null) {
            description.setProperty(
                    IContentDescription.CHARSET,
                    Objects.requireNonNullElse(SAVING_IN.get(), StandardCharsets.UTF_8.name()));
        }
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }

    private static Charset charsetOf(byte[] bytes) {
        try {
            return TextFiles.decode(bytes).charset();
        } catch (UnreadableFileException e) {
            // The builder reports the file. Latin-1 brings every byte through the editor unchanged.
            return StandardCharsets.ISO_8859_1;
        }
    }
}
