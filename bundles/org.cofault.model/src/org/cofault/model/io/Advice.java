package org.cofault.model.io;

/**
 * What to do about a problem, or empty text.
 *
 * @param text may name options of the command line
 * @param inWorkbench the same for the workbench, which has fields instead
 */
public record Advice(String text, String inWorkbench) {
    /** For a problem whose statement says it all. */
    public static final Advice NONE = of("");

    /** Advice that is the same everywhere. */
    public static Advice of(String text) {
        return new Advice(text, text);
    }

    /** Advice to choose other engines, which take the place of {@code %s}. */
    public static Advice ofEngines(String pattern, String engines) {
        return new Advice(pattern.formatted("--engine " + engines), pattern.formatted("the " + engines + " engine"));
    }

    String after(String statement) {
        return text.isEmpty() ? statement : statement + " " + text;
    }
}
