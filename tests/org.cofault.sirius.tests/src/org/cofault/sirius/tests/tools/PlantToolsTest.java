package org.cofault.sirius.tests.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import org.cofault.design.services.LabelServices;
import org.cofault.sirius.tests.support.DrawnModel;
import org.cofault.sirius.tests.support.Sessions;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model with formulas, arrays, subsystems and imports in the real editors. */
@ExtendWith(Sessions.class)
class PlantToolsTest {
    private static final String LIBRARY = """
            library L
            type Pump { state up level 5 probability rest state down level 0 probability 0.1 }
            subsystem Train(part source, r = 5 FIT) {
              component motor exponential(rate = r)
              block all = series(source, motor)
              top all
            }
            """;
    private static final String PLANT = """
            system Plant

            import "lib.mss"
            import "parts.csv"

            parameter n = 3 // on site

            component tank repairable(mttf = 5 years, mttr = 3 h)
            component pipe[i = 1 to n] fixed(failure = (1 + i) / 100)
            component pump[n] : Pump

            block train[2] : Train(source = tank, r = 2 / year)
            block fed[i = 1 to n] = supported(pump[i] by pipe[1 to i])
            block line = supported(sum(fed[*]) by parallel(train[*]), north)

            ccf motors of train[*].motor : beta(0.1)
            ccf flood of north, tank : shock(rate = 1 / 50 years)

            top line

            analysis {
              time 1 year
              demand 5 * (n - 1)
            }
            """;

    @RegisterExtension
    final Complaints complaints = new Complaints();

    private IFile library;
    private DrawnModel model;

    @BeforeEach
    void open() throws Exception {
        IFile file = Workbench.file("plant.mss", PLANT);
        library = Workbench.write(file.getProject().getFile("lib.mss"), LIBRARY);
        Workbench.write(file.getProject().getFile("parts.csv"), "name,rate\nnorth,1e-6\n");
        model = DrawnModel.of(file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"BlockDiagram", "FaultTree"})
    void opensWithoutErrorsAndLeavesTheImportsAlone(String kind) throws Exception {
        Canvas canvas = new Canvas(model, kind);
        Canvas.screenshot("plant-" + kind);
        canvas.assertNoOverlap();
        assertEquals(model.element("train"), canvas.shape("train × 2").getTarget());
        assertEquals("train[*].motor", canvas.edge("motors", "train × 2").getName());
        assertNotNull(canvas.edge("flood", "by north"));
        assertTrue(canvas.diagram().getDiagramElements().stream()
                .noneMatch(shape -> new LabelServices().hasError(shape.getTarget())));
        assertEquals(PLANT, model.save());
        assertEquals(1, model.session().getSemanticResources().size());
        assertFalse(model.diagrams().contains("lib.mss#") || model.diagrams().contains("parts.csv#"));
    }

    @Test
    void anEditChangesOnlyItsOwnWords() throws Exception {
        Canvas canvas = new Canvas(model, "BlockDiagram");
        canvas.type("pipe[i] × n", "main[i = 1 to n] fixed(failure = (2 + i) / 100)");
        canvas.type("train × 2", "train[n] : Train(source = tank, r = 3 / year)");
        String edited = PLANT.replace("pipe", "main")
                .replace("(1 + i)", "(2 + i)")
                .replace("train[2]", "train[n]")
                .replace("2 / year", "3 / year");
        assertEquals(edited, model.save());
        canvas.drop("pump[i]", "line");
        complaints.assertRefused("part that is supported");
        canvas.type("tank", "year");
        complaints.assertRefused("is a unit");
        assertEquals(edited, model.save());

        canvas.click("Supported", "tank");
        Canvas.assertSaves(model, "supported(tank by C1)");
        canvas.edit(ActionFactory.COPY, "train × n");
        canvas.edit(ActionFactory.PASTE, "by parallel");
        Canvas.assertSaves(model, "block train1[n] : Train(source = tank, r = 3 / year)");
        assertEquals(LIBRARY, Files.readString(library.getLocation().toPath()));
    }

    @Test
    void undoBringsBackAFormula() throws Exception {
        Canvas canvas = new Canvas(model, "FaultTree");
        canvas.type("tank", "tank exponential(rate = 20 FIT)");
        Canvas.assertSaves(model, "tank exponential(rate = 20 FIT)");
        model.undo();
        assertEquals(PLANT, model.save());
    }
}
