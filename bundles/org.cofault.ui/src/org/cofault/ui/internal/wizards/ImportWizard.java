package org.cofault.ui.internal.wizards;

import org.cofault.ui.internal.Editors;
import org.eclipse.ui.IImportWizard;

/** Turns a file of any known format into {@code .mss} text in the workspace. */
public final class ImportWizard extends ConversionWizard implements IImportWizard {
    private ImportPage page;

    public ImportWizard() {
        super("Import Model");
    }

    @Override
    public void addPages() {
        page = new ImportPage(startingFolder()
                .map(folder -> folder.getFullPath().makeRelative().toString())
                .orElse(""));
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        boolean written = convert(page);
        if (written) {
            Editors.show(page.targetFile());
        }
        return written;
    }
}
