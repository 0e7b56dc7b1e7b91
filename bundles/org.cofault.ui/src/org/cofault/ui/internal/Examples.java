package org.cofault.ui.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.osgi.framework.FrameworkUtil;

/** The example models, which the build packs into this bundle. */
public final class Examples {
    public static final String PROJECT_NAME = "Cofault Examples";

    private static final String FOLDER = "/examples/";

    private Examples() {}

    /** Copies the examples into an open project, and returns the first model. */
    public static IFile copyTo(IProject project) throws CoreException {
        Enumeration<URL> entries = FrameworkUtil.getBundle(Examples.class).findEntries(FOLDER, "*", true);
        List<IFile> copies = new ArrayList<>();
        for (URL entry : entries == null ? List.<URL>of() : Collections.list(entries)) {
            if (!entry.getPath().endsWith("/")) {
                copies.add(Projects.add(project.getFile(entry.getPath().substring(FOLDER.length())), read(entry)));
            }
        }
        return copies.stream()
                .filter(file -> "mss".equals(file.getFileExtension()))
                .min(Comparator.comparing(IFile::getName))
                .orElseThrow(() -> new CoreException(Status.error("This build of Cofault holds no examples.")));
    }

    private static byte[] read(URL entry) throws CoreException {
        try (InputStream content = entry.openStream()) {
            return content.readAllBytes();
        } catch (IOException e) {
            throw new CoreException(Status.error("Cannot read the example " + entry.getPath() + ".", e));
        }
    }
}
