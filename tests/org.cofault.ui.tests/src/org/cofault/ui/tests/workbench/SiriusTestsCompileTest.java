package org.cofault.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.eclipse.core.runtime.FileLocator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;

/**
 * Only the profile {@code sirius} builds the diagram tests. So that a change to Cofault cannot break them unseen, they
 * are compiled here without Sirius, and may have no error but that its types are missing.
 */
class SiriusTestsCompileTest {
    private static final Path ROOT = Path.of(System.getProperty("cofault.root"));

    /** Sirius, and the libraries that come with it. */
    private static final String ABSENT =
            "org\\.eclipse\\.(?:sirius|gmf|gef|draw2d|emf\\.(?:transaction|common\\.ui|edit\\.ui))\\b";

    /** What the compiler cannot judge where a parameter, a supertype or a called method is unknown. */
    private static final Set<String> UNDECIDED = Set.of(
            "compiler.err.ref.ambiguous",
            "compiler.err.recursive.ctor.invocation",
            "compiler.err.method.does.not.override.superclass",
            "compiler.err.except.never.thrown.in.try");

    @TempDir
    Path scratch;

    @Test
    void theDiagramTestsLackOnlySirius() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("tests/org.cofault.sirius.tests/src"))) {
            List<Path> sources =
                    files.filter(file -> file.toString().endsWith(".java")).toList();
            assertFalse(sources.isEmpty());
            assertEquals(List.of(), errors(sources));
        }
    }

    @Test
    void otherErrorsAreFoundAmongThoseOfSirius() throws IOException {
        Path source = Files.writeString(scratch.resolve("Stale.java"), """
                import org.cofault.model.mss.Gone;
                import org.cofault.model.mss.Part;
                import org.eclipse.sirius.diagram.DDiagram;
                class Stale {
                    void use(DDiagram diagram, Part part) {
                        diagram.getNodes().forEach(node -> node.getName());
                        diagram.setDocumentation(part.getGone());
                        int name = part.getName();
                    }
                }
                """);
        assertEquals(
                List.of("Stale.java:1", "Stale.java:7", "Stale.java:8"),
                errors(List.of(source)).stream()
                        .map(error -> error.split(" ")[0])
                        .toList());
    }

    private List<String> errors(List<Path> sources) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        // Left to itself, javac stops after the imports.
        List<String> options = List.of(
                "-XDshould-stop.ifError=FLOW",
                "-Xmaxerrs",
                "100000",
                "-proc:none",
                "-d",
                scratch.toString(),
                "-cp",
                classPath());
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            compiler.getTask(null, files, found, options, null, files.getJavaFileObjectsFromPaths(sources))
                    .call();
        }
        List<String> errors = new ArrayList<>();
        for (Diagnostic<? extends JavaFileObject> problem : found.getDiagnostics()) {
            if (problem.getKind() == Diagnostic.Kind.ERROR && !isForWantOfSirius(problem)) {
                errors.add(Path.of(problem.getSource().toUri()).getFileName() + ":" + problem.getLineNumber() + " "
                        + problem.getMessage(Locale.ROOT));
            }
        }
        return errors;
    }

    /** An unknown name is excused only if it is, or is imported from, an absent package. */
    private static boolean isForWantOfSirius(Diagnostic<? extends JavaFileObject> problem) throws IOException {
        if (!problem.getCode().matches("compiler\\.err\\.(doesnt\\.exist|cant\\.resolve.*)")) {
            return UNDECIDED.contains(problem.getCode());
        }
        String source = problem.getSource().getCharContent(true).toString();
        String name = source.substring((int) problem.getStartPosition(), (int) problem.getEndPosition());
        Pattern imported =
                Pattern.compile("import " + ABSENT + "[\\w.]*\\." + Pattern.quote(name.split("\\.")[0]) + ";");
        return name.matches(ABSENT + ".*") || imported.matcher(source).find();
    }

    /** This workbench, and the viewpoint, which is installed only with Sirius. */
    private String classPath() {
        Stream<File> installed = Stream.of(FrameworkUtil.getBundle(FileLocator.class)
                        .getBundleContext()
                        .getBundles())
                .flatMap(bundle -> FileLocator.getBundleFileLocation(bundle).stream());
        return Stream.concat(
                        installed,
                        Stream.of(ROOT.resolve("bundles/org.cofault.design/target/classes")
                                .toFile()))
                .map(File::getPath)
                .collect(Collectors.joining(File.pathSeparator));
    }
}
