package org.cofault.ui.internal.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cofault.exchange.Conversions;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;

/**
 * One file to write from another, as {@code cofault convert} does it.
 *
 * @param replace whether the user agreed to lose what the target holds
 */
record Conversion(Path source, Path target, boolean replace) {
    static boolean isKnownFormat(String fileName) {
        return endsInOneOf(ModelFiles.extensions(), fileName);
    }

    private static boolean endsInOneOf(List<String> extensions, String fileName) {
        return extensions.stream().anyMatch(fileName.toLowerCase(Locale.ROOT)::endsWith);
    }

    /** The name without its extension. */
    static String stem(String fileName) {
        return fileName.replaceFirst("\\.[^./\\\\]*$", "");
    }

    /** Why this cannot be done, as far as the names tell. */
    Optional<String> obstacle() {
        if (!Files.isRegularFile(source)) {
            return Optional.of("There is no file " + source + ".");
        } else if (!endsInOneOf(Conversions.sources(), source.toString())) {
            return Optional.of("The file to read must end in one of " + String.join(", ", Conversions.sources()) + ".");
        } else if (!endsInOneOf(Conversions.targets(), target.toString())) {
            return Optional.of(
                    "The file to write must end in one of " + String.join(", ", Conversions.targets()) + ".");
        } else if (Files.isDirectory(target)) {
            return Optional.of(target.getFileName() + " is a folder. Choose another name.");
        } else if (!Files.exists(target)) {
            return Optional.empty();
        } else if (overwritesSource()) {
            return Optional.of("A model cannot be written onto itself. Choose another name.");
        }
        return replace
                ? Optional.empty()
                : Optional.of(target.getFileName() + " exists. Choose another name, or allow it to be replaced.");
    }

    /** Reads the source, and writes the target if the model is sound. */
    ModelDocument run() throws IOException {
        if (Conversions.isList(source)) {
            checkAgain();
            return Conversions.importList(source, target);
        }
        ModelDocument document = ModelFiles.read(source);
        if (document.isSound()) {
            checkAgain();
            if (Conversions.isNetwork(target)) {
                return document.with(List.of(Conversions.exportNetwork(document, target, OptionalDouble.empty())));
            }
            ModelFiles.write(document.model(), target);
        }
        return document;
    }

    /** The target may have appeared since the user chose its name. */
    private void checkAgain() throws IOException {
        Optional<String> obstacle = obstacle();
        if (obstacle.isPresent()) {
            throw new IOException(obstacle.get());
        }
    }

    private boolean overwritesSource() {
        try {
            return Files.isSameFile(source, target);
        } catch (IOException e) {
            // Reading or writing will report the cause.
            return false;
        }
    }
}
