package org.cofault.exchange;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.cofault.dsl.MssText;
import org.cofault.exchange.common.ChoiceNodes;
import org.cofault.model.imports.ImportedFile;
import org.cofault.model.io.TextFiles;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Writes a model with other values for its choices. */
public final class ChosenValues {
    private ChosenValues() {}

    /**
     * Writes the text of the model in UTF-8, with its comments and layout. Only the values change, and the paths of
     * imports if the file is in another folder. The file is replaced in one step, or stays as it was.
     *
     * @param model as it was read from {@code .mss} text
     * @param values by name; those that name no choice are left out
     * @throws IOException with a message for the user
     */
    public static void write(SystemModel model, Map<String, BigDecimal> values, Path file) throws IOException {
        ICompositeNode root = NodeModelUtils.getNode(model);
        if (root == null) {
            throw new IOException("Choices can only be written into .mss text. Convert the model first.");
        }
        Map<INode, String> edits = ChoiceNodes.edits(model, values);
        for (EObject imported : ImportedFile.namers(model)) {
            String path = Imports.pathFrom(file, imported);
            if (!path.equals(ImportedFile.path(imported))) {
                edits.put(node(imported, ImportedFile.pathFeature(imported)), '"' + path.replace("\"", "\\\"") + '"');
            }
        }
        StringBuilder text = new StringBuilder(root.getRootNode().getText());
        edits.forEach((node, written) -> text.replace(node.getOffset(), node.getEndOffset(), written));
        Imports.requireSame(
                model, MssText.parse(file.toString(), text.toString()).model());
        TextFiles.writeAtomically(file, text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static INode node(EObject owner, EStructuralFeature feature) {
        return NodeModelUtils.findNodesForFeature(owner, feature).get(0);
    }
}
