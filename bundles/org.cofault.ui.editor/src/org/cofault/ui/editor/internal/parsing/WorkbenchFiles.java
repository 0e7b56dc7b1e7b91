package org.cofault.ui.editor.internal.parsing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofault.dsl.ide.services.Surroundings;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** The other models that the workbench knows: those of its open projects, and those in its editors. */
final class WorkbenchFiles {
    static final Surroundings SURROUNDINGS = new Surroundings(WorkbenchFiles::models, WorkbenchFiles::unsaved);

    private WorkbenchFiles() {}

    static Optional<Path> pathOf(ITextFileBuffer buffer) {
        return Optional.ofNullable(buffer)
                .map(ITextFileBuffer::getFileStore)
                .map(IFileStore::toURI)
                .filter(uri -> "file".equals(uri.getScheme()))
                .map(Path::of);
    }

    private static List<Path> models() {
        List<Path> files = new ArrayList<>();
        buffers().forEach(buffer -> pathOf(buffer).ifPresent(files::add));
        try {
            ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .accept(
                            proxy -> {
                                if (proxy.getType() == IResource.FILE && isModel(proxy.getName())) {
                                    Optional.ofNullable(proxy.requestResource().getLocation())
                                            .ifPresent(location -> files.add(location.toPath()));
                                }
                                return !proxy.isDerived();
                            },
                            IResource.NONE);
        } catch (CoreException e) {
            throw new IllegalStateException("The workspace cannot be searched for models.", e);
        }
        return files;
    }

    private static Map<Path, String> unsaved() {
        Map<Path, String> texts = new HashMap<>();
        buffers().filter(IFileBuffer::isDirty).forEach(buffer -> pathOf(buffer)
                .filter(file -> isModel(file.toString()))
                .ifPresent(file -> texts.put(file, buffer.getDocument().get())));
        return texts;
    }

    private static boolean isModel(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".mss");
    }

    private static Stream<ITextFileBuffer> buffers() {
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        return Stream.of(manager.getFileBuffers(), manager.getFileStoreFileBuffers())
                .flatMap(Arrays::stream)
                .filter(ITextFileBuffer.class::isInstance)
                .map(ITextFileBuffer.class::cast);
    }
}
