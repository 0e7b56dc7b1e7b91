package org.cofault.tests.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** Stands in for Eclipse. It notes each start, and asks for three restarts in the three ways there are. */
public final class FakeWorkbench {
    private FakeWorkbench() {}

    public static void main(String[] arguments) throws IOException {
        Path starts = Path.of(System.getProperty("java.class.path")).getParent().resolveSibling("starts");
        Path note = Path.of(System.getProperty("cofault.nextWorkspace"));
        List<String> words = List.of(arguments);
        Path workspace = Path.of(words.get(words.indexOf("-data") + 1));
        String model = words.contains("--model") ? " with " + words.get(words.indexOf("--model") + 1) : "";
        Files.writeString(starts, workspace + model + "\n", StandardOpenOption.APPEND);
        switch (Files.readAllLines(starts).size()) {
            case 1 ->
                Files.writeString(note, workspace.resolveSibling("second one").toString());
            case 2 -> System.exit(23);
            case 3 -> Files.writeString(note, "file:" + workspace + "/");
            default -> System.exit(Integer.getInteger("status"));
        }
        System.exit(24);
    }
}
