package org.cofault.dsl.formatting2;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.Link;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.State;
import org.cofault.model.mss.Transition;
import org.eclipse.emf.ecore.EObject;

/**
 * Names a word in a way that holds before and after a change to the model.
 *
 * @param owner the element that the word belongs to
 * @param mark the text of a punctuation mark; empty for any other word, since names and values change
 * @param ordinal how many like words of the owner precede it
 */
record Anchor(EObject owner, String mark, int ordinal) {
    private static final Set<String> MARKS = Set.of(",", "(", ")", "{", "}", "[", "]", ":", "=");

    /** A word with its anchor, and the innermost statement that holds it or else null. */
    record Anchored(String text, Role role, Anchor anchor, EObject statement) {}

    /** Whether the element is written on lines of its own. */
    static boolean isStatement(EObject element) {
        return element instanceof Declaration
                || element instanceof State
                || element instanceof Transition
                || element instanceof Row
                || element instanceof Link;
    }

    /** Collects the words of a text from left to right. */
    static final class Words {
        private final List<Anchored> all = new ArrayList<>();
        private final Map<Anchor, Integer> counts = new HashMap<>();
        private final Map<EObject, Integer> firsts = new HashMap<>();
        private final Map<EObject, Integer> lasts = new HashMap<>();

        void add(String text, Role role, EObject owner, EObject statement) {
            String mark = MARKS.contains(text) ? text : "";
            int ordinal = counts.merge(new Anchor(owner, mark, 0), 1, Integer::sum) - 1;
            firsts.putIfAbsent(statement, all.size());
            lasts.put(statement, all.size());
            all.add(new Anchored(text, role, new Anchor(owner, mark, ordinal), statement));
        }

        int size() {
            return all.size();
        }

        Anchored get(int index) {
            return all.get(index);
        }

        boolean startsStatement(int index) {
            return get(index).statement != null && firsts.get(get(index).statement) == index;
        }

        boolean endsStatement(int index) {
            return get(index).statement != null && lasts.get(get(index).statement) == index;
        }

        /** The position of the statement's first word; null if it is not in the text. */
        Integer first(EObject statement) {
            return statement == null ? null : firsts.get(statement);
        }

        /** The position of the statement's last word; null if it is not in the text. */
        Integer last(EObject statement) {
            return statement == null ? null : lasts.get(statement);
        }
    }
}
