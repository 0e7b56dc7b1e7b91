package org.cofault.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cofault.model.imports.ImportedFile;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Library;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Unit;
import org.cofault.model.query.Systems;
import org.cofault.model.query.Units;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** An XMI file is complete in itself: the model is followed by all that it imports, and by the units that it uses. */
final class XmiRoots {

    private XmiRoots() {}

    /** Copies that refer only to each other. */
    static List<SystemModel> of(SystemModel model, Path target) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        List<SystemModel> files = Systems.files(model);
        List<SystemModel> roots = new ArrayList<>(copier.copyAll(files));
        Set<EObject> units = new LinkedHashSet<>();
        files.forEach(file -> file.eAllContents().forEachRemaining(element -> element.eCrossReferences().stream()
                .filter(Unit.class::isInstance)
                .forEach(units::add)));
        if (!units.isEmpty()) {
            Library library = MssFactory.eINSTANCE.createLibrary();
            library.setName("units");
            units.forEach(unit -> library.getDeclarations().add((Unit) copier.copy(unit)));
            roots.add(library);
        }
        copier.copyReferences();
        for (EObject imported : ImportedFile.namers(model)) {
            copier.get(imported).eSet(ImportedFile.pathFeature(imported), Imports.pathFrom(target, imported));
        }
        return roots;
    }

    /** The first root that has no place in the file. */
    static Optional<EObject> stray(SystemModel model, List<EObject> roots) {
        List<SystemModel> files = Systems.files(model);
        return roots.stream()
                .skip(1)
                .filter(root -> files.contains(root) ? !isImportable((SystemModel) root) : !holdsUnits(root))
                .findFirst();
    }

    /** Lets the references to units lead to the built-in ones. */
    static void useBuiltInUnits(SystemModel model) {
        for (SystemModel file : Systems.files(model)) {
            file.eAllContents().forEachRemaining(element -> {
                for (EReference reference : element.eClass().getEAllReferences()) {
                    if (!reference.isContainment() && element.eGet(reference) instanceof Unit unit && isBuiltIn(unit)) {
                        element.eSet(reference, Units.byName().get(unit.getName()));
                    }
                }
            });
        }
    }

    private static boolean isImportable(SystemModel file) {
        return file instanceof Library || file.getDeclarations().stream().allMatch(Component.class::isInstance);
    }

    private static boolean holdsUnits(EObject root) {
        return root instanceof Library library
                && !library.getDeclarations().isEmpty()
                && library.getDeclarations().stream()
                        .allMatch(declaration -> declaration instanceof Unit unit && isBuiltIn(unit));
    }

    private static boolean isBuiltIn(Unit unit) {
        return EcoreUtil.equals(unit, Units.byName().get(unit.getName()));
    }
}
