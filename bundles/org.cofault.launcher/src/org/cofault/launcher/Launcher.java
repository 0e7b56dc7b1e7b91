package org.cofault.launcher;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;

/**
 * Starts the workbench on every system, in a Java of its own. Like Eclipse's native launcher, it starts it again when
 * it asks for that, as after installing software or switching the workspace.
 */
public final class Launcher {
    private static final String USAGE = """
            Usage: cofault-workbench [--workspace DIR] [MODEL]

              MODEL             the file to open
              --workspace DIR   the folder for projects and settings

            JAVA_HOME chooses the Java, and COFAULT_JAVA_OPTS adds options for it.""";
    private static final int REFUSED = 2;
    private static final int FAILED = 13;
    private static final List<Integer> RESTARTS = List.of(23, 24);
    private static final String SYSTEM = System.getProperty("os.name");

    private final Path home;
    private final Map<String, String> environment;

    public Launcher(Path home, Map<String, String> environment) {
        this.home = home;
        this.environment = environment;
    }

    public static void main(String[] arguments) throws InterruptedException, URISyntaxException {
        Path jar = Path.of(Launcher.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Runtime.getRuntime().addShutdownHook(new Thread(Launcher::endWorkbench));
        System.exit(new Launcher(jar.getParent(), System.getenv()).run(List.of(arguments), System.err));
    }

    /** Returns the exit code. With the property {@code cofault.checkOnly}, it stops short of starting. */
    public int run(List<String> arguments, PrintStream errors) throws InterruptedException {
        if (arguments.stream().takeWhile(word -> !word.equals("--")).anyMatch(List.of("-h", "--help")::contains)) {
            System.out.println(USAGE);
            return 0;
        }
        try {
            Call call = Call.read(arguments, environment);
            requireDisplay();
            prepare(call.workspace());
            return Boolean.getBoolean("cofault.checkOnly") ? 0 : keepRunning(call);
        } catch (Refusal e) {
            errors.println("cofault: " + e.getMessage());
        } catch (IOException | InvalidPathException e) {
            errors.println("cofault: cannot start the workbench. " + e.getMessage());
        }
        return REFUSED;
    }

    private void requireDisplay() throws Refusal {
        String displays = environment.getOrDefault("DISPLAY", "") + environment.getOrDefault("WAYLAND_DISPLAY", "");
        if (SYSTEM.equals("Linux") && displays.isEmpty()) {
            throw new Refusal("the workbench needs a display, and DISPLAY is not set. Start it from a desktop, or"
                    + " connect with ssh -X.");
        }
    }

    private static void prepare(Path workspace) throws Refusal {
        File folder = workspace.toFile();
        folder.mkdirs();
        if (!folder.isDirectory() || !Files.isWritable(workspace)) {
            throw new Refusal("cannot write to the workspace " + workspace + ". Choose another with --workspace DIR.");
        }
    }

    private int keepRunning(Call first) throws Refusal, IOException, InterruptedException {
        Path note = Files.createTempFile("cofault-workspace", ".txt");
        note.toFile().deleteOnExit();
        Call call = first;
        while (true) {
            Files.writeString(note, call.workspace().toString());
            int status =
                    new ProcessBuilder(command(call, note)).inheritIO().start().waitFor();
            if (status == FAILED) {
                throw new Refusal(
                        "the workbench failed. Its log is " + call.workspace().resolve(".metadata/.log"));
            }
            if (!RESTARTS.contains(status)) {
                return status;
            }
            // Switch Workspace leaves a path in the note, and Restart a URL that is not encoded.
            call = new Call(new File(Files.readString(note).replaceFirst("^file:", "")).toPath(), Optional.empty());
        }
    }

    private List<String> command(Call call, Path note) throws Refusal, IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:MaxRAMPercentage=50",
                "-Dfile.encoding=UTF-8",
                // For JavaContentStandIn.
                "-Declipse.registry.nulltoken=true",
                // The help's server logs to nobody, and need not say so.
                "-Dslf4j.internal.verbosity=ERROR",
                "-Dcofault.nextWorkspace=" + note));
        if (SYSTEM.startsWith("Mac")) {
            command.addAll(List.of("-XstartOnFirstThread", "-Xdock:name=Cofault"));
        }
        StringTokenizer options = new StringTokenizer(environment.getOrDefault("COFAULT_JAVA_OPTS", ""));
        while (options.hasMoreTokens()) {
            command.add(options.nextToken());
        }
        command.addAll(List.of(
                "-jar",
                equinox().toString(),
                "-nosplash",
                "-data",
                call.workspace().toString()));
        command.addAll(List.of("-product", "org.cofault.ui.product", "-application", "org.cofault.ui.application"));
        call.model().ifPresent(model -> command.addAll(List.of("--model", model.toString())));
        return command;
    }

    private Path equinox() throws Refusal, IOException {
        Path plugins = home.resolve("plugins");
        if (Files.isDirectory(plugins)) {
            try (DirectoryStream<Path> jars = Files.newDirectoryStream(plugins, "org.eclipse.equinox.launcher_*.jar")) {
                for (Path jar : jars) {
                    return jar;
                }
            }
        }
        throw new Refusal(
                "the workbench in " + home + " is not complete. Unpack the whole archive, or build it again.");
    }

    /** Ending the launcher ends the workbench, but not a browser that the workbench has opened. */
    private static void endWorkbench() {
        ProcessHandle.current().children().forEach(workbench -> {
            workbench.destroy();
            workbench.onExit().join();
        });
    }
}
