package org.cofault.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cofault.model.imports.ImportedFile;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Location;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.Import;
import org.cofault.model.mss.Profile;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Keeps the imports and profiles of a model true when it is written to another folder, or comes back from XMI. */
final class Imports {

    private Imports() {}

    /** The path that leads from another file to what the import has read. */
    static String pathFrom(Path file, EObject imported) {
        Optional<ModelDocument> read = ImportedFile.of(imported)
                .filter(document -> imported instanceof Profile profile
                        ? !profile.getRecordedLevels().isEmpty()
                        : document.model() != null);
        if (read.isEmpty() || isBuiltIn(imported)) {
            return ImportedFile.path(imported);
        }
        Path place = file.toAbsolutePath().normalize();
        Path library = Path.of(read.get().file()).toAbsolutePath().normalize();
        if (resolve(place, imported).equals(library)) {
            return ImportedFile.path(imported);
        }
        Path way = place.getRoot().equals(library.getRoot()) ? place.getParent().relativize(library) : library;
        return way.toString().replace('\\', '/');
    }

    /** Notes which files the libraries within an XMI file are copies of. */
    static void locate(SystemModel model, String file, Function<Finding, Location> locator) {
        for (EObject namer : ImportedFile.namers(model)) {
            if (namer instanceof Profile profile) {
                String origin = resolve(Path.of(file), profile).toString();
                ImportedFile.attach(profile, new ModelDocument(origin, null, List.of(), locator));
            } else if (namer instanceof Import imported
                    && imported.getLibrary() != null
                    && imported.getPath() != null) {
                String origin = resolve(Path.of(file), imported).toString();
                ImportedFile.attach(imported, new ModelDocument(origin, imported.getLibrary(), List.of(), locator));
            }
        }
    }

    /** Text names its libraries and does not hold them, so the files must still say what the model has read. */
    static void requireSame(SystemModel model, SystemModel reread) throws IOException {
        List<EObject> before = ImportedFile.namers(model);
        List<EObject> after = reread == null ? List.of() : ImportedFile.namers(reread);
        for (int i = 0; i < after.size(); i++) {
            if (differs(before.get(i), after.get(i))) {
                throw new IOException("The model is not saved, because '" + ImportedFile.path(after.get(i))
                        + "' is missing or differs from what the model imported."
                        + " Restore it, or convert with --flat.");
            }
        }
    }

    private static boolean differs(EObject before, EObject after) {
        if (before instanceof Import imported) {
            return imported.getLibrary() != null
                    && !EcoreUtil.equals(imported.getLibrary(), ((Import) after).getLibrary());
        }
        return !((Profile) before).getRecordedLevels().isEmpty() && !EcoreUtil.equals(before, after);
    }

    private static boolean isBuiltIn(EObject imported) {
        return !ImportedFile.path(imported).contains(".");
    }

    private static Path resolve(Path file, EObject imported) {
        return file.resolveSibling(ImportedFile.path(imported).replace('\\', '/'))
                .normalize();
    }
}
