package org.cofault.design;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** Tells the user why a tool changed nothing. */
public final class Refusals {
    private static final AtomicReference<Consumer<String>> DISPLAY = new AtomicReference<>(message -> {
        throw new IllegalStateException(message);
    });

    private Refusals() {}

    /** Sets where messages go, and returns where they went before. */
    public static Consumer<String> showWith(Consumer<String> display) {
        return DISPLAY.getAndSet(display);
    }

    public static void show(String message) {
        DISPLAY.get().accept(message);
    }
}
