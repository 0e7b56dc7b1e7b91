package org.cofault.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.stream.Stream;
import org.cofault.cli.Main;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {
    private static final String TREE = "<opsa-mef><define-fault-tree name='F'><define-gate name='g'><or><basic-event"
            + " name='a'/></or></define-gate></define-fault-tree>%s</opsa-mef>";
    private static final String DATA = "<opsa-mef><model-data><define-basic-event name='a'><float"
            + " value='%s'/></define-basic-event></model-data></opsa-mef>";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private Thread command;

    @TempDir
    Path folder;

    @AfterEach
    void stop() throws InterruptedException {
        command.interrupt();
        command.join(30_000);
        assertFalse(command.isAlive());
    }

    @Test
    void eachSaveIsAnalysedAndErrorsDoNotEndIt() throws IOException, InterruptedException {
        String model = "system S component c fixed(failure = %s) top c";
        watch(save("plant.mss", model.formatted(0.25)));
        await(out, ",0.25,");

        save("plant.mss", model.formatted(""));
        await(err, "plant.mss:1:");
        Files.delete(folder.resolve("plant.mss"));
        await(err, "does not exist");
        Files.move(save("draft", model.formatted(0.5)), folder.resolve("plant.mss"));
        await(out, ",0.5,");

        // Only the identity of the file tells this one from the last.
        Path twin = save("draft", model.formatted(".75"));
        Files.setLastModifiedTime(twin, Files.getLastModifiedTime(folder.resolve("plant.mss")));
        if (Files.readAttributes(twin, BasicFileAttributes.class).fileKey() != null) {
            Files.move(twin, folder.resolve("plant.mss"), StandardCopyOption.ATOMIC_MOVE);
            await(out, ",0.75,");
        }
        assertEquals(
                1,
                out.toString().lines().filter(line -> line.contains(",0.25,")).count());
    }

    @Test
    void importsAreWatchedAlsoBeforeTheyExist() throws IOException, InterruptedException {
        save("load.csv", "level,hours\n1,1\n2,1\n");
        watch(save("plant.mss", """
                system S import "parts/outer.mss"
                component c fixed(failure = q) component load profile("load.csv")
                top c analysis { demand load }"""));
        await(err, "cannot be imported");

        Files.createDirectory(folder.resolve("parts"));
        save("parts/inner.mss", "library Inner parameter q = 0.5");
        save("parts/outer.mss", "library Outer import \"inner.mss\"");
        await(out, ",0.75,");
        save("parts/inner.mss", "library Inner parameter q = 0.25");
        await(out, ",0.625,");
        save("load.csv", "level,hours\n1,3\n2,1.0\n");
        await(out, ",0.4375,");
    }

    @Test
    void theOtherFilesOfAnOpenPsaModelAreWatched() throws IOException, InterruptedException {
        Path more = save("more.xml", "<opsa-mef><xi:include href='data.xml'/></opsa-mef>");
        watch(save("tree.xml", TREE.formatted("")), "--with", more);
        await(err, "'data.xml' does not exist");

        save("data.xml", DATA.formatted(0.25));
        await(out, ",0.25,");
        save("more.xml", DATA.formatted(0.5));
        await(out, ",0.5,");
    }

    @Test
    void aSaveStopsAnAnalysisThatIsUnderWay() throws IOException, InterruptedException {
        String model = "system S component c fixed(failure = 0.5) top c";
        watch(save("plant.mss", model), "--engine=simulation", "--samples=1000000000000", "--threads=1", "--progress");
        await(err, "%");

        save("plant.mss", "system");

        await(err, "stopped early");
        await(err, "Watching");
    }

    private Path save(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private void watch(Object... arguments) {
        String[] words = Stream.concat(
                        Stream.of("analyse", "--watch", "--measures=unreliability", "--format=csv"),
                        Arrays.stream(arguments).map(String::valueOf))
                .toArray(String[]::new);
        command = new Thread(() -> Main.run(new PrintWriter(out), new PrintWriter(err), words));
        command.start();
    }

    private void await(StringWriter stream, String text) throws InterruptedException {
        for (int tries = 0; !stream.toString().contains(text); tries++) {
            assertTrue(tries < 3000 && command.isAlive(), () -> "No '" + text + "' in:\n" + out + err);
            Thread.sleep(20);
        }
    }
}
