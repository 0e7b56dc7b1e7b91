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
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Keeps the imports of a model true when it is written to another folder, or comes back from XMI. */
final class Imports {

    private Imports() {}

    /** The path that leads from another file to what the import has read. */
    static String pathFrom(Path file, Import imported) {
        Optional<ModelDocument> read = ImportedFile.of(imported).filter(document -> document.model() != null);
        if (read.isEmpty() || isBuiltIn(imported)) {
            return imported.getPath();
        }
        Path place = file.toAbsolutePath().normalize();
        Path library = Path.of(read.get().file()).toAbsolutePath().normalize();
        if (resolve(place, imported).equals(library)) {
            return imported.getPath();
        }
        Path way = place.getRoot().equals(library.getRoot()) ? place.getParent().relativize(library) : library;
        return way.toString().replace('\\', '/');
    }

    /** Notes which files the libraries within an XMI file are copies of. */
    static void locate(SystemModel model, String file, Function<Finding, Location> locator) {
        for (Import imported : Systems.declared(model, Import.class)) {
            if (imported.getLibrary() != null && imported.getPath() != null) {
                String origin = resolve(Path.of(file), imported).toString();
                ImportedFile.attach(imported, new ModelDocument(origin, imported.getLibrary(), List.of(), locator));
            }
        }
    }

    /** Text names its libraries and does not hold them, so the files must still say what the model has read. */
    static void requireSame(SystemModel model, SystemModel reread) throws IOException {
        List<Import> before = Systems.declared(model, Import.class);
        List<Import> after = reread == null ? List.of() : Systems.declared(reread, Import.class);
        for (int i = 0; i < after.size(); i++) {
            SystemModel library = before.get(i).getLibrary();
            if (library != null && !EcoreUtil.equals(library, after.get(i).getLibrary())) {
                throw new IOException(
                        "The model is not saved, because '" + after.get(i).getPath()
                                + "' is missing or differs from what the model imported."
                                + " Restore it, or convert with --flat.");
            }
        }
    }

    private static boolean isBuiltIn(Import imported) {
        return !imported.getPath().contains(".");
    }

    private static Path resolve(Path file, Import imported) {
        return file.resolveSibling(imported.getPath().replace('\\', '/')).normalize();
    }
}
