package org.cofault.dsl.syntax;

import java.util.Optional;

/** Two numbers with a comma and no space between them may have been meant as one. */
public final class DecimalComma {
    private DecimalComma() {}

    /** What to tell the user; empty if the two cannot be one number. */
    public static Optional<String> advice(String before, String after) {
        if (after.startsWith("-") || before.contains(".") && after.contains(".") || before.matches(".*[eE].*")) {
            return Optional.empty();
        }
        String whole = "'" + before + "," + after + "' looks like a number with a decimal comma";
        boolean grouped = after.matches("\\d{3}(\\..*)?") && !before.matches("-?0.*");
        if (before.contains(".") || after.contains(".")) {
            return Optional.of(whole + " or a thousands separator. Write numbers like 1234.5.");
        }
        return Optional.of(whole + ". Write " + before + "." + after
                + (grouped ? ", or " + before + after + " if the comma marks thousands." : "."));
    }
}
