package org.cofault.ui.editor.api;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.cofault.exchange.GalileoDialect;
import org.cofault.exchange.ModelFiles;
import org.cofault.exchange.ReadOptions;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Location;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;
import org.cofault.model.query.IncludedFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.osgi.service.prefs.BackingStoreException;

/**
 * What the user has chosen about reading an Open-PSA or Galileo file. The file's project keeps it among its settings.
 *
 * @param top the top event of an Open-PSA model, or empty text for the default
 * @param further its other files, each relative to the folder of the model or else absolute, with slashes
 */
public record ReadingChoices(String top, List<String> further, GalileoDialect dialect) {
    public static final ReadingChoices NONE = new ReadingChoices("", List.of(), GalileoDialect.STORM);

    /** The settings lie in a file of this name. */
    public static final String SETTINGS = "org.cofault.reading";

    private static final String WHERE = "in the model's Properties > Cofault";
    private static final Pattern OPTION = Pattern.compile("with --(with|top NAME)");

    public ReadingChoices {
        further = List.copyOf(further);
    }

    /** A file outside the workspace has none. */
    public static ReadingChoices of(URI location) {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(location))
                .filter(IFile::isAccessible)
                .map(ReadingChoices::of)
                .filter(choices -> !choices.equals(NONE))
                .findFirst()
                .orElse(NONE);
    }

    public static ReadingChoices of(IFile file) {
        if (!file.getProject().isOpen()) {
            return NONE;
        }
        IEclipsePreferences settings = settings(file);
        return new ReadingChoices(
                settings.get(key("top", file), ""),
                settings.get(key("further", file), "").lines().toList(),
                settings.get(key("dialect", file), "").equals("dftcalc")
                        ? GalileoDialect.DFTCALC
                        : GalileoDialect.STORM);
    }

    /** Keeps them for the file, in place of the earlier ones. */
    public void save(IFile file) throws CoreException {
        IEclipsePreferences settings = settings(file);
        Map.of(
                        "top",
                        top,
                        "further",
                        String.join("\n", further),
                        "dialect",
                        dialect == GalileoDialect.DFTCALC ? "dftcalc" : "")
                .forEach((name, value) -> {
                    if (value.isEmpty()) {
                        settings.remove(key(name, file));
                    } else {
                        settings.put(key(name, file), value);
                    }
                });
        try {
            settings.flush();
        } catch (BackingStoreException e) {
            throw new CoreException(Status.error(
                    "The settings of the project " + file.getProject().getName() + " cannot be written.", e));
        }
    }

    /** How {@link #further} names a file for a model. */
    public static String relative(Path model, Path file) {
        Path shortest = Objects.equals(model.getRoot(), file.getRoot())
                ? model.getParent().relativize(file)
                : file;
        return shortest.toString().replace(File.separatorChar, '/');
    }

    /** Where the further files of the model lie. */
    public List<Path> furtherFiles(Path model) {
        return further.stream()
                .map(file ->
                        model.resolveSibling(IPath.forPosix(file).toOSString()).normalize())
                .toList();
    }

    /** Reads and validates the content as if the file held it. The further files count among the included ones. */
    public ModelDocument read(Path file, byte[] content) {
        Map<Path, byte[]> others = new HashMap<>();
        for (Path other : furtherFiles(file)) {
            try {
                others.put(other, TextFiles.readBytes(other));
            } catch (UnreadableFileException e) {
                String message = "The further file '" + relative(file, other) + "' cannot be read: "
                        + e.problem("").message() + " Further files are chosen " + WHERE + ".";
                return ModelDocument.unreadable(
                        new Problem(Severity.ERROR, Codes.UNREADABLE_FILE, message, Location.startOf(file.toString())));
            }
        }
        ModelDocument read = ModelFiles.read(
                file,
                content,
                ReadOptions.defaults()
                        .withTop(top.isEmpty() ? null : top)
                        .withFurtherFiles(furtherFiles(file))
                        .withDialect(dialect));
        if (read.model() != null && !others.isEmpty()) {
            others.putAll(IncludedFiles.of(read.model()));
            read.model().eAdapters().removeIf(IncludedFiles.class::isInstance);
            IncludedFiles.attach(read.model(), others);
        }
        return new ModelDocument(
                read.file(),
                read.model(),
                read.problems().stream().map(ReadingChoices::reworded).toList(),
                read.locator());
    }

    /** The readers name the options of the command line. */
    private static Problem reworded(Problem problem) {
        String statement = OPTION.matcher(problem.statement())
                .replaceAll(WHERE)
                .replace("give --dialect dftcalc", "choose that dialect " + WHERE)
                .replace("--dialect dftcalc", "the dialect DFTCalc");
        return new Problem(
                problem.severity(),
                problem.code(),
                statement,
                problem.location(),
                problem.arguments(),
                problem.advice());
    }

    private static IEclipsePreferences settings(IFile file) {
        return new ProjectScope(file.getProject()).getNode(SETTINGS);
    }

    private static String key(String choice, IFile file) {
        return choice + ":" + file.getProjectRelativePath().toPortableString();
    }
}
