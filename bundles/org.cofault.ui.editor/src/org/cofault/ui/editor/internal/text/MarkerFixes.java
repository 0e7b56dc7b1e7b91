package org.cofault.ui.editor.internal.text;

import java.util.Optional;
import java.util.function.Function;
import org.cofault.dsl.ide.services.Edit;
import org.cofault.dsl.ide.services.Fix;
import org.cofault.dsl.ide.services.TextProblem;
import org.cofault.ui.editor.api.OpenModel;
import org.cofault.ui.editor.internal.Changes;
import org.cofault.ui.editor.internal.ModelEditor;
import org.cofault.ui.editor.internal.markers.Markers;
import org.cofault.ui.editor.internal.parsing.LiveText.Parse;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;

/** The quick fixes of the Problems view. They work in the editor, where the user can see and undo them. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    private record Resolution(String label) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return label;
        }

        @Override
        public void run(IMarker marker) {
            SafeRunner.run(() -> {
                IWorkbenchPage page =
                        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
                IEditorInput input = new FileEditorInput((IFile) marker.getResource());
                int match = IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT;
                if (page.openEditor(input, OpenModel.EDITOR_ID, true, match) instanceof ModelEditor editor) {
                    mend(editor, marker);
                }
            });
        }

        private void mend(ModelEditor editor, IMarker marker) {
            Function<Parse, Optional<TextProblem>> finder = Markers.finder(marker);
            editor.askParse(
                    parse -> finder.apply(parse).stream()
                            .flatMap(problem -> parse.text().fixes(problem).stream())
                            .filter(fix -> fix.label().equals(label))
                            .findFirst(),
                    found -> found.ifPresentOrElse(
                            fix -> apply(editor, fix),
                            () -> editor.tell("The text has changed, and this fix no longer fits.")));
        }

        /** Saving clears the marker, but is left to the user if it would take other changes with it. */
        private static void apply(ModelEditor editor, Fix fix) {
            boolean wasSaved = !editor.isDirty();
            editor.change(Changes.of(fix.edits()));
            if (editor.isDirty()) {
                Edit first = fix.edits().get(0);
                editor.selectAndReveal(first.offset(), first.text().length());
                if (wasSaved) {
                    editor.doSave(new NullProgressMonitor());
                }
            }
        }
    }

    @Override
    public boolean hasResolutions(IMarker marker) {
        return !Markers.fixLabels(marker).isEmpty();
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return Markers.fixLabels(marker).stream().map(Resolution::new).toArray(IMarkerResolution[]::new);
    }
}
