package org.cofault.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.cofault.analysis.Analyser;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Declares what a command takes. Each declaration returns what gives its value once the arguments are parsed.
 * Picocli's annotations would do the same, but reading them takes a fifth of a short run.
 */
final class Syntax {
    private static final int HELP_WIDTH = 100;
    /** In the order of the help, other options have -1. */
    private static final int LAST = 0;

    private final CommandSpec spec;

    private Syntax(CommandSpec spec) {
        this.spec = spec;
    }

    /** With the options and the help that all commands share. */
    static Syntax of(String name, String description, String... aliases) {
        CommandSpec spec = CommandSpec.create().name(name).aliases(aliases).version("Cofault " + Analyser.VERSION);
        Map<String, String> codes = new TreeMap<>(Map.of(
                "0",
                "Success",
                "1",
                "A faulty model",
                "2",
                "A faulty call",
                "3",
                "A model past a limit",
                "4",
                "A requirement is not met"));
        spec.usageMessage()
                .description(description)
                .sortOptions(false)
                .width(HELP_WIDTH)
                .synopsisSubcommandLabel("COMMAND")
                .exitCodeListHeading("%nExit codes:%n")
                .exitCodeList(codes);
        Syntax syntax = new Syntax(spec);
        syntax.add(OptionSpec.builder("-h", "--help").usageHelp(true).order(LAST), "Show this help message and exit.");
        syntax.add(
                OptionSpec.builder("-V", "--version").versionHelp(true).order(LAST),
                "Print version information and exit.");
        return syntax;
    }

    CommandSpec spec() {
        return spec;
    }

    Supplier<Path> model(String description) {
        return add(file(description).arity("1").required(true))::getValue;
    }

    Supplier<Path> optionalModel(String description) {
        return add(file(description).arity("0..1"))::getValue;
    }

    Supplier<List<Path>> models(String description) {
        return add(file(description)
                .index("0..*")
                .arity("1..*")
                .required(true)
                .type(List.class)
                .auxiliaryTypes(Path.class))::getValue;
    }

    Supplier<Path> output(String label, boolean required, String description) {
        return add(
                OptionSpec.builder("-o", "--output")
                        .paramLabel(label)
                        .type(Path.class)
                        .required(required),
                description)::getValue;
    }

    Supplier<Boolean> flag(String name, String description) {
        return add(OptionSpec.builder(name).type(boolean.class).initialValue(false), description)::getValue;
    }

    Supplier<String> flagOrValue(String name, String label, String description) {
        return add(OptionSpec.builder(name).paramLabel(label).type(String.class).arity("0..1"), description)::getValue;
    }

    /** Null if the option is not given. */
    <T> Supplier<T> value(String name, String label, Class<T> type, String description) {
        return value(name, label, type, null, description);
    }

    <T> Supplier<T> value(String name, String label, Class<T> type, T fallback, String description) {
        return add(OptionSpec.builder(name).paramLabel(label).type(type).initialValue(fallback), description)::getValue;
    }

    /** An option that may be repeated. */
    <T> Supplier<List<T>> list(String name, String label, Class<T> type, String description) {
        ArgSpec option =
                add(OptionSpec.builder(name).paramLabel(label).type(List.class).auxiliaryTypes(type), description);
        return () -> Objects.requireNonNullElse(option.getValue(), List.of());
    }

    private static PositionalParamSpec.Builder file(String description) {
        return PositionalParamSpec.builder()
                .index("0")
                .paramLabel("MODEL")
                .type(Path.class)
                .description(description);
    }

    private ArgSpec add(PositionalParamSpec.Builder draft) {
        PositionalParamSpec file = draft.build();
        spec.addPositional(file);
        return file;
    }

    private ArgSpec add(OptionSpec.Builder draft, String description) {
        OptionSpec option = draft.description(description).build();
        spec.addOption(option);
        return option;
    }
}
