package org.cofault.ui.tests.editor;

import static org.cofault.ui.tests.support.Workbench.waitUntil;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.cofault.ui.editor.internal.live.LiveSetting;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.jface.preference.IPreferencePage;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.widgets.Button;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Workbench.class)
class LiveResultsTest {
    private static final String TOGGLE = "org.cofault.ui.editor.liveResults";

    private static long minings(Editing editing) {
        List<Annotation> all = new ArrayList<>();
        editing.viewer().getAnnotationModel().getAnnotationIterator().forEachRemaining(all::add);
        return all.stream()
                .filter(annotation -> annotation.getType().endsWith(".inlined"))
                .count();
    }

    @Test
    void resultsFollowTheTypingAndCanBeTurnedOff() throws Exception {
        Editing editing = Editing.of(Editing.PLANT);
        waitUntil(() -> editing.results().equals(List.of("P(failed) 0.28", "reliability 0.72")));
        assertEquals(2, minings(editing));

        editing.type("0.2", "0.5");
        assertEquals(List.of("stale P(failed) 0.28", "stale reliability 0.72"), editing.results());
        waitUntil(() -> editing.results().equals(List.of("P(failed) 0.55", "reliability 0.45")));
        Workbench.screenshot("live-results");

        IHandlerService commands = editing.editor().getSite().getService(IHandlerService.class);
        commands.executeCommand(TOGGLE, null);
        try {
            waitUntil(() -> minings(editing) == 0);
        } finally {
            commands.executeCommand(TOGGLE, null);
        }
        waitUntil(() -> editing.results().contains("reliability 0.45"));

        editing.type("series(pump, valve)", "series(pump, ");
        editing.type("top line", "top lien");
        waitUntil(() -> editing.errors().contains("lien"));
        assertTrue(editing.results().contains("stale reliability 0.45"));
    }

    @Test
    void thePreferencePageHasTheSameSwitch() {
        PreferenceDialog dialog = PreferencesUtil.createPreferenceDialogOn(
                Workbench.page().getWorkbenchWindow().getShell(), "org.cofault.ui.editor.preferences", null, null);
        dialog.setBlockOnOpen(false);
        dialog.open();
        IPreferencePage page = (IPreferencePage) dialog.getSelectedPage();
        Button live =
                Editing.within(page.getControl(), Button.class).findFirst().orElseThrow();
        try {
            Workbench.screenshot("preferences");
            assertTrue(live.getSelection());
            live.setSelection(false);
            page.performOk();
            assertFalse(LiveSetting.isOn());
        } finally {
            live.setSelection(true);
            page.performOk();
            dialog.close();
        }
    }
}
