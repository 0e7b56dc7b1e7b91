import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Turns a folder of bundles into a plain class path that {@code cofault.jar} starts.
 *
 * <p>Signatures are dropped, because Java leaves signed classes out of a class-data archive. The jars stay apart,
 * because each EMF jar looks for its own {@code plugin.properties}.
 */
public final class ClassPathBuilder {
    private static final Pattern SIGNING = Pattern.compile("META-INF/(MANIFEST\\.MF|[^/]+\\.(SF|RSA|DSA|EC))");

    private ClassPathBuilder() {}

    /** Takes the folder of bundles, the third-party notice, the output folder and the version. */
    public static void main(String[] arguments) throws IOException {
        String notice = Files.readString(Path.of(arguments[1]));
        Path output = Files.createDirectories(Path.of(arguments[2]));
        for (Path stale : filesIn(output)) {
            Files.delete(stale);
        }
        List<String> classPath = new ArrayList<>();
        List<String> unlisted = new ArrayList<>();
        for (Path bundle : filesIn(Path.of(arguments[0]))) {
            String file = bundle.getFileName().toString();
            String name = file.split("_\\d+\\.\\d+\\.\\d+", 2)[0];
            if (!name.startsWith("org.cofault.") && !notice.contains("`" + name + "`")) {
                unlisted.add(name);
            }
            copyUnsigned(bundle, output.resolve(file));
            classPath.add(file);
        }
        if (!unlisted.isEmpty()) {
            System.err.println("Add these bundles and their licences to " + arguments[1] + ": " + unlisted);
            System.exit(1);
        }
        writeLauncher(output.resolve("cofault.jar"), classPath, arguments[3]);
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static void copyUnsigned(Path source, Path target) throws IOException {
        try (JarFile jar = new JarFile(source.toFile(), false)) {
            Manifest manifest = new Manifest();
            manifest.getMainAttributes().putAll(jar.getManifest().getMainAttributes());
            try (JarOutputStream copy = new JarOutputStream(Files.newOutputStream(target), manifest)) {
                for (JarEntry entry : Collections.list(jar.entries())) {
                    if (!SIGNING.matcher(entry.getName()).matches()) {
                        copy.putNextEntry(new JarEntry(entry.getName()));
                        try (InputStream content = jar.getInputStream(entry)) {
                            content.transferTo(copy);
                        }
                    }
                }
            }
        }
    }

    private static void writeLauncher(Path target, List<String> classPath, String version) throws IOException {
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(Attributes.Name.IMPLEMENTATION_VERSION, version);
        attributes.put(Attributes.Name.MAIN_CLASS, "org.cofault.cli.Main");
        attributes.put(Attributes.Name.CLASS_PATH, String.join(" ", classPath));
        new JarOutputStream(Files.newOutputStream(target), manifest).close();
    }
}
