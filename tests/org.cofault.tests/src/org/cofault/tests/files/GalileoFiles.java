package org.cofault.tests.files;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.SystemModel;

/** Reads and writes Galileo text through files in a folder. */
record GalileoFiles(Path folder) {
    ModelDocument read(byte[] content) throws IOException {
        return ModelFiles.read(Files.write(folder.resolve("S.dft"), content));
    }

    ModelDocument read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    SystemModel model(String text) throws IOException {
        ModelDocument document = read(text);
        assertTrue(document.isSound(), document.problems()::toString);
        return document.model();
    }

    String write(SystemModel model) throws IOException {
        Path file = folder.resolve("written.dft");
        ModelFiles.write(model, file);
        return Files.readString(file);
    }
}
