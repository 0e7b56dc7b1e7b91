package org.cofault.model.io;

import java.math.BigDecimal;

/** The most that a model file may hold. */
public final class Limits {
    /** The size of a file, in bytes. */
    public static final int FILE_SIZE = 32 << 20;

    /** How deeply expressions nest within one declaration. Chains of named parts have no limit. */
    public static final int NESTING = 200;

    /** The steps of one path within one event tree, with its end. */
    public static final int STEPS = 500;

    /** The number of times in an analysis. */
    public static final int TIMES = 100_000;

    /** The declarations of a model once its arrays and subsystems are written out. */
    public static final int INSTANCES = 2_000_000;

    /** The mentions of parts that its slices and stars come to. */
    public static final int MENTIONS = 10_000_000;

    /** The length of a number, in digits. */
    public static final int DIGITS = 1000;

    /** What to tell the user about an expression past {@link #NESTING}. */
    public static final String TOO_DEEP = "Expressions nest more than " + NESTING
            + " deep here. Declare inner expressions as named blocks or gates; a chain of names has no limit.";

    /** What to tell the user about a path past {@link #STEPS}. */
    public static final String TOO_MANY_STEPS = "This path has more than " + STEPS
            + " steps within each other. Move the later ones into a tree of their own, and lead to it with 'then'.";

    /** What to tell the user about a number that is not {@link #isUsable usable}. */
    public static final String UNUSABLE_NUMBER =
            "This number is out of range. Use 0 or a size from 1e-300 to 1e300, with at most " + DIGITS + " digits.";

    private static final BigDecimal SMALLEST = new BigDecimal("1e-300");
    private static final BigDecimal LARGEST = new BigDecimal("1e300");

    private Limits() {}

    /** Whether exact sums with this number are cheap, and it keeps its meaning as a double. */
    public static boolean isUsable(BigDecimal number) {
        if (number.precision() > DIGITS || Math.abs((long) number.scale()) > 2 * DIGITS) {
            return false;
        }
        // Nearly all numbers are far from both ends.
        if (Math.abs(number.precision() - number.scale()) < SMALLEST.scale()) {
            return true;
        }
        BigDecimal size = number.abs();
        return size.signum() == 0 || size.compareTo(SMALLEST) >= 0 && size.compareTo(LARGEST) <= 0;
    }
}
