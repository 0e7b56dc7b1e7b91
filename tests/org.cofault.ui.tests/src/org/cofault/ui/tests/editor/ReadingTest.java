package org.cofault.ui.tests.editor;

import static org.cofault.ui.tests.support.Workbench.waitUntil;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cofault.ui.editor.api.HoverExtras;
import org.cofault.ui.editor.api.OpenModel;
import org.cofault.ui.editor.internal.views.ReferencesView;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.hyperlink.HyperlinkManager;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Workbench.class)
class ReadingTest {
    private static RGB colour(String kind) {
        return JFaceResources.getColorRegistry().getRGB("org.cofault.ui.editor." + kind);
    }

    private static RGB colourAt(Editing editing, String fragment) {
        StyleRange style = editing.widget().getStyleRangeAtOffset(editing.offsetOf(fragment));
        return style == null || style.foreground == null ? null : style.foreground.getRGB();
    }

    @Test
    void highlightsEachKindOfWord() throws Exception {
        Editing editing = Editing.of(Editing.PLANT);
        assertEquals(OpenModel.EDITOR_ID, editing.editor().getSite().getId());
        assertEquals(colour("keyword"), colourAt(editing, "component"));
        assertEquals(colour("number"), colourAt(editing, "0.1"));
        assertEquals(colour("string"), colourAt(editing, "Feed"));
        assertEquals(colour("comment"), colourAt(editing, "a pump"));
        assertNull(colourAt(editing, "valve"));
    }

    @Test
    void aBlockCommentRecoloursLaterLines() throws Exception {
        Editing editing = Editing.of(Editing.PLANT + "// */\n");
        editing.type("block", "/*block");
        assertEquals(colour("comment"), colourAt(editing, "top"));
        editing.type("/*block", "block");
        assertEquals(colour("keyword"), colourAt(editing, "top"));
    }

    @Test
    void followsAChangeOfColours() throws Exception {
        Editing editing = Editing.of(Editing.PLANT);
        RGB before = colour("keyword");
        RGB after = new RGB(224, 146, 84);
        try {
            JFaceResources.getColorRegistry().put("org.cofault.ui.editor.keyword", after);
            Workbench.flush();
            assertEquals(after, colourAt(editing, "component"));
        } finally {
            JFaceResources.getColorRegistry().put("org.cofault.ui.editor.keyword", before);
        }
    }

    @Test
    void hoverShowsDescriptionStatesAndExtrasAsPlainText() throws Exception {
        Editing editing = Editing.of(Editing.PLANT);
        URI location = editing.model().location();
        BiFunction<URI, String, Optional<String>> extra =
                (uri, name) -> Optional.of("P(" + name + ") < 1").filter(text -> uri.equals(location));
        HoverExtras.register(extra);
        try {
            editing.caretAt("ump, valve");
            editing.press("F2");
            waitUntil(() -> !Editing.popups(StyledText.class).isEmpty());
            Workbench.screenshot("hover");
            StyledText hover = Editing.popups(StyledText.class).get(0);
            for (String expected : List.of("Feed <b>pump</b>", "working", "P(pump) < 1")) {
                assertTrue(hover.getText().contains(expected), hover.getText());
            }
        } finally {
            HoverExtras.unregister(extra);
        }
    }

    @Test
    void f3OpensTheDeclaration() throws Exception {
        Editing editing = Editing.of(Editing.PLANT);
        editing.caretAt("alve)");
        editing.press("F3");
        waitUntil(() -> editing.selection().getOffset() == editing.offsetOf("valve fixed"));
        assertEquals("valve", editing.selection().getText());
    }

    @Test
    void aReferenceIsAHyperlink() throws Exception {
        Editing editing = Editing.of(Editing.PLANT);
        editing.caretAt("alve)");
        editing.viewer().doOperation(HyperlinkManager.OPEN_HYPERLINK);
        assertEquals(editing.offsetOf("valve fixed"), editing.selection().getOffset());
    }

