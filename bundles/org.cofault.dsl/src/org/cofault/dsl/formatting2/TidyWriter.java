package org.cofault.dsl.formatting2;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cofault.dsl.formatting2.Anchor.Words;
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
        for (ISemanticRegion word : regions) {
            EObject statement = word.getSemanticElement();
            while (statement != null && !Anchor.isStatement(statement)) {
                statement = statement.eContainer();
            }
            words.add(word.getText(), word.getSemanticElement(), statement);
        }
        INode node = NodeModelUtils.getNode(model);
        CommentWeaver weaver = node == null ? null : new CommentWeaver(node.getRootNode(), words);
        List<Piece> pieces = weaver == null
                ? IntStream.range(0, words.size())
                        .mapToObj(i -> new Piece(words.get(i).text(), Piece.UNKNOWN))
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
}
