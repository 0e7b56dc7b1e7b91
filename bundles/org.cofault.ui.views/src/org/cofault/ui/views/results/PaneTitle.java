package org.cofault.ui.views.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.cofault.ui.views.widgets.Actions;
import org.cofault.ui.views.widgets.Labels;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;

/** The line above a table or a chart: its title, and links to the others of the tab and to what can be done with it. */
final class PaneTitle {
    private static final int GAP = 12;
    private static final String MORE = "more";

    private final Composite bar;
    private final Label title;
    private final Link links;
    private final IntConsumer chooser;
    private final Map<String, Runnable> effects = new LinkedHashMap<>();
    private List<String> titles = List.of();
    private int chosen;
    private String otherPane = "";

    /** @param turn shows the other pane in the place of this one */
    PaneTitle(Composite parent, IntConsumer chooser, Runnable copy, Runnable export, Runnable turn) {
        this.chooser = chooser;
        bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(GAP, 0)
                .extendedMargins(2, 4, 0, 0)
                .applyTo(bar);
        title = Labels.wrapping(bar);
        links = new Link(bar, SWT.NONE);
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(links);
        MenuManager others = new MenuManager();
        others.setRemoveAllWhenShown(true);
        others.addMenuListener(this::offerOthers);
        Menu menu = others.createContextMenu(links);
        effects.putAll(Map.of("copy", copy, "export", export, "turn", turn, MORE, () -> {
            menu.setLocation(links.toDisplay(0, links.getSize().y));
            menu.setVisible(true);
        }));
        links.addListener(SWT.Selection, event -> effects.get(event.text).run());
        links.addListener(SWT.Dispose, event -> others.dispose());
    }

    void show(List<String> all, int index) {
        titles = all;
        chosen = index;
        title.setText(all.isEmpty() ? "" : Actions.literal(all.get(index)));
        update();
    }

    /** @param name that of the pane for which there is no room, or empty text */
    void offer(String name) {
        if (!name.equals(otherPane)) {
            otherPane = name;
            update();
        }
    }

    /** The width at which the title takes one line. */
    int neededWidth() {
        return title.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + links.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 2 * GAP;
    }

    void offerOthers(IMenuManager menu) {
        for (int index = 0; index < titles.size() && titles.size() > 1; index++) {
            int own = index;
            menu.add(Actions.option(Actions.inMenu(titles.get(index)), index == chosen, () -> chooser.accept(own)));
        }
    }

    private void update() {
        links.setText((titles.size() > 1 ? link(MORE, titles.size() - 1 + " more ▾") + "   " : "")
                + (otherPane.isEmpty() ? "" : link("turn", otherPane) + "   ")
                + link("copy", "Copy") + "   " + link("export", "Export…"));
        bar.getParent().layout(true, true);
    }

    private static String link(String key, String text) {
        return "<a href=\"" + key + "\">" + text + "</a>";
    }
}
