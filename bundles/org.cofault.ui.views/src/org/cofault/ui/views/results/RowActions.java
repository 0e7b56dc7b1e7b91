package org.cofault.ui.views.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.cofault.analysis.Result;
import org.cofault.model.io.Problem;
import org.cofault.report.internal.Cell;
import org.cofault.report.internal.ResultWords;
import org.cofault.ui.views.analysis.Analyses;
import org.cofault.ui.views.analysis.AnalysisOutcome;
import org.cofault.ui.views.analysis.TypedRequest;
import org.cofault.ui.views.analysis.ViewProblems;
import org.cofault.ui.views.widgets.Actions;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** What can be done with a row of results: go to its subject, or take it as seen. */
final class RowActions {
    private static final int MOST_LEVELS_OFFERED = 12;

    private final IWorkbenchPage page;
    private final Supplier<Optional<AnalysisOutcome>> latest;
    private final Consumer<UnaryOperator<TypedRequest>> asker;
    private final Consumer<Problem> teller;

    /** @param asker changes the question, and analyses again */
    RowActions(
            IWorkbenchPage page,
            Supplier<Optional<AnalysisOutcome>> latest,
            Consumer<UnaryOperator<TypedRequest>> asker,
            Consumer<Problem> teller) {
        this.page = page;
        this.latest = latest;
        this.asker = asker;
        this.teller = teller;
    }

    void open(List<Cell> row) {
        latest.get()
                .ifPresent(outcome ->
                        paths(outcome, row).stream().findFirst().ifPresent(path -> declaration(outcome, path)));
    }

    void offer(IMenuManager menu, Optional<List<Cell>> selected) {
        latest.get().ifPresent(outcome -> {
            selected.ifPresent(row -> {
                List<String> paths = paths(outcome, row);
                offer(menu, "Go to Declaration", paths, path -> declaration(outcome, path));
                Optional<Result> source = source(row).filter(own -> !isAboutDeclaration(outcome, row));
                if (source.filter(own -> own.subject().kind() != Result.Kind.PARAMETER)
                        .isPresent()) {
                    Navigation.diagramFile(outcome.location())
                            .ifPresent(file ->
                                    offer(menu, "Show in Diagram", paths, path -> diagram(outcome, file, path)));
                }
                menu.add(new Separator());
                // A row of like instances is about none of them in particular.
                source.filter(own -> row.get(0).text().equals(own.subject().name())
                                || own.level().isPresent()
                                        && own.subject().name().indexOf('[') < 0)
                        .ifPresent(own -> offerEvidence(menu, outcome, own));
            });
            if (!Analyses.question(outcome.location()).evidence().isBlank()) {
                menu.add(Actions.of("Clear Evidence", () -> asker.accept(TypedRequest::withoutEvidence)));
            }
        });
    }

    private static void offer(IMenuManager menu, String text, List<String> paths, Consumer<String> effect) {
        if (paths.size() == 1) {
            menu.add(Actions.of(text, () -> effect.accept(paths.get(0))));
        } else if (paths.size() > 1) {
            MenuManager each = new MenuManager(text);
            paths.forEach(path -> each.add(Actions.of(Actions.inMenu(path), () -> effect.accept(path))));
            menu.add(each);
        }
    }

    private void offerEvidence(IMenuManager menu, AnalysisOutcome outcome, Result selected) {
        String name = selected.subject().name();
        List<Result> levels = outcome.levelsOf(name);
        if (selected.level().isPresent() && (levels.isEmpty() || levels.size() > MOST_LEVELS_OFFERED)) {
            levels = List.of(selected);
        }
        for (Result level : levels.subList(0, Math.min(levels.size(), MOST_LEVELS_OFFERED))) {
            String state =
                    (level.subject().kind() == Result.Kind.EVENT ? " " : " is at level ") + ResultWords.level(level);
            menu.add(Actions.of(
                    Actions.inMenu("Set Evidence: " + name + state),
                    () -> asker.accept(
                            question -> question.seeing(name, level.level().orElseThrow()))));
        }
    }

    /** An event has no declaration of its own, so it leads to its group. A cut set leads to each of its members. */
    private static List<String> paths(AnalysisOutcome outcome, List<Cell> row) {
        if (isAboutDeclaration(outcome, row)) {
            return List.of(row.get(0).text());
        }
        return source(row)
                .map(Result::subject)
                .map(subject -> switch (subject.kind()) {
                    case END_STATE, SYSTEM -> List.<String>of();
                    case CUT_SET -> List.of(subject.name().split(" & "));
                    case EVENT -> List.of(subject.family().isEmpty() ? subject.name() : subject.family());
                    default -> List.of(subject.name());
                })
                .orElse(List.of());
    }

    /** Such as a requirement, a choice or a type, whose figures are those of something else. */
    private static boolean isAboutDeclaration(AnalysisOutcome outcome, List<Cell> row) {
        String name = row.get(0).text();
        return outcome.declarations().containsKey(name)
                && source(row).filter(own -> own.subject().name().equals(name)).isEmpty();
    }

    private static Optional<Result> source(List<Cell> row) {
        return row.stream().flatMap(cell -> cell.source().stream()).findFirst();
    }

    private void declaration(AnalysisOutcome outcome, String path) {
        try {
            Navigation.toDeclaration(page, outcome, path);
        } catch (PartInitException failure) {
            teller.accept(
                    ViewProblems.error(outcome.location(), "The model cannot be opened. " + failure.getMessage()));
        }
    }

    private void diagram(AnalysisOutcome outcome, IFile file, String path) {
        try {
            Navigation.toDiagram(page, file, path);
        } catch (CommandException failure) {
            teller.accept(
                    ViewProblems.error(outcome.location(), "The diagram cannot be opened. " + failure.getMessage()));
        }
    }
}
