package org.cofault.model.query;

import java.nio.file.Path;
import java.util.Map;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Remembers the files that a model's own files drew in, so that a report can vouch for them too. */
public final class IncludedFiles extends AdapterImpl {
    private final Map<Path, byte[]> contents;

    private IncludedFiles(Map<Path, byte[]> contents) {
        this.contents = Map.copyOf(contents);
    }

    public static void attach(SystemModel model, Map<Path, byte[]> contents) {
        model.eAdapters().add(new IncludedFiles(contents));
    }

    /** The content of each, as it was read. */
    public static Map<Path, byte[]> of(SystemModel model) {
        return EcoreUtil.getAdapter(model.eAdapters(), IncludedFiles.class) instanceof IncludedFiles files
                ? files.contents
                : Map.of();
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == IncludedFiles.class;
    }
}
