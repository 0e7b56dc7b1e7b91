package org.cofault.ui.internal.wizards;

import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IExportWizard;

/** Writes a model of the workspace in any known format. */
public final class ExportWizard extends ConversionWizard implements IExportWizard {
    private ExportPage page;

    public ExportWizard() {
        super("Export Model");
    }

    @Override
    public void addPages() {
        page = new ExportPage(startingPoint()
                .filter(resource -> resource instanceof IFile && Conversion.isKnownFormat(resource.getName()))
                .map(file -> file.getFullPath().makeRelative().toString())
                .orElse(""));
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        return convert(page);
    }
}
