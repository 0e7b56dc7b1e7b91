package org.cofault.ui.editor.internal.views;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.dsl.ide.services.Lines;
import org.cofault.dsl.ide.services.Place;
import org.cofault.dsl.ide.services.Region;
import org.cofault.ui.editor.internal.ModelEditor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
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
        private final Place place;
        /** Null in another file. */
        private final Position position;

        private final StyledString label;

        Match(Place place, Lines lines, boolean own) {
            this.place = place;
            Region region = place.region();
            position = own ? new Position(region.offset(), region.length()) : null;
            int line = lines.line(region.offset());
            int start = Math.max(lines.offset(line, 0), region.offset() - CONTEXT_CHARACTERS);
            int end = Math.max(region.end(), lines.offset(line, lines.column(region.end()) + CONTEXT_CHARACTERS));
            String file = own ? "" : Path.of(place.file()).getFileName() + ":";
            label = new StyledString(file + (line + 1) + ": ", StyledString.QUALIFIER_STYLER)
                    .append(place.text().substring(start, region.offset()).stripLeading())
                    .append(place.text().substring(region.offset(), region.end()), StyledString.COUNTER_STYLER)
                    .append(place.text().substring(region.end(), end));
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
                open(match);
            }
        });
        clear();
    }

    /** Replaces the list. The places are those of one name, first in the editor's current text. */
    public void show(ModelEditor shown, List<Place> places) throws BadLocationException {
        clear();
        IDocument document = shown.document();
        editor = shown;
        source = shown.getAdapter(ITextViewer.class);
        source.addTextInputListener(closeListener);
        matches = new ArrayList<>();
        Map<String, Lines> files = new HashMap<>();
        for (Place place : places) {
            Match match = new Match(
                    place,
                    files.computeIfAbsent(place.file(), file -> new Lines(place.text())),
                    place.file().equals(places.get(0).file()));
            if (match.position != null) {
                document.addPosition(match.position);
            }
            matches.add(match);
        }
        table.setInput(matches);
        String name = document.get(
                places.get(0).region().offset(), places.get(0).region().length());
        String count = places.size() == 1 ? "1 place" : places.size() + " places";
        setContentDescription("'" + name + "' stands in " + count + " in "
                + (files.size() == 1 ? shown.getTitle() : files.size() + " files"));
    }

    private void open(Match match) {
        Position position = match.position;
        if (position == null) {
            editor.show(match.place);
            return;
        }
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
            matches.stream().filter(match -> match.position != null).forEach(match -> source.getDocument()
                    .removePosition(match.position));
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
