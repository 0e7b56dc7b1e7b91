package org.cofault.ui.editor.internal.choices;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cofault.exchange.GalileoDialect;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Problem;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;
import org.cofault.ui.editor.api.ReadingChoices;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.dialogs.PropertyPage;

/** The properties of an Open-PSA or Galileo file: its {@link ReadingChoices}, and what comes of reading it so. */
public final class ChoicesPage extends PropertyPage {
    public static final String ID = "org.cofault.ui.editor.choices";

    private static final long TYPING_PAUSE_MILLIS = 200;
    private static final int TEXT_WIDTH = 420;

    /** No event has this name, and the refusal lists those that could be the top. */
    private static final String NO_EVENT = " ";

    private final Job trial = Job.createSystem("Trying the model", (ICoreRunnable) monitor -> tryChoices());
    private volatile ReadingChoices choices;
    private Display display;
    private Combo top;
    private Table further;
    private Button remove;
    private Combo dialect;
    private Label outcome;

    /** Taken at the start, since the file may be deleted while it is tried. */
    private Path model;

    @Override
    protected Control createContents(Composite parent) {
        display = parent.getDisplay();
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 8).applyTo(page);
        IPath location = file().getLocation();
        if (location == null) {
            noDefaultAndApplyButton();
            paragraph(page, "The model cannot be read, because it is not on a local disk.");
            return page;
        }
        model = location.toPath();
        paragraph(
                page,
                "Markers, Analyse and Generate Report read the model as chosen here. The project keeps the choices"
                        + " in its settings.");
        if (file().getName().toLowerCase(Locale.ROOT).endsWith(".dft")) {
            createDialect(page);
        } else {
            createTop(page);
            createFurther(page);
        }
        outcome = paragraph(page, "");
        show(ReadingChoices.of(file()));
        return page;
    }

    private void createDialect(Composite page) {
        new Label(page, SWT.NONE).setText("D&ialect:");
        dialect = new Combo(page, SWT.READ_ONLY);
        dialect.setItems("Storm", "DFTCalc");
        dialect.addListener(SWT.Modify, event -> changed());
        GridDataFactory.swtDefaults().span(2, 1).applyTo(dialect);
        paragraph(
                page,
                "In DFTCalc a seq is also a gate, and the spares of a csp are cold whatever their dorm. The top is"
                        + " the file's toplevel.");
    }

    private void createTop(Composite page) {
        new Label(page, SWT.NONE).setText("&Top event:");
        top = new Combo(page, SWT.DROP_DOWN);
        top.addListener(SWT.Modify, event -> changed());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(2, 1)
                .hint(TEXT_WIDTH / 2, SWT.DEFAULT)
                .applyTo(top);
        paragraph(page, "If it is empty, the event trees are read, or else the only gate that no gate uses.");
    }

    private void createFurther(Composite page) {
        Label title = new Label(page, SWT.NONE);
        title.setText("&Further files:");
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .span(1, 2)
                .applyTo(title);
        further = new Table(page, SWT.BORDER | SWT.MULTI);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(1, 2)
                .hint(TEXT_WIDTH / 2, 110)
                .applyTo(further);
        button(page, "Add Fil&es...", this::addFiles);
        remove = button(page, "&Remove", () -> further.remove(further.getSelectionIndices()));
        further.addListener(SWT.Selection, event -> remove.setEnabled(further.getSelectionCount() > 0));
    }

    private Button button(Composite page, String label, Runnable action) {
        Button button = new Button(page, SWT.PUSH);
        button.setText(label);
        button.addListener(SWT.Selection, event -> {
            action.run();
            changed();
        });
        GridDataFactory.swtDefaults().align(SWT.FILL, SWT.BEGINNING).applyTo(button);
        return button;
    }

    private static Label paragraph(Composite page, String text) {
        Label label = new Label(page, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(3, 1)
                .hint(TEXT_WIDTH, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    private void addFiles() {

        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setText("Further Files of " + file().getName());
        dialog.setFilterPath(model.getParent().toString());
        dialog.setFilterExtensions(new String[] {"*.xml", "*"});
        for (String name : dialog.open() == null ? new String[0] : dialog.getFileNames()) {
            Path chosen = Path.of(dialog.getFilterPath()).resolve(name);
            String relative = ReadingChoices.relative(model, chosen);
            if (!chosen.equals(model) && !choices.further().contains(relative)) {
                new TableItem(further, SWT.NONE).setText(relative);
            }
        }
    }

    private void show(ReadingChoices shown) {
        if (dialect != null) {
            dialect.select(shown.dialect().ordinal());
        } else {
            further.removeAll();
            shown.further().forEach(file -> new TableItem(further, SWT.NONE).setText(file));
            top.setText(shown.top());
        }
        changed();
    }

    private void changed() {
        ReadingChoices now = dialect != null
                ? new ReadingChoices("", List.of(), GalileoDialect.values()[Math.max(0, dialect.getSelectionIndex())])
                : new ReadingChoices(
                        top.getText().strip(),
                        Arrays.stream(further.getItems())
                                .map(TableItem::getText)
                                .toList(),
                        GalileoDialect.STORM);
        if (remove != null) {
            remove.setEnabled(further.getSelectionCount() > 0);
        }
        if (!now.equals(choices)) {
            choices = now;
            outcome.setText("Reading the model...");
            trial.schedule(TYPING_PAUSE_MILLIS);
        }
    }

    private void tryChoices() {
        ReadingChoices tried = choices;
        List<Problem> errors = errors(tried);
        String[] tops = top == null
                ? new String[0]
                : errors(new ReadingChoices(NO_EVENT, tried.further(), tried.dialect())).stream()
                        .filter(problem -> problem.code().equals(Codes.UNKNOWN_NAME))
                        .flatMap(problem -> problem.arguments().stream())
                        .toArray(String[]::new);
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!outcome.isDisposed() && tried.equals(choices)) {
                    tell(errors, tops);
                }
            });
        }
    }

    private List<Problem> errors(ReadingChoices tried) {

        try {
            return tried.read(model, TextFiles.readBytes(model)).problems().stream()
                    .filter(problem -> problem.severity().blocks())
                    .map(problem -> problem.seenFrom(model))
                    .toList();
        } catch (UnreadableFileException e) {
            return List.of(e.problem(model.toString()));
        }
    }

    private void tell(List<Problem> errors, String[] tops) {
        if (top != null && !Arrays.equals(tops, top.getItems())) {
            String typed = top.getText();
            top.setItems(tops);
            top.setText(typed);
        }
        String text = errors.isEmpty()
                ? "With these choices the model has no errors."
                : (errors.size() == 1 ? "An error remains. " : errors.size() + " errors remain. The first: ")
                        + errors.get(0).statement();
        outcome.setText(LegacyActionTools.escapeMnemonics(text));
        outcome.requestLayout();
    }

    @Override
    protected void performDefaults() {
        show(ReadingChoices.NONE);
    }

    @Override
    public boolean performOk() {
        try {
            if (choices != null) {
                choices.save(file());
            }
            return true;
        } catch (CoreException e) {
            setErrorMessage(e.getMessage());
            return false;
        }
    }

    private IFile file() {
        return Adapters.adapt(getElement(), IFile.class);
    }
}
