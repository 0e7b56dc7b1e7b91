package org.cofault.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.TextFiles;
import org.cofault.model.mss.SystemModel;
import org.cofault.report.diagram.Diagrams;
import org.cofault.report.diagram.SceneSvg;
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
            description = "The file to write: .mss, .xmi, .dft or .xml, or .svg for a diagram.")
    private Path output;

    @Override
    public Integer call() throws IOException {
        ModelDocument document = read(file);
        tell(document.problems());
        if (!document.isSound()) {
            return ExitCode.of(document);
        }
        for (Path source : sources(file)) {
            refuseToOverwrite(source, output);
        }
        SystemModel model = document.model();
        if (output.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            String svg = SceneSvg.document(Diagrams.structure(model, Map.of()), "Structure of " + model.getName());
            TextFiles.writeAtomically(output, svg.getBytes(StandardCharsets.UTF_8));
        } else {
            ModelFiles.write(model, output);
        }
        return ExitCode.SUCCESS;
    }
}
