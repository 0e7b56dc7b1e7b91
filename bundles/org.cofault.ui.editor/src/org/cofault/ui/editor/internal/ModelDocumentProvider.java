package org.cofault.ui.editor.internal;

import org.cofault.ui.editor.internal.markers.Markers;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.editors.text.TextFileDocumentProvider;
import org.eclipse.ui.texteditor.ResourceMarkerAnnotationModel;

/** Keeps a file's encoding, and leaves out the markers that the editor finds by itself as the user types. */
final class ModelDocumentProvider extends TextFileDocumentProvider {
    static final ModelDocumentProvider INSTANCE = new ModelDocumentProvider();

    private ModelDocumentProvider() {}

    @Override
    protected IAnnotationModel createAnnotationModel(IFile file) {
        return new ResourceMarkerAnnotationModel(file) {
            @Override
            protected boolean isAcceptable(IMarker marker) {
                return super.isAcceptable(marker) && !Markers.isAboutText(marker);
            }
        };
    }

    @Override
    protected FileInfo createFileInfo(Object element) throws CoreException {
        FileInfo info = super.createFileInfo(element);
        if (info != null && info.fModel == null) {
            info.fModel = new AnnotationModel();
        }
        return info;
    }

    @Override
    protected void commitFileBuffer(IProgressMonitor monitor, FileInfo info, boolean overwrite) throws CoreException {
        EncodingDescriber.saveIn(
                info.fTextFileBuffer.getEncoding(), unused -> super.commitFileBuffer(monitor, info, overwrite));
    }
}
