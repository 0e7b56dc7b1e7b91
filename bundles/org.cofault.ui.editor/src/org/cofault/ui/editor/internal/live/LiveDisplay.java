package org.cofault.ui.editor.internal.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.cofault.dsl.ide.live.Allowance;
import org.cofault.dsl.ide.live.HintLine;
import org.cofault.dsl.ide.live.LiveResults;
import org.cofault.ui.editor.internal.parsing.LiveText;
import org.cofault.ui.editor.internal.parsing.LiveText.Parse;
import org.eclipse.core.runtime.preferences.IEclipsePreferences.IPreferenceChangeListener;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;

/** Shows the live results of one editor as code minings. */
public final class LiveDisplay implements IDocumentListener {
    /** The platform takes a time for its minings that grows with the square of their number. */
    private static final int LINES_AROUND_VIEW = 150;

    /** Results that come sooner replace the old ones without a flicker of grey. */
    private static final int GREYING_MILLIS = 250;

    private static final Map<ITextViewer, LiveDisplay> ALL = new ConcurrentHashMap<>();

    private final Display display = Display.getCurrent();
    private final AtomicBoolean showing = new AtomicBoolean();
    private final IPreferenceChangeListener settingListener = event -> settingChanged();
    private final Runnable greying = this::grey;
    private final Consumer<Parse> follower = this::parsed;
    private final IPropertyChangeListener themeListener = event -> {
        if (event.getProperty().startsWith(Caption.COLOURS)) {
            redraw();
        }
    };

    private volatile LiveResults results = new LiveResults(Allowance.USUAL, this::showSoon);
    private volatile IDocument document;
    private volatile List<Caption> captions = List.of();
    private volatile long edits;

    private int firstLine;
    private int lastLine = LINES_AROUND_VIEW;
    private SourceViewer viewer;
    private int rightEdge;

    /** Once the editor has its widgets. */
    public void install(SourceViewer own) {
        viewer = own;
        ALL.put(own, this);
        StyledText widget = own.getTextWidget();
        widget.addListener(SWT.MouseMove, event -> explain(widget, event.x, event.y));
        // Scrolling, folding and resizing all end in painting.
        widget.addListener(SWT.Paint, event -> viewChanged());
        LiveSetting.node().addPreferenceChangeListener(settingListener);
        JFaceResources.getColorRegistry().addListener(themeListener);
        showSoon();
    }

    /** The results on a line of the viewer's text, in full. Any thread may ask. */
    public static Optional<String> explanation(ITextViewer viewer, int line) {
        return Optional.ofNullable(ALL.get(viewer)).stream()
                .flatMap(own -> own.results.linesOf(viewer.getDocument().get()).stream())
                .filter(hint -> hint.line() == line)
                .findFirst()
                .map(LiveDisplay::explanation);
    }

    /** The document may be null. */
    public void follow(IDocument next) {
        if (document != null) {
            document.removeDocumentListener(this);
            LiveText.of(document).removeListener(follower);
        }
        forget();
        document = next;
        if (next != null) {
            next.addDocumentListener(this);
            LiveText.of(next).addListener(follower);
        }
    }

    public void dispose() {
        follow(null);
        ALL.values().remove(this);
        LiveSetting.node().removePreferenceChangeListener(settingListener);
        JFaceResources.getColorRegistry().removeListener(themeListener);
    }

    /** What stands in and around the view, in the order of the text. */
    public List<HintLine> shown() {
        return captions.stream().map(Caption::hint).toList();
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        results.cancel();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        boolean anyFresh = showsFresh();
        edits++;
        results.edited(event.getDocument()::get);
        if (anyFresh) {
            display.asyncExec(() -> display.timerExec(GREYING_MILLIS, greying));
        }
    }

    /** The platform asks from another thread too, soon after each edit. Its answer must not overtake a newer one. */
    CompletableFuture<List<? extends ICodeMining>> minings(ICodeMiningProvider provider) {
        return CompletableFuture.supplyAsync(() -> renew(provider), work -> {
            if (Display.getCurrent() != null) {
                work.run();
            } else if (!display.isDisposed()) {
                display.asyncExec(work);
            }
        });
    }

    private List<Caption> renew(ICodeMiningProvider provider) {

        IDocument text = document;
        long version = edits;
        List<Caption> made = new ArrayList<>();

        try {
            for (HintLine hint : text == null || widget() == null || !LiveSetting.isOn()
                    ? List.<HintLine>of()
                    : results.linesOf(text.get())) {
                if (firstLine <= hint.line() && hint.line() <= lastLine) {
                    int delimiter = text.getLineOffset(hint.line()) + text.getLineLength(hint.line()) - hint.end();
                    made.add(new Caption(
                            hint, new Position(hint.end(), Math.max(0, delimiter)), () -> edits != version, provider));
                }
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("A result lies outside the text.", e);
        }
        captions = made;
        return made;
    }

    private void parsed(Parse parse) {
        if (LiveSetting.isOn() && parse.document() == document && parse.isCurrent()) {
            results.follow(parse.text());
            // Without an edit, it is an import that has changed.
            if (showsFresh()) {
                showSoon();
            }
        }
    }

    private boolean showsFresh() {
        return !captions.stream().allMatch(caption -> caption.hint().stale());
    }

    private void grey() {
        if (captions.stream().anyMatch(caption -> caption.hint().stale())) {
            redraw();
        }
    }

    private void settingChanged() {
        forget();
        IDocument text = document;
        if (text != null && LiveSetting.isOn()) {
            LiveText.of(text).ask(parse -> parse, this::parsed);
        }
        showSoon();
    }

    private void forget() {
        results.cancel();
        results = new LiveResults(Allowance.USUAL, this::showSoon);
    }

    private void showSoon() {
        if (!showing.getAndSet(true) && !display.isDisposed()) {
            display.asyncExec(() -> {
                showing.set(false);
                if (widget() != null) {
                    viewer.updateCodeMinings();
                    // The platform repaints only the end of a line, where a caption starts.
                    redraw();
                }
            });
        }
    }

    private void viewChanged() {
        int edge = widget().getHorizontalPixel() + widget().getClientArea().width;
        int top = viewer.getTopIndex();
        int bottom = viewer.getBottomIndex();
        if (edge != rightEdge || top < firstLine || bottom >= lastLine) {
            rightEdge = edge;
            firstLine = top - LINES_AROUND_VIEW;
            lastLine = bottom + LINES_AROUND_VIEW;
            showSoon();
        }
    }

    private void explain(StyledText widget, int x, int y) {
        String detail = captions.stream()
                .filter(caption -> caption.covers(widget, x, y))
                .findFirst()
                .map(caption -> explanation(caption.hint()))
                .map(text -> text.replace("&", "&&"))
                .orElse(null);
        if (!Objects.equals(detail, widget.getToolTipText())) {
            widget.setToolTipText(detail);
        }
    }

    private static String explanation(HintLine hint) {
        return (hint.stale() ? "Out of date: " : "") + hint.label() + "\n" + hint.detail();
    }

    private void redraw() {
        if (Display.getCurrent() != null && widget() != null) {
            widget().redraw();
        }
    }

    private StyledText widget() {
        StyledText widget = viewer == null ? null : viewer.getTextWidget();
        return widget == null || widget.isDisposed() ? null : widget;
    }
}
