package org.cofault.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The workspace to start in and the model to show, both as absolute paths. */
record Call(Path workspace, Optional<Path> model) {
    static Call read(List<String> arguments, Map<String, String> environment) throws Refusal {
        String workspace = defaultWorkspace(environment).toString();
        List<String> models = new ArrayList<>();
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            if (argument.startsWith("--workspace=")) {
                workspace = argument.substring(argument.indexOf('=') + 1);
            } else if (argument.equals("--workspace")) {
                workspace = rest.hasNext() ? rest.next() : "";
            } else if (argument.equals("--")) {
                rest.forEachRemaining(models::add);
            } else if (argument.startsWith("-")) {
                throw new Refusal("unknown option '" + argument + "'. --help lists the options.");
            } else {
                models.add(argument);
            }
        }
        if (workspace.isEmpty()) {
            throw new Refusal("--workspace needs a folder.");
        }
        if (models.size() > 1) {
            throw new Refusal("the workbench opens one model, not " + models.size() + ".");
        }
        Optional<Path> model = models.isEmpty() ? Optional.empty() : Optional.of(readable(Path.of(models.get(0))));
        return new Call(Path.of(workspace).toAbsolutePath(), model);
    }

    private static Path defaultWorkspace(Map<String, String> environment) {
        Path home = variable(environment, "HOME").orElse(Path.of(System.getProperty("user.home")));
        return variable(environment, "XDG_DATA_HOME")
                .or(() -> variable(environment, "APPDATA"))
                .orElse(home.resolve(".local/share"))
                .resolve("cofault/workspace");
    }

    private static Optional<Path> variable(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }

    private static Path readable(Path model) throws Refusal {
        if (Files.isDirectory(model)) {
            throw new Refusal(model + " is a folder. Name a model file, or use --workspace.");
        }
        if (!Files.isRegularFile(model)) {
            throw new Refusal("there is no file " + model + ". Without MODEL, File > New creates one.");
        }
        if (!Files.isReadable(model)) {
            throw new Refusal("cannot read " + model + ".");
        }
        return model.toAbsolutePath();
    }
}
