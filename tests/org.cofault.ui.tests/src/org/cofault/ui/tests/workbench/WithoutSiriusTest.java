package org.cofault.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.stream.Stream;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Workbench.class)
class WithoutSiriusTest {
    @Test
    void openDiagramExplainsHowToInstallIt() throws Exception {
        assumeTrue(Platform.getBundle("org.eclipse.sirius") == null);
        IFile file = Workbench.file("m.mss", "system S\n");
        Workbench.open(file)
                .getSite()
                .getService(IHandlerService.class)
                .executeCommand("org.cofault.design.ui.open", null);
        Workbench.flush();
        Shell dialog = Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals("Open Diagram"))
                .findFirst()
                .orElseThrow();
        boolean explained = Stream.of(dialog.getChildren())
                .anyMatch(
                        child -> child instanceof Label label && label.getText().contains("Install New Software"));
        dialog.close();
        assertTrue(explained);
        assertFalse(file.getProject().getFile("m.aird").exists());
    }
}
