package org.cofault.dsl.ide.services;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cofault.model.imports.ImportedFile;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;
import org.cofault.model.mss.Import;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.IncludedFiles;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Where the libraries and lists that a model imports come from. */
final class Libraries {
    private final SystemModel model;
    private final Map<EObject, String> files = new HashMap<>();

    Libraries(SystemModel model) {
        this.model = model;
        for (SystemModel importer : Systems.files(model)) {
            for (Import imported : Systems.declared(importer, Import.class)) {
                ImportedFile.of(imported)
                        .filter(read -> read.model() != null)
                        .ifPresent(read -> files.put(read.model(), read.file()));
            }
        }
    }

    /** Empty for an element of the model itself, and for a unit. */
    Optional<String> fileOf(EObject element) {
        return Optional.ofNullable(files.get(EcoreUtil.getRootContainer(element)));
    }

    /** The model's own import that leads to the file. */
    Optional<Import> importOf(String file) {
        return files.entrySet().stream()
                .filter(library -> library.getValue().equals(file))
                .flatMap(library -> ImportedFile.leadingTo(model, library.getKey()).stream())
                .findFirst();
    }

    /** Where an imported element is declared. Empty if it is built in. */
    Optional<Place> declaration(NamedElement element) {
        return ImportedFile.locate(model, new Finding(Severity.NOTE, "", "", element))
                .flatMap(location -> place(
                        location, Names.nameRegion(element).map(Region::length).orElse(0)));
    }

    /** The start of the imported file, or its first fault if it could not be read. */
    Optional<Place> start(EObject imported) {
        return ImportedFile.of(imported)
                .flatMap(read -> place(
                        read.problems().stream()
                                .filter(problem -> problem.severity().blocks() && problem.location() != null)
                                .map(Problem::location)
                                .findFirst()
                                .orElse(Location.startOf(read.file())),
                        0));
    }

    private Optional<Place> place(Location location, int length) {
        byte[] content = IncludedFiles.of(model).get(Path.of(location.file()));
        if (content == null) {
            return Optional.empty();
        }
        try {
            String text = TextFiles.decode(content).text();
            int offset = new Lines(text).offset(location.line() - 1, location.column() - 1);
            return Optional.of(new Place(location.file(), text, new Region(offset, length)));
        } catch (UnreadableFileException noText) {
            return Optional.empty();
        }
    }
}
