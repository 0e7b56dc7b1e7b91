package org.cofault.ui.views.results;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.ui.views.analysis.AnalysisOutcome;
import org.cofault.ui.views.analysis.DesignSearch;
import org.cofault.ui.views.analysis.DesignSearches;
import org.cofault.ui.views.analysis.Stage;
import org.cofault.ui.views.widgets.Labels;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** The tabs that apply to an outcome. Only the one in front is filled. */
final class ResultTabs {
    private static final String NOTES = "Notes";

    private final CTabFolder folder;
    private final Map<Topic, TopicPage> pages = new EnumMap<>(Topic.class);
    private final MessagePane notes;
    private final Composite notesPage;
    private DesignBar design;
    private AnalysisOutcome outcome;
    private Optional<AnalysisOutcome> baseline = Optional.empty();
    /** The tab that the user chose last, which comes to the front whenever it applies. */
    private Object wanted;

    ResultTabs(
            Composite parent,
            IWorkbenchPage page,
            Exports exports,
            RowActions rows,
            Consumer<Problem> teller,
            Consumer<Location> opener) {
        folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(folder);
        for (Topic topic : Topic.values()) {
            pages.put(topic, new TopicPage(folder, topic, exports, rows, header -> {
                if (topic == Topic.DESIGN) {
                    design = new DesignBar(header, page, teller);
                }
            }));
        }
        notesPage = new Composite(folder, SWT.NONE);
        notesPage.setVisible(false);
        GridLayoutFactory.fillDefaults().margins(0, 2).applyTo(notesPage);
        notes = new MessagePane(notesPage, opener);
        folder.addListener(SWT.Selection, event -> {
            wanted = folder.getSelection().getData();
            fill();
        });
    }

    boolean setFocus() {
        return folder.isVisible() && folder.setFocus();
    }

    boolean isEmpty() {
        return folder.getItemCount() == 0;
    }

    void show(Optional<AnalysisOutcome> latest, Optional<AnalysisOutcome> pinned, List<Problem> remarks) {
        // Until the new analysis knows its own, the tabs of the last one stay.
        boolean starting = latest.filter(own -> own.state() == AnalysisOutcome.State.RUNNING
                        && own.overview().isEmpty()
                        && outcome != null
                        && own.location().equals(outcome.location()))
                .isPresent();
        outcome = latest.orElse(null);
        baseline = pinned.filter(own -> outcome != null && !own.of(Stage.TOP).equals(outcome.of(Stage.TOP)));
        notes.show(remarks, true);
        if (!starting) {
            List<Object> keys = new ArrayList<>(Stream.of(Topic.values())
                    .filter(topic -> outcome != null && topic.applies(outcome))
                    .toList());
            if (!keys.isEmpty() && !remarks.isEmpty()) {
                keys.add(NOTES);
            }
            arrange(keys, remarks.size());
        }
        Labels.setShown(folder, !isEmpty());
        fill();
    }

    /** Brings a tab to the front as soon as it applies. */
    void prefer(Topic topic) {
        wanted = topic;
    }

    private void arrange(List<Object> keys, int noteCount) {
        ISharedImages images = PlatformUI.getWorkbench().getSharedImages();
        Object front = wanted;
        Stream.of(folder.getItems())
                .filter(item -> !keys.contains(item.getData()))
                .forEach(CTabItem::dispose);
        wanted = front;
        for (int index = 0; index < keys.size(); index++) {
            Object key = keys.get(index);
            boolean present = index < folder.getItemCount()
                    && folder.getItem(index).getData().equals(key);
            CTabItem item = present ? folder.getItem(index) : new CTabItem(folder, SWT.NONE, index);
            item.setData(key);
            Control content = key instanceof Topic own ? pages.get(own).control() : notesPage;
            if (item.getControl() != content) {
                item.setControl(content);
            }
            if (key instanceof Topic topic) {
                item.setText(topic.title());
                item.setToolTipText(topic.explanation());
                item.setImage(topic.warns(outcome) ? images.getImage(ISharedImages.IMG_OBJS_WARN_TSK) : null);
            } else {
                item.setText(NOTES + " (" + noteCount + ")");
            }
        }
        if (!keys.isEmpty()) {
            folder.setSelection(Math.max(0, keys.indexOf(wanted)));
        }
    }

    private void fill() {
        AnalysisOutcome shown = outcome;
        if (shown == null
                || folder.getSelection() == null
                || !(folder.getSelection().getData() instanceof Topic topic)) {
            return;
        }
        TopicPage page = pages.get(topic);
        if (topic == Topic.DESIGN) {
            Optional<DesignSearch> search = DesignSearches.of(shown.location());
            design.show(shown.location(), search);
            search.flatMap(DesignSearch::found)
                    .ifPresentOrElse(
                            found -> page.show(List.of(found), () -> Sheets.of(found.optimum())), () -> page.say(""));
        } else if (shown.of(topic.stage()).isEmpty()) {
            page.say(absence(topic.stage()));
        } else {
            Optional<AnalysisOutcome> before = baseline;
            page.show(List.of(shown.of(topic.stage()), topic.inputs(shown), before.map(topic::inputs)), () -> {
                Sheet sheet = Sheets.of(topic, shown);
                return before.map(own -> sheet.against(Sheets.of(topic, own))).orElse(sheet);
            });
        }
    }

    private String absence(Stage stage) {
        return Optional.ofNullable(outcome.absences().get(stage))
                .map(AnalysisOutcome.Absence::reason)
                .orElse(
                        outcome.state() == AnalysisOutcome.State.RUNNING
                                ? "Waiting for " + stage.subject() + "…"
                                : "The analysis was cancelled before it found " + stage.subject() + ".");
    }
}
