package org.cofault.model.imports;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Location;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.ComponentType;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.Import;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.Profile;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What came of reading the file that an import or a profile names. It is kept on that element. */
public final class ImportedFile extends AdapterImpl {
    private final ModelDocument document;

    private ImportedFile(ModelDocument document) {
        this.document = document;
    }

    /** The document has the problems of reading, and no others: its model is checked with the one that imports it. */
    public static void attach(Import imported, ModelDocument document) {
        imported.setLibrary(document.model());
        imported.eAdapters().add(new ImportedFile(document));
    }

    /** The same for a profile, whose document has no model. */
    public static void attach(Profile profile, ModelDocument document) {
        profile.eAdapters().removeIf(ImportedFile.class::isInstance);
        profile.eAdapters().add(new ImportedFile(document));
    }

    /** The imports of a file, and then its profiles that name a file. */
    public static List<EObject> namers(SystemModel file) {
        List<EObject> namers = new ArrayList<>(Systems.declared(file, Import.class));
        addProfiles(file.getDeclarations(), namers);
        return namers;
    }

    /** The attribute that holds the path of an import or a profile. */
    public static EAttribute pathFeature(EObject namer) {
        return namer instanceof Import ? MssPackage.Literals.IMPORT__PATH : MssPackage.Literals.PROFILE__PATH;
    }

    public static String path(EObject namer) {
        return (String) namer.eGet(pathFeature(namer));
    }

    private static void addProfiles(List<Declaration> declarations, List<EObject> found) {
        for (Declaration declaration : declarations) {
            Behaviour behaviour = declaration instanceof Component component
                    ? component.getBehaviour()
                    : declaration instanceof ComponentType type ? type.getBehaviour() : null;
            if (behaviour instanceof Profile profile && profile.getPath() != null) {
                found.add(profile);
            } else if (behaviour == null && declaration instanceof Subsystem subsystem) {
                addProfiles(subsystem.getDeclarations(), found);
            }
        }
    }

    /** Empty for an import or a profile that did not come from a file. */
    public static Optional<ModelDocument> of(EObject imported) {
        return EcoreUtil.getAdapter(imported.eAdapters(), ImportedFile.class) instanceof ImportedFile file
                ? Optional.of(file.document)
                : Optional.empty();
    }

    /** Where a finding lies, if it is about something that the model imports. */
    public static Optional<Location> locate(SystemModel model, Finding finding) {
        EObject root = EcoreUtil.getRootContainer(finding.element());
        return root == model
                ? Optional.empty()
                : leadingTo(model, root, new HashSet<>()).stream()
                        .reduce((outer, inner) -> inner)
                        .flatMap(ImportedFile::of)
                        .map(document -> document.locator().apply(finding));
    }

    /** The chain of imports from a model to a library, the model's own first. Empty if there is none. */
    public static List<Import> leadingTo(SystemModel model, EObject library) {
        return leadingTo(model, library, new HashSet<>());
    }

    private static List<Import> leadingTo(SystemModel model, EObject library, Set<SystemModel> seen) {
        for (Declaration declaration : model.getDeclarations()) {
            if (declaration instanceof Import imported
                    && imported.getLibrary() != null
                    && seen.add(imported.getLibrary())) {
                List<Import> rest = leadingTo(imported.getLibrary(), library, seen);
                if (imported.getLibrary() == library || !rest.isEmpty()) {
                    return Stream.concat(Stream.of(imported), rest.stream()).toList();
                }
            }
        }
        return List.of();
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == ImportedFile.class;
    }
}
