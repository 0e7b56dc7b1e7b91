package org.cofault.ui.internal.wizards;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.cofault.exchange.Conversions;
import org.cofault.ui.internal.Projects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.FilteredResourcesSelectionDialog;

/** Asks for a model of the workspace, a format, and a file on disk. The file's extension decides the format. */
final class ExportPage extends ConversionPage {
    private final String initialModel;
    private Text model;
    private Combo format;
    private Text target;
    private String proposedTarget = "";

    ExportPage(String initialModel) {
        super("Export Model", "Write a model in another format.");
        this.initialModel = initialModel;
    }

    @Override
    void createFields(Composite parent) {
        model = field(parent, "&Model:", initialModel, this::chooseModel);
        new Label(parent, SWT.NONE).setText("F&ormat:");
        format = new Combo(parent, SWT.READ_ONLY);
        format.setItems(Conversions.targets().toArray(String[]::new));
        format.select(format.indexOf(".xmi"));
        GridDataFactory.swtDefaults().span(2, 1).applyTo(format);
        proposedTarget = besideModel();
        target = field(parent, "&To file:", proposedTarget, this::chooseTarget);

        model.addListener(SWT.Modify, event -> proposeTarget());
        format.addListener(SWT.Selection, event -> followFormat());
        target.addListener(SWT.Modify, event -> followTarget());
    }

    @Override
    Optional<String> missingInput() {
        if (modelLocation().isEmpty()) {
            return Optional.of("Choose a model of the workspace.");
        }
        return target().isAbsolute() ? Optional.empty() : Optional.of("Give the full path of the file to write.");
    }

    @Override
    Path source() {
        return modelLocation().orElseThrow().toPath();
    }

    @Override
    Path target() {
        return Path.of(target.getText());
    }

    private Optional<IPath> modelLocation() {
        return Projects.root().findMember(model.getText()) instanceof IFile file
                ? Optional.ofNullable(file.getLocation())
                : Optional.empty();
    }

    private String besideModel() {
        return modelLocation()
                .map(path -> Conversion.stem(path.toOSString()) + format.getText())
                .orElse("");
    }

    /** The target follows the model until the user changes it. */
    private void proposeTarget() {
        if (Conversion.stem(target.getText()).equals(Conversion.stem(proposedTarget))) {
            proposedTarget = besideModel();
            target.setText(proposedTarget);
        }
    }

    private void followFormat() {
        if (!target.getText().isEmpty()) {
            target.setText(Conversion.stem(target.getText()) + format.getText());
        }
    }

    private void followTarget() {
        Conversions.targets().stream()
                .filter(target.getText().toLowerCase(Locale.ROOT)::endsWith)
                .findFirst()
                .ifPresent(extension -> format.select(format.indexOf(extension)));
    }

    private Optional<String> chooseModel() {
        FilteredResourcesSelectionDialog dialog =
                new FilteredResourcesSelectionDialog(getShell(), false, Projects.root(), IResource.FILE);
        dialog.setTitle("Model to Export");
        dialog.setInitialPattern("*.mss");
        return dialog.open() == Window.OK && dialog.getFirstResult() instanceof IFile file
                ? Optional.of(file.getFullPath().makeRelative().toString())
                : Optional.empty();
    }

    private Optional<String> chooseTarget() {
        FileDialog dialog = new FileDialog(getShell(), SWT.SAVE | SWT.SHEET);
        IPath current = IPath.fromOSString(target.getText());
        dialog.setFilterPath(current.removeLastSegments(1).toOSString());
        dialog.setFileName(current.lastSegment());
        dialog.setFilterExtensions(new String[] {"*" + format.getText()});
        return Optional.ofNullable(dialog.open());
    }
}
