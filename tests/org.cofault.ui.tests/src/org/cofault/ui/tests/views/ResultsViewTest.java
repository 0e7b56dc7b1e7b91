package org.cofault.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cofault.ui.editor.api.HoverExtras;
import org.cofault.ui.tests.support.Workbench;
import org.cofault.ui.views.analysis.LatestResults;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Workbench.class)
class ResultsViewTest {
    @Test
    void sortsByNumber() throws Exception {
        Views.analyse(Workbench.file(
                "ageing.mss", "system S\ncomponent a exponential(rate = 1e-6)\ntop a\nanalysis { time 9, 80, 700 }\n"));
        for (String title : List.of("Time", "Unreliability")) {
            Views.heading(Views.table("System"), title).notifyListeners(SWT.Selection, new Event());
            assertEquals(List.of("700", "80", "9"), Views.column("System", "Time"));
            Views.heading(Views.table("System"), title).notifyListeners(SWT.Selection, new Event());
            assertEquals(List.of("9", "80", "700"), Views.column("System", "Time"));
        }
    }

    @Test
    void showsEachDemandWithItsRange() throws Exception {
        Views.analyse(Workbench.file("pair.mss", """
                system Pair
                parameter q = 0.1 in [0.05, 0.2]
                component a fixed(failure = q)
                component b fixed(failure = 0.5)
                block both = sum(a, b)
                top both
                """));
        Views.enter("Demands", "1, 2");
        assertEquals(List.of("1", "2"), Views.column("System", "Demand"));
        assertTrue(Views.column("System", "Reliability").get(1).matches("0\\.45 \\[0\\.(4|39999), 0\\.475(01)?]"));
        Views.choose("System", "Expected level");
        assertTrue(Views.column("System", "Expected level").get(0).startsWith("1.4 ["));
        Views.choose("System", "Reliability");
        assertTrue(Views.labels("System").contains("proved range"));
    }

    @Test
    void ranksAndChartsImportance() throws Exception {
        Views.analyse(Workbench.file("plant.mss", Views.PLANT));
        assertEquals(
                List.of("flood", "valve"), Views.column("Importance", "Subject").subList(2, 4));
        // In a narrow window the chart takes the place of the table when asked.
        Event turn = new Event();
        turn.text = "turn";
        Views.all(Views.tab("Importance"), Link.class).findFirst().orElseThrow().notifyListeners(SWT.Selection, turn);
        assertTrue(Views.all(Views.tab("Importance"), Label.class).anyMatch(label -> label.getImage() != null));
        Workbench.screenshot("results-importance");
        Views.choose("Gains", "Relative rise in reliability from localising each cause at demand 1");
        assertEquals(List.of("0.05263158"), Views.column("Gains", "Gain"));
        assertEquals(
                List.of("System", "Levels", "Parts", "Importance", "Diagnosis", "Gains", "Cut sets"), Views.tabs());
    }

    @Test
    void ranksSequencesWithoutATop() throws Exception {
        Views.analyse(Workbench.file("leak.mss", """
                system Leak
                component pump fixed(failure = 0.75)
                initiator leak rate 2 { fork pump { works: end dry fails: end wet } }
                """));
        assertEquals(List.of("leak.wet", "leak.dry"), Views.column("Sequences", "Sequence"));
        assertEquals(List.of("1.5", "0.5"), Views.column("Sequences", "Frequency"));
        Workbench.screenshot("results-sequences");

        assertEquals(List.of("Sequences", "Importance", "Diagnosis", "Cut sets"), Views.tabs());
        assertEquals(List.of("pump"), Views.column("Importance", "Subject"));
        assertTrue(Views.labels("Importance").contains("frequency of leak.wet"));
    }

    @Test
    void givesTheFrequencyOfARepairedPlant() throws Exception {
        Views.analyse(Workbench.file(
                "pump.mss",
                "system S\ncomponent a repairable(rate = 1 / h, repair = 3 / h)\ntop a\nanalysis { time inf }\n"));
        int row = Views.column("Repair", "Measure").indexOf("Failure frequency");
        assertEquals("0.75", Views.column("Repair", "Value").get(row));
        assertEquals("6570", Views.column("Repair", "Per year").get(row));
        Workbench.screenshot("results-repair");
    }

