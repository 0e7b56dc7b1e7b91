package org.cofault.ui.editor.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.cofault.dsl.ide.services.Region;
import org.cofault.ui.editor.internal.parsing.LiveText;
import org.cofault.ui.editor.internal.parsing.LiveText.Parse;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;

/** Offers to fold the declarations and comments that span several lines. */
public final class FoldingReconciler implements IReconciler, ITextInputListener {
    private final Consumer<Parse> listener = this::parsed;
    private ProjectionViewer viewer;

    @Override
    public void install(ITextViewer textViewer) {
        if (textViewer instanceof ProjectionViewer foldable) {
            viewer = foldable;
            viewer.addTextInputListener(this);
            inputDocumentChanged(null, viewer.getDocument());
        }
    }

    @Override
    public void uninstall() {
        if (viewer != null) {
            viewer.removeTextInputListener(this);
            inputDocumentAboutToBeChanged(viewer.getDocument(), null);
        }
    }

    @Override
    public void inputDocumentAboutToBeChanged(IDocument before, IDocument after) {
        if (before != null) {
            LiveText.of(before).removeListener(listener);
        }
    }

    @Override
    public void inputDocumentChanged(IDocument before, IDocument after) {
        if (after != null) {
            LiveText.of(after).addListener(listener);
        }
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    private void parsed(Parse parse) {
        List<Region> folds = parse.text().folding();
        parse.show(() -> {
            if (viewer.getDocument() == parse.document() && viewer.getProjectionAnnotationModel() != null) {
                SafeRunner.run(() -> update(folds));
            }
        });
    }

    /** Folds that have only moved stay as they are, open or closed. */
    private void update(List<Region> folds) throws BadLocationException {
        IDocument document = viewer.getDocument();
        Set<Position> missing = new HashSet<>();
        for (Region fold : folds) {
            int start = document.getLineInformationOfOffset(fold.offset()).getOffset();
            int last = document.getLineOfOffset(fold.end());
            missing.add(new Position(start, document.getLineOffset(last) + document.getLineLength(last) - start));
        }
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        List<Annotation> removed = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (!missing.remove(model.getPosition(annotation))) {
                removed.add(annotation);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        missing.forEach(position -> added.put(new ProjectionAnnotation(), position));
        if (!removed.isEmpty() || !added.isEmpty()) {
            model.modifyAnnotations(removed.toArray(Annotation[]::new), added, null);
        }
    }
}
