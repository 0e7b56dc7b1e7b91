package org.cofault.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.cofault.analysis.internal.RequestText;
import org.cofault.exchange.Conversions;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.TextFiles;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.IncludedFiles;
import org.cofault.report.diagram.Diagrams;
import org.cofault.report.diagram.SceneSvg;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Write a model in the format that the extension of the output names.")
final class ConvertCommand extends ModelCommand {
    @Parameters(paramLabel = "MODEL", description = "The model file, or a component list (.csv).")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description =
                    "The file to write: .mss, .xmi, .dft or .xml; .xmlbif or .xdsl for a network; .svg for a diagram.")
    private Path output;

    @Option(
            names = "--time",
            paramLabel = "T",
            description = "The time for a Bayesian network (.xmlbif or .xdsl). Default: the model's last.")
    private String time;

    @Override
    public Integer call() throws IOException {
        OptionalDouble moment = moment();
        if (Conversions.isList(file)) {
            ModelDocument list = Conversions.importList(file, output, readOptions());
            tell(list.problems());
            return ExitCode.of(list);
        }
        ModelDocument document = read(file);
        tell(document.problems());
        if (!document.isSound()) {
            return ExitCode.of(document);
        }
        for (Path source : sources(file)) {
            refuseToOverwrite(source, output);
        }
        for (Path included : IncludedFiles.of(document.model()).keySet()) {
            refuseToOverwrite(included, output);
        }
        if (Conversions.isNetwork(output)) {
            List<Problem> outcome = List.of(Conversions.exportNetwork(document, output, moment));
            tell(outcome);
            return ExitCode.of(document.with(outcome));
        }
        SystemModel model = document.model();
        if (output.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            String svg = SceneSvg.document(
                    Diagrams.structure(Instantiation.of(model), Map.of()), "Structure of " + model.getName());
            TextFiles.writeAtomically(output, svg.getBytes(StandardCharsets.UTF_8));
        } else {
            ModelFiles.write(model, output);
        }
        return ExitCode.SUCCESS;
    }

    private OptionalDouble moment() throws IOException {
        if (time == null) {
            return OptionalDouble.empty();
        }
        if (!Conversions.isNetwork(output)) {
            throw new IOException("--time applies only to a Bayesian network: .xmlbif or .xdsl.");
        }
        List<Double> times;
        try {
            times = RequestText.times(time);
        } catch (IllegalArgumentException fault) {
            throw new IOException("--time: " + fault.getMessage(), fault);
        }
        if (times.size() != 1) {
            throw new IOException("--time: A Bayesian network shows one time. Write decimals with a point.");
        }
        return OptionalDouble.of(times.get(0));
    }
}
