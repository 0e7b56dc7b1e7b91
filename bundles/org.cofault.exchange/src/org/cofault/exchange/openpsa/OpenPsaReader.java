package org.cofault.exchange.openpsa;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.cofault.model.io.Codes;
import org.cofault.model.io.DecodedText;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.IncludedFiles;
import org.cofault.model.validation.LastCheck;

/** Reads fault trees and event trees in the Open-PSA Model Exchange Format. */
public final class OpenPsaReader {
    private OpenPsaReader() {}

    /**
     * Parses and validates one model. After an error in an element or a name, the document has no model, or that of
     * the sequences which do not depend on it.
     *
     * @param texts by the file names to show in problems; the first names the document
     * @param top the name of the top event, or null for the event trees, or else the only gate that no gate uses
     * @param encoding that of included files, or null to detect it
     * @param settings the parameters that will be given other values
     * @param observer hears of each included file before it is looked for
     */
    public static ModelDocument read(
            Map<String, DecodedText> texts,
            String top,
            Charset encoding,
            Set<String> settings,
            Consumer<Path> observer) {
        List<String> files = List.copyOf(texts.keySet());
        Notes notes = new Notes(files);
        Includes includes = new Includes(encoding, observer, notes);
        List<Element> roots = new ArrayList<>();
        texts.forEach((file, text) -> {
            text.warning(file).ifPresent(notes::add);
            notes.attempt(() -> roots.add(root(file, text.text(), notes)));
        });
        notes.attempt(() -> roots.forEach(includes::expand));
        SystemModel model = notes.blocked() ? null : model(roots, top, settings, notes);
        if (model != null) {
            IncludedFiles.attach(model, includes.contents());
        }
        return new ModelDocument(files.get(0), model, notes.problems(), notes::locate);
    }

    private static Element root(String file, String text, Notes notes) {
        Element root = XmlParser.parse(file, text, notes);
        if (!root.is("opsa-mef")) {
            throw root.fault(Codes.UNKNOWN_FORMAT, "An Open-PSA file starts with <opsa-mef>, not " + root + ".");
        }
        return root;
    }

    private static SystemModel model(List<Element> roots, String top, Set<String> settings, Notes notes) {
        DefinitionIndex definitions = new DefinitionIndex(roots, top != null, notes);
        if (notes.blocked()) {
            return null;
        }
        try {
            if (!definitions.eventTreeLayer.isEmpty()) {
                return new EventTreeReader(definitions, roots.get(0), notes).read(settings);
            }
            ModelBuilder builder = new ModelBuilder(definitions, Set.of(), notes);
            SystemModel model = builder.build(definitions.top(top, roots.get(0)), roots.get(0));
            builder.requireSettable(settings);
            if (notes.blocked()) {
                return null;
            }
            LastCheck.validate(model).forEach(notes::add);
            return model;
        } catch (Fault fault) {
            notes.add(fault.problem());
            return null;
        }
    }
}
