package org.cofault.dsl.formatting2;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.IComment;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegion;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegionPart;
import org.eclipse.xtext.formatting2.regionaccess.ISemanticRegion;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.ITextReplacement;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.XtextResource;

/**
 * One statement to a line, two spaces inside braces, and long lists wrapped. Comments, breaks in lists and grouping by
 * blank lines stay. A text with syntax errors is left alone.
 */
public class MssFormatter implements IFormatter2 {
    /** The words of a text, not grouped by element. Xtext's grouping fails on a formula after a law's bracket. */
    @SuppressWarnings("restriction")
    public static ITextRegionAccess wordsOf(XtextResource resource) {
        return new org.eclipse.xtext.formatting2.regionaccess.internal.NodeModelBasedRegionAccessBuilder() {
            @Override
            protected boolean isEObjectRoot(INode node) {
                return node.getParent() == null;
            }
        }.withResource(resource).create();
    }

    @Override
    public List<ITextReplacement> format(FormatterRequest request) {
        ITextRegionAccess access = request.getTextRegionAccess();
        if (access.hasSyntaxError()) {
            return List.of();
        }
        List<Piece> pieces = new ArrayList<>();
        List<Gap> gaps = new ArrayList<>();
        IHiddenRegion region = access.regionForRootEObject().getPreviousHiddenRegion();
        for (; region != null; region = next(region)) {
            int first = pieces.size();
            addPieces(region, pieces);
            gaps.add(new Gap(region, first, pieces.size()));
        }
        String lineEnd = Layout.lineEnd(access.regionForDocument().getText());
        List<String> spaces = new Layout(pieces, lineEnd).spaces();
        List<ITextReplacement> replacements = new ArrayList<>();
        for (Gap gap : gaps) {
            StringBuilder text = new StringBuilder();
            for (int i = gap.first; i < gap.end; i++) {
                text.append(spaces.get(i))
                        .append(pieces.get(i).isComment() ? pieces.get(i).text() : "");
            }
            text.append(gap.region.getNextSemanticRegion() == null ? lineEnd : "");
            if (isWanted(gap.region, request) && !gap.region.getText().contentEquals(text)) {
                replacements.add(gap.region.replaceWith(text.toString()));
            }
        }
        return replacements;
    }

    private static IHiddenRegion next(IHiddenRegion region) {
        ISemanticRegion word = region.getNextSemanticRegion();
        return word == null ? null : word.getNextHiddenRegion();
    }

    /** Adds the comments in the region and the word after it. */
    private static void addPieces(IHiddenRegion region, List<Piece> pieces) {
        StringBuilder space = new StringBuilder();
        for (IHiddenRegionPart part : region.getParts()) {
            String text = part.getText();
            String comment = part instanceof IComment ? text.stripTrailing() : "";
            if (!comment.isEmpty()) {
                pieces.add(new Piece(comment, Role.OTHER, Piece.breaksIn(space)));
                space.setLength(0);
            }
            space.append(text, comment.length(), text.length());
        }
        ISemanticRegion word = region.getNextSemanticRegion();
        if (word != null) {
            pieces.add(new Piece(
                    word.getText(), Role.of(word), region.isUndefined() ? Piece.UNKNOWN : Piece.breaksIn(space)));
        }
    }

    private static boolean isWanted(IHiddenRegion region, FormatterRequest request) {
        if (request.isFormatUndefinedHiddenRegionsOnly() && !region.isUndefined()) {
            return false;
        }
        return request.getRegions().isEmpty()
                || request.getRegions().stream().anyMatch(wanted -> wanted.contains(region));
    }

    /** The text between two words, and the range of pieces whose spaces lie in it. */
    private record Gap(IHiddenRegion region, int first, int end) {}
}
