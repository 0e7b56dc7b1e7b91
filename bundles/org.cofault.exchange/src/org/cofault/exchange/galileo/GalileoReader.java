package org.cofault.exchange.galileo;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import org.cofault.model.io.Codes;
import org.cofault.model.io.LineIndex;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.validation.LastCheck;

/** Reads dynamic fault trees in the Galileo format, with the meaning that Storm or DFTCalc gives them. */
public final class GalileoReader {
    private GalileoReader() {}

    /**
     * Parses and validates. After an error in a statement or a name, the document has no model.
     *
     * @param file the name to show in problems, which also names the system
     */
    public static ModelDocument read(String file, String text, boolean asDftCalc, Map<String, BigDecimal> values) {
        Notes notes = new Notes(new LineIndex(file, text));
        SystemModel model = model(systemName(file), text, asDftCalc, new Params(values), notes);
        ModelDocument document = notes.blocked()
                ? ModelDocument.of(file, null, List.of(), notes::locate)
                : ModelDocument.of(file, model, LastCheck.validate(model), notes::locate);
        return document.with(notes.problems());
    }

    private static SystemModel model(String name, String text, boolean asDftCalc, Params params, Notes notes) {
        try {
            List<List<Token>> statements = new Lexer(text).statements();
            if (statements.isEmpty()) {
                throw new Fault(Codes.EMPTY_FILE, "The file holds no model.", 0);
            }
            Tree tree = new Tree(statements, asDftCalc, params, notes);
            return notes.blocked() ? null : new ModelBuilder(tree, notes).build(name);
        } catch (Fault fault) {
            notes.error(fault);
            return null;
        }
    }

    private static String systemName(String file) {
        String stem = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1)
                .replaceFirst("\\.[^.]*$", "");
        String name = Normalizer.normalize(stem, Normalizer.Form.NFC).replaceAll("[^\\p{L}\\p{N}]+", "_");
        return name.isEmpty() ? "System" : name;
    }
}
