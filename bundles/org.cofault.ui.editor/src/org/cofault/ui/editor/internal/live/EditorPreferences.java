package org.cofault.ui.editor.internal.live;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** The preference page of the editor. */
public final class EditorPreferences extends PreferencePage implements IWorkbenchPreferencePage {
    private static final int TEXT_WIDTH = 400;

    private Button live;

    @Override
    public void init(IWorkbench workbench) {
        // The setting needs no store.
    }

    @Override
    protected Control createContents(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(page);
        live = new Button(page, SWT.CHECK);
        live.setText("Show &live results in the editor");
        live.setSelection(LiveSetting.isOn());
        Label note = new Label(page, SWT.WRAP);
        note.setText("The answer, the probabilities of blocks, the values of parameters and the margins of requirements"
                + " are computed as you type. Their colours are under General > Appearance > Colors and"
                + " Fonts > Cofault.");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(TEXT_WIDTH, SWT.DEFAULT)
                .applyTo(note);
        return page;
    }

    @Override
    protected void performDefaults() {
        live.setSelection(true);
    }

    @Override
    public boolean performOk() {
        ToggleLiveResults.set(live.getSelection());
        return true;
    }
}
