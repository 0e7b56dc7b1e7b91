package org.cofault.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;

/** A wizard in its dialog, worked through its widgets. */
final class OpenWizard implements AutoCloseable {
    private final WizardDialog dialog;

    OpenWizard(IWizardRegistry registry, String id, Object... selection) throws CoreException {
        IWorkbenchWizard wizard = registry.findWizard(id).createWizard();
        wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(selection));
        dialog = new WizardDialog(Workbench.page().getWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        Workbench.flush();
    }

    /** The text field after the label. */
    Text field(String label) {
        return controls(dialog.getShell())
                .dropWhile(control -> !(control instanceof Label found && reads(found.getText(), label)))
                .filter(Text.class::isInstance)
                .map(Text.class::cast)
                .findFirst()
                .orElseThrow();
    }

    <T extends Control> List<T> all(Class<T> type) {
        return controls(dialog.getShell())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    Button button(String label) {
        return all(Button.class).stream()
                .filter(button -> reads(button.getText(), label))
                .findFirst()
                .orElseThrow();
    }

    void press(String label) {
        Button button = button(label);
        assertTrue(button.isEnabled(), () -> label + " is disabled: " + error());
        button.setSelection(!button.getSelection());
        button.notifyListeners(SWT.Selection, new Event());
        Workbench.flush();
    }

    String error() {
        return dialog.getCurrentPage().getErrorMessage();
    }

    @Override
    public void close() {
        if (dialog.getShell() != null) {
            dialog.close();
        }
    }

    private static boolean reads(String withMnemonic, String label) {
        return withMnemonic.replace("&", "").equals(label);
    }

    private static Stream<Control> controls(Control control) {
        return control instanceof Composite parent
                ? Stream.concat(
                        Stream.of(control), Arrays.stream(parent.getChildren()).flatMap(OpenWizard::controls))
                : Stream.of(control);
    }
}
