package org.cofault.tests.release;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.cli.Main;
import org.cofault.tests.cli.Run;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands and their options; and, found by running them, their words, exit codes and columns. */
final class CommandLineFacts {
    /** Gives results, a summary of importance, a module and a warning, so that each part of the JSON shows. */
    private static final String MODEL = """
            system S
            parameter unused = 1
            type T fixed(failure = 0.1)
            component a : T
            component b : T
            block both = parallel(a, b)
            top both
            """;

    private final List<String> facts = new ArrayList<>();

    private CommandLineFacts() {}

    static List<String> all(Path scratch) throws IOException {
        Path model = Files.writeString(scratch.resolve("sound.mss"), MODEL);
        CommandLineFacts found = new CommandLineFacts();
        found.command("cofault", Main.syntax());
        found.words(model);
        found.exitCodes(model);
        found.columns(model);
        return found.facts;
    }

    private void command(String name, CommandSpec command) {
        for (OptionSpec option : command.options()) {
            for (String flag : option.names()) {
                argument(name + ": " + flag, option);
            }
        }
        command.positionalParameters()
                .forEach(file -> argument(name + ": argument " + file.index().min(), file));
        command.subcommands().forEach((word, below) -> command(name + " " + word, below.getCommandSpec()));
    }

    private void argument(String start, ArgSpec argument) {
        facts.add(start + (argument.arity().max() == 0 ? " is a switch" : " takes a value"));
        if (!argument.required()) {
            facts.add(start + " may be left out");
        }
        if (argument.isMultiValue()) {
            facts.add(start + " may be repeated");
        }
    }

    private void words(Path model) {
        accepted(model, "--measures", Arrays.stream(Measure.values()).map(Measure::id));
        accepted(model, "--measures", Stream.of("importance", "diagnosis", "all"));
        accepted(model, "--engine", Arrays.stream(Engine.values()).map(Engine::id));
        accepted(model, "--format", Stream.of("text", "csv", "json"));
    }

    /** Options are checked before the model is read, so a call that gets to the missing file has passed. */
    private void accepted(Path model, String option, Stream<String> words) {
        Path missing = model.resolveSibling("missing.mss");
        words.filter(word -> Run.of("analyse", missing, option, word).err().startsWith(missing.toString()))
                .forEach(word -> facts.add("cofault analyse: " + option + " accepts " + word));
    }

    private void exitCodes(Path model) throws IOException {
        Path faulty = Files.writeString(model.resolveSibling("faulty.mss"), MODEL.replace("0.1", "2"));
        String nested = "series(a, ".repeat(300) + "b" + ")".repeat(300);
        Path deep = Files.writeString(model.resolveSibling("deep.mss"), MODEL.replace("parallel(a, b)", nested));
        for (String command : List.of("analyse", "validate")) {
            exit(command, "a sound model", Run.of(command, model).exit());
            exit(command, "a faulty model", Run.of(command, faulty).exit());
            exit(command, "a model past a limit", Run.of(command, deep).exit());
            exit(
                    command,
                    "a missing file",
                    Run.of(command, model.resolveSibling("missing.mss")).exit());
            exit(
                    command,
                    "an unknown option",
                    Run.of(command, model, "--no-such-option").exit());
        }
        exit(
                "analyse",
                "a request that does not fit",
                Run.of("analyse", model, "--evidence", "c=0").exit());
        PrintWriter broken = new PrintWriter(new StringWriter()) {
            @Override
            public void println(String line) {
                throw new IllegalStateException();
            }
        };
        int crash = Main.run(broken, new PrintWriter(new StringWriter()), "validate", model.toString());
        exit("validate", "a fault in Cofault", crash);
    }

    private void exit(String command, String cause, int code) {
        facts.add("cofault " + command + ": exits with " + code + " for " + cause);
    }

    private void columns(Path model) {
        Run csv = Run.of("analyse", model, "--format", "csv");
        for (String column : csv.out().lines().findFirst().orElse("").split(",")) {
            facts.add("csv: has the column " + column);
        }
        Run json = Run.of("analyse", model, "--format", "json", "--measures", "importance");
        fields("", JsonParser.parseString(json.out()));
    }

    private void fields(String path, JsonElement element) {
        if (element.isJsonArray()) {
            element.getAsJsonArray().forEach(item -> fields(path + "[]", item));
        } else if (element.isJsonObject()) {
            element.getAsJsonObject().asMap().forEach((name, value) -> fields(path + "." + name, value));
        } else {
            facts.add("json: has the field " + path);
        }
    }
}
