package org.cofault.ui.internal.wizards;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The page of an import or export: its own fields, the consent to replace a file, and the faults of the model. */
abstract class ConversionPage extends WizardPage {
    private Button replace;
    private Text faults;

    ConversionPage(String title, String description) {
        super("conversion", title, null);
        setDescription(description);
    }

    /** Adds rows of three columns. */
    abstract void createFields(Composite parent);

    /** What the user has yet to fill in or correct. */
    abstract Optional<String> missingInput();

    abstract Path source();

    abstract Path target();

    Conversion conversion() {
        return new Conversion(source(), target(), replace.getSelection());
    }

    @Override
    public void createControl(Composite parent) {
        initializeDialogUnits(parent);
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(body);
        createFields(body);
        replace = new Button(body, SWT.CHECK);
        replace.setText("&Replace the file if it exists");
        replace.addListener(SWT.Selection, event -> validate());
        GridDataFactory.fillDefaults().span(3, 1).applyTo(replace);
        faults = new Text(body, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(70), convertHeightInCharsToPixels(6))
                .applyTo(faults);
        Dialog.applyDialogFont(body);
        setControl(body);
        validate();
    }

    /** A row with a label, a text field and, unless {@code browse} is null, a button that fills the field. */
    Text field(Composite parent, String label, String initial, Supplier<Optional<String>> browse) {
        new Label(parent, SWT.NONE).setText(label);
        Text text = new Text(parent, SWT.BORDER);
        text.setText(initial);
        text.addListener(SWT.Modify, event -> validate());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(convertWidthInCharsToPixels(45), SWT.DEFAULT)
                .applyTo(text);
        if (browse == null) {
            new Label(parent, SWT.NONE);
        } else {
            Button button = new Button(parent, SWT.PUSH);
            button.setText("Browse...");
            button.addListener(SWT.Selection, event -> browse.get().ifPresent(text::setText));
            setButtonLayoutData(button);
        }
        return text;
    }

    void showFaults(String lines) {
        setErrorMessage("The model has errors, so nothing was written.");
        faults.setText(lines);
        faults.setVisible(true);
    }

    private void validate() {
        faults.setVisible(false);
        Optional<String> missing = Optional.empty();
        Optional<String> obstacle;
        try {
            missing = missingInput();
            obstacle = missing.isPresent() ? Optional.empty() : conversion().obstacle();
        } catch (InvalidPathException e) {
            obstacle = Optional.of("This is not a file name: " + e.getReason() + ".");
        }
        setMessage(missing.orElse(null));
        setErrorMessage(obstacle.orElse(null));
        setPageComplete(missing.isEmpty() && obstacle.isEmpty());
    }
}
