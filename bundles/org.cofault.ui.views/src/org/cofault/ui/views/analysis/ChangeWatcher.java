package org.cofault.ui.views.analysis;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;

/** Has the analysed models compared with their text whenever a file or an editor's buffer changes. */
public final class ChangeWatcher implements IFileBufferListener, IDocumentListener, IResourceChangeListener {
    private static final long DELAY_MILLISECONDS = 100;
    private static final Job COMPARISON = Job.createSystem("Checking whether results are up to date", monitor -> {
        Analyses.compareWithModels();
    });

    private final ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();

    public void start() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
        buffers.addFileBufferListener(this);
        openBuffers().forEach(this::bufferCreated);
    }

    public void stop() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
        buffers.removeFileBufferListener(this);
        openBuffers().forEach(this::bufferDisposed);
        COMPARISON.cancel();
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        compareSoon();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        compareSoon();
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        if (buffer instanceof ITextFileBuffer text
                && buffer.getFileStore() != null
                && Locations.isModel(buffer.getFileStore().toURI())) {
            text.getDocument().addDocumentListener(this);
            compareSoon();
        }
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        if (buffer instanceof ITextFileBuffer text && text.getDocument() != null) {
            text.getDocument().removeDocumentListener(this);
        }
        compareSoon();
    }

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean isDirty) {
        compareSoon();
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {}

    @Override
    public void stateChanging(IFileBuffer buffer) {}

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean isStateValidated) {}

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {}

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {}

    /** The buffers of files inside the workspace and outside it. */
    static Stream<ITextFileBuffer> openBuffers() {
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        return Stream.of(manager.getFileBuffers(), manager.getFileStoreFileBuffers())
                .flatMap(Arrays::stream)
                .filter(ITextFileBuffer.class::isInstance)
                .map(ITextFileBuffer.class::cast);
    }

    static void compareSoon() {
        COMPARISON.schedule(DELAY_MILLISECONDS);
    }
}
