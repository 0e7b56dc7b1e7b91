package org.cofault.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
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
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands that read a model share. */
abstract class ModelCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--with", paramLabel = "FILE", description = "A further file of an Open-PSA model. Repeatable.")
    private List<Path> further = new ArrayList<>();

    @Option(names = "--top", paramLabel = "NAME", description = "The top event of an Open-PSA model that has several.")
    private String top;

    @Option(
            names = "--dialect",
            paramLabel = "D",
            description = "Whose reading of a Galileo file to follow: storm (the default) or dftcalc.")
    private GalileoDialect dialect = GalileoDialect.STORM;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = EncodingName.class,
            description = "The code page of files that are not Unicode, such as windows-1251, Shift_JIS or GBK.")
    private Charset encoding;

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    ModelDocument read(Path file) {
        return ModelFiles.read(file, readOptions());
    }

    ReadOptions readOptions() {
        return ReadOptions.defaults()
                .withFurtherFiles(further)
                .withTop(top)
                .withDialect(dialect)
                .withEncoding(encoding);
    }

    /** The model file and those given with it. */
    List<Path> sources(Path file) {
        return Stream.concat(Stream.of(file), further.stream()).toList();
    }

    void tell(List<Problem> problems) {
        problems.forEach(err()::println);
        err().flush();
    }

    /** Reads a model and works on as much of it as is sound, and tells of the rest. Returns the exit code. */
    int process(Path file, Sweep sweep, boolean showProgress, Work work) throws IOException {
        // A parameter that its file leaves open is read with the first of its values.
        Map<String, BigDecimal> first = new HashMap<>();
        sweep.values().forEach((name, values) -> first.put(name, values.get(0).number()));
        ModelDocument document = ModelFiles.read(file, readOptions().withValues(first));
        tell(document.problems());
        Optional<ModelDocument> sound = document.soundPart();
        if (sound.isEmpty()) {
            return ExitCode.of(document);
        }
        try (ProgressLine progress = new ProgressLine(err(), showProgress)) {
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
