package org.cofault.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Write a model in the format that the extension of the output names.")
final class ConvertCommand extends ModelCommand {
    @Parameters(paramLabel = "MODEL", description = "The model file.")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The file to write: .mss, .xmi or .dft.")
    private Path output;

    @Override
    public Integer call() throws IOException {
        ModelDocument document = read(file);
        tell(document.problems());
        if (!document.isSound()) {
            return ExitCode.of(document);
        }
        if (Files.exists(output) && Files.isSameFile(file, output)) {
            throw new IOException("The output " + output + " is the input. Choose another file.");
        }
        ModelFiles.write(document.model(), output);
        return ExitCode.SUCCESS;
    }
}
