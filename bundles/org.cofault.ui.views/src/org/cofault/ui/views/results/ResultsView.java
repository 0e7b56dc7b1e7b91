package org.cofault.ui.views.results;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.ui.views.analysis.Analyses;
import org.cofault.ui.views.analysis.AnalysisOutcome;
import org.cofault.ui.views.analysis.DesignSearch;
import org.cofault.ui.views.analysis.DesignSearches;
import org.cofault.ui.views.analysis.LatestResults;
import org.cofault.ui.views.analysis.Locations;
import org.cofault.ui.views.analysis.TypedRequest;
import org.cofault.ui.views.analysis.ViewProblems;
import org.cofault.ui.views.widgets.Actions;
import org.cofault.ui.views.widgets.Background;
import org.cofault.ui.views.widgets.EditorTracker;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;

/** Shows the latest results of the model in front, and takes the question for its next analysis. */
public final class ResultsView extends ViewPart {
    public static final String ID = "org.cofault.ui.views.results";

    private final Action cancel =
            Actions.of("Cancel Analysis", "cancel", () -> location().ifPresent(model -> {
                Analyses.cancel(model);
                DesignSearches.cancel(model);
            }));
    private final Action pin = Actions.toggle(
            "Pin as Baseline", "pin", false, pinned -> location().ifPresent(model -> LatestResults.pin(model, pinned)));
    private final Action clearEvidence =
            Actions.of("Clear Evidence", "clear", () -> analyse(TypedRequest::withoutEvidence));
    private Composite root;
    private Headline headline;
    private QuestionBar questionBar;
    private MessagePane messages;
    private ResultTabs tabs;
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

        headline = new Headline(root);
        messages = new MessagePane(root, this::open);
        Consumer<Problem> teller = problem -> tell(List.of(problem));
        tabs = new ResultTabs(
                root,
                getSite().getPage(),
                new Exports(root, () -> location, teller),
                new RowActions(getSite().getPage(), this::outcome, this::analyse, teller),
                teller,
                this::open);
        IToolBarManager toolbar = getViewSite().getActionBars().getToolBarManager();
        toolbar.add(cancel);
        toolbar.add(clearEvidence);
        toolbar.add(pin);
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
        if (!tabs.setFocus()) {
            root.setFocus();
        }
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
        Optional<AnalysisOutcome> baseline = location().flatMap(LatestResults::baseline);
        headline.show(location(), outcome, baseline);
        // A requirement that is missed is in the headline and in its tab.
        List<Problem> remarks = outcome.stream()
                .flatMap(own -> own.messages().stream())
                .filter(problem -> !problem.code().equals(Codes.NOT_MET))
                .toList();
        tabs.show(
                outcome,
                baseline,
                remarks.stream()
                        .filter(problem -> problem.severity() == Severity.NOTE)
                        .toList());
        messages.show(
                Stream.concat(
                                notices.stream(),
                                remarks.stream()
                                        .filter(problem -> tabs.isEmpty() || problem.severity() != Severity.NOTE))
                        .distinct()
                        .toList(),
                tabs.isEmpty());
        boolean running = outcome.filter(own -> own.state() == AnalysisOutcome.State.RUNNING)
                .isPresent();
        cancel.setEnabled(running
                || location()
                        .flatMap(DesignSearches::of)
                        .filter(search -> search.state() == DesignSearch.State.RUNNING)
                        .isPresent());
        pin.setChecked(baseline.isPresent());
        pin.setEnabled(baseline.isPresent()
                || !running && outcome.flatMap(AnalysisOutcome::overview).isPresent());
        clearEvidence.setEnabled(
                question.filter(own -> !own.evidence().isBlank()).isPresent());
        root.layout();
    }

    private void ask(TypedRequest question) {
        Analyses.ask(location, question);
        clearEvidence.setEnabled(!question.evidence().isBlank());
    }

    private void analyse(UnaryOperator<TypedRequest> change) {
        notices = List.of();
        TypedRequest question = change.apply(Analyses.question(location));

        if (!question.settings()
                        .equals(outcome().map(own -> own.question().settings()).orElse(""))
                && question.sweeps()) {
            tabs.prefer(Topic.SWEEP);
        }
        Analyses.ask(location, question);
        Analyses.start(location);
    }

    private void open(Location place) {
        try {
            Navigation.toPlace(getSite().getPage(), location, place);
        } catch (PartInitException failure) {
            tell(List.of(ViewProblems.error(location, "The model cannot be opened. " + failure.getMessage())));
        }
    }
}
