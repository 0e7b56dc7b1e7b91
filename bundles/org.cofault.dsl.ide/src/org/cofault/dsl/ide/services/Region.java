package org.cofault.dsl.ide.services;

import org.eclipse.xtext.nodemodel.INode;

/** A stretch of text, in UTF-16 units from its start. */
public record Region(int offset, int length) {
    static Region between(int start, int end) {
        return new Region(start, end - start);
    }

    static Region of(INode node) {
        return new Region(node.getOffset(), node.getLength());
    }

    public int end() {
        return offset + length;
    }

    /** Whether a caret at this place is inside the region or at one of its ends. */
    public boolean touches(int caret) {
        return offset <= caret && caret <= end();
    }
}
