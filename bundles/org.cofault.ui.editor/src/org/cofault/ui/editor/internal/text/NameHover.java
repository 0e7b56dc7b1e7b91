package org.cofault.ui.editor.internal.text;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.dsl.ide.services.Hover;
import org.cofault.dsl.ide.services.Lines;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.ui.editor.api.HoverExtras;
import org.cofault.ui.editor.internal.live.LiveDisplay;
import org.cofault.ui.editor.internal.parsing.LiveText;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;

/** Shows what a name stands for. */
public final class NameHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return LiveText.of(viewer.getDocument())
                .current()
                .flatMap(text -> text.wordAt(offset))
                .map(word -> new Region(word.offset(), word.length()))
                .orElse(null);
    }

    @Override
    public String getHoverInfo2(ITextViewer viewer, IRegion region) {
        if (viewer.getDocument() == null || region == null) {
            return null;
        }
        LiveText live = LiveText.of(viewer.getDocument());
        return live.current()
                .flatMap(text -> text.hover(region.getOffset())
                        .map(hover -> markup(hover, liveResult(viewer, text, region.getOffset()), live.location())))
                .orElse(null);
    }

    @Override
    @Deprecated
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> new DefaultInformationControl(parent, false);
    }

    /** A long line leaves no room for the result beside it. */
    private static String liveResult(ITextViewer viewer, ModelText text, int offset) {
        return text.declarationAt(offset)
                .filter(place -> place.file().equals(text.fileName()))
                .flatMap(place -> LiveDisplay.explanation(
                        viewer, new Lines(text.text()).line(place.region().offset())))
                .orElse("");
    }

    private static String markup(Hover hover, String liveResult, Optional<URI> location) {
        String extras = String.join(
                "\n", location.map(uri -> HoverExtras.about(uri, hover.name())).orElse(List.of()));
        return "<b>" + Markup.of(hover.title()) + "</b>"
                + (hover.description().isEmpty() ? "" : "<br>" + Markup.of(hover.description()))
                + Stream.of(String.join("\n", hover.details()), liveResult, extras)
                        .filter(paragraph -> !paragraph.isEmpty())
                        .map(paragraph -> "<br><br>" + Markup.of(paragraph))
                        .collect(Collectors.joining());
    }
}
