package org.cofault.tests.files;

import static org.cofault.tests.model.Checks.assertOnly;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Limits;
import org.cofault.model.io.Location;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.SystemModel;
import org.cofault.tests.model.Checks;
import org.cofault.tests.model.Samples;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFilesTest {
    private static final SystemModel CLEAN = Checks.model(Samples.EVERYTHING);

    @TempDir
    Path folder;

    private ModelDocument read(String name, byte[] content) throws IOException {
        return ModelFiles.read(Files.write(folder.resolve(name), content));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void unicodeIsReadWithOrWithoutAMark(String charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            ModelDocument document = read("m.MSS", (mark + Samples.EVERYTHING).getBytes(charset));
            assertEquals(List.of(), document.problems());
            assertTrue(EcoreUtil.equals(CLEAN, document.model()));
        }
    }

    @Test
    void windows1252IsAssumedAloud() throws IOException {
        ModelDocument document = read("m.mss", Samples.EVERYTHING.getBytes("windows-1252"));
        Problem problem =
                assertOnly(Severity.WARNING, "encoding-assumed", "Windows-1252 was assumed", document.problems());
        assertEquals(15, problem.location().line());
        assertTrue(EcoreUtil.equals(CLEAN, document.model()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void anyLineEndCountsAsOne(String end) {
        String text = String.join(end, "system S // comment", "", "  top nothing");
        assertEquals(
                new Location("t", 3, 7),
                ModelFiles.parse("t", text).problems().get(0).location());
    }

    @Test
    void whatIsNoModelGivesOneProblem() throws IOException {
        for (String name : List.of("m.mss", "m.xmi")) {
            assertOnly(
                    Severity.ERROR,
                    "empty-file",
                    "no model",
                    read(name, new byte[0]).problems());
            assertOnly(
                    Severity.ERROR,
                    "not-text",
                    "binary",
                    read(name, new byte[] {80, 75, 3, 4, 0, 0, -127}).problems());
        }
        assertOnly(
                Severity.ERROR,
                "unknown-format",
                ".mss",
                read("m.doc", new byte[] {65}).problems());
        assertOnly(
                Severity.ERROR,
                "unreadable-file",
                "does not exist",
                ModelFiles.read(folder.resolve("none.mss")).problems());
        assertOnly(
                Severity.ERROR,
                "unreadable-file",
                "folder",
                ModelFiles.read(folder).problems());
        assertOnly(
                Severity.LIMIT,
                "file-too-large",
                "32 MB",
                read("m.mss", new byte[Limits.FILE_SIZE + 1]).problems());
    }

    @Test
    void aModelSurvivesXmi() throws IOException {
        ModelFiles.write(CLEAN, folder.resolve("m.xmi"));
        ModelDocument document = ModelFiles.read(folder.resolve("m.xmi"));
        assertEquals(List.of(), document.problems());
        ModelFiles.write(document.model(), folder.resolve("m.mss"));
        assertEquals(Samples.EVERYTHING, Files.readString(folder.resolve("m.mss")));
    }

    @Test
    void aFailedWriteLeavesTheFolderAsItWas() throws IOException {
        Path file = Files.writeString(folder.resolve("m.mss"), "old");
        assertThrows(IOException.class, () -> ModelFiles.write(MssFactory.eINSTANCE.createSystemModel(), file));
        assertThrows(IOException.class, () -> ModelFiles.write(CLEAN, folder.resolve("m.doc")));
        IOException fault = assertThrows(IOException.class, () -> ModelFiles.write(CLEAN, folder.resolve("no/m.mss")));
        assertTrue(fault.getMessage().endsWith("m.mss: its folder does not exist."), fault::getMessage);
        assertEquals("old", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }
}
