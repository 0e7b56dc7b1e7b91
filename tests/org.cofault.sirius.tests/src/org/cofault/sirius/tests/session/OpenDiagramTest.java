package org.cofault.sirius.tests.session;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.cofault.sirius.tests.support.DrawnModel;
import org.cofault.sirius.tests.support.Sessions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Sessions.class)
class OpenDiagramTest {
    @Test
    void sessionReadsTheText() throws Exception {
        DrawnModel drawn = DrawnModel.example("feedwater.mss");
        assertFalse(drawn.model().getDeclarations().isEmpty());
    }
}
