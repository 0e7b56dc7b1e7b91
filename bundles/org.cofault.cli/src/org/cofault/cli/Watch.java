package org.cofault.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/**
 * Notices when a file that has been read is saved. It asks the file system again and again by name, which works alike
 * for a save by rename, a link, a network drive, and a file or a folder that does not exist yet.
 */
final class Watch {
    private static final long PAUSE_MILLIS = 100;

    private final Map<Path, List<Object>> stamps = new LinkedHashMap<>();
    private volatile long due = System.nanoTime();
    private volatile boolean changed;

    /** Must come before the file is read, or a save in between would be missed. */
    synchronized void add(Path file) {
        stamps.computeIfAbsent(file, Watch::stamp);
    }

    /** Cheap enough for the solver to ask all the time. */
    boolean hasChanged() {
        if (!changed && System.nanoTime() - due >= 0) {
            due = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS);
            if (!changes().isEmpty()) {
                changed = true;
            }
        }
        return changed;
    }

    /** Returns when a save is complete, or false if the thread is interrupted first. */
    boolean awaitChange(PrintWriter err) {
        if (!changed) {
            err.println("Watching " + described() + ". Press Ctrl-C to stop.");
            err.flush();
        }
        try {
            Map<Path, List<Object>> now = changes();
            Map<Path, List<Object>> before;
            // An editor saves in several steps, between which the file may be empty or gone.
            do {
                before = now;
                Thread.sleep(PAUSE_MILLIS);
                now = changes();
            } while (!now.equals(before) || now.isEmpty() && !changed);
            err.println();
            err.println("Changed: " + (now.isEmpty() ? described() : names(now.keySet())));
            err.flush();
            return true;
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private synchronized String described() {
        int others = stamps.size() - 1;
        return stamps.keySet().iterator().next()
                + (others == 0 ? "" : " and " + others + " more " + (others == 1 ? "file" : "files"));
    }

    private static String names(Set<Path> files) {
        return files.stream().map(Path::toString).collect(Collectors.joining(", "));
    }

    private synchronized Map<Path, List<Object>> changes() {
        Map<Path, List<Object>> changes = new LinkedHashMap<>();
        stamps.forEach((file, old) -> {
            List<Object> now = stamp(file);
            if (!now.equals(old)) {
                changes.put(file, now);
            }
        });
        return changes;
    }

    /** The key tells a file from one that has taken its place. */
    private static List<Object> stamp(Path file) {
        try {
            BasicFileAttributes state = Files.readAttributes(file, BasicFileAttributes.class);
            return Arrays.asList(state.lastModifiedTime(), state.size(), state.fileKey(), Files.isReadable(file));
        } catch (IOException missing) {
            return List.of();
        }
    }
}
