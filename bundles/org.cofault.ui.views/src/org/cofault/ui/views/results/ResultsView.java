package org.cofault.ui.views.results;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cofault.analysis.Result;
import org.cofault.model.io.Problem;
import org.cofault.report.internal.ResultWords;
import org.cofault.ui.views.analysis.Analyses;
import org.cofault.ui.views.analysis.AnalysisOutcome;
import org.cofault.ui.views.analysis.LatestResults;
import org.cofault.ui.views.analysis.Locations;
import org.cofault.ui.views.analysis.Stage;
import org.cofault.ui.views.analysis.TypedRequest;
import org.cofault.ui.views.analysis.ViewProblems;
import org.cofault.ui.views.widgets.Actions;
import org.cofault.ui.views.widgets.Background;
import org.cofault.ui.views.widgets.EditorTracker;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;

/** Shows the latest results of the model in front, and takes the question for its next analysis. */
public final class ResultsView extends ViewPart {
    public static final String ID = "org.cofault.ui.views.results";

    private static final int MOST_LEVELS_OFFERED = 12;

    private final List<TopicPage> pages = new ArrayList<>();
    private final Action cancel =
            Actions.of("Cancel Analysis", "cancel", () -> location().ifPresent(Analyses::cancel));
    private final Action clearEvidence =
            Actions.of("Clear Evidence", "clear", () -> analyse(TypedRequest::withoutEvidence));
    private Composite root;
    private CLabel headline;
    private QuestionBar questionBar;
    private MessagePane messages;
    private CTabFolder tabs;
    private URI location;
    /** What a report or an export had to say. It stays until the next analysis or model. */
    private List<Problem> notices = List.of();

    /** Brings the view up for a model, and leaves the keyboard where it is. */
    public static ResultsView reveal(IWorkbenchPage page, Optional<URI> model) throws PartInitException {
        ResultsView view = (ResultsView) page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
        page.bringToTop(view);
        view.notices = List.of();
        model.ifPresent(view::follow);
        return view;
    }

    /** The model whose results are shown. */
    public Optional<URI> location() {
        return Optional.ofNullable(location);
    }

    /** Shows messages from other work on the model above those of its analysis. */
    public void tell(List<Problem> problems) {
        notices = problems.stream().map(ViewProblems::reword).toList();
        refresh();
    }

