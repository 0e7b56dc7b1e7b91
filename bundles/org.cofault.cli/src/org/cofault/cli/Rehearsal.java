package org.cofault.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.cofault.exchange.ModelFiles;

/** Runs the usual commands on examples, so that the launchers can record which classes they load. */
public final class Rehearsal {
    private Rehearsal() {}

    /** Takes the folder of the examples. */
    public static void main(String[] arguments) {
        Path examples = Path.of(arguments[0]);
        String text = examples.resolve("transmission.mss").toString();
        String tree = examples.resolve("tank-overfill.xml").toString();

        run("analyse", text, tree, "--time=1");
        run("analyse", text, tree, "--time=1", "--format=csv", "--measures=all,cut-sets");
        run("analyse", text, "--format=json");
        for (String name : List.of("region.mss", "overpressure-trip.mss")) {
            run("analyse", examples.resolve(name).toString());
        }
        // The reading that keeps comments and explains faults.
        ModelFiles.read(Path.of(text));
    }

    private static void run(String... arguments) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Main.runAlone(nowhere, nowhere, arguments);
    }
}
