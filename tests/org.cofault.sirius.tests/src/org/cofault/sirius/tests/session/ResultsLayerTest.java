package org.cofault.sirius.tests.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.cofault.design.Shading;
import org.cofault.model.mss.Logic;
import org.cofault.model.mss.LogicKind;
import org.cofault.model.mss.Part;
import org.cofault.sirius.tests.support.DrawnModel;
import org.cofault.sirius.tests.support.Sessions;
import org.cofault.ui.tests.support.Workbench;
import org.cofault.ui.views.analysis.Analyses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Sessions.class)
class ResultsLayerTest {
    @Test
    void getsTheImportanceUntilTheModelChanges() throws Exception {
        DrawnModel drawn = Drawings.draw(Workbench.file("m.mss", """
                system S
                component a fixed(failure = 0.1)
                component b fixed(failure = 0.2)
                gate g = or(a, b)
                top g
                """));
        Part part = (Part) drawn.element("a");
        assertTrue(Shading.importance(part).isEmpty());

        Analyses.start(drawn.file().getLocationURI());
        Workbench.waitUntil(() -> Shading.importance(part).isPresent());
        assertEquals((0.28 - 0.2) / 0.28, Shading.importance(part).orElseThrow(), 1e-12);

        drawn.change(() -> ((Logic) drawn.element("g/@expression")).setKind(LogicKind.AND));
        assertTrue(Shading.importance(part).isEmpty());
        drawn.save();
        Workbench.waitUntil(() -> Shading.importance(part).isEmpty());
    }
}
