package org.cofault.tests.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.cofault.launcher.Launcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
    @TempDir
    Path home;

    private final Map<String, String> environment = new HashMap<>(Map.of("DISPLAY", ":1"));
    private final ByteArrayOutputStream errors = new ByteArrayOutputStream();

    @Test
    void restartsInTheChosenWorkspaceAndWithoutTheModel() throws IOException, InterruptedException {
        Path starts = install(0);
        Path model = Files.createFile(home.resolve("a model.mss"));
        assertEquals(0, run("--workspace", home.resolve("first one").toString(), model.toString()));
        String second = home.resolve("second one").toString();
        assertEquals(
                List.of(home.resolve("first one") + " with " + model, second, second, second),
                Files.readAllLines(starts));
    }

    @Test
    void namesTheLogOfAWorkbenchThatFails() throws IOException, InterruptedException {
        Path starts = install(13);
        environment.put("XDG_DATA_HOME", home.toString());
        assertRefused(home.resolve("cofault/second one/.metadata/.log").toString());
        assertEquals(
                home.resolve("cofault/workspace").toString(),
                Files.readAllLines(starts).get(0));
    }

    @Test
    void refusesAFaultyCall() throws IOException, InterruptedException {
        String file = Files.createFile(home.resolve("m.mss")).toString();
        assertRefused("unknown option '--wrkspace'", "--wrkspace");
        assertRefused("--workspace needs a folder", "--workspace");
        assertRefused("one model, not 2", file, file);
        assertRefused("is a folder", home.toString());
        assertRefused("there is no file --help", "--", "--help");
        assertRefused("cannot write to the workspace", "--workspace=" + file);
        assertRefused("is not complete", "--workspace=" + home);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void asksForADisplay() throws InterruptedException {
        environment.clear();
        assertRefused("needs a display", "--workspace=" + home);
    }

    private void assertRefused(String reason, String... arguments) throws InterruptedException {
        errors.reset();
        assertEquals(2, run(arguments));
        assertTrue(errors.toString(StandardCharsets.UTF_8).contains(reason), errors::toString);
    }

    private int run(String... arguments) throws InterruptedException {
        return new Launcher(home, environment)
                .run(List.of(arguments), new PrintStream(errors, true, StandardCharsets.UTF_8));
    }

    /** Installs the fake, which ends with the status. Returns the file of its starts. */
    private Path install(int status) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, FakeWorkbench.class.getName());
        Path jar = Files.createDirectory(home.resolve("plugins")).resolve("org.eclipse.equinox.launcher_1.jar");
        String entry = FakeWorkbench.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                InputStream code = FakeWorkbench.class.getResourceAsStream("/" + entry)) {
            out.putNextEntry(new JarEntry(entry));
            code.transferTo(out);
        }
        environment.put("COFAULT_JAVA_OPTS", " -Xmx32m  -Dstatus=" + status);
        return Files.createFile(home.resolve("starts"));
    }
}
