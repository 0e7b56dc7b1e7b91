package org.cofault.ui.internal.wizards;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.cofault.exchange.Conversions;
import org.cofault.ui.internal.Projects;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;

/** Asks for a file on disk, and for the place of its model in the workspace. */
final class ImportPage extends ConversionPage {
    private final String initialFolder;
    private Text source;
    private Text folder;
    private Text name;
    private String proposedName = "";

    ImportPage(String initialFolder) {
        super("Import Model", "Convert a file to Cofault's language.");
        this.initialFolder = initialFolder;
    }

    @Override
    void createFields(Composite parent) {
        source = field(parent, "From &file:", "", this::chooseSource);
        folder = field(parent, "Into f&older:", initialFolder, this::chooseFolder);
        name = field(parent, "&As:", "", null);
        source.addListener(SWT.Modify, event -> proposeName());
    }

    @Override
    Optional<String> missingInput() {
        if (source.getText().isBlank()) {
            return Optional.of("Choose a file to convert: " + String.join(", ", Conversions.sources()) + ".");
        } else if (container().isEmpty()) {
            return Optional.of("Choose an open project or a folder in one. File > New creates a project.");
        }
        IStatus valid = ResourcesPlugin.getWorkspace().validateName(name.getText(), IResource.FILE);
        return valid.isOK() && name.getText().endsWith(".mss")
                ? Optional.empty()
                : Optional.of("Give the model a file name that ends in .mss.");
    }

    @Override
    Path source() {
        return Path.of(source.getText()).toAbsolutePath();
    }

    @Override
    Path target() {
        return targetFile().getLocation().toPath();
    }

    IFile targetFile() {
        return container().orElseThrow().getFile(IPath.fromOSString(name.getText()));
    }

    private Optional<IContainer> container() {
        return Projects.root().findMember(folder.getText()) instanceof IContainer found
                        && found.getType() != IResource.ROOT
                        && found.isAccessible()
                        && found.getLocation() != null
                ? Optional.of(found)
                : Optional.empty();
    }

    /** The name follows the source until the user changes it. */
    private void proposeName() {
        String fileName = IPath.fromOSString(source.getText()).lastSegment();
        if (fileName != null && name.getText().equals(proposedName)) {
            proposedName = Conversion.stem(fileName) + ".mss";
            name.setText(proposedName);
        }
    }

    private Optional<String> chooseSource() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.SHEET);
        dialog.setFilterExtensions(new String[] {"*" + String.join(";*", Conversions.sources()), "*"});
        return Optional.ofNullable(dialog.open());
    }

    private Optional<String> chooseFolder() {
        ContainerSelectionDialog dialog =
                new ContainerSelectionDialog(getShell(), container().orElse(null), false, "Import into:");
        dialog.showClosedProjects(false);
        return dialog.open() == Window.OK
                ? Arrays.stream(dialog.getResult())
                        .map(path -> ((IPath) path).makeRelative().toString())
                        .findFirst()
                : Optional.empty();
    }
}
