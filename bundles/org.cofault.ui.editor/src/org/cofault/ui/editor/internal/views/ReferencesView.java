package org.cofault.ui.editor.internal.views;

import java.util.ArrayList;
import java.util.List;
import org.cofault.dsl.ide.services.Region;
import org.cofault.ui.editor.internal.ModelEditor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** Lists the places where a name stands, and keeps track of them while the text is edited. */
public final class ReferencesView extends ViewPart {
    public static final String ID = "org.cofault.ui.editor.references";
    private static final int CONTEXT_CHARACTERS = 80;

    private final ITextInputListener closeListener = new ITextInputListener() {
        @Override
        public void inputDocumentAboutToBeChanged(IDocument before, IDocument after) {
            clear();
        }

        @Override
        public void inputDocumentChanged(IDocument before, IDocument after) {}
    };
    private TableViewer table;
    private ModelEditor editor;
    private ITextViewer source;
    private List<Match> matches = List.of();

    private static final class Match {
        private final Position position;
        private final StyledString label;

        Match(IDocument document, Region region) throws BadLocationException {
            position = new Position(region.offset(), region.length());
            int number = document.getLineOfOffset(region.offset());
            IRegion line = document.getLineInformation(number);
            int end = region.offset() + region.length();
            int before = Math.min(region.offset() - line.getOffset(), CONTEXT_CHARACTERS);
            int after = Math.max(0, Math.min(line.getOffset() + line.getLength() - end, CONTEXT_CHARACTERS));
            label = new StyledString(number + 1 + ": ", StyledString.QUALIFIER_STYLER)
                    .append(document.get(region.offset() - before, before).stripLeading())
                    .append(document.get(region.offset(), region.length()), StyledString.COUNTER_STYLER)
                    .append(document.get(end, after));
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        table = new TableViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION);
        table.setContentProvider(ArrayContentProvider.getInstance());
        table.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                StyledString label = ((Match) cell.getElement()).label;
                cell.setText(label.getString());
                cell.setStyleRanges(label.getStyleRanges());
            }
        });
        table.addOpenListener(event -> {
            if (table.getStructuredSelection().getFirstElement() instanceof Match match) {
                open(match.position);
            }
        });
        clear();
    }

    /** Replaces the list. The regions are those of one name in the editor's current text. */
    public void show(ModelEditor shown, List<Region> regions) throws BadLocationException {
        clear();
        IDocument document = shown.document();
        editor = shown;
        source = shown.getAdapter(ITextViewer.class);
        source.addTextInputListener(closeListener);
        matches = new ArrayList<>();
        for (Region region : regions) {
            Match match = new Match(document, region);
            document.addPosition(match.position);
            matches.add(match);
        }
        table.setInput(matches);
        String name = document.get(regions.get(0).offset(), regions.get(0).length());
        String count = regions.size() == 1 ? "1 place" : regions.size() + " places";
        setContentDescription("'" + name + "' stands in " + count + " in " + shown.getTitle());
    }

    private void open(Position position) {
        getSite().getPage().activate(editor);
        if (position.isDeleted()) {
            editor.tell("This reference has been deleted.");
        } else {
            editor.selectAndReveal(position.getOffset(), position.getLength());
        }
    }

    private void clear() {
        forget();
        table.setInput(matches);
        setContentDescription("Choose Find References on a name in a model.");
    }

    private void forget() {
        if (source != null) {
            matches.forEach(match -> source.getDocument().removePosition(match.position));
            source.removeTextInputListener(closeListener);
        }
        source = null;
        editor = null;
        matches = List.of();
    }

    @Override
    public void setFocus() {
        table.getControl().setFocus();
    }

    @Override
    public void dispose() {
        forget();
        super.dispose();
    }
}
