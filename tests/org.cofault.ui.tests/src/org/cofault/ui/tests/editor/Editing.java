package org.cofault.ui.tests.editor;

import static org.cofault.ui.tests.support.Workbench.waitUntil;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cofault.ui.editor.api.OpenModel;
import org.cofault.ui.editor.internal.live.LiveDisplay;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.texteditor.ITextEditor;

/** An open model editor, handled as a user would. */
record Editing(ITextEditor editor) {
    static final String PLANT = """
            system Plant

            component pump "Feed <b>pump</b>" {
              state failed level 0 probability 0.1
              state working level 1 probability 0.9
            }
            component valve fixed(failure = 0.2) // a pump
            block line = series(pump, valve)
            top line
            """;
    static final String MISSPELT = PLANT.replace("series(pump", "series(pumb");

    static Editing of(String text) throws CoreException {
        return of(Workbench.open(Workbench.file("plant.mss", text)));
    }

    static Editing of(IEditorPart editor) {
        Editing editing = new Editing((ITextEditor) editor);
        waitUntil(() -> editing.model().latest() != null);
        return editing;
    }

    OpenModel model() {
        return OpenModel.of(editor).orElseThrow();
    }

    ProjectionViewer viewer() {
        return (ProjectionViewer) editor.getAdapter(ITextViewer.class);
    }

    StyledText widget() {
        return viewer().getTextWidget();
    }

    String text() {
        return model().text();
    }

    int offsetOf(String fragment) {
        assertTrue(text().contains(fragment), fragment);
        return text().indexOf(fragment);
    }

    ITextSelection selection() {
        return (ITextSelection) editor.getSelectionProvider().getSelection();
    }

    void caretAt(String fragment) {
        editor.selectAndReveal(offsetOf(fragment), 0);
    }

    void type(String old, String replacement) {
        widget().replaceTextRange(offsetOf(old), old.length(), replacement);
    }

    void undo() {
        viewer().doOperation(ITextOperationTarget.UNDO);
    }

    /** Runs the command that the keys are bound to in this editor. */
    void press(String keys) throws Exception {
        Workbench.flush();
        Binding binding =
                editor.getSite().getService(IBindingService.class).getPerfectMatch(KeySequence.getInstance(keys));
        assertNotNull(binding, keys);
        editor.getSite().getService(IHandlerService.class).executeCommand(binding.getParameterizedCommand(), null);
    }

    /** The text under each error annotation, be it from a marker or from typing. */
    List<String> errors() {
        IAnnotationModel annotations = viewer().getVisualAnnotationModel();
        List<String> underlined = new ArrayList<>();
        annotations.getAnnotationIterator().forEachRemaining(annotation -> {
            Position position = annotations.getPosition(annotation);
            if (annotation.getType().endsWith(".error") && position != null) {
                underlined.add(text().substring(position.offset, position.offset + position.length));
            }
        });
        return underlined;
    }

    /** The labels of the live results in and around the view. */
    List<String> results() {
        return editor.getAdapter(LiveDisplay.class).shown().stream()
                .map(hint -> (hint.stale() ? "stale " : "") + hint.label())
                .toList();
    }

    /** Waits for the pop-up list, picks the first entry that matches, and returns all entries. */
    List<String> choose(Predicate<String> wanted) {
        Supplier<Optional<Table>> list = () -> popups(Table.class).stream()
                .filter(table -> labels(table).stream().anyMatch(wanted))
                // A line of progress stays in the list until all proposals are in.
                .filter(table -> labels(table).stream().noneMatch(label -> label.startsWith("Computing")))
                .findFirst();
        waitUntil(() -> list.get().isPresent());
        Workbench.screenshot("proposals");
        Table table = list.get().orElseThrow();
        List<String> labels = labels(table);
        table.setSelection(
                labels.indexOf(labels.stream().filter(wanted).findFirst().orElseThrow()));
        table.notifyListeners(SWT.DefaultSelection, new Event());
        return labels;
    }

    /** The controls of a kind in the visible pop-ups and dialogs. */
    static <T> List<T> popups(Class<T> kind) {
        return Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getParent() != null && shell.isVisible())
                .flatMap(shell -> within(shell, kind))
                .toList();
    }

    static <T> Stream<T> within(Control control, Class<T> kind) {
        if (kind.isInstance(control)) {
            return Stream.of(kind.cast(control));
        }
        return control instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(child -> within(child, kind))
                : Stream.empty();
    }

    static List<String> labels(Table table) {
        return Arrays.stream(table.getItems()).map(TableItem::getText).toList();
    }

    static List<IMarker> errorMarkers(IResource resource) {
        try {
            return Arrays.stream(resource.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
                    .filter(marker -> marker.getAttribute(IMarker.SEVERITY, -1) == IMarker.SEVERITY_ERROR)
                    .toList();
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }

    static IMarker awaitError(IResource resource) {
        waitUntil(() -> !errorMarkers(resource).isEmpty());
        return errorMarkers(resource).get(0);
    }
}
