package org.cofault.dsl.formatting2;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.dsl.formatting2.Anchor.Words;
import org.cofault.model.mss.Declaration;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Carries the comments and line breaks of a text over to the words of its changed model. A comment above or beside a
 * statement moves with it and goes when it is deleted; a heading, set off by a blank line, stays. Xtext's own
 * serializer loses, repeats or misplaces comments next to a change.
 */
final class CommentWeaver {
    private static final int BLANK_LINE = 2;

    private final Words old = new Words();

    /** For each old word, the comments before it and then the word; at the end, the last comments alone. */
    private final List<List<Piece>> gaps = new ArrayList<>();

    private final OldSpaces spaces = new OldSpaces();
    private final Map<Anchor, Piece> oldWords = new HashMap<>();
    private final Words now;
    private final Map<Anchor, Integer> positions = new HashMap<>();
    private final Map<Integer, List<Piece>> before = new HashMap<>();
    private final Map<Integer, List<Piece>> after = new HashMap<>();
    private final Map<Integer, Integer> breaks = new HashMap<>();
    private final List<Piece> headings = new ArrayList<>();

    CommentWeaver(INode oldText, Words now) {
        this.now = now;
        for (int i = 0; i < now.size(); i++) {
            positions.put(now.get(i).anchor(), i);
        }
        read(oldText);
        for (int i = 0; i < gaps.size(); i++) {
            List<Piece> gap = gaps.get(i);
            int trailing = i == 0 ? 0 : trailing(gap);
            if (trailing > 0) {
                placeAfter(i - 1, gap.subList(0, trailing));
            }
            if (i < old.size()) {
                placeBefore(
                        i,
                        gap.subList(trailing, gap.size() - 1),
                        gap.get(gap.size() - 1).breaks());
            } else {
                headings.addAll(gap.subList(trailing, gap.size()));
            }
        }
    }

    /** The new words with the old comments among them. */
    List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        List<Piece> waiting = new ArrayList<>();
        for (int i = 0; i < now.size(); i++) {
            pieces.addAll(before.getOrDefault(i, List.of()));
            String text = now.get(i).text();
            Piece former = oldWords.get(now.get(i).anchor());
            int origin = former != null && former.text().equals(text) ? former.origin() : Piece.UNKNOWN;
            pieces.add(new Piece(text, now.get(i).role(), breaks.getOrDefault(i, Piece.UNKNOWN), origin));
            waiting.addAll(after.getOrDefault(i, List.of()));
            if (i + 1 == now.size() || !now.get(i + 1).text().equals(",")) {
                pieces.addAll(waiting);
                waiting.clear();
            }
        }
        pieces.addAll(headings);
        return pieces;
    }

    OldSpaces oldSpaces() {
        return spaces;
    }

    private void read(INode text) {
        List<Piece> gap = new ArrayList<>();
        StringBuilder space = new StringBuilder();
        for (ILeafNode leaf : text.getLeafNodes()) {
            String whole = leaf.getText();
            String content = leaf.isHidden() && !whole.startsWith("/") ? "" : whole.stripTrailing();
            if (!content.isEmpty()) {
                gap.add(new Piece(content, Role.OTHER, Piece.breaksIn(space), spaces.add(space.toString(), content)));
                space.setLength(0);
            }
            space.append(whole, content.length(), whole.length());
            if (!leaf.isHidden()) {
                old.add(content, Role.OTHER, NodeModelUtils.findActualSemanticObjectFor(leaf), statement(leaf));
                oldWords.put(old.get(old.size() - 1).anchor(), gap.get(gap.size() - 1));
                gaps.add(gap);
                gap = new ArrayList<>();
            }
        }
        gaps.add(gap);
        spaces.add(space.toString(), "");
    }

    /** By the nodes, since the model may have been rearranged. */
    private static EObject statement(INode leaf) {
        for (INode node = leaf; node != null; node = node.getParent()) {
            if (node.hasDirectSemanticElement() && Anchor.isStatement(node.getSemanticElement())) {
                return node.getSemanticElement();
            }
        }
        return null;
    }

    /** How many of the comments end the line of the previous word. */
    private static int trailing(List<Piece> gap) {
        int count = 0;
        while (count < gap.size() && gap.get(count).breaks() == 0) {
            if (!gap.get(count++).isComment()) {
                return 0;
            }
        }
        return count;
    }

    private void placeAfter(int index, List<Piece> comments) {
        // A comment after a comma is about the item before it.
        int word = old.get(index).text().equals(",") ? index - 1 : index;
        Integer position =
                old.endsStatement(word) ? null : positions.get(old.get(word).anchor());
        add(after, position == null ? now.last(old.get(word).statement()) : position, comments, word);
    }

    private void placeBefore(int index, List<Piece> comments, int wordBreaks) {
        EObject statement = old.get(index).statement();
        boolean starts = old.startsStatement(index);
        Integer position =
                starts ? now.first(statement) : positions.get(old.get(index).anchor());
        if (position != null) {
            List<Piece> lead = new ArrayList<>(comments);
            lead.add(new Piece("", Role.OTHER, wordBreaks));
            if (starts && !headings.isEmpty()) {
                lead.set(
                        0,
                        new Piece(
                                lead.get(0).text(),
                                Role.OTHER,
                                BLANK_LINE,
                                lead.get(0).origin()));
                lead.addAll(0, headings);
                headings.clear();
            }
            breaks.put(position, lead.remove(lead.size() - 1).breaks());
            add(before, position, lead, index);
        } else if (!starts) {
            add(after, now.last(statement), comments, index);
        } else if (statement instanceof Declaration) {
            int end = comments.size();
            for (int following = wordBreaks;
                    end > 0 && following < BLANK_LINE;
                    following = comments.get(end).breaks()) {
                end--;
            }
            headings.addAll(comments.subList(0, end));
        }
    }

    private void add(Map<Integer, List<Piece>> side, Integer position, List<Piece> comments, int oldWord) {
        if (position == null && old.get(oldWord).statement() == null) {
            headings.addAll(comments);
        } else if (position != null && !comments.isEmpty()) {
            side.computeIfAbsent(position, key -> new ArrayList<>()).addAll(comments);
        }
    }
}
