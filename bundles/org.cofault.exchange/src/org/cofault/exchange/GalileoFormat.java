package org.cofault.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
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
        return GalileoReader.read(file, decoded.text(), options.dialect() == GalileoDialect.DFTCALC)
                .with(decoded.warning(file).stream().toList());
    }

    @Override
    public byte[] write(SystemModel model) throws IOException {
        return GalileoWriter.write(ModelFormat.soundInstance(model, "Galileo")).getBytes(StandardCharsets.UTF_8);
    }
}
