package org.cofault.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultyEventTreeTest {
    @Test
    void printsTheSoundSequencesAndFails(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("leak.xml"), """
                <opsa-mef><define-initiating-event name="leak" event-tree="T"/>
                <define-event-tree name="T"><define-functional-event name="F"/>
                <define-sequence name="dry"/><define-sequence name="wet"/><initial-state><fork functional-event="F">
                <path state="a"><collect-expression><float value="0.75"/></collect-expression>
                <sequence name="dry"/></path>
                <path state="b"><collect-formula><gate name="G"/></collect-formula><sequence name="wet"/></path>
                </fork></initial-state></define-event-tree></opsa-mef>
                """);
        Run run = Run.of("analyse", file.toString(), "--format", "csv");
        assertEquals(1, run.exit());
        assertTrue(
                run.out().contains("frequency,leak.dry,,,,0.75,") && !run.out().contains("wet"), run.out());
        assertTrue(run.err().contains("leak.xml:6:34: error: The gate 'G' is not defined"), run.err());
        assertTrue(run.err().contains("left out: leak.wet."), run.err());
    }
}
