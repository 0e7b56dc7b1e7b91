package org.cofault.dsl.formatting2;

import com.google.inject.Inject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cofault.dsl.formatting2.Anchor.Words;
import org.cofault.model.mss.Aim;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.CalculationKind;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.Measured;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.formatting2.regionaccess.ISemanticRegion;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.serializer.impl.Serializer;

/** Writes a whole model: the words come from Xtext's serializer, the comments from the old text if there is one. */
public class TidyWriter {
    @Inject
    private Serializer serializer;

    /**
     * The text of a complete model that lies in one of Xtext's resources.
     *
     * @param keepLayout whether to tidy only where the model has changed
     */
    public String write(SystemModel model, boolean keepLayout) {
        Words words = new Words();
        List<ISemanticRegion> regions = new ArrayList<>();
        serializer
                .serializeToRegions(model)
                .regionForRootEObject()
                .getAllSemanticRegions()
                .forEach(regions::add);
        if (keepLayout) {
            ArgumentOrder.restore(regions);
        }
        for (int i = 0; i < regions.size(); i++) {
            ISemanticRegion word = regions.get(i);
            EObject statement = word.getSemanticElement();
            while (statement != null && !Anchor.isStatement(statement)) {
                statement = statement.eContainer();
            }
            EObject owner = word.getSemanticElement();
            boolean brackets = isNegativeBase(owner) && !isBracketed(regions, i);
            if (brackets && regions.get(i - 1).getSemanticElement() != owner) {
                words.add("(", Role.GROUPING, owner, statement);
            }
            words.add(spelling(word), Role.of(word), owner, statement);
            if (brackets && regions.get(i + 1).getSemanticElement() != owner) {
                words.add(")", Role.KEYWORD, owner, statement);
            }
        }
        INode node = NodeModelUtils.getNode(model);
        CommentWeaver weaver = node == null ? null : new CommentWeaver(node.getRootNode(), words);
        List<Piece> pieces = weaver == null
                ? IntStream.range(0, words.size())
                        .mapToObj(
                                i -> new Piece(words.get(i).text(), words.get(i).role(), Piece.UNKNOWN))
                        .toList()
                : weaver.pieces();
        String lineEnd = Layout.lineEnd(node == null ? "" : node.getRootNode().getText());
        List<String> spaces = new ArrayList<>(new Layout(pieces, lineEnd).spaces());
        spaces.add(lineEnd);
        if (keepLayout && weaver != null) {
            weaver.oldSpaces().restore(pieces, spaces);
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < pieces.size(); i++) {
            text.append(spaces.get(i)).append(pieces.get(i).text());
        }
        return text.append(spaces.get(pieces.size())).toString();
    }

    /** An aim has two spellings, and keeps the one of the old text. */
    private static String spelling(ISemanticRegion word) {
        return word.getSemanticElement() instanceof Aim aim
                        && Role.of(word) == Role.KEYWORD
                        && NodeModelUtils.findNodesForFeature(aim, MssPackage.Literals.AIM__KIND).stream()
                                .anyMatch(old -> old.getText().endsWith("ize"))
                ? word.getText().replace("ise", "ize")
                : word.getText();
    }

    /** The grammar takes a negative number for one word, but its sign would be read as that of the whole power. */
    private static boolean isNegativeBase(EObject element) {
        BigDecimal value = element instanceof Literal literal
                ? literal.getValue()
                : element instanceof Measured measured ? measured.getValue() : null;
        return value != null
                && value.signum() < 0
                && element.eContainer() instanceof Calculation power
                && power.getKind() == CalculationKind.POW
                && power.getOperands().get(0) == element;
    }

    private static boolean isBracketed(List<ISemanticRegion> words, int inBase) {
        int power = inBase;
        while (Role.of(words.get(power)) != Role.OPERATOR) {
            power++;
        }
        return words.get(power - 1).getText().equals(")");
    }
}
