import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Gives each workbench that p2 installed its launcher, its licences and the update site, and packs those below
 * {@code target/systems} as archives. It runs in the product's folder.
 */
public final class WorkbenchPackager {
    private static final String LAUNCHER = "cofault-workbench";
    private static final Pattern LISTED = Pattern.compile("`([^`\n]+)`");

    private final Path root;
    private final String version;

    private WorkbenchPackager(Path root, String version) {
        this.root = root;
        this.version = version;
    }

    /** Takes the checkout and the Maven version. */
    public static void main(String[] arguments) throws IOException {
        WorkbenchPackager packager = new WorkbenchPackager(Path.of(arguments[0]), arguments[1]);
        packager.requireNotices(Path.of("target/repository"), Path.of("../org.cofault.repository/target/repository"));
        Path local = home(Path.of("target/workbench"));
        packager.complete(local, LAUNCHER);
        packager.addScript(local, LAUNCHER + ".bat");
        for (Path installation : list(Path.of("target/systems"))) {
            String system = installation.getFileName().toString();
            // A double click runs a .command file in the Terminal of macOS.
            String ending = system.startsWith("windows") ? ".bat" : system.startsWith("macos") ? ".command" : "";
            packager.complete(home(installation), LAUNCHER + ending);
            packager.pack(home(installation), system);
        }
    }

    /** For macOS, p2 installs into an application bundle. The workbench needs only what lies inside. */
    private static Path home(Path installation) {
        Path bundled = installation.resolve("Eclipse.app/Contents/Eclipse");
        return Files.isDirectory(bundled) ? bundled : installation;
    }

    private void requireNotices(Path... repositories) throws IOException {
        Path notice = root.resolve("releng/licences/THIRD-PARTY.md");
        List<String> listed = LISTED.matcher(Files.readString(notice))
                .results()
                .map(name -> name.group(1))
                .toList();
        for (Path repository : repositories) {
            List<String> unlisted = list(repository.resolve("plugins")).stream()
                    .map(jar -> jar.getFileName().toString().split("_\\d+\\.\\d+\\.\\d+", 2)[0])
                    .filter(name -> !name.startsWith("org.cofault."))
                    .filter(name -> listed.stream().noneMatch(entry -> covers(entry, name)))
                    .toList();
            if (!unlisted.isEmpty()) {
                System.err.println("[ERROR] Add these bundles and their licences to " + notice + ": " + unlisted);
                System.exit(1);
            }
        }
    }

    private static boolean covers(String entry, String name) {
        return entry.endsWith("*") ? name.startsWith(entry.substring(0, entry.length() - 1)) : name.equals(entry);
    }

    private void complete(Path home, String script) throws IOException {
        addScript(home, script);
        copy(
                root.resolve("bundles/org.cofault.launcher/target/org.cofault.launcher-" + version + ".jar"),
                home.resolve("launcher.jar"));
        copy(root.resolve("LICENSE"), home.resolve("LICENSE"));
        for (String folder : List.of("releng/licences", "target/licences", "target/workbench-licences")) {
            copy(root.resolve(folder), home.resolve("licences"));
        }
        for (Path part : list(root.resolve("releng/org.cofault.repository/target/repository"))) {
            if (!part.endsWith("licences") && !part.endsWith("LICENSE")) {
                copy(part, home.resolve("update-site").resolve(part.getFileName()));
            }
        }
        forgetTheBuild(home.resolve("p2/org.eclipse.equinox.p2.engine"));
    }

    private void addScript(Path home, String name) throws IOException {
        copy(Path.of("bin", name.replace(".command", "")), home.resolve(name));
        home.resolve(name).toFile().setExecutable(true, false);
    }

    /** Otherwise p2 would offer the build's folders as sites, and to go back to a workbench without Cofault. */
    private static void forgetTheBuild(Path engine) throws IOException {
        for (Path sites : list(engine.resolve(".settings"))) {
            Files.delete(sites);
        }
        List<Path> states = list(engine.resolve("profileRegistry/Cofault.profile")).stream()
                .filter(file -> file.toString().endsWith(".profile.gz"))
                .toList();
        for (Path earlier : states.subList(0, states.size() - 1)) {
            Files.delete(earlier);
        }
    }

    private void pack(Path home, String system) throws IOException {
        String name = LAUNCHER + "-" + version.replace("-SNAPSHOT", "");
        Path archive = Path.of("target", name + "-" + system + ".zip");
        Files.deleteIfExists(archive);
        Map<String, Boolean> options = Map.of("create", true, "enablePosixFileAttributes", true);
        try (FileSystem zip = FileSystems.newFileSystem(archive, options)) {
            copy(home, zip.getPath(name));
            for (Path file : list(zip.getPath(name))) {
                if (file.getFileName().toString().startsWith(LAUNCHER)) {
                    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
                }
            }
        }
    }

    private static void copy(Path source, Path target) throws IOException {
        if (Files.isDirectory(source)) {
            Files.createDirectories(target);
            for (Path child : list(source)) {
                copy(child, target.resolve(child.getFileName().toString()));
            }
        } else {
            Files.createDirectories(target.getParent());
            Files.copy(source, target, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
