package org.cofault.dsl.ide.live;

import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.NamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * A result to show beside a declaration.
 *
 * @param anchor where the declaration's {@code word} starts
 * @param word its name as written, or its keyword if it has none
 * @param label a few words with the number
 * @param detail whole sentences, and a line for each instance
 * @param stale whether it was found for another version of the model
 */
public record Hint(Topic topic, int anchor, String word, String label, String detail, Tone tone, boolean stale) {
    /** The hints of one topic are computed together, in this order. */
    public enum Topic {
        PARAMETERS("values of parameters"),
        TOP("answer"),
        PARTS("probabilities of blocks"),
        REQUIREMENTS("margins"),
        SEQUENCES("frequencies");

        private final String title;

        Topic(String title) {
            this.title = title;
        }

        String title() {
            return title;
        }
    }

    /** How to colour a hint. */
    public enum Tone {
        RESULT,
        /** A requirement that is not met or undecided, or word that there is no result. */
        CAUTION
    }

    /** Beside the name of an element that has text. */
    static Hint beside(EObject written, Topic topic, String label, String detail, Tone tone) {
        INode name = written instanceof NamedElement
                ? NodeModelUtils.findNodesForFeature(written, MssPackage.Literals.NAMED_ELEMENT__NAME)
                        .get(0)
                : null;
        return name == null
                ? new Hint(topic, NodeModelUtils.getNode(written).getOffset(), "top", label, detail, tone, false)
                : new Hint(topic, name.getOffset(), NodeModelUtils.getTokenText(name), label, detail, tone, false);
    }

    Hint staleAt(int offset) {
        return new Hint(topic, offset, word, label, detail, tone, true);
    }
}
