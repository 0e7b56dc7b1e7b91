package org.cofault.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.cofault.analysis.Request;
import org.cofault.analysis.Sweep;
import org.cofault.analysis.internal.BadRequest;
import org.cofault.analysis.internal.RequestText;
import org.cofault.analysis.internal.SweepChecks;
import org.cofault.exchange.Conversions;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.io.Codes;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.TextFiles;
import org.cofault.model.query.IncludedFiles;
import org.cofault.report.diagram.EventTrees;
import org.cofault.report.diagram.SceneSvg;

final class ConvertCommand extends ModelCommand {
    private final Supplier<Path> file = syntax.model("The model file, or a component list (.csv).");
    private final Supplier<Path> output = syntax.output(
            "FILE",
            true,
            "The file to write: .mss, .xmi, .dft or .xml; .xmlbif or .xdsl for a network; .svg for a diagram.");
    private final Supplier<String> time = syntax.value(
            "--time",
            "T",
            String.class,
            "The time for a Bayesian network (.xmlbif or .xdsl). Default: the model's last.");
    private final Supplier<Boolean> flat =
            syntax.flag("--flat", "Write out the subsystems, arrays, imports and units, as a plain model.");
    private final Supplier<List<String>> settings = syntax.list(
            "--set", "NAME=V", String.class, "A value for a parameter, such as 3 or '6 months'. May be repeated.");

    ConvertCommand() {
        super("convert", "Write a model in the format that the extension of the output names.");
    }

    @Override
    int run() throws IOException {
        OptionalDouble moment = moment();
        if (Conversions.isList(file.get())) {
            return importList();
        }
        Sweep sweep = sweep();
        if (!settings.get().isEmpty() && keepsReuse()) {
            throw new IOException("--set applies to the model as it is written out. Add --flat.");
        }
        Map<String, BigDecimal> values =
                sweep.withFixedValues(Request.defaults()).parameters();
        ModelDocument document = ModelFiles.read(file.get(), readOptions().withValues(values));
        if (!document.isSound()) {
            tell(document.problems());
            return ExitCode.of(document);
        }
        for (Path source : sources(file.get())) {
            refuseToOverwrite(source, output.get());
        }
        for (Path included : IncludedFiles.of(document.model()).keySet()) {
            refuseToOverwrite(included, output.get());
        }
        try {
            SweepChecks.checkUnits(document.model(), sweep);
        } catch (BadRequest misfit) {
            tell(List.of(document.locate(misfit.finding())));
            return ExitCode.FAULTY_CALL;
        }
        ModelDocument result = flat.get() || !values.isEmpty() ? Conversions.flatten(document, values) : document;
        tell(result.problems());
        if (!result.isSound()) {
            boolean unknown = result.problems().stream().map(Problem::code).anyMatch(Codes.UNKNOWN_PARAMETER::equals);
            return unknown ? ExitCode.FAULTY_CALL : ExitCode.of(result);
        }
        if (Conversions.isNetwork(output.get())) {
            List<Problem> outcome = List.of(Conversions.exportNetwork(result, output.get(), moment));
            tell(outcome);
            return ExitCode.of(result.with(outcome));
        }
        if (endsIn(".svg")) {
            draw(
                    flat.get()
                            ? Instantiation.of(result.model())
                            : new Instantiation(document.model(), values).instance());
        } else {
            ModelFiles.write(result.model(), output.get());
        }
        return ExitCode.SUCCESS;
    }

    private int importList() throws IOException {
        if (flat.get() || !settings.get().isEmpty()) {
            throw new IOException("--flat and --set do not apply to a component list.");
        }
        ModelDocument list = Conversions.importList(file.get(), output.get(), readOptions());
        tell(list.problems());
        return ExitCode.of(list);
    }

    private void draw(SystemInstance instance) throws IOException {
        String svg = SceneSvg.document(
                EventTrees.withStructure(instance, Map.of(), List.of()), "Structure of " + instance.getName());
        TextFiles.writeAtomically(output.get(), svg.getBytes(StandardCharsets.UTF_8));
    }

    private boolean keepsReuse() {
        return !flat.get() && (endsIn(".mss") || endsIn(".xmi"));
    }

    private boolean endsIn(String extension) {
        return output.get().toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    private Sweep sweep() throws IOException {
        Sweep sweep = Sweep.none();
        try {
            for (String setting : settings.get()) {
                sweep = RequestText.withSetting(sweep, setting);
            }
        } catch (IllegalArgumentException fault) {
            throw new IOException("--set: " + fault.getMessage(), fault);
        }
        if (sweep.size() > 1) {
            throw new IOException("--set: A file holds one case, so give '"
                    + sweep.swept().get(0) + "' one value. Write decimals with a point.");
        }
        return sweep;
    }

    private OptionalDouble moment() throws IOException {
        if (time.get() == null) {
            return OptionalDouble.empty();
        }
        if (!Conversions.isNetwork(output.get())) {
            throw new IOException("--time applies only to a Bayesian network: .xmlbif or .xdsl.");
        }
        List<Double> times;
        try {
            times = RequestText.times(time.get());
        } catch (IllegalArgumentException fault) {
            throw new IOException("--time: " + fault.getMessage(), fault);
        }
        if (times.size() != 1) {
            throw new IOException("--time: A Bayesian network shows one time. Write decimals with a point.");
        }
        return OptionalDouble.of(times.get(0));
    }
}
