package org.cofault.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Optimum;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Request;
import org.cofault.analysis.Sweep;
import org.cofault.exchange.ChosenValues;
import org.cofault.exchange.ReadOptions;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.TextFiles;
import org.cofault.model.mss.DesignChoice;
import org.cofault.model.query.IncludedFiles;
import org.cofault.model.query.Systems;
import org.cofault.report.HtmlReport;
import org.cofault.report.ResultWriter;
import org.cofault.report.StudyWriter;
import org.cofault.report.internal.OptimumWords;

final class OptimiseCommand extends ModelCommand {
    private static final double LONGEST_SECONDS = 1e9;
    private final Supplier<Path> file = syntax.model("A model with choices and an aim.");
    private final Supplier<Path> chosen = syntax.output("FILE.mss", false, "Write the model with the chosen values.");
    private final Supplier<Path> page =
            syntax.value("--report", "FILE.html", Path.class, "Write a report on the design, with the trade-off.");
    private final Supplier<Double> seconds = syntax.value(
            "--time-limit", "S", Double.class, 120.0, "Seconds to look for a proof or a better design (default: 120).");
    private final ResultOptions output = new ResultOptions(syntax);
    private final RequestOptions options = new RequestOptions(syntax);

    private boolean met = true;

    OptimiseCommand() {
        super("optimise", "Find the best design that meets the requirements.", "optimize");
    }

    @Override
    int run() throws IOException {
        Sweep values = options.oneCase();
        Request request = request(values);
        checkOptions();
        int exit = process(file.get(), values, options.showsProgress(), (document, progress) -> {
            checkOutputs(document);
            PreparedAnalysis prepared = prepare(document, values);
            Optimum found =
                    prepared.optimise(request, Duration.ofMillis((long) Math.ceil(seconds.get() * 1000)), progress);
            Optimum optimum = new Optimum(
                    found.best(),
                    output.completed(document, found.results(), prepared, progress),
                    found.goal(),
                    found.method(),
                    found.doubt(),
                    found.solved(),
                    found.skipped(),
                    found.front());
            progress.wipe();
            tell(optimum.results().remarks());
            met = optimum.best().meetsRequirements();
            print(document, optimum);
            if (chosen.get() != null) {
                writeModel(document, optimum);
            }
            if (page.get() != null) {
                HtmlReport report = HtmlReport.of(document, contents(file.get(), page.get()), optimum, progress);
                TextFiles.writeAtomically(page.get(), report.html().getBytes(StandardCharsets.UTF_8));
            }
        });
        requireOutputWritten();
        return ExitCode.first(exit, met ? ExitCode.SUCCESS : ExitCode.NOT_MET);
    }

    /** The chosen values are written into the text. */
    @Override
    ReadOptions readOptionsForAnalysis() {
        return chosen.get() == null ? super.readOptionsForAnalysis() : readOptions();
    }

    /** The rows of CSV are all that it has, so by default they hold the design too. */
    private Request request(Sweep values) {
        Request request = output.shape(values.withFixedValues(options.request(true)), options);
        if (output.format() != ResultOptions.Format.CSV || output.namesMeasures()) {
            return request;
        }
        Set<Measure> measures = EnumSet.range(Measure.PROBABILITY, Measure.CONDITIONAL_LEVEL);
        measures.add(Measure.PARAMETER);
        return request.withMeasures(measures);
    }

    private void checkOptions() throws IOException {
        if (!(seconds.get() > 0 && seconds.get() <= LONGEST_SECONDS)) {
            throw new IOException("--time-limit: Give a number of seconds above 0 and up to 1e9.");
        }
        if (chosen.get() != null
                && !Stream.of(file.get(), chosen.get())
                        .allMatch(
                                path -> path.toString().toLowerCase(Locale.ROOT).endsWith(".mss"))) {
            throw new IOException(
                    "-o writes the choices into .mss text, so both files must end in .mss. 'cofault convert'"
                            + " changes the format.");
        }
        if (page.get() != null) {
            requirePageName(page.get());
        }
    }

    /** Before the search, which may be long. */
    private void checkOutputs(ModelDocument document) throws IOException {
        for (Path target :
                Stream.of(chosen.get(), page.get()).filter(Objects::nonNull).toList()) {
            refuseToOverwrite(file.get(), target);
            for (Path included : IncludedFiles.of(document.model()).keySet()) {
                refuseToOverwrite(included, target);
            }
        }
    }

    private void print(ModelDocument document, Optimum optimum) throws IOException {
        StudyWriter writer = new StudyWriter(out(), document);
        switch (output.format()) {
            case JSON -> writer.json(optimum);
            case CSV -> {
                OptimumWords words = new OptimumWords(optimum);
                for (String sentence : words.sentences()) {
                    err().println(sentence);
                }
                err().println("Choices: " + words.settings());
                ResultWriter.csv(out()).write(document, optimum.results());
            }
            default -> writer.text(optimum);
        }
    }

    private void writeModel(ModelDocument document, Optimum optimum) throws IOException {
        if (!met) {
            err().println(chosen.get() + " is not written, since the design does not meet the requirements.");
            return;
        }
        Map<String, BigDecimal> values = optimum.results().request().parameters();
        ChosenValues.write(document.model(), values, chosen.get());
        Set<String> others = new LinkedHashSet<>(values.keySet());
        Systems.declared(document.model(), DesignChoice.class).forEach(choice -> others.remove(choice.getName()));
        if (!others.isEmpty()) {
            err().println(chosen.get() + " has the chosen values, but keeps the model's own for "
                    + String.join(", ", others) + ".");
        }
    }
}
