package org.cofault.ui.editor.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.dsl.ide.services.OutlineItem;
import org.cofault.ui.editor.api.OpenModel;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The declarations of the model, linked both ways with the caret. */
public final class OutlinePage extends ContentOutlinePage {
    private final ModelEditor editor;
    private final OpenModel model;
    private final Consumer<ModelText> listener = this::parsed;
    private List<Node> nodes = List.of();
    private Map<String, OutlineItem> items = Map.of();
    private Display display;
    private int caret;
    private boolean updating;

    /** An item without its offsets, so that typing elsewhere leaves it equal, and the tree as it is. */
    private record Node(String id, String name, String kind, String detail, List<Node> children) {
        static List<Node> of(List<OutlineItem> items, String parent, Map<String, OutlineItem> byId) {
            Map<String, Integer> namesakes = new HashMap<>();
            List<Node> nodes = new ArrayList<>();
            for (OutlineItem item : items) {
                String id = parent + "/" + namesakes.merge(item.name(), 1, Integer::sum) + ":" + item.name();
                byId.put(id, item);
                nodes.add(new Node(id, item.name(), item.kind(), item.detail(), of(item.children(), id, byId)));
            }
            return nodes;
        }
    }

    public OutlinePage(ModelEditor editor, OpenModel model) {
        this.editor = editor;
        this.model = model;
    }

    public boolean isDisposed() {
        return getControl() != null && getControl().isDisposed();
    }

    @Override
    protected int getTreeStyle() {
        return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        display = parent.getDisplay();
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Content());
        tree.setLabelProvider(new Labels());
        tree.setInput(this);
        model.addListener(listener);
        editor.ask(ModelText::outline, this::show);
    }

    public void caretMoved(int offset) {
        caret = offset;
        if (getControl() != null && !isDisposed()) {
            quietly(() -> getTreeViewer()
                    .setSelection(
                            nodeAtCaret(nodes).map(StructuredSelection::new).orElse(StructuredSelection.EMPTY), true));
        }
    }

    private Optional<Node> nodeAtCaret(List<Node> among) {
        return among.stream()
                .filter(node -> items.get(node.id()).region().touches(caret))
                .findFirst()
                .map(node -> getTreeViewer().getExpandedState(node)
                        ? nodeAtCaret(node.children()).orElse(node)
                        : node);
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        super.selectionChanged(event);
        if (!updating && event.getStructuredSelection().getFirstElement() instanceof Node node) {
            editor.ask(
                    text -> {
                        Map<String, OutlineItem> current = new HashMap<>();
                        Node.of(text.outline(), "", current);
                        return Optional.ofNullable(current.get(node.id())).map(OutlineItem::nameRegion);
                    },
                    found -> found.ifPresent(name -> editor.selectAndReveal(name.offset(), name.length())));
        }
    }

    private void parsed(ModelText text) {
        List<OutlineItem> outline = text.outline();
        if (!display.isDisposed()) {
            display.asyncExec(() -> show(outline));
        }
    }

    private void show(List<OutlineItem> outline) {
        if (isDisposed()) {
            return;
        }
        items = new HashMap<>();
        List<Node> next = Node.of(outline, "", items);
        if (!next.equals(nodes)) {
            nodes = next;
            quietly(() -> getTreeViewer().refresh(false));
        }
        caretMoved(caret);
    }

    private void quietly(Runnable update) {
        updating = true;
        try {
            update.run();
        } finally {
            updating = false;
        }
    }

    @Override
    public void dispose() {
        model.removeListener(listener);
        super.dispose();
    }

    private final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return nodes.toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            return ((Node) parent).children().toArray();
        }

        @Override
        public Object getParent(Object element) {
            return null;
        }

        @Override
        public boolean hasChildren(Object element) {
            return !((Node) element).children().isEmpty();
        }
    }

    private static final class Labels extends StyledCellLabelProvider {
        @Override
        public void update(ViewerCell cell) {
            Node node = (Node) cell.getElement();
            String kind = node.kind().equals(node.name()) ? "" : node.kind();
            StyledString label = new StyledString(node.name())
                    .append("  " + (node.detail().isEmpty() ? kind : node.detail()), StyledString.QUALIFIER_STYLER);
            cell.setText(label.getString());
            cell.setStyleRanges(label.getStyleRanges());
            cell.setImage(Icons.named(
                    switch (node.kind()) {
                        case "component", "type", "gate", "parameter", "crew" -> node.kind();
                        case "part" -> "component";
                        case "argument", "choice" -> "parameter";
                        case "initiator", "tree" -> "tree";
                        case "require", "minimise", "minimize", "maximise", "maximize" -> "target";
                        case "subsystem" -> "type";
                        case "system", "block", "import" -> "model";
                        case "ccf", "dependency" -> "cause";
                        default -> "detail";
                    }));
        }
    }
}
