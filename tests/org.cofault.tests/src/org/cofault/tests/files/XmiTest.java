package org.cofault.tests.files;

import static org.cofault.tests.model.Checks.assertOnly;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.query.Systems;
import org.cofault.tests.model.Checks;
import org.cofault.tests.model.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XmiTest {
    private static final String MODEL = """
            <?xml version="1.0" encoding="UTF-8"?>
            <mss:SystemModel xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" \
                xmlns:mss="urn:cofault:mss:1" name="S">
              <declarations xsi:type="mss:Top" part="//@declarations.1"/>
              <declarations xsi:type="mss:Component" name="Kühler">
                <behaviour xsi:type="mss:FixedLaw">
                  <failure xsi:type="mss:Literal" value="0.1"/>
                </behaviour>
              </declarations>
            </mss:SystemModel>
            """;

    @TempDir
    Path folder;

    private ModelDocument read(String text, String charset) throws IOException {
        return ModelFiles.read(Files.write(folder.resolve("m.xmi"), text.getBytes(charset)));
    }

    private List<Problem> with(String old, String replacement) throws IOException {
        assertTrue(MODEL.contains(old));
        return read(MODEL.replace(old, replacement), "UTF-8").problems();
    }

    private int refused(String code, String message, String old, String replacement) throws IOException {
        return assertOnly(Severity.ERROR, code, message, with(old, replacement))
                .location()
                .line();
    }

    @Test
    void encodingsAreRecognised() throws IOException {
        for (ModelDocument document : List.of(
                read("\n" + MODEL, "UTF-8"),
                read(MODEL, "UTF-16"),
                read(MODEL.replace("ü", "u\u0308"), "UTF-8"),
                read(MODEL.replace("UTF-8", "ISO-8859-1"), "ISO-8859-1"))) {
            assertEquals(List.of(), document.problems());
            assertEquals("Kühler", Systems.top(document.model()).orElseThrow().getName());
        }
    }

    @Test
    void findingsHaveTheirLine() throws IOException {
        assertEquals(6, refused("probability-range", "not 2", "0.1", "2"));
        assertEquals(6, refused("missing-value", "has no value", " value=\"0.1\"", ""));
        assertEquals(6, refused("invalid-number", "out of range", "0.1", "1e-999999999"));
        assertEquals(6, refused("decimal-comma", "'0,1'", "0.1", "0,1"));
        assertEquals(3, refused("unknown-name", "leads to nothing", "declarations.1", "declarations.7"));
    }

    @Test
    void nothingIsDroppedInSilence() throws IOException {
        refused("invalid-xmi", "'colour' has no meaning", "name=\"S\"", "name=\"S\" colour=\"red\"");
        refused("invalid-xmi", "'many'", "0.1", "many");
        refused("invalid-xmi", "'Magic' is not a concrete class", "FixedLaw", "Magic");
        refused(
                "invalid-xmi",
                "given twice",
                "</behaviour>",
                "<failure xsi:type=\"mss:Literal\" value=\"1\"/></behaviour>");
        refused("invalid-xmi", "Text between elements", "</behaviour>", "level 2</behaviour>");
        refused("invalid-xmi", "must be a Part", "declarations.1", "declarations.0");
        refused("invalid-xmi", "not well-formed", "</behaviour>", "");
    }

    @Test
    void noOtherFileIsOpened() throws IOException {
        String other =
                Files.writeString(folder.resolve("other.xmi"), MODEL).toUri().toString();
        String root = "<mss:SystemModel ";
        refused("external-reference", "DOCTYPE", root, "<!DOCTYPE x [<!ENTITY e SYSTEM \"" + other + "\">]>" + root);
        refused("external-reference", "not followed", "//@declarations.1", other + "#//@declarations.1");
        refused(
                "external-reference",
                "not followed",
                " part=\"//@declarations.1\"/>",
                "><part href=\"" + other + "#/\"/></declarations>");
        refused("invalid-xmi", "not a Cofault model", "urn:cofault:mss:1", other);
        assertEquals(List.of(), with(root, root + "xsi:schemaLocation=\"urn:cofault:mss:1 " + other + "\" "));
    }

    @Test
    void nestingIsLimited() throws IOException {
        for (int depth : List.of(201, 50_000)) {
            String block = "<declarations xsi:type=\"mss:Block\" name=\"x\"><expression xsi:type=\"mss:Logic\">"
                    + "<inputs xsi:type=\"mss:Logic\">".repeat(depth - 1) + "</inputs>".repeat(depth - 1)
                    + "</expression></declarations>";
            assertOnly(Severity.LIMIT, "nesting-too-deep", "200", with("</mss:", block + "</mss:"));
        }
        ModelFiles.write(Checks.model(Samples.nested(200)), folder.resolve("deep.xmi"));
        assertEquals(List.of(), ModelFiles.read(folder.resolve("deep.xmi")).problems());
    }
}
