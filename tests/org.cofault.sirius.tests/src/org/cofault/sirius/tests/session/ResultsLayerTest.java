package org.cofault.sirius.tests.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cofault.model.mss.Logic;
import org.cofault.model.mss.LogicKind;
import org.cofault.sirius.tests.support.DrawnModel;
import org.cofault.sirius.tests.support.Sessions;
import org.cofault.ui.tests.support.Workbench;
import org.cofault.ui.views.analysis.AnalysisOutcome;
import org.cofault.ui.views.analysis.LatestResults;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.description.AdditionalLayer;
import org.eclipse.sirius.diagram.tools.api.command.ChangeLayerActivationCommand;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Sessions.class)
class ResultsLayerTest {
    private static final String TEXT = """
            system S
            component a fixed(failure = 0.1)
            component b fixed(failure = 0.2)
            gate g = or(a, b)
            top g
            """;

    /** (0.28 - 0.2) / 0.28 */
    private static final String UNDER_OR = "FV 28.6%";

    private static final String UNDER_AND = "FV 100%";

    private DrawnModel drawn;

    @BeforeEach
    void draw() throws Exception {
        drawn = Drawings.draw(Workbench.file("m.mss", TEXT));
    }

    @Test
    void showsTheImportanceUntilTheModelChanges() throws Exception {
        assertFalse(Drawings.importance("a").contains("FV"));
        analyse(UNDER_OR);
        assertFalse(Drawings.editor().isDirty());
        assertFalse(drawn.session()
                .getTransactionalEditingDomain()
                .getCommandStack()
                .canUndo());
        turnIntoAnd();
        assertFalse(Drawings.importance("a").contains("FV"));
        Workbench.waitUntil(() -> outcome().outOfDate());
        Workbench.flush();
        drawn.undo();
        assertEquals(TEXT, drawn.save());
    }

    @Test
    void analysesTheDiagramInFrontAndNotTheLastText() throws Exception {
        Workbench.open(Workbench.file("other.mss", TEXT));
        Workbench.flush();
        analyse(UNDER_OR);
    }

    @Test
    void analysesUnsavedChanges() throws Exception {
        turnIntoAnd();
        analyse(UNDER_AND);
        assertEquals(TEXT, drawn.text());

        Drawings.save();
        assertTrue(Drawings.importance("a").contains(UNDER_AND));
        assertFalse(outcome().outOfDate());
    }

    @Test
    void forgetsChangesThatWereGivenUp() throws Exception {
        turnIntoAnd();
        analyse(UNDER_AND);
        Sessions.closeAll();
        Workbench.waitUntil(() -> outcome().outOfDate());

        drawn = Drawings.draw(drawn.file());
        analyse(UNDER_OR);
    }

    @Test
    void anArrayShowsItsMostImportantElement() throws Exception {
        Sessions.closeAll();
        drawn = Drawings.draw(Workbench.file(
                "array.mss", "system S component a[i = 1 to 2] fixed(failure = i / 10) gate g = or(a[*]) top g"));
        // (0.28 - 0.1) / 0.28
        analyse("FV ≤ 64.3%");
    }

    @Test
    void theLayerSwitchesTheBadgesAndNothingIsSaved() throws Exception {
        analyse(UNDER_OR);
        Workbench.screenshot("importance");
        DDiagram diagram = (DDiagram) Drawings.editor().getDiagram().getElement();
        AdditionalLayer layer = diagram.getActivatedTransientLayers().get(0);
        for (String expected : List.of("", UNDER_OR)) {
            TransactionalEditingDomain domain = drawn.session().getTransactionalEditingDomain();
            domain.getCommandStack()
                    .execute(new ChangeLayerActivationCommand(domain, diagram, layer, new NullProgressMonitor()));
            Workbench.flush();
            assertEquals(expected, Drawings.importance("a"));
        }
        drawn.change(() -> Drawings.shapes().get("a").setY(300));
        drawn.save();
        assertFalse(drawn.diagrams().contains("28.6"));
    }

    @Test
    void theDiagramOfASubsystemShowsTheHighestOfItsInstances() throws Exception {
        Sessions.closeAll();
        drawn = Drawings.draw(Workbench.file(
                "plant.mss",
                "system S subsystem T { component a fixed(failure = 0.1) top a } block t[2] : T block g ="
                        + " series(t[*]) top g"));
        Workbench.page().closeAllEditors(false);
        drawn.open("BlockDiagram", drawn.element("T"));
        // (0.19 - 0.1) / 0.19
        analyse("FV ≤ 47.4%");
    }

    private void turnIntoAnd() {
        drawn.change(() -> ((Logic) drawn.element("g/@expression")).setKind(LogicKind.AND));
    }

    private void analyse(String importance) throws Exception {
        Workbench.page().activate(Drawings.editor());
        Drawings.editor().getSite().getService(IHandlerService.class).executeCommand("org.cofault.ui.analyse", null);
        Workbench.waitUntil(() ->
                Drawings.importance("a").contains(importance) && outcome().state() == AnalysisOutcome.State.FINISHED);
    }

    private AnalysisOutcome outcome() {
        return LatestResults.of(drawn.file().getLocationURI()).orElseThrow();
    }
}
