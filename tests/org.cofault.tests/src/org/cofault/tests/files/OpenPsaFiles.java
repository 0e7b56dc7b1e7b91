package org.cofault.tests.files;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cofault.analysis.Measure;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import org.cofault.tests.support.Analyses;

/** Reads Open-PSA text through files in a folder. */
record OpenPsaFiles(Path folder) {
    static final double TIME = 100;

    static Path example() {
        return Path.of(System.getProperty("cofault.root"), "examples", "tank-overfill.xml");
    }

    static String gate(String name, String formula) {
        return "<define-gate name='" + name + "'>" + expanded(formula) + "</define-gate>\n";
    }

    static String event(String name, String probability) {
        return "<define-basic-event name='" + name + "'>" + expanded(probability) + "</define-basic-event>\n";
    }

    static String parameter(String name, String value) {
        return "<define-parameter name='" + name + "'>" + expanded(value) + "</define-parameter>\n";
    }

    /** Writes out the shorthands #number, @event, $parameter and ~ for the mission time. */
    static String expanded(String text) {
        return text.replaceAll("#([-\\w.,]+)", "<float value='$1'/>")
                .replaceAll("@([\\w.]+)", "<event name='$1'/>")
                .replaceAll("\\$([\\w.]+)", "<parameter name='$1'/>")
                .replace("~", "<system-mission-time/>");
    }

    static double unreliability(ModelDocument document) {
        assertTrue(document.isSound(), document.problems()::toString);
        return Analyses.first(document, Measure.UNRELIABILITY, TIME).value().orElseThrow();
    }

    /** The definitions start on line 2. */
    Path tree(String file, String definitions) throws IOException {
        return Files.writeString(
                folder.resolve(file),
                "<opsa-mef><define-fault-tree name='T'>\n" + definitions + "</define-fault-tree></opsa-mef>");
    }

    ModelDocument read(String definitions) throws IOException {
        return ModelFiles.read(tree("tree.xml", definitions));
    }

    ModelDocument read(byte[] content) throws IOException {
        return ModelFiles.read(Files.write(folder.resolve("tree.xml"), content));
    }
}
