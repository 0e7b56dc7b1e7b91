package org.cofault.dsl.formatting2;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.cofault.model.mss.Law;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.formatting2.regionaccess.ISemanticRegion;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Puts the named arguments of laws back into the order of the old text. The serializer has an order of its own. */
final class ArgumentOrder {
    private ArgumentOrder() {}

    static void restore(List<ISemanticRegion> words) {
        for (int i = 0; i < words.size(); i++) {
            if (words.get(i).getSemanticElement() instanceof Law law
                    && words.get(i).getText().equals("(")
                    && isOfLaw(words.get(i).getGrammarElement())
                    && NodeModelUtils.getNode(law) != null) {
                int close = i;
                while (!words.get(close).getText().equals(")")
                        || !isOfLaw(words.get(close).getGrammarElement())) {
                    close++;
                }
                int end = close;
                while (end < words.size()
                        && EcoreUtil.isAncestor(law, words.get(end).getSemanticElement())) {
                    end++;
                }
                List<String> order = oldKeys(law);
                sort(words.subList(i + 1, close), order);
                // The level and the dormancy follow the bracket.
                sort(words.subList(close + 1, end), order);
            }
        }
    }

    /** Each argument runs from its key to the next comma or key. */
    private static void sort(List<ISemanticRegion> words, List<String> order) {
        List<List<ISemanticRegion>> arguments = new ArrayList<>();
        Deque<ISemanticRegion> commas = new ArrayDeque<>();
        for (ISemanticRegion word : words) {
            boolean ofLaw = isOfLaw(word.getGrammarElement());
            if (ofLaw && word.getText().equals(",")) {
                commas.add(word);
            } else if (ofLaw && !word.getText().equals("=")) {
                arguments.add(new ArrayList<>(List.of(word)));
            } else {
                arguments.get(arguments.size() - 1).add(word);
            }
        }
        arguments.sort(Comparator.comparingInt(argument -> rank(argument.get(0).getText(), order)));
        int position = 0;
        for (List<ISemanticRegion> argument : arguments) {
            for (ISemanticRegion word : argument) {
                words.set(position++, word);
            }
            if (!commas.isEmpty()) {
                words.set(position++, commas.remove());
            }
        }
    }

    private static int rank(String key, List<String> order) {
        return order.contains(key) ? order.indexOf(key) : order.size();
    }

    private static List<String> oldKeys(Law law) {
        List<String> keys = new ArrayList<>();
        for (ILeafNode leaf : NodeModelUtils.findActualNodeFor(law).getLeafNodes()) {
            if (isOfLaw(leaf.getGrammarElement())) {
                keys.add(leaf.getText());
            }
        }
        return keys;
    }

    /** Whether it is a word of the law itself, and not of a formula in it. */
    private static boolean isOfLaw(EObject syntax) {
        return syntax instanceof Keyword
                && GrammarUtil.containingRule(syntax).getName().endsWith("Law");
    }
}
