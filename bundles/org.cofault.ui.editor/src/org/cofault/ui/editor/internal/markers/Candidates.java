package org.cofault.ui.editor.internal.markers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

/** Finds the files that may hold a model. */
final class Candidates {
    private static final Set<String> EXTENSIONS = Set.of("mss", "dft", "xmi", "xml");
    private static final Pattern SYSTEM_ROOT = Pattern.compile("<([\\w.-]+:)?SystemModel\\s[^>]*urn:cofault:mss:");
    private static final Pattern OPEN_PSA_ROOT = Pattern.compile("<opsa-mef[\\s>/]");
    private static final int HEAD_BYTES = 65_536;

    private Candidates() {}

    static List<IFile> in(IContainer container) throws CoreException {
        List<IFile> files = new ArrayList<>();
        container.accept(
                proxy -> {
                    if (proxy.getType() == IResource.FILE && EXTENSIONS.contains(extension(proxy.getName()))) {
                        files.add((IFile) proxy.requestResource());
                    }
                    return true;
                },
                IResource.NONE);
        return files;
    }

    /** The candidates that are new or have new content, and the files that were candidates under another name. */
    static List<IFile> changedIn(IResourceDelta root) throws CoreException {
        List<IFile> files = new ArrayList<>();
        root.accept(delta -> {
            boolean changed = delta.getKind() == IResourceDelta.ADDED
                    || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0;
            IPath origin = delta.getMovedFromPath();
            if (changed
                    && delta.getResource() instanceof IFile file
                    && (EXTENSIONS.contains(extension(file.getName()))
                            || origin != null && EXTENSIONS.contains(extension(origin.lastSegment())))) {
                files.add(file);
            }
            return true;
        });
        return files;
    }

    /** Build output is passed over, and so are the XML and XMI of other tools, and the derived models. */
    static boolean isModel(IFile file) {
        String extension = extension(file.getName());
        return EXTENSIONS.contains(extension)
                && file.exists()
                && !file.isDerived(IResource.CHECK_ANCESTORS)
                && (!extension.equals("xmi") || startsWith(SYSTEM_ROOT, file))
                && (!isXml(file) || startsWith(OPEN_PSA_ROOT, file));
    }

    static boolean isXml(IFile file) {
        return extension(file.getName()).equals("xml");
    }

    static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    private static boolean startsWith(Pattern root, IFile file) {
        try (InputStream in = file.getContents(true)) {
            // Without its zero bytes, the ASCII of wide encodings reads like that of any other.
            String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1).replace("\0", "");
            return root.matcher(head).find();
        } catch (CoreException | IOException e) {
            // Nothing shows that an unreadable file is ours.
            return false;
        }
    }
}
