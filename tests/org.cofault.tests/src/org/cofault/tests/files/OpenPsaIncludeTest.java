package org.cofault.tests.files;

import static org.cofault.tests.files.OpenPsaFiles.event;
import static org.cofault.tests.files.OpenPsaFiles.gate;
import static org.cofault.tests.files.OpenPsaFiles.unreliability;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cofault.model.io.Codes;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.tests.cli.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenPsaIncludeTest {
    private static final String TREE = gate("G", "<or>@a@b</or>");
    private static final String EVENTS = event("a", "#0.1") + event("b", "#0.2");
    private static final String DATA = "<opsa-mef><model-data>\n" + EVENTS + "</model-data></opsa-mef>";

    private OpenPsaFiles files;

    @BeforeEach
    void useFolder(@TempDir Path folder) throws IOException {
        files = new OpenPsaFiles(Files.createDirectory(folder.resolve("model")));
        write("data.xml", DATA);
        write("../beside.xml", DATA);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<xi:include href='data.xml'/>",
                "<x:include xmlns:x='http://www.w3.org/2001/XInclude' href='./data.xml' parse='xml'/>",
                "<include xmlns='http://www.w3.org/2001/XInclude' href='data.xml'/>",
                "<xi:include href='data.xml' xpointer='xpointer(/opsa-mef/*)'/>",
                "<xi:include href='data.xml'><xi:fallback/></xi:include>",
                "<xi:include href='my parts/a+b.xml'/>",
                "<xi:include href='my%20parts\\a+b.xml'/>"
            })
    void readsEachSpelling(String include) throws IOException {
        write("my parts/a+b.xml", DATA);
        ModelDocument document = files.read(TREE + include);
        assertEquals(List.of(), document.problems());
        assertEquals(0.28, unreliability(document), 1e-15);
    }

    @Test
    void aPathStartsAtTheFileThatHoldsIt() throws IOException {
        write("parts/all.xml", "<model-data>" + include("a.xml") + include("../b.xml") + "</model-data>");
        write("parts/a.xml", event("a", include("value.xml")));
        write("parts/value.xml", "<float value='0.1'/>");
        write("value.xml", "<float value='0.2'/>");
        write("b.xml", event("b", include("value.xml")));
        assertEquals(0.28, unreliability(files.read(TREE + include("parts/all.xml"))), 1e-15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            href="../beside.xml" | external-reference
            href="%2E%2E/beside.xml" | external-reference
            href="..\\beside.xml" | external-reference
            href="file:data.xml" | external-reference
            href="missing.xml" | unreadable-file
            href="." | unreadable-file
            href="tree.xml" | cycle
            href="data.xml" parse="text" | openpsa-unsupported
            href="data.xml" xpointer="element(/1/1/1)" | openpsa-unsupported
            href="data.xml" xml:base="parts/" | openpsa-unsupported
            """)
    void refusesAtTheInclude(String attributes, String code) throws IOException {
        assertRefused(code, "tree.xml", 3, files.read(TREE + "<xi:include " + attributes + "/>"));
    }

    @Test
    void refusesAUrlOrAbsolutePathEvenOfItsOwnFolder() throws IOException {
        Path data = files.folder().resolve("data.xml");
        for (String href : List.of(data.toString(), data.toUri().toString())) {
            assertRefused(Codes.EXTERNAL_REFERENCE, "tree.xml", 3, files.read(TREE + include(href)));
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsNoLinkOutOfTheFolder() throws IOException {
        Files.createSymbolicLink(files.folder().resolve("link.xml"), Path.of("../beside.xml"));
        assertRefused(Codes.EXTERNAL_REFERENCE, "tree.xml", 3, files.read(TREE + include("link.xml")));
    }

    @Test
    void aFallbackNeverStandsInForAMissingFile() throws IOException {
        String include = "<xi:include href='missing.xml'><xi:fallback>" + EVENTS + "</xi:fallback></xi:include>";
        assertRefused(Codes.UNREADABLE_FILE, "tree.xml", 3, files.read(TREE + include));
    }

    @Test
    void locatesAFaultInTheIncludedFile() throws IOException {
        write("data.xml", DATA.replace("0.2", "1.2"));
        ModelDocument document = files.read(TREE + include("data.xml"));
        assertRefused(Codes.PROBABILITY_RANGE, "data.xml", 3, document);
        Problem seen = document.problems().get(0).seenFrom(Path.of(document.file()));
        assertEquals(document.file(), seen.location().file());
        assertTrue(seen.message().startsWith("In line 3 of data.xml: "), seen::message);
    }

    @Test
    void refusesIncludesThatDoubleWithEachFile() throws IOException {
        for (int i = 0; i < 40; i++) {
            write(i + ".xml", "<opsa-mef>" + include(i + 1 + ".xml").repeat(2) + "</opsa-mef>");
        }
        write("40.xml", "<opsa-mef/>");
        assertEquals(
                Codes.FILE_TOO_LARGE,
                files.read(TREE + include("0.xml")).problems().get(0).code());
    }

    @Test
    void anIncludedFileIsAuditedAndNeverOverwritten() throws IOException {
        Path tree = files.tree("tree.xml", TREE + include("data.xml"));
        Path page = files.folder().resolve("page.html");
        assertEquals(0, Run.of("report", tree, "-o", page).exit());
        assertTrue(Files.readString(page).contains("SHA-256 of data.xml"));

        Path data = files.folder().resolve("data.xml");
        for (String command : List.of("convert", "report")) {
            assertTrue(Run.of(command, tree, "-o", data).exit() > 0, command);
            assertEquals(DATA, Files.readString(data), command);
        }
    }

    private static String include(String href) {
        return "<xi:include href='" + href + "'/>";
    }

    private void write(String name, String text) throws IOException {
        Path file = files.folder().resolve(name).normalize();
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private static void assertRefused(String code, String file, int line, ModelDocument document) {
        assertFalse(document.isSound());
        Problem problem = document.problems().get(0);
        assertEquals(code, problem.code(), problem::toString);
        assertEquals(file, Path.of(problem.location().file()).getFileName().toString());
        assertEquals(line, problem.location().line());
    }
}
