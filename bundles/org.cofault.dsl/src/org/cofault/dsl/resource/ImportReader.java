package org.cofault.dsl.resource;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cofault.dsl.csv.ComponentList;
import org.cofault.dsl.csv.LoadProfile;
import org.cofault.model.imports.ImportedFile;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.io.DecodedText;
import org.cofault.model.io.Location;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;
import org.cofault.model.mss.Import;
import org.cofault.model.mss.Library;
import org.cofault.model.mss.Profile;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.IncludedFiles;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;

/** Reads what one model imports, directly or not. A file that is imported twice is read once. */
final class ImportReader {
    private static final Pattern ADDRESS = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:.*|[/\\\\]{2}.*", Pattern.DOTALL);
    private static final Pattern BUILT_IN = Pattern.compile("[a-z]+");
    private static final int MOST_DEPTH = 50;

    /** Parses and links the text of a library, whose own imports go through the same reader. */
    interface Libraries {
        ModelDocument read(String file, String text, ImportReader imports);
    }

    private final Libraries libraries;
    private final Function<Path, Optional<String>> unsaved;
    private final Map<Object, ModelDocument> documents = new HashMap<>();
    private final Map<Path, byte[]> contents = new LinkedHashMap<>();
    private final Map<Path, LoadProfile> loads = new HashMap<>();
    private final List<Path> open = new ArrayList<>();

    ImportReader(Libraries libraries, Function<Path, Optional<String>> unsaved) {
        this.unsaved = unsaved;
        this.libraries = libraries;
    }

    /** Attaches its file to each import and profile of a model that lies in the given one. */
    void readAll(SystemModel model, Path file) {
        List<EObject> namers = ImportedFile.namers(model);
        if (namers.isEmpty()) {
            return;
        }
        open.add(identity(file));
        for (EObject namer : namers) {
            if (namer instanceof Profile profile) {
                ImportedFile.attach(profile, record(profile, file));
            } else if (namer instanceof Import imported && imported.getPath() != null) {
                ImportedFile.attach(imported, read(imported.getPath(), file));
            }
        }
        open.remove(open.size() - 1);
        IncludedFiles.attach(model, contents);
    }

    private ModelDocument read(String written, Path from) {
        if (BUILT_IN.matcher(written).matches()) {
            return builtIn(written);
        }
        if (ADDRESS.matcher(written).matches()) {
            return refusedAddress(written, "an import");
        }
        String name = written.toLowerCase(Locale.ROOT);
        if (!name.endsWith(".mss") && !name.endsWith(".csv")) {
            return refused(
                    "'" + written + "' cannot be imported.", "Name a library (.mss) or a component list (.csv).");
        }
        try {
            Path file = resolve(written, from);
            Path identity = identity(file);
            if (open.contains(identity) || open.size() > MOST_DEPTH) {
                String cycle = open.stream()
                        .skip(Math.max(0, open.indexOf(identity)))
                        .map(path -> path.getFileName() + " -> ")
                        .collect(Collectors.joining());
                return refused(
                        open.contains(identity) ? Codes.CYCLE : Codes.IMPORT_FAILED,
                        "These files import each other without end: " + cycle + file.getFileName() + ".",
                        "Remove one of the imports.");
            }
            if (!documents.containsKey(identity)) {
                documents.put(
                        identity,
                        read(file, "imported", text -> name.endsWith(".csv") ? list(file, text) : library(file, text)));
            }
            return documents.get(identity);
        } catch (InvalidPathException invalid) {
            return refused("'" + written + "' is no name of a file.", "Correct it.");
        }
    }

    private ModelDocument record(Profile profile, Path from) {
        String written = profile.getPath();
        profile.getRecordedLevels().clear();
        profile.getRecordedDurations().clear();
        if (ADDRESS.matcher(written).matches()) {
            return refusedAddress(written, "a profile");
        }
        if (!written.toLowerCase(Locale.ROOT).endsWith(".csv")) {
            return refused("'" + written + "' is no CSV file.", "Save the levels as .csv, and name that file.");
        }
        try {
            Path file = resolve(written, from);
            return read(file, "read", text -> {
                LoadProfile load = loads.computeIfAbsent(identity(file), key -> new LoadProfile(file.toString(), text));
                profile.getRecordedLevels().addAll(load.durations().keySet());
                profile.getRecordedDurations().addAll(load.durations().values());
                return new ModelDocument(
                        file.toString(), null, load.problems(), finding -> Location.startOf(file.toString()));
            });
        } catch (InvalidPathException invalid) {
            return refused("'" + written + "' is no name of a file.", "Correct it.");
        }
    }

    private static Path resolve(String written, Path from) {
        return from.resolveSibling(written.replace('\\', '/')).normalize();
    }

    private static ModelDocument refusedAddress(String written, String what) {
        return refused(
                "'" + written + "' is an address, and " + what + " is always a local file.",
                "Copy the file beside the model.");
    }

    private ModelDocument read(Path file, String verb, Function<String, ModelDocument> reader) {
        Optional<String> edited = unsaved.apply(file);
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            return refused("'" + file + "' is no ordinary file.", "Correct the path.");
        }
        try {
            byte[] bytes =
                    edited.isPresent() ? edited.get().getBytes(StandardCharsets.UTF_8) : TextFiles.readBytes(file);
            contents.put(file, bytes);
            DecodedText decoded = TextFiles.decode(bytes);
            ModelDocument document = reader.apply(decoded.text());
            return document.with(decoded.warning(file.toString()).stream().toList());
        } catch (UnreadableFileException unreadable) {
            return refused(
                    "'" + file + "' cannot be " + verb + ". "
                            + unreadable.problem(file.toString()).message(),
                    "The path is relative to the file that names it.");
        }
    }

    private static ModelDocument list(Path file, String text) {
        ModelDocument list = ComponentList.read(file.toString(), text);
        if (!list.isSound()) {
            return new ModelDocument(list.file(), null, list.problems(), list.locator());
        }
        new ResourceImpl(URI.createFileURI(file.toAbsolutePath().toString()))
                .getContents()
                .add(list.model());
        return list;
    }

    private ModelDocument library(Path file, String text) {
        ModelDocument document = libraries.read(file.toString(), text, this);
        boolean isSystem = document.model() != null && !(document.model() instanceof Library);
        return isSystem
                ? refused(
                        "'" + file + "' is a system, and only a library can be imported.",
                        "Move what is shared into a file that starts with 'library'.")
                : document;
    }

    private ModelDocument builtIn(String name) {
        if (!documents.containsKey(name)) {
            try (InputStream text =
                    ImportReader.class.getResourceAsStream("/org/cofault/dsl/libraries/" + name + ".mss")) {
                documents.put(
                        name,
                        text == null
                                ? refused(
                                        "There is no built-in library '" + name + "'.",
                                        "Import \"patterns\", or a file by its whole name.")
                                : library(Path.of(name), new String(text.readAllBytes(), StandardCharsets.UTF_8)));
            } catch (IOException damaged) {
                throw new UncheckedIOException(damaged);
            }
        }
        return documents.get(name);
    }

    private static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            return file.toAbsolutePath().normalize();
        }
    }

    private static ModelDocument refused(String statement, String advice) {
        return refused(Codes.IMPORT_FAILED, statement, advice);
    }

    /** The problem lies in the import itself, so it has no place of its own. */
    private static ModelDocument refused(String code, String statement, String advice) {
        return new ModelDocument(
                "",
                null,
                List.of(new Problem(Severity.ERROR, code, statement, null, List.of(), Advice.of(advice))),
                finding -> null);
    }
}
