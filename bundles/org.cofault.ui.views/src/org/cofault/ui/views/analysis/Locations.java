package org.cofault.ui.views.analysis;

import java.io.File;
import java.net.URI;
import java.util.Locale;
import java.util.Optional;
import org.cofault.exchange.ModelFiles;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;

/** Models are known by the location of their file, whether or not it is in the workspace. */
public final class Locations {
    private Locations() {}

    /** Whether the location is a local file in a format that Cofault reads. */
    public static boolean isModel(URI location) {
        if (location == null || !EFS.SCHEME_FILE.equals(location.getScheme()) || location.getPath() == null) {
            return false;
        }
        String path = location.getPath().toLowerCase(Locale.ROOT);
        return ModelFiles.extensions().stream().anyMatch(path::endsWith);
    }

    /** Whether the file is in Cofault's own language. */
    public static boolean isText(URI location) {
        return fileName(location).toLowerCase(Locale.ROOT).endsWith(".mss");
    }

    /** The model that a file or an editor's input stands for. */
    public static Optional<URI> modelOf(Object element) {
        IFile file = Adapters.adapt(element, IResource.class) instanceof IFile own
                ? own
                : Adapters.adapt(element, IFile.class);
        URI location =
                file != null ? file.getLocationURI() : element instanceof IURIEditorInput input ? input.getURI() : null;
        return Optional.ofNullable(location)
                .filter(Locations::isModel)
                .or(() -> element instanceof IEditorInput input ? OtherEditors.modelOf(input) : Optional.empty())
                .map(Locations::key);
    }

    /** One spelling for each file: Eclipse and Java differ in slashes and in escapes. */
    public static URI key(URI location) {
        return EFS.SCHEME_FILE.equals(location.getScheme()) ? new File(location).toURI() : location;
    }

    public static boolean same(URI one, URI other) {
        return key(one).equals(key(other));
    }

    public static String fileName(URI location) {
        return new File(location).getName();
    }
}
