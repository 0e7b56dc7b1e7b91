package org.cofault.ui.views.results;

import java.util.Optional;
import org.cofault.analysis.Results;
import org.cofault.report.chart.Charts;
import org.cofault.report.internal.Mission;
import org.cofault.ui.views.analysis.AnalysisOutcome;
import org.cofault.ui.views.analysis.Stage;
import org.cofault.ui.views.widgets.Actions;
import org.cofault.ui.views.widgets.Background;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** One tab: a table, a chart beside it, and a line that says how to read them or why they are missing. */
final class TopicPage {
    private final Topic topic;
    private final CTabItem tab;
    private final Composite page;
    private final SashForm sash;
    private final ResultTable table;
    private final ChartPane chart;
    private final Label legend;
    private final Background<String> wording;
    private Results shown;
    private Results shownCurve;

    TopicPage(CTabFolder folder, Topic topic) {
        this.topic = topic;
        page = new Composite(folder, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .spacing(0, 2)
                .extendedMargins(2, 2, 2, 2)
                .applyTo(page);
        sash = new SashForm(page, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(sash);
        table = new ResultTable(sash, topic.rankingColumn());
        chart = new ChartPane(sash, present -> sash.setMaximizedControl(present ? null : table.control()));
        sash.setWeights(3, 2);
        sash.setMaximizedControl(table.control());
        legend = new Label(page, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(legend);
        wording = new Background<>("Describing results", legend, this::say);
        tab = new CTabItem(folder, SWT.NONE);
        tab.setText(topic.title());
        tab.setToolTipText(topic.explanation());
        tab.setControl(page);
    }

    ResultTable table() {
        return table;
    }

    void show(Optional<AnalysisOutcome> outcome) {
        Optional<Results> found = outcome.flatMap(own -> own.of(topic.stage()));
        Optional<String> whyEmpty = found.flatMap(topic::whyEmpty);
        Results results = whyEmpty.isPresent() ? null : found.orElse(null);
        Results curve = outcome.filter(own -> topic == Topic.SYSTEM)
                .flatMap(own -> own.of(Stage.BAND)
                        .filter(band ->
                                Charts.band(band, Mission.of(band).demand()).isPresent())
                        .or(() -> own.of(Stage.CURVE)))
                .orElse(null);
        if (results != shown) {
            table.show(() -> results == null ? ResultSheet.EMPTY : topic.sheet(results));
        }
        if (results != shown || curve != shownCurve) {
            chart.show(() -> results == null ? Optional.empty() : topic.chart(results, Optional.ofNullable(curve)));
        }
        if (results == null) {
            wording.cancel();
            say(whyEmpty.or(() -> outcome.map(this::absence)).orElse(""));
        } else if (results != shown) {
            wording.compute(() -> topic.legend(results));
        }
        boolean refused = outcome.flatMap(this::absenceIn)
                .filter(AnalysisOutcome.Absence::refused)
                .isPresent();
        tab.setImage(
                refused ? PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK) : null);
        shown = results;
        shownCurve = curve;
        sash.setVisible(results != null);
        ((GridData) sash.getLayoutData()).exclude = results == null;
        page.layout();
    }

    private String absence(AnalysisOutcome outcome) {
        String otherwise =
                switch (outcome.state()) {
                    case RUNNING -> "Waiting for " + topic.stage().subject() + "…";
                    case CANCELLED ->
                        "The analysis was cancelled before it found "
                                + topic.stage().subject() + ".";
                    case FINISHED -> "There are no results. The messages above say why.";
                };
        return topic.stage() == Stage.TOP
                ? otherwise
                : absenceIn(outcome).map(AnalysisOutcome.Absence::reason).orElse(otherwise);
    }

    private Optional<AnalysisOutcome.Absence> absenceIn(AnalysisOutcome outcome) {
        return Optional.ofNullable(outcome.absences().get(topic.stage()));
    }

    private void say(String text) {
        legend.setText(Actions.literal(text));
        page.layout();
    }
}
