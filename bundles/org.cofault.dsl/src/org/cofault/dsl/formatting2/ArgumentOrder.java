package org.cofault.dsl.formatting2;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cofault.model.mss.Law;
import org.eclipse.xtext.formatting2.regionaccess.ISemanticRegion;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Puts the named arguments of laws back into the order of the old text. The serializer has an order of its own. */
final class ArgumentOrder {
    /** A name, the equals sign, a value, and a comma or the closing bracket. */
    private static final int ARGUMENT_WORDS = 4;

    private ArgumentOrder() {}

    static void restore(List<ISemanticRegion> words) {
        for (int i = 0; i < words.size(); i++) {
            if (words.get(i).getSemanticElement() instanceof Law law
                    && words.get(i).getText().equals("(")
                    && NodeModelUtils.getNode(law) != null) {
                restore(words, i + 1, oldKeys(law));
            }
        }
    }

    private static void restore(List<ISemanticRegion> words, int start, List<String> order) {
        int end = start + ARGUMENT_WORDS;
        while (!words.get(end - 1).getText().equals(")")) {
            end += ARGUMENT_WORDS;
        }
        for (int one = start; one < end; one += ARGUMENT_WORDS) {
            for (int other = one + ARGUMENT_WORDS; other < end; other += ARGUMENT_WORDS) {
                swapIfReversed(words, one, other, ARGUMENT_WORDS - 1, order);
            }
        }
        // The level and the dormancy follow the bracket, as two words each.
        if (end + 3 < words.size()
                && words.get(end).getText().equals("level")
                && words.get(end + 2).getText().equals("dormancy")) {
            swapIfReversed(words, end, end + 2, 2, order);
        }
    }

    private static void swapIfReversed(
            List<ISemanticRegion> words, int one, int other, int length, List<String> order) {
        if (rank(words.get(other), order) < rank(words.get(one), order)) {
            for (int i = 0; i < length; i++) {
                Collections.swap(words, one + i, other + i);
            }
        }
    }

    private static int rank(ISemanticRegion key, List<String> order) {
        return order.contains(key.getText()) ? order.indexOf(key.getText()) : order.size();
    }

    private static List<String> oldKeys(Law law) {
        List<String> keys = new ArrayList<>();
        String previous = "";
        for (ILeafNode leaf : NodeModelUtils.findActualNodeFor(law).getLeafNodes()) {
            if (!leaf.isHidden()) {
                String word = leaf.getText();
                if (word.equals("=") || word.equals("level") || word.equals("dormancy")) {
                    keys.add(word.equals("=") ? previous : word);
                }
                previous = word;
            }
        }
        return keys;
    }
}