    @Test
    void listsReferencesThatStillLeadThereAfterTyping() throws Exception {
        Editing editing = Editing.of(Editing.PLANT);
        editing.caretAt("pump \"");
        editing.press("M1+M2+G");
        waitUntil(() -> Workbench.page().findView(ReferencesView.ID) != null);
        IViewPart view = Workbench.page().findView(ReferencesView.ID);
        Table table = Editing.within(editing.widget().getShell(), Table.class)
                .filter(candidate -> Editing.labels(candidate).stream().anyMatch(label -> label.startsWith("3: ")))
                .findFirst()
                .orElseThrow();
        assertEquals(
                List.of("3: component pump \"Feed <b>pump</b>\" {", "8: block line = series(pump, valve)"),
                Editing.labels(table));
        Workbench.screenshot("references");
        editing.type("system", "// longer\nsystem");
        table.setSelection(1);
        table.notifyListeners(SWT.DefaultSelection, new Event());
        waitUntil(() -> editing.selection().getOffset() == editing.offsetOf("pump, valve"));
        Workbench.page().closeAllEditors(false);
        assertEquals(0, table.getItemCount());
        Workbench.page().hideView(view);
    }

    @Test
    void theOutlineFollowsTheTextAndLeadsToIt() throws Exception {
        Editing editing = Editing.of(Editing.PLANT);
        Workbench.page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
        IContentOutlinePage page = editing.editor().getAdapter(IContentOutlinePage.class);
        waitUntil(() -> page.getControl() != null);
        Tree tree = (Tree) page.getControl();
        editing.type("top line", "component fan fixed(failure = 0.5)\ntop line");
        waitUntil(() -> item(tree.getItems(), "fan").isPresent());

        Event click = new Event();
        click.item = item(tree.getItems(), "fan").orElseThrow();
        tree.setSelection((TreeItem) click.item);
        tree.notifyListeners(SWT.Selection, click);
        waitUntil(() -> "fan".equals(editing.selection().getText()));

        editing.caretAt("series");
        waitUntil(() -> tree.getSelectionCount() == 1
                && tree.getSelection()[0].getText().startsWith("line"));
    }

    private static Optional<TreeItem> item(TreeItem[] items, String label) {
        return Arrays.stream(items)
                .flatMap(item ->
                        item.getText().startsWith(label) ? Stream.of(item) : item(item.getItems(), label).stream())
                .findFirst();
    }

    @Test
    void aFoldStaysClosedWhileTypingElsewhere() throws Exception {
        Editing editing = Editing.of(Editing.PLANT);
        waitUntil(() -> editing.viewer()
                .getProjectionAnnotationModel()
                .getAnnotationIterator()
                .hasNext());
        editing.viewer().doOperation(ProjectionViewer.COLLAPSE_ALL);
        assertFalse(editing.widget().getText().contains("state working"));
        assertTrue(editing.widget().getText().contains("component valve"));

        editing.viewer().getDocument().replace(editing.offsetOf("top line"), 8, "top lime");
        waitUntil(() -> editing.errors().contains("lime"));
        Workbench.flush();
        assertFalse(editing.widget().getText().contains("state working"));
    }

    @Test
    void tellsOtherBundlesAboutTextAndCaret() throws Exception {
        Editing editing = Editing.of(Editing.PLANT);
        List<Boolean> offUiThread = new CopyOnWriteArrayList<>();
        List<String> names = new ArrayList<>();
        editing.model().addListener(text -> offUiThread.add(Display.getCurrent() == null));
        editing.model().addCaretListener(names::add);
        editing.type("0.2", "0.3");
        waitUntil(() -> offUiThread.contains(true));
        editing.caretAt("alve)");
        waitUntil(() -> names.contains("valve"));
        editing.model().reveal("pump");
        waitUntil(() -> editing.selection().getOffset() == editing.offsetOf("pump \""));
    }

    @Test
    void theContextMenuHasTheCommands() throws Exception {
        Menu menu = Editing.of(Editing.PLANT).widget().getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        List<String> labels = Arrays.stream(menu.getItems())
                .map(item -> item.getText().split("\t")[0])
                .toList();
        menu.notifyListeners(SWT.Hide, new Event());
        List<String> wanted = List.of("Open Declaration", "Find References", "Rename...", "Format", "Toggle Comment");
        assertEquals(wanted, labels.stream().filter(wanted::contains).toList());
    }
}
