package org.cofault.ui.editor.api;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;

/** Lets other bundles add lines to the hover over a name. */
public final class HoverExtras {
    private static final List<BiFunction<URI, String, Optional<String>>> SOURCES = new CopyOnWriteArrayList<>();

    private HoverExtras() {}

    /** The source gets a model's location and a name, on any thread, and answers at once with plain text. */
    public static void register(BiFunction<URI, String, Optional<String>> source) {
        SOURCES.add(source);
    }

    public static void unregister(BiFunction<URI, String, Optional<String>> source) {
        SOURCES.remove(source);
    }

    /** What the sources have to say about the name. */
    public static List<String> about(URI location, String name) {
        return SOURCES.stream()
                .flatMap(source -> source.apply(location, name).stream())
                .toList();
    }
}
