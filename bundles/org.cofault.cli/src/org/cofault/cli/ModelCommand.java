package org.cofault.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Measure;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.Sweep;
import org.cofault.exchange.GalileoDialect;
import org.cofault.exchange.ModelFiles;
import org.cofault.exchange.ReadOptions;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;

/** What the commands that read a model share. */
abstract class ModelCommand extends Command {

    private final Supplier<List<Path>> further =
            syntax.list("--with", "FILE", Path.class, "A further file of an Open-PSA model. Repeatable.");
    private final Supplier<String> top =
            syntax.value("--top", "NAME", String.class, "The top event of an Open-PSA model that has several.");
    private final Supplier<GalileoDialect> dialect = syntax.value(
            "--dialect",
            "D",
            GalileoDialect.class,
            GalileoDialect.STORM,
            "Whose reading of a Galileo file to follow: storm (the default) or dftcalc.");
    private final Supplier<Charset> encoding = syntax.value(
            "--encoding",
            "NAME",
            Charset.class,
            "The code page of files that are not Unicode, such as windows-1251, Shift_JIS or GBK.");

    ModelCommand(String name, String description, String... aliases) {
        super(name, description, aliases);
    }

    ReadOptions readOptions() {
        return ReadOptions.defaults()
                .withFurtherFiles(further.get())
                .withTop(top.get())
                .withDialect(dialect.get())
                .withEncoding(encoding.get());
    }

    /** For a command that does not write the model again. */
    ReadOptions readOptionsForAnalysis() {
        return readOptions().withoutLayout();
    }

    /** Whether the work under way has lost its point. */
    boolean isOutdated() {
        return false;
    }

    /** The model file and those given with it. */
    List<Path> sources(Path file) {
        return Stream.concat(Stream.of(file), further.get().stream()).toList();
    }

    void tell(List<Problem> problems) {
        for (Problem problem : problems) {
            err().println(problem);
        }
        err().flush();
    }

    /** Reads a model and works on as much of it as is sound, and tells of the rest. Returns the exit code. */
    int process(Path file, Sweep sweep, boolean showProgress, Work work) throws IOException {
        // A parameter that its file leaves open is read with the first of its values.
        Map<String, BigDecimal> first = new HashMap<>();
        sweep.values().forEach((name, values) -> first.put(name, values.get(0).number()));
        ModelDocument document = ModelFiles.read(file, readOptionsForAnalysis().withValues(first));
        tell(document.problems());
        Optional<ModelDocument> sound = document.soundPart();
        if (sound.isEmpty()) {
            return ExitCode.of(document);
        }
        try (ProgressLine progress = new ProgressLine(err(), showProgress, this::isOutdated)) {
            work.on(sound.get(), progress);
        } catch (AnalysisException refusal) {
            tell(refusal.problems());
            return ExitCode.first(ExitCode.of(document), ExitCode.of(refusal));
        }
        return ExitCode.of(document);
    }

    /** Prepares a model for the one case that a command takes, once the units of its values are seen to fit. */
    static PreparedAnalysis prepare(ModelDocument document, Sweep values) throws AnalysisException {
        PreparedAnalysis prepared = Analyser.prepare(document);
        if (!values.values().isEmpty()) {
            prepared.sweep(
                    Request.defaults().withMeasures(Set.of(Measure.PARAMETER)), values, Progress.NONE, results -> {});
        }
        return prepared;
    }

    void requireOutputWritten() throws IOException {
        if (out().checkError()) {
            throw new IOException("The results could not be written to standard output.");
        }
    }

    static void requirePageName(Path output) throws IOException {
        if (!output.toString().toLowerCase(Locale.ROOT).matches(".*\\.html?")) {
            throw new IOException("The name of a report must end in .html. For a PDF, print the page from a browser.");
        }
    }

    /** The files of a model, for the checksums of a report that must not replace one of them. */
    Map<Path, byte[]> contents(Path file, Path report) throws IOException {
        Map<Path, byte[]> contents = new HashMap<>();
        for (Path source : sources(file)) {
            refuseToOverwrite(source, report);
            contents.put(source, Files.readAllBytes(source));
        }
        return contents;
    }

    static void refuseToOverwrite(Path input, Path output) throws IOException {
        if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
            throw new IOException("The output " + output + " is the input. Choose another file.");
        }
    }

    /** An analysis of a sound model, with its output. */
    interface Work {
        void on(ModelDocument document, ProgressLine progress) throws AnalysisException, IOException;
    }
}
