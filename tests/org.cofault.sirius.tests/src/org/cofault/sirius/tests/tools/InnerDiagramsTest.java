package org.cofault.sirius.tests.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofault.sirius.tests.support.DrawnModel;
import org.cofault.sirius.tests.support.Sessions;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.diagram.DNode;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The diagrams of subsystems, gates and event trees, which a double click opens. */
@ExtendWith(Sessions.class)
class InnerDiagramsTest {
    private static final String LIBRARY = """
            library L
            subsystem Line(part feed) {
              component valve fixed(failure = 0.1)
              block both = series(feed, valve)
              top both
            }
            """;
    private static final String PLANT = """
            system Plant
            import "lib.mss"
            parameter q = 0.1
            component tank fixed(failure = q)
            component pump[2] repairable(rate = 1e-4, repair = 0.1)
            block line : Line(feed = tank)
            gate pumps = and(pump[*])
            gate lost = or(pumps, line)
            crew fitter of pump[*] size 1
            initiator flood rate 0.1 {
              fork lost {
                works: end dry in safe
                fails: end wet in damage
              }
            }
            top lost
            analysis { time 100 }
            require good : unreliability <= 0.001
            """;

    @RegisterExtension
    final Complaints complaints = new Complaints();

    private IFile library;
    private DrawnModel model;
    private Canvas whole;

    @BeforeEach
    void open() throws Exception {
        IFile file = Workbench.file("plant.mss", PLANT);
        library = Workbench.write(file.getProject().getFile("lib.mss"), LIBRARY);
        model = DrawnModel.of(file);
        whole = new Canvas(model, "FaultTree");
    }

    private Canvas enter(String label) {
        whole.doubleClick(label);
        return Canvas.active(model);
    }

    @Test
    void aSubsystemIsMadeAndFilledByTools() throws Exception {
        whole.click("Subsystem", "lost");
        assertEquals(List.of(whole.shape("unit1")), whole.selection());
        whole.draw("Share", "unit1", "tank");
        whole.choose("Instance", "pumps", model.element("Unit1"));
        whole.click("Array", "unit2");
        assertEquals("tank", whole.edge("unit2 × 2", "tank").getName());
        Canvas inside = enter("unit1");
        inside.draw("Input", "tank", "G1");
        inside.click("Argument");
        inside.type("C1", "seal fixed(failure = a1 / 100)");
        Canvas.screenshot("subsystem");
        inside.assertNoOverlap();
        Canvas.assertSaves(
                model,
                "subsystem Unit1(part tank, a1 = 1) { component seal fixed(failure = a1 / 100) gate G1 = or(seal,"
                        + " tank) top G1 }");
        Canvas.assertSaves(model, "block unit2[2] : Unit1(tank = tank)");
    }

    @Test
    void anImportedSubsystemOpensInItsOwnFile() throws Exception {
        Canvas inside = enter("line");
        assertEquals(
                "lib.mss",
                inside.shape("valve").getTarget().eResource().getURI().lastSegment());
        assertNotEquals(model.session(), Session.of(inside.diagram()).orElseThrow());
        assertEquals(PLANT, model.save());
        assertEquals(LIBRARY, Files.readString(library.getLocation().toPath()));
    }

    @Test
    void aGateFoldsAndOpensAlone() throws Exception {
        whole.fold("pumps");
        assertFalse(whole.shape("pump × 2").isVisible());
        assertTrue(whole.shape("line").isVisible());
        Canvas.screenshot("folded");
        whole.fold("pumps");
        assertTrue(whole.shape("pump × 2").isVisible());
        Canvas gate = enter("pumps");
        assertEquals(
                Set.of(model.element("pumps"), model.element("pump"), model.element("fitter")),
                gate.diagram().getNodes().stream().map(DNode::getTarget).collect(Collectors.toSet()));
        gate.click("Repairable event");
        gate.draw("Group member", "fitter", "C1");
        Canvas.assertSaves(model, "and(pump[*], C1)");
        Canvas.assertSaves(model, "crew fitter of pump[*], C1 size 1");
    }

    @Test
    void anEventTreeKeepsItsRowsAndColumns() throws Exception {
        Canvas tree = enter("initiator flood");
        tree.click("Fork by chance", "wet");
        tree.type("Question 1", "Bailed out");
        tree.choose("Condition", "dry", model.element("tank"));
        tree.click("Move up", "fails");
        tree.type("S1", "sunk in damage consequence 1e6");
        Canvas.screenshot("event-tree");
        tree.assertNoOverlap();
        assertEquals(
                tree.bounds(tree.shape("flood")).getCenter().y,
                tree.bounds(tree.shape("wet")).getCenter().y);
        assertEquals(tree.bounds(tree.shape("dry")).x, tree.bounds(tree.shape("sunk")).x);
        Canvas.assertSaves(
                model, "fails: fork \"Bailed out\" { case yes at 0.9: end wet in damage case no at rest: end sunk");
        tree.delete(tree.shape("Bailed out"));
        Canvas.assertSaves(model, "fails: end wet in damage works: given tank works end dry in safe");
        tree.type("works", "from 0");
        assertTrue(tree.markTooltip("from 0").contains("overlaps"));
    }

    @Test
    void aRefusedEditLeavesNoUndoStep() throws Exception {
        whole.type("tank", "basin");
        whole.type("basin", "q");
        complaints.assertRefused("taken");
        whole.undo();
        assertEquals(PLANT, model.save());
    }

    @Test
    void marksComeAndGoWithEditsElsewhereAndWithResults() throws Exception {
        Workbench.page()
                .getActiveEditor()
                .getSite()
                .getService(IHandlerService.class)
                .executeCommand("org.cofault.ui.analyse", null);
        Workbench.waitUntil(() -> whole.markTooltip("require good").contains("misses"));
        whole.type("tank", "tank fixed(failure = 0.1)");
        assertTrue(whole.markTooltip("parameter q").contains("never used"));
        assertEquals("", whole.markTooltip("require good"));
        whole.delete(whole.edge("line", "lost"));
        Canvas.screenshot("marks");
        assertTrue(whole.markTooltip("line").contains("cannot affect"));
        whole.undo();
        assertEquals("", whole.markTooltip("line"));
    }

    @Test
    void aBlockGrowsWithItsLabel() {
        Canvas blocks = new Canvas(model, "BlockDiagram");
        int before = blocks.bounds(blocks.shape("tank")).height;
        blocks.type("tank", "tank \"Water\" repairable(rate = q, repair = 1) failstart 0.1");
        assertTrue(blocks.bounds(blocks.shape("tank")).height > before + 20);
        blocks.assertNoOverlap();
    }

    @Test
    void anEventTreeFollowsItsTextAndOutlastsADeletedOne() throws Exception {
        enter("initiator flood").click("Split off", "wet");
        Canvas.active(model).doubleClick("then T1");
        Workbench.page().closeEditor(Workbench.page().getActiveEditor(), false);
        Canvas trees = new Canvas(model, "EventTree");
        trees.delete(trees.shape("then T1"));
        trees.delete(trees.shape("T1"));
        trees.type("S1", "wet in damage");
        Workbench.write(model.file(), model.save().replace("fork lost", "given tank works fork lost"));
        Workbench.waitUntil(() -> Canvas.active(model).labels().contains("given tank works"));
        Workbench.flush();
        Canvas.active(model).assertNoOverlap();
    }
}
