package org.cofault.ui.views.results;

import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cofault.analysis.Optimum;
import org.cofault.model.io.Problem;
import org.cofault.report.internal.OptimumWords;
import org.cofault.report.internal.ResultWords;
import org.cofault.ui.editor.api.OpenModel;
import org.cofault.ui.views.analysis.Analyses;
import org.cofault.ui.views.analysis.ChoiceEdit;
import org.cofault.ui.views.analysis.DesignSearch;
import org.cofault.ui.views.analysis.DesignSearches;
import org.cofault.ui.views.analysis.ViewProblems;
import org.cofault.ui.views.widgets.Actions;
import org.cofault.ui.views.widgets.Labels;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/** Starts the optimiser, gives its answer, and writes the best design into the text. */
final class DesignBar {
    private static final int USUAL_SECONDS = 120;
    private static final int MOST_SECONDS = 86_400;

    private final IWorkbenchPage page;
    private final Consumer<Problem> teller;
    private final Label answer;
    private final Button optimise;
    private final Button apply;
    private URI location;

    /** @param teller hears why a design is not applied */
    DesignBar(Composite parent, IWorkbenchPage page, Consumer<Problem> teller) {
        this.page = page;
        this.teller = teller;
        Composite bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(5).applyTo(bar);
        answer = Labels.wrapping(bar);
        new Label(bar, SWT.NONE).setText("Seconds");
        Spinner seconds = new Spinner(bar, SWT.BORDER);
        seconds.setValues(USUAL_SECONDS, 1, MOST_SECONDS, 0, 10, 60);
        seconds.setToolTipText("How long to look for a proof or a better design");
        optimise = new Button(bar, SWT.PUSH);
        optimise.setText("Optimise");
        optimise.addListener(
                SWT.Selection, event -> DesignSearches.start(location, Duration.ofSeconds(seconds.getSelection())));
        apply = new Button(bar, SWT.PUSH);
        apply.setText("Apply");
        apply.setToolTipText("Write the best design into the choices of the text. Undo takes it back.");
        apply.addListener(SWT.Selection, event -> apply());
    }

    void show(URI model, Optional<DesignSearch> search) {
        location = model;
        Optional<DesignSearch.State> state = search.map(DesignSearch::state);
        optimise.setEnabled(!state.equals(Optional.of(DesignSearch.State.RUNNING)));
        apply.setEnabled(state.equals(Optional.of(DesignSearch.State.CURRENT))
                && search.flatMap(DesignSearch::found)
                        .flatMap(DesignSearch.Found::edit)
                        .isPresent());
        answer.setText(Actions.literal(search.map(DesignBar::describe)
                .orElse("Optimise looks for the values of the choices that meet the requirements"
                        + " and are best in the aim.")));
        answer.getParent().getParent().layout(true, true);
    }

    private static String describe(DesignSearch search) {
        String found = search.found().map(DesignBar::describe).orElse("");
        return switch (search.state()) {
            case RUNNING -> "Looking for the best design…";
            case CANCELLED -> "The search was cancelled.";
            case REFUSED -> search.problems().get(0).message();
            case CURRENT -> found;
            case APPLIED -> "The model has this design. " + found;
            case OUT_OF_DATE -> "Out of date: the model has changed, so optimise again. " + found;
        };
    }

    private static String describe(DesignSearch.Found found) {
        Optimum optimum = found.optimum();
        List<String> sentences = new OptimumWords(optimum).sentences();
        // The parameters of its request are the design, and whatever else was set.
        List<String> lines =
                new ArrayList<>(ResultWords.assumptions(optimum.results().request()));
        lines.addAll(
                Math.min(lines.size(), optimum.best().meetsRequirements() ? 1 : 0),
                sentences.subList(0, sentences.size() - 1));
        if (optimum.best().meetsRequirements() && found.edit().isEmpty()) {
            lines.add("Only .mss text can take a design.");
        }
        return String.join(" ", lines).strip();
    }

    private void apply() {
        URI model = location;
        Optional<ChoiceEdit> edit = DesignSearches.compared(model)
                .filter(search -> search.state() == DesignSearch.State.CURRENT)
                .flatMap(DesignSearch::found)
                .flatMap(DesignSearch.Found::edit);
        try {
            if (edit.isEmpty()) {
                refuse(model, "The model or one of its imports has changed since the search. Optimise again.");
                return;
            }
            ITextEditor editor = OpenModel.open(page, model).editor();
            if (editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()) {
                refuse(model, "The file is read-only.");
            } else if (inOneStep(editor, edit.get())) {
                Analyses.start(model);
            } else {
                refuse(model, "The text is not the one that was searched. Save the model's diagrams first.");
            }
        } catch (PartInitException failure) {
            refuse(model, failure.getMessage());
        }
    }

    private static boolean inOneStep(ITextEditor editor, ChoiceEdit edit) {
        IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
        target.beginCompoundChange();
        try {
            return edit.applyTo(target.getDocument());
        } finally {
            target.endCompoundChange();
        }
    }

    private void refuse(URI model, String why) {
        teller.accept(ViewProblems.error(model, "The design is not applied. " + why));
    }
}