    @Override
    public void createPartControl(Composite parent) {
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(4, 4, 4, 0)
                .spacing(0, 2)
                .applyTo(root);

        questionBar = new QuestionBar(root, this::ask, () -> analyse(UnaryOperator.identity()));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(questionBar);

        messages = new MessagePane(
                root, place -> navigate(() -> Navigation.toPlace(getSite().getPage(), location, place)));
        tabs = new CTabFolder(root, SWT.TOP | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        headline = new CLabel(tabs, SWT.RIGHT);
        headline.setMargins(8, 0, 4, 0);
        tabs.setTopRight(headline, SWT.RIGHT | SWT.WRAP);
        for (Topic topic : Topic.values()) {
            pages.add(new TopicPage(tabs, topic));
        }
        pages.forEach(page -> connect(page.table()));
        tabs.setSelection(0);
        IToolBarManager toolbar = getViewSite().getActionBars().getToolBarManager();
        toolbar.add(cancel);
        toolbar.add(clearEvidence);
        toolbar.add(
                Actions.toggle("Analyse Again on Save", "repeat", Analyses.repeatsOnSave(), Analyses::repeatOnSave));
        listen(root.getDisplay());
        refresh();
    }

    @Override
    public <T> T getAdapter(Class<T> kind) {
        return kind == Control.class ? kind.cast(root) : super.getAdapter(kind);
    }

    @Override
    public void setFocus() {
        tabs.setFocus();
    }

    private void listen(Display display) {
        Consumer<URI> listener = changed -> Background.onUi(display, () -> {
            if (!root.isDisposed() && changed.equals(location)) {
                refresh();
            }
        });
        LatestResults.addListener(listener);
        root.addListener(SWT.Dispose, event -> LatestResults.removeListener(listener));
        EditorTracker.track(getSite().getPage(), root, editor -> Optional.ofNullable(editor)
                .flatMap(own -> Locations.modelOf(own.getEditorInput()))
                .ifPresent(this::follow));
    }

    private void follow(URI model) {
        if (!Locations.key(model).equals(location)) {
            notices = List.of();
        }
        location = Locations.key(model);
        refresh();
    }

    private Optional<AnalysisOutcome> outcome() {
        return location().flatMap(LatestResults::of);
    }

    private void refresh() {
        Optional<AnalysisOutcome> outcome = outcome();
        Optional<TypedRequest> question = location().map(Analyses::question);
        questionBar.show(question);
        headline.setText(Actions.literal(Headline.of(location, outcome)));
        headline.setImage(outcome.flatMap(Headline::image)
                .map(PlatformUI.getWorkbench().getSharedImages()::getImage)
                .orElse(null));
        messages.show(
                Stream.concat(notices.stream(), outcome.stream().flatMap(own -> own.messages().stream()))
                        .distinct()
                        .toList(),
                outcome.filter(own -> own.of(Stage.TOP).isPresent()).isEmpty());
        pages.forEach(page -> page.show(outcome));
        cancel.setEnabled(outcome.filter(own -> own.state() == AnalysisOutcome.State.RUNNING)
                .isPresent());
        clearEvidence.setEnabled(
                question.filter(own -> !own.evidence().isBlank()).isPresent());
        // The folder measures the control beside its tabs only when it is given a different one.
        tabs.setTopRight(null);
        tabs.setTopRight(headline, SWT.RIGHT | SWT.WRAP);
        root.layout();
    }

    private void ask(TypedRequest question) {
        Analyses.ask(location, question);
        clearEvidence.setEnabled(!question.evidence().isBlank());
    }

    private void analyse(UnaryOperator<TypedRequest> change) {
        notices = List.of();
        Analyses.ask(location, change.apply(Analyses.question(location)));
        Analyses.start(location);
    }

    private void connect(ResultTable table) {
        table.control()
                .addListener(SWT.DefaultSelection, event -> table.selected().ifPresent(this::declaration));
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(manager -> {
            table.selected().ifPresent(result -> {
                manager.add(Actions.of("Go to Declaration", () -> declaration(result)));
                manager.add(Actions.of("Copy", () -> copy(table.selectedText())));
                manager.add(new Separator());
                offerEvidence(manager, result);
            });
            manager.add(clearEvidence);
        });
        table.control().setMenu(menu.createContextMenu(table.control()));
    }

    private void offerEvidence(IMenuManager menu, Result selected) {
        String name = selected.subject().name();
        List<Result> levels = outcome().map(outcome -> outcome.levelsOf(name)).orElse(List.of());
        if (selected.level().isPresent() && (levels.isEmpty() || levels.size() > MOST_LEVELS_OFFERED)) {
            levels = List.of(selected);
        }
        for (Result level : levels.subList(0, Math.min(levels.size(), MOST_LEVELS_OFFERED))) {
            String state =
                    (level.subject().kind() == Result.Kind.EVENT ? " " : " is at level ") + ResultWords.level(level);
            // JFace would read what follows a last @ or tab as a key.
            String text = Actions.literal("Set Evidence: " + name + state) + (name.contains("@") ? "\t" : "");
            menu.add(Actions.of(
                    text,
                    () -> analyse(
                            question -> question.seeing(name, level.level().orElseThrow()))));
        }
    }

    private void copy(String rows) {
        Clipboard clipboard = new Clipboard(root.getDisplay());
        String text = Headline.of(location, outcome()) + System.lineSeparator() + rows;
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    private void declaration(Result result) {
        outcome()
                .ifPresent(outcome ->
                        navigate(() -> Navigation.toDeclaration(getSite().getPage(), outcome, result.subject())));
    }

    private void navigate(Jump jump) {
        try {
            jump.run();
        } catch (PartInitException failure) {
            tell(List.of(ViewProblems.error(location, "The model cannot be opened. " + failure.getMessage())));
        }
    }

    private interface Jump {
        void run() throws PartInitException;
    }
}
