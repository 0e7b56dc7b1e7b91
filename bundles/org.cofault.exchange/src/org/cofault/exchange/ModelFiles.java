package org.cofault.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.cofault.dsl.MssText;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Location;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;
import org.cofault.model.mss.SystemModel;

/**
 * Reads and writes system models. The extension of a file, in any case, selects its format: {@code .mss} for text and
 * {@code .xmi} for EMF's XML.
 *
 * <pre>{@code
 * ModelDocument document = ModelFiles.read(Path.of("plant.mss"));
 * document.problems().forEach(System.err::println);
 * if (document.isSound()) {
 *     ModelFiles.write(document.model(), Path.of("plant.xmi"));
 * }
 * }</pre>
 */
public final class ModelFiles {
    private static final List<ModelFormat> FORMATS =
            List.of(new MssFormat(), new XmiFormat(), new GalileoFormat(), new OpenPsaFormat());

    private ModelFiles() {}

    /** The extensions of the known formats, with their dots. */
    public static List<String> extensions() {
        return FORMATS.stream().map(ModelFormat::extension).toList();
    }

    /** Reads and validates a file. A missing, faulty or oversized file gives problems, not an exception. */
    public static ModelDocument read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /**
     * Reads and validates an Open-PSA model that lies in several files or has several possible tops. With neither
     * further files nor a top, the file may have any format.
     *
     * @param top the name of the top event, or null if the files leave no choice
     */
    public static ModelDocument read(Path file, List<Path> further, String top) {
        return read(file, ReadOptions.defaults().withFurtherFiles(further).withTop(top));
    }

    /** Reads and validates a file as the options say. */
    public static ModelDocument read(Path file, ReadOptions options) {
        options.observer().accept(file);
        return withFaultsAsProblems(file, () -> readWhole(file, TextFiles.readBytes(file), options));
    }

    /** Reads and validates unsaved content as if the file held it. What it includes is found beside the file. */
    public static ModelDocument read(Path file, byte[] content) {
        return read(file, content, ReadOptions.defaults());
    }

    /** The same as the options say. Further files are read as they are saved. */
    public static ModelDocument read(Path file, byte[] content, ReadOptions options) {
        return withFaultsAsProblems(file, () -> readWhole(file, content, options));
    }

    private interface Reading {
        ModelDocument document() throws UnreadableFileException;
    }

    private static ModelDocument withFaultsAsProblems(Path file, Reading reading) {
        String name = file.toString();
        try {
            return reading.document();
        } catch (UnreadableFileException e) {
            return ModelDocument.unreadable(e.problem(name));
        } catch (OutOfMemoryError e) {
            String message = "There is not enough memory to read the file. Give Java more with its -Xmx option.";
            return ModelDocument.unreadable(
                    new Problem(Severity.LIMIT, Codes.FILE_TOO_LARGE, message, Location.startOf(name)));
        }
    }

    private static ModelDocument readWhole(Path file, byte[] content, ReadOptions options)
            throws UnreadableFileException {
        if (options.needsOpenPsa() && !(format(file) instanceof OpenPsaFormat)) {
            throw new UnreadableFileException(
                    Severity.ERROR, Codes.UNKNOWN_FORMAT, "--with and --top apply only to Open-PSA models (.xml).");
        }
        ModelDocument document = format(file).read(file.toString(), content, options);
        List<Problem> unused = options.unusedDialect(file.toString());
        return format(file) instanceof GalileoFormat || unused.isEmpty() ? document : document.with(unused);
    }

    /**
     * Parses and validates {@code .mss} text.
     *
     * @param fileName the name to show in problems
     */
    public static ModelDocument parse(String fileName, String mssText) {
        return MssText.parse(fileName, mssText);
    }

    /**
     * The model as tidy {@code .mss} text. A model that was read from text keeps its comments.
     *
     * @throws IllegalArgumentException if the model lacks values that the language requires
     */
    public static String toText(SystemModel model) {
        try {
            return MssText.print(model);
        } catch (IOException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /**
     * Writes the model in UTF-8. The file is replaced in one step, or stays as it was. Its imports lead to the same
     * files from there.
     *
     * @throws IOException with a message for the user, also if the format is unknown or cannot hold the model
     */
    public static void write(SystemModel model, Path file) throws IOException {
        TextFiles.writeAtomically(file, format(file).write(model, file));
    }

    private static ModelFormat format(Path file) throws UnreadableFileException {
        Conversions.refuseOneWay(file);
        String name = file.toString().toLowerCase(Locale.ROOT);
        return FORMATS.stream()
                .filter(format -> name.endsWith(format.extension()))
                .findFirst()
                .orElseThrow(() -> new UnreadableFileException(
                        Severity.ERROR,
                        Codes.UNKNOWN_FORMAT,
                        "The name of a model file must end in one of " + String.join(", ", extensions()) + "."));
    }
}
