package org.cofault.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.cofault.dsl.MssText;
import org.cofault.model.imports.ImportedFile;
import org.cofault.model.io.DecodedText;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.ecore.EObject;

/** Cofault's own language. */
final class MssFormat implements ModelFormat {
    @Override
    public String extension() {
        return ".mss";
    }

    @Override
    public ModelDocument read(String file, byte[] content, ReadOptions options) throws UnreadableFileException {
        DecodedText decoded = TextFiles.decode(content, options.encoding());
        return MssText.parse(file, decoded.text(), options.keepsLayout(), options.observer())
                .with(decoded.warning(file).stream().toList());
    }

    @Override
    public byte[] write(SystemModel model, Path target) throws IOException {
        Map<EObject, String> written = new HashMap<>();
        try {
            // A copy of the model would have no comments.
            for (EObject imported : ImportedFile.namers(model)) {
                written.put(imported, ImportedFile.path(imported));
                setQuietly(imported, Imports.pathFrom(target, imported));
            }
            String text = MssText.print(model);
            if (!written.isEmpty()) {
                Imports.requireSame(
                        model, MssText.parse(target.toString(), text).model());
            }
            return text.getBytes(StandardCharsets.UTF_8);
        } finally {
            written.forEach(MssFormat::setQuietly);
        }
    }

    private static void setQuietly(EObject imported, String path) {
        imported.eSetDeliver(false);
        imported.eSet(ImportedFile.pathFeature(imported), path);
        imported.eSetDeliver(true);
    }
}
