package org.cofault.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class IdeCommandTest {
    @Test
    void helpListsTheWorkbench() {
        assertTrue(Run.of("--help").out().contains("Start the Eclipse workbench"));
        assertTrue(Run.of("ide", "--help").out().contains("--workspace=DIR"));
    }

    @Test
    void theArchiveSaysWhereToGetTheWorkbench() {
        Run run = Run.of("ide", "--workspace", "folder", "plant.mss");
        assertEquals(2, run.exit());
        assertTrue(run.err().contains("'./cofault ide' in a checkout"), run.err());
    }
}
