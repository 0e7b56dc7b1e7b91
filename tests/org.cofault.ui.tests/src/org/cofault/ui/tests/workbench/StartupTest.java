package org.cofault.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.cofault.ui.tests.support.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Workbench.class)
class StartupTest {
    @Test
    void opensAModel() throws Exception {
        assertEquals("a.mss", Workbench.open(Workbench.file("a.mss", "")).getTitle());
        Workbench.screenshot("startup");
    }
}
