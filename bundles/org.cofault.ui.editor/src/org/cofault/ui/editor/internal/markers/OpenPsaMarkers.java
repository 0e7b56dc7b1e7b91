package org.cofault.ui.editor.internal.markers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cofault.analysis.Analyser;
import org.cofault.dsl.ide.services.ImportVersions;
import org.cofault.model.io.Codes;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;
import org.cofault.model.query.IncludedFiles;
import org.cofault.ui.editor.api.ReadingChoices;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.SubMonitor;

/**
 * Marks the Open-PSA files of a project. A model may lie in several, so a file that another one includes or has among
 * its further files is not checked alone: it gets the problems that the whole model has in it.
 */
final class OpenPsaMarkers {
    private static final QualifiedName CHECK = new QualifiedName(MarkerBuilder.ID, "openPsa");
    private static final QualifiedName MARKED = new QualifiedName(MarkerBuilder.ID, "openPsaMarkers");

    /** @param versions of the model's own file and all others that it has read */
    private record Check(Path file, ReadingChoices choices, Map<Path, List<?>> versions, List<Problem> problems) {
        boolean isCurrent(IFile model) {
            return file.equals(pathOf(model))
                    && choices.equals(ReadingChoices.of(model))
                    && versions.entrySet().stream()
                            .allMatch(read -> read.getValue().equals(ImportVersions.saved(read.getKey())));
        }

        boolean uses(Path other) {
            return !file.equals(other) && versions.containsKey(other);
        }
    }

    private OpenPsaMarkers() {}

    /** Checks the models again whose files or choices have changed. */
    static synchronized void update(IProject project, IProgressMonitor monitor) throws CoreException {
        List<IFile> files = Candidates.in(project).stream()
                .filter(file -> Candidates.isXml(file) && file.getLocation() != null)
                .toList();
        SubMonitor progress = SubMonitor.convert(monitor, "Checking Open-PSA models", files.size());
        List<Check> checks = new ArrayList<>();
        for (IFile file : files) {
            progress.split(1);
            current(file).ifPresent(checks::add);
        }
        Map<Path, Set<Problem>> problems = new HashMap<>();
        files.forEach(file -> problems.put(pathOf(file), new LinkedHashSet<>()));
        for (Check check : checks) {
            if (checks.stream().noneMatch(other -> other.uses(check.file) && !check.uses(other.file))) {
                check.problems.forEach(problem -> problems.getOrDefault(placeOf(problem), problems.get(check.file))
                        .add(problem));
            }
        }
        for (IFile file : files) {
            mark(file, FileCheck.placed(pathOf(file), List.copyOf(problems.get(pathOf(file)))));
        }
    }

    /** The files that the model in this one has read. */
    static Set<Path> readBy(IFile file) throws CoreException {
        return file.getSessionProperty(CHECK) instanceof Check check ? check.versions.keySet() : Set.of();
    }

    /** After their markers were deleted. */
    static void forget(IProject project) throws CoreException {
        for (IFile file : Candidates.in(project)) {
            file.setSessionProperty(CHECK, null);
            file.setSessionProperty(MARKED, null);
        }
    }

    private static Optional<Check> current(IFile file) throws CoreException {
        try {
            if (file.getSessionProperty(CHECK) instanceof Check known && known.isCurrent(file)) {
                return Optional.of(known);
            }
            Check check = Candidates.isModel(file) ? check(file) : null;
            file.setSessionProperty(CHECK, check);
            return Optional.ofNullable(check);
        } catch (CoreException e) {
            // A file that was deleted meanwhile needs no markers.
            if (file.exists()) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private static Check check(IFile file) throws CoreException {
        Path path = pathOf(file);
        ReadingChoices choices = ReadingChoices.of(file);
        Map<Path, List<?>> versions = new HashMap<>(Map.of(path, ImportVersions.saved(path)));
        choices.furtherFiles(path).forEach(further -> versions.put(further, ImportVersions.saved(further)));
        ModelDocument document;
        try {
            document = choices.read(path, TextFiles.readBytes(path));
        } catch (UnreadableFileException e) {
            document = ModelDocument.unreadable(e.problem(path.toString()));
        }
        Set<Path> included = new HashSet<>(
                document.model() == null
                        ? includedBefore(file)
                        : IncludedFiles.of(document.model()).keySet());
        document.problems().forEach(problem -> included.add(placeOf(problem)));
        included.forEach(other -> versions.putIfAbsent(other, ImportVersions.saved(other)));
        if (document.problems().stream().anyMatch(problem -> problem.code().equals(Codes.UNREADABLE_FILE))) {
            // No version is like this one, so a missing file is looked for at each update.
            versions.put(path, List.of("incomplete"));
        }
        return new Check(path, choices, versions, Analyser.check(document));
    }

    /** A faulty model does not tell what it includes, and those files should not look like faulty models meanwhile. */
    private static List<Path> includedBefore(IFile file) throws CoreException {
        return file.getSessionProperty(CHECK) instanceof Check old && old.file.equals(pathOf(file))
                ? old.versions.keySet().stream()
                        .filter(other -> !old.choices.furtherFiles(old.file).contains(other))
                        .toList()
                : List.of();
    }

    /** Markers that stay the same are left alone, and so keep their selection in the Problems view. */
    private static void mark(IFile file, List<Map<String, Object>> markers) throws CoreException {
        try {
            List<?> marked = List.of(file.getModificationStamp(), markers);
            if (!marked.equals(file.getSessionProperty(MARKED))) {
                Markers.replace(file, markers);
                file.setSessionProperty(MARKED, marked);
            }
        } catch (CoreException e) {
            if (file.exists()) {
                throw e;
            }
        }
    }

    private static Path pathOf(IFile file) {
        return file.getLocation().toPath();
    }

    private static Path placeOf(Problem problem) {
        return Path.of(problem.location().file()).normalize();
    }
}
