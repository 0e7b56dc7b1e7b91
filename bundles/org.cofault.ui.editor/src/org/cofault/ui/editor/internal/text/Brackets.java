package org.cofault.ui.editor.internal.text;

import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Pairs the brackets of the language. */
public final class Brackets extends DefaultCharacterPairMatcher {
    public Brackets() {
        super("(){}[]".toCharArray(), Partitions.ID, true);
    }
}
