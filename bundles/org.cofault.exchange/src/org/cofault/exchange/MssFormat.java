package org.cofault.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.cofault.dsl.MssText;
import org.cofault.model.io.DecodedText;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;
import org.cofault.model.mss.SystemModel;

/** Cofault's own language. */
final class MssFormat implements ModelFormat {
    @Override
    public String extension() {
        return ".mss";
    }

    @Override
    public ModelDocument read(String file, byte[] content, ReadOptions options) throws UnreadableFileException {
        DecodedText decoded = TextFiles.decode(content, options.encoding());
        return MssText.parse(file, decoded.text())
                .with(decoded.warning(file).stream().toList());
    }

    @Override
    public byte[] write(SystemModel model) throws IOException {
        return MssText.print(model).getBytes(StandardCharsets.UTF_8);
    }
}
