package org.cofault.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.cofault.exchange.galileo.GalileoReader;
import org.cofault.exchange.galileo.GalileoWriter;
import org.cofault.model.io.DecodedText;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;
import org.cofault.model.mss.SystemModel;

/** Dynamic fault trees in the Galileo format. */
final class GalileoFormat implements ModelFormat {
    @Override
    public String extension() {
        return ".dft";
    }

    @Override
    public ModelDocument read(String file, byte[] content, ReadOptions options) throws UnreadableFileException {
        DecodedText decoded = TextFiles.decode(content, options.encoding());
        return GalileoReader.read(file, decoded.text(), options.dialect() == GalileoDialect.DFTCALC, options.values())
                .with(decoded.warning(file).stream().toList());
    }

    @Override
    public byte[] write(SystemModel model, Path target) throws IOException {
        return GalileoWriter.write(ModelFormat.soundInstance(model, "Galileo")).getBytes(StandardCharsets.UTF_8);
    }
}