    @Test
    void drawsUncertainDataUnasked() throws Exception {
        Views.analyse(Workbench.file(
                "data.mss", "system S\nparameter q ~ uniform(0.1, 0.3)\ncomponent a fixed(failure = q)\ntop a\n"));
        assertEquals(0.29, Double.parseDouble(Views.column("Uncertainty", "95%").get(0)), 1e-3);
        Workbench.screenshot("results-uncertainty");
        assertFalse(Views.tabs().contains("Variance"));
    }

    @Test
    void doubleClickLeadsToTheDeclaration() throws Exception {
        IEditorPart editor = Views.analyse(Workbench.file("plant.mss", Views.PLANT));
        Views.table("Importance").select(Views.column("Importance", "Subject").indexOf("valve"));
        Views.table("Importance").notifyListeners(SWT.DefaultSelection, new Event());
        Workbench.waitUntil(() -> Views.selection(editor).getStartLine() == 3);
        assertEquals("valve", Views.selection(editor).getText());
    }

    @Test
    void setsAndClearsEvidence() throws Exception {
        Views.analyse(Workbench.file("plant.mss", Views.PLANT));
        Views.table("Parts").select(Views.column("Parts", "Part").indexOf("flood"));
        Views.menuOf(Views.table("Parts")).stream()
                .filter(item -> item.getText().equals("Set Evidence: flood did not occur"))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        assertEquals(List.of("0.9702"), Views.column("System", "Reliability"));
        assertTrue(Views.headline().startsWith("Results of plant.mss. Given flood = 1."), Views.headline());
        Views.enter("Evidence", "flood = 1, pumpA = 0");
        assertEquals(List.of("0.792"), Views.column("System", "Reliability"));
        Views.enter("Evidence", "flood = 0, pumpA = 1");
        assertTrue(Views.messages().contains("impossible"), Views.messages());
        Views.press(Views.results(), "Clear Evidence");
        assertEquals(List.of("0.92169"), Views.column("System", "Reliability"));
    }

    @Test
    void marksResultsWhileTheModelDiffers() throws Exception {
        IFile file = Workbench.file("plant.mss", Views.PLANT);
        IEditorPart editor = Views.analyse(file);
        Views.replace(editor, "0.01", "0.5");
        Workbench.waitUntil(() -> Views.headline().startsWith("Out of date"));
        assertTrue(HoverExtras.about(file.getLocationURI(), "valve").get(0).contains("out of date"));
        Views.replace(editor, "0.5", "0.01");
        Workbench.waitUntil(() -> Views.headline().startsWith("Results of plant.mss."));
        Workbench.page().closeEditor(editor, false);
        Workbench.write(file, Views.PLANT.replace("0.01", "0.5"));
        Workbench.waitUntil(() -> Views.headline().startsWith("Out of date"));
        file.delete(true, null);
        Workbench.waitUntil(() -> LatestResults.of(file.getLocationURI()).isEmpty());
    }

    @Test
    void analysesAgainOnSaveIfAsked() throws Exception {
        IEditorPart editor = Views.analyse(Workbench.file("plant.mss", Views.PLANT));
        Views.press(Views.results(), "Analyse Again on Save");
        try {
            Views.replace(editor, "0.01", "0.5");
            Workbench.waitUntil(() -> Views.headline().startsWith("Out of date"));
            editor.doSave(new NullProgressMonitor());
            Workbench.waitUntil(() -> Views.headline().startsWith("Results of plant.mss."));
            assertEquals(List.of("0.4655"), Views.column("System", "Reliability"));
        } finally {
            Views.press(Views.results(), "Analyse Again on Save");
        }
    }

    @Test
    void feedsTheHover() throws Exception {
        IFile file = Workbench.file("plant.mss", Views.PLANT);
        assertEquals(List.of(), HoverExtras.about(file.getLocationURI(), "pumpA"));
        Views.analyse(file);
        assertEquals(
                List.of("Probability\nlevel 0: 0.145\nlevel 1: 0.855"),
                HoverExtras.about(file.getLocationURI(), "pumpA"));
    }
}
