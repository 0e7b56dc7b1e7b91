package org.cofault.ui.tests.editor;

import static org.cofault.ui.tests.support.Workbench.waitUntil;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.cofault.exchange.ModelFiles;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Workbench.class)
class WritingTest {
    @Test
    void errorsComeAndGoWithoutSaving() throws Exception {
        Editing editing = Editing.of(Editing.PLANT);
        editing.type("pump, valve", "pumb, valve");
        waitUntil(() -> editing.errors().equals(List.of("pumb")));
        editing.type("pumb", "pump");
        waitUntil(() -> editing.errors().isEmpty());
    }

    @Test
    void completesAName() throws Exception {
        Editing editing = Editing.of(Editing.PLANT.replace("valve)", "va)"));
        editing.caretAt(")\ntop");
        editing.press("CTRL+SPACE");
        editing.choose(label -> label.startsWith("valve"));
        assertEquals(Editing.PLANT, editing.text());
    }

    @Test
    void theFirstProposalLeavesAFinishedNameAlone() throws Exception {
        String text =
                Editing.PLANT.replace("component pump", "component valveB").replace("(pump", "(valveB");
        Editing editing = Editing.of(text);
        editing.caretAt(")\ntop");
        editing.press("CTRL+SPACE");
        List<String> offered = editing.choose(label -> label.startsWith("valve"));
        assertEquals(2, offered.size(), offered::toString);
        assertEquals(text, editing.text());
    }

    @Test
    void aTemplateSelectsItsFirstFieldAndKeepsTheLineEnds() throws Exception {
        String before = (Editing.PLANT + "compo").replace("\n", "\r\n");
        Editing editing = Editing.of(before);
        editing.editor().selectAndReveal(before.length(), 0);
        editing.press("CTRL+SPACE");
        editing.choose(label -> label.startsWith("component") && label.contains("states"));
        String inserted = editing.text().substring(before.length() - "compo".length());
        assertTrue(inserted.startsWith("component " + editing.selection().getText() + " "), inserted);
        assertTrue(inserted.contains("\r\n  state "), inserted);
        assertFalse(inserted.replace("\r\n", "").matches("(?s).*[\n$].*"), inserted);
        assertTrue(LinkedModeModel.hasInstalledModel(editing.viewer().getDocument()));
    }

    @Test
    void renamesInOneUndoableStepAndRefusesATakenName() throws Exception {
        Editing editing = Editing.of(Editing.PLANT);
        List<String> answers = new ArrayList<>(List.of("valve", "feed"));
        List<String> shown = new ArrayList<>();
        Listener user = event -> {
            if (event.widget instanceof Shell dialog && dialog.getText().equals("Rename")) {
                event.display.asyncExec(() -> {
                    Text field = Editing.within(dialog, Text.class).findFirst().orElseThrow();
                    shown.add(field.getText());
                    Workbench.screenshot("rename");
                    field.setText(answers.remove(0));
                    dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
                });
            }
        };
        Display.getCurrent().addFilter(SWT.Show, user);
        try {
            editing.caretAt("ump, valve");
            editing.press("M2+M3+R");
            waitUntil(() -> !editing.text().equals(Editing.PLANT));
        } finally {
            Display.getCurrent().removeFilter(SWT.Show, user);
        }
        assertEquals(List.of("pump", "valve"), shown);
        assertEquals(
                Editing.PLANT.replace("component pump", "component feed").replace("(pump", "(feed"), editing.text());
        editing.undo();
        assertEquals(Editing.PLANT, editing.text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void formats(String lineEnd) throws Exception {
        String untidy =
                Editing.PLANT.replace("  state", "state").replace(", ", "   ,").replace("\n", lineEnd);
        Editing editing = Editing.of(untidy);
        editing.press("M1+M2+F");
        waitUntil(() -> !editing.text().equals(untidy));
        assertTrue(editing.text().contains("series(pump, valve)"), editing.text());
        assertTrue(editing.text().contains(lineEnd + "  state failed"), editing.text());
        assertFalse(editing.text().replace(lineEnd, "").contains("\n"));
        editing.undo();
        assertEquals(untidy, editing.text());
    }

    @Test
    void togglesComments() throws Exception {
        Editing editing = Editing.of(Editing.PLANT);
        int start = editing.offsetOf("  state failed");
        editing.editor().selectAndReveal(start, editing.offsetOf("}") - start);
        editing.press("M1+/");
        assertEquals(Editing.PLANT.replace("  state", "  // state"), editing.text());
        editing.press("M1+/");
        assertEquals(Editing.PLANT, editing.text());
    }

    @ParameterizedTest
    @CsvSource({"'series(pump', 'series(pumb', pumb", "probability 0.9, probability 0.8, pump", "top line, '', Plant"})
    void quickFixesMendUnsavedText(String sound, String faulty, String caret) throws Exception {
        Editing editing = Editing.of(Editing.PLANT);
        editing.type(sound, faulty);
        waitUntil(() -> !editing.errors().isEmpty());
        editing.caretAt(caret);
        editing.press("M1+1");
        editing.choose(label -> !label.isEmpty());
        waitUntil(() -> editing.errors().isEmpty());
        assertTrue(ModelFiles.parse("plant.mss", editing.text()).isSound(), editing.text());
    }
}
