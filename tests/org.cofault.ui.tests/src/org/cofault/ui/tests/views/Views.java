package org.cofault.ui.tests.views;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.ui.editor.api.OpenModel;
import org.cofault.ui.tests.support.Workbench;
import org.cofault.ui.views.analysis.Locations;
import org.cofault.ui.views.analysis.SolverJob;
import org.cofault.ui.views.results.ResultsView;
import org.cofault.ui.views.widgets.Background;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** Works the views as a user does, through commands and widgets. */
final class Views {
    /** The pumps fail together with 0.1 * 0.2, and the system works with 0.99 * 0.98 * 0.95 = 0.92169. */
    static final String PLANT = """
            system Plant
            component pumpA fixed(failure = 0.1)
            component pumpB fixed(failure = 0.2)
            component valve fixed(failure = 0.01)
            block pumps = parallel(pumpA, pumpB)
            block line = series(pumps, valve)
            ccf flood of pumpA, pumpB : shock(probability = 0.05)
            top line
            """;

    private Views() {}

    static void execute(String command) throws CommandException {
        PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand("org.cofault.ui." + command, null);
    }

    /** Opens the file and analyses it to the end. */
    static IEditorPart analyse(IFile file) throws CoreException, CommandException {
        IEditorPart editor = IDE.openEditor(
                Workbench.page(),
                file,
                Locations.isText(file.getLocationURI()) ? OpenModel.EDITOR_ID : EditorsUI.DEFAULT_TEXT_EDITOR_ID);
        execute("analyse");
        settle();
        return editor;
    }

    /** Waits until the work of the commands and of the views is done. */
    static void settle() {
        Workbench.waitUntil(() -> Job.getJobManager().find(SolverJob.FAMILY).length == 0);
        do {
            Workbench.waitUntil(() -> Job.getJobManager().find(Background.FAMILY).length == 0);
            Workbench.flush();
        } while (Job.getJobManager().find(Background.FAMILY).length > 0);
    }

    static IViewPart results() {
        return Workbench.page().findView(ResultsView.ID);
    }

    static <T> Stream<T> all(Control control, Class<T> kind) {
        Stream<T> below = control instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(child -> all(child, kind))
                : Stream.empty();
        return Stream.concat(Stream.of(control).filter(kind::isInstance).map(kind::cast), below);
    }

    static <T> List<T> inResults(Class<T> kind) {
        return all(results().getAdapter(Control.class), kind).toList();
    }

    static String headline() {
        Composite root = (Composite) results().getAdapter(Control.class);
        return all(root.getChildren()[1], Label.class).map(Label::getText).collect(Collectors.joining());
    }

    static List<String> tabs() {
        return Arrays.stream(inResults(CTabFolder.class).get(0).getItems())
                .map(CTabItem::getText)
                .toList();
    }

    /** Chooses an entry in the menu of a tab's table. */
    static void choose(String tab, String entry) {
        Table table = table(tab);
        MenuItem item = menuOf(table).stream()
                .filter(own -> own.getText().equals(entry))
                .findFirst()
                .orElseThrow();
        item.setSelection(!item.getSelection());
        item.notifyListeners(SWT.Selection, new Event());
        table.getMenu().notifyListeners(SWT.Hide, new Event());
        settle();
    }

    static Button button(String text) {
        return inResults(Button.class).stream()
                .filter(own -> own.getText().equals(text))
                .findFirst()
                .orElseThrow();
    }

    static void click(String button) {
        button(button).notifyListeners(SWT.Selection, new Event());
        settle();
    }

    static String messages() {
        return inResults(StyledText.class).get(0).getText();
    }

    static Control tab(String title) {
        CTabFolder folder = inResults(CTabFolder.class).get(0);
        folder.setSelection(Arrays.stream(folder.getItems())
                .filter(item -> item.getText().equals(title))
                .findFirst()
                .orElseThrow());
        folder.notifyListeners(SWT.Selection, new Event());
        settle();
        return folder.getSelection().getControl();
    }

    static String labels(String tab) {
        return all(tab(tab), Label.class).map(Label::getText).collect(Collectors.joining("\n"));
    }

    static Table table(String tab) {
        return all(tab(tab), Table.class).findFirst().orElseThrow();
    }

    static List<String> column(String tab, String title) {
        Table table = table(tab);
        int index = table.indexOf(heading(table, title));
        return Arrays.stream(table.getItems()).map(item -> item.getText(index)).toList();
    }

    static TableColumn heading(Table table, String title) {
        return Arrays.stream(table.getColumns())
                .filter(column -> column.getText().equals(title))
                .findFirst()
                .orElseThrow();
    }

    /** Types into the field that follows a label, and presses Enter. */
    static void enter(String label, String text) {
        List<Control> controls = inResults(Control.class);
        Control caption = controls.stream()
                .filter(control -> control instanceof Label own && own.getText().equals(label))
                .findFirst()
                .orElseThrow();
        Control field = controls.get(controls.indexOf(caption) + 1);
        if (field instanceof Combo choice) {
            choice.setText(text);
        } else {
            ((Text) field).setText(text);
        }
        field.notifyListeners(SWT.DefaultSelection, new Event());
        settle();
    }

    /** Presses a button of a view's toolbar. */
    static void press(IViewPart view, String text) {
        IAction action = Arrays.stream(
                        view.getViewSite().getActionBars().getToolBarManager().getItems())
                .flatMap(item ->
                        item instanceof ActionContributionItem own ? Stream.of(own.getAction()) : Stream.empty())
                .filter(own -> own.getText().equals(text) && own.isEnabled())
                .findFirst()
                .orElseThrow();
        if (action.getStyle() == IAction.AS_CHECK_BOX) {
            action.setChecked(!action.isChecked());
        }
        action.run();
        settle();
    }

    static List<MenuItem> menuOf(Control control) {
        control.getMenu().notifyListeners(SWT.Show, new Event());
        Workbench.flush();
        return List.of(control.getMenu().getItems());
    }

    static IDocument document(IEditorPart editor) {
        return ((ITextEditor) editor).getDocumentProvider().getDocument(editor.getEditorInput());
    }

    static void replace(IEditorPart editor, String old, String replacement) throws BadLocationException {
        document(editor).replace(document(editor).get().indexOf(old), old.length(), replacement);
    }

    static ITextSelection selection(IEditorPart editor) {
        return (ITextSelection) ((ITextEditor) editor).getSelectionProvider().getSelection();
    }
}
