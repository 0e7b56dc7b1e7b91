package org.cofault.exchange;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cofault.dsl.MssText;
import org.cofault.dsl.csv.ComponentList;
import org.cofault.exchange.bayes.NetworkExport;
import org.cofault.exchange.bayes.NetworkFormat;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.io.Codes;
import org.cofault.model.io.DecodedText;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;
import org.cofault.model.validation.CheckedModel;
import org.cofault.model.validation.ModelValidator;
import org.cofault.transform.Refusal;

/**
 * The formats that go one way, beside those of {@link ModelFiles}: component lists are only read, and Bayesian networks
 * are only written. A file is written whole or not at all.
 */
public final class Conversions {
    private static final String LIST = ".csv";
    private static final String WHAT_TO_ADD = """

            // A component list has no structure, so this model cannot be analysed yet. Say how the
            // components work together, and name the top. For example:
            //
            //   block plant = series(A, parallel(B, C))
            //   top plant
            //   analysis { time 8760 }
            """;

    private Conversions() {}

    /** The extensions of the files that can be converted. */
    public static List<String> sources() {
        return Stream.concat(ModelFiles.extensions().stream(), Stream.of(LIST)).toList();
    }

    /** The extensions of the files that a model can be converted to. */
    public static List<String> targets() {
        return Stream.concat(
                        ModelFiles.extensions().stream(),
                        Arrays.stream(NetworkFormat.values()).map(NetworkFormat::extension))
                .toList();
    }

    /** Whether the file is named as a component list. */
    public static boolean isList(Path file) {
        return lowerCase(file).endsWith(LIST);
    }

    /** Whether the file is named as a Bayesian network. */
    public static boolean isNetwork(Path file) {
        return networkFormat(file).isPresent();
    }

    /**
     * Writes the components of a list as {@code .mss} text without a top.
     *
     * @return the list with its problems; nothing was written unless it is sound
     * @throws IOException with a message for the user
     */
    public static ModelDocument importList(Path list, Path target) throws IOException {
        return importList(list, target, ReadOptions.defaults());
    }

    /** Like {@link #importList(Path, Path)}, in the encoding that the options name. */
    public static ModelDocument importList(Path list, Path target, ReadOptions options) throws IOException {
        if (options.needsOpenPsa()) {
            throw new IOException("--with and --top do not apply to a component list.");
        }
        if (!lowerCase(target).endsWith(".mss")) {
            throw new IOException("A component list has no structure yet, so it converts only to .mss.");
        }
        if (Files.exists(list) && Files.exists(target) && Files.isSameFile(list, target)) {
            throw new IOException("The output " + target + " is the input. Choose another file.");
        }
        String name = list.toString();
        DecodedText decoded;
        try {
            decoded = TextFiles.decode(TextFiles.readBytes(list), options.encoding());
        } catch (UnreadableFileException e) {
            return ModelDocument.unreadable(e.problem(name));
        }
        ModelDocument document = ComponentList.read(name, decoded.text())
                .with(decoded.warning(name).stream().toList())
                .with(options.unusedDialect(name));
        if (document.isSound()) {
            TextFiles.writeAtomically(
                    target, (MssText.print(document.model()) + WHAT_TO_ADD).getBytes(StandardCharsets.UTF_8));
        }
        return document;
    }

    /**
     * Writes the Bayesian network of a sound model.
     *
     * @param time empty for the last time of the model's analysis block
     * @return a note on what the numbers stand for, or a blocking problem that says why nothing was written
     * @throws IOException with a message for the user, also if a time is needed and there is none
     */
    public static Problem exportNetwork(ModelDocument document, Path target, OptionalDouble time) throws IOException {
        NetworkFormat format = networkFormat(target)
                .orElseThrow(() -> new IOException("The name of a Bayesian network must end in .xmlbif or .xdsl."));
        NetworkExport export = new NetworkExport(Instantiation.of(document.model()), time);
        try {
            TextFiles.writeAtomically(target, export.text(format).getBytes(StandardCharsets.UTF_8));
            return document.locate(export.note());
        } catch (Refusal refusal) {
            return document.locate(refusal.finding());
        }
    }

    /**
     * Writes out the subsystems, arrays, imports and units of a model. The result has the same parts under their full
     * paths, and gives the same numbers.
     *
     * @param values precise values for some of the parameters
     * @return the flat model and the problems at these values; without a model if one of them blocks
     */
    public static ModelDocument flatten(ModelDocument document, Map<String, BigDecimal> values) {
        if (!document.isSound()) {
            return new ModelDocument(document.file(), null, document.problems(), document.locator());
        }
        CheckedModel checked = ModelValidator.check(document.model(), values);
        List<Problem> added = Stream.concat(checked.findings().stream(), checked.faults().stream())
                .map(document::locate)
                .distinct()
                .filter(problem -> document.problems().stream()
                        .noneMatch(known -> known.code().equals(problem.code())
                                && known.location().equals(problem.location())
                                && known.severity() == problem.severity()))
                .toList();
        List<Problem> problems = document.with(added).problems();
        if (!checked.faults().isEmpty()) {
            return new ModelDocument(document.file(), null, problems, document.locator());
        }
        FlatModel flat = new FlatModel(checked.instance());
        ModelDocument made = new ModelDocument(document.file(), flat.model(), problems, finding -> document.locator()
                .apply(flat.original(finding).traced()));
        return made.with(flat.note().map(made::locate).stream().toList());
    }

    /** Says why a file of a format that goes one way cannot hold a model. */
    static void refuseOneWay(Path file) throws UnreadableFileException {
        if (isList(file)) {
            throw new UnreadableFileException(
                    Severity.ERROR,
                    Codes.LIST_NO_STRUCTURE,
                    "A component list has no structure, so it cannot stand for a model. Import a list with"
                            + " 'cofault convert LIST.csv -o MODEL.mss', then add blocks or gates and a top.");
        }
        if (isNetwork(file)) {
            throw new UnreadableFileException(
                    Severity.ERROR,
                    Codes.UNKNOWN_FORMAT,
                    "A Bayesian network cannot stand for a model. It is written for other tools and not read back.");
        }
    }

    private static Optional<NetworkFormat> networkFormat(Path file) {
        return Arrays.stream(NetworkFormat.values())
                .filter(format -> lowerCase(file).endsWith(format.extension()))
                .findFirst();
    }

    private static String lowerCase(Path file) {
        return file.toString().toLowerCase(Locale.ROOT);
    }
}
