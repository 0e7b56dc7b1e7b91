package org.cofault.ui.editor.internal.text;

import org.cofault.dsl.ide.services.Place;
import org.cofault.dsl.ide.services.Region;
import org.cofault.ui.editor.internal.ModelEditor;
import org.cofault.ui.editor.internal.parsing.LiveText;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;

/** Makes a name a link to its declaration. */
public final class DeclarationLinks extends AbstractHyperlinkDetector {
    private record Link(ModelEditor editor, Region word, Place declaration) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new org.eclipse.jface.text.Region(word.offset(), word.length());
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            editor.show(declaration);
        }
    }

    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean canShowMultiple) {
        if (!(getAdapter(ITextEditor.class) instanceof ModelEditor editor)) {
            return null;
        }
        int offset = region.getOffset();
        return LiveText.of(viewer.getDocument())
                .current()
                .flatMap(text -> text.declarationAt(offset)
                        .map(declaration -> new Link(
                                editor,
                                text.wordAt(offset)
                                        .or(() -> text.importPathAt(offset))
                                        .orElseThrow(),
                                declaration)))
                .map(link -> new IHyperlink[] {link})
                .orElse(null);
    }
}
