package org.cofault.exchange;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;

/** What a file does not say about how to read it. Each {@code with…} method returns a changed copy. */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS =
            new ReadOptions(List.of(), null, GalileoDialect.STORM, null, Map.of(), new Use(true, file -> {}));

    private final List<Path> further;
    private final String top;
    private final GalileoDialect dialect;
    private final Charset encoding;
    private final Map<String, BigDecimal> values;
    private final Use use;

    private record Use(boolean layout, Consumer<Path> observer) {}

    private ReadOptions(
            List<Path> further,
            String top,
            GalileoDialect dialect,
            Charset encoding,
            Map<String, BigDecimal> values,
            Use use) {
        this.use = use;
        this.further = List.copyOf(further);
        this.top = top;
        this.dialect = Objects.requireNonNull(dialect);
        this.encoding = encoding;
        this.values = Map.copyOf(values);
    }

    /** One file, whose encoding is detected, in Storm's reading if it is a Galileo file. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** The other files of an Open-PSA model. */
    public ReadOptions withFurtherFiles(List<Path> files) {
        return new ReadOptions(files, top, dialect, encoding, values, use);
    }

    /** The top event of an Open-PSA model, or null if the files leave no choice. */
    public ReadOptions withTop(String name) {
        return new ReadOptions(further, name, dialect, encoding, values, use);
    }

    /** Whose reading of a Galileo file to follow. */
    public ReadOptions withDialect(GalileoDialect reading) {
        return new ReadOptions(further, top, reading, encoding, values, use);
    }

    /** The encoding of each file that has no byte-order mark, or null to detect it. */
    public ReadOptions withEncoding(Charset charset) {
        return new ReadOptions(further, top, dialect, charset, values, use);
    }

    /**
     * The values of the parameters that a file declares without one, as Galileo's {@code param} does. Other parameters
     * keep theirs, but reading fails if an Open-PSA file has one of these names for a parameter that cannot be set.
     */
    public ReadOptions withValues(Map<String, BigDecimal> parameters) {
        return new ReadOptions(further, top, dialect, encoding, parameters, use);
    }

    /**
     * For a model that will only be checked or analysed. Text is then read in a fraction of the time and memory, and
     * problems have the same places. The model need not keep its comments if it is written again.
     */
    public ReadOptions withoutLayout() {
        return new ReadOptions(further, top, dialect, encoding, values, new Use(false, use.observer));
    }

    /** The observer hears of each file before it is opened, perhaps twice: imports too, and those that are missing. */
    public ReadOptions withObserver(Consumer<Path> observer) {
        return new ReadOptions(
                further, top, dialect, encoding, values, new Use(use.layout, Objects.requireNonNull(observer)));
    }

    boolean keepsLayout() {
        return use.layout;
    }

    Consumer<Path> observer() {
        return use.observer;
    }

    Map<String, BigDecimal> values() {
        return values;
    }

    List<Path> further() {
        return further;
    }

    String top() {
        return top;
    }

    GalileoDialect dialect() {
        return dialect;
    }

    Charset encoding() {
        return encoding;
    }

    boolean needsOpenPsa() {
        return !further.isEmpty() || top != null;
    }

    /** What to say of a file in another format than Galileo. No error, as one call may read several formats. */
    List<Problem> unusedDialect(String file) {
        String message = "--dialect has no effect here. It applies only to Galileo files (.dft).";
        return dialect == DEFAULTS.dialect
                ? List.of()
                : List.of(new Problem(Severity.WARNING, Codes.GALILEO_DIALECT, message, Location.startOf(file)));
    }
}
