package org.cofault.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cofault.exchange.openpsa.OpenPsaReader;
import org.cofault.exchange.openpsa.OpenPsaWriter;
import org.cofault.model.io.DecodedText;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;
import org.cofault.model.mss.SystemModel;

/** Fault trees and event trees in the Open-PSA Model Exchange Format. */
final class OpenPsaFormat implements ModelFormat {
    @Override
    public String extension() {
        return ".xml";
    }

    @Override
    public ModelDocument read(String file, byte[] content, ReadOptions options) throws UnreadableFileException {
        options.further().forEach(options.observer());
        Map<String, DecodedText> texts = new LinkedHashMap<>();
        texts.put(file, TextFiles.decodeXml(content, options.encoding()));
        for (Path further : options.further()) {
            try {
                texts.putIfAbsent(
                        further.toString(), TextFiles.decodeXml(TextFiles.readBytes(further), options.encoding()));
            } catch (UnreadableFileException e) {
                return ModelDocument.unreadable(e.problem(further.toString()));
            }
        }
        return OpenPsaReader.read(
                texts, options.top(), options.encoding(), options.values().keySet(), options.observer());
    }

    @Override
    public byte[] write(SystemModel model, Path target) throws IOException {
        return OpenPsaWriter.write(ModelFormat.soundInstance(model, "Open-PSA")).getBytes(StandardCharsets.UTF_8);
    }
}
