package org.cofault.dsl.syntax;

import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that start a declaration, and how to tell them from names without a parser. */
public final class DeclarationKeywords {
    /** Those that are never names. */
    public static final Set<String> RESERVED = Set.of(
            "parameter",
            "type",
            "component",
            "block",
            "gate",
            "ccf",
            "dependency",
            "sequence",
            "exclusive",
            "top",
            "analysis");

    /** With those that may be names too. */
    public static final Set<String> ALL = Stream.concat(
                    RESERVED.stream(),
                    Stream.of(
                            "import",
                            "subsystem",
                            "crew",
                            "initiator",
                            "tree",
                            "choice",
                            "require",
                            "minimise",
                            "minimize",
                            "maximise",
                            "maximize"))
            .collect(Collectors.toUnmodifiableSet());

    /** Those that cannot stand in a subsystem. */
    public static final Set<String> OF_FILE = Set.of("import", "subsystem", "analysis", "initiator", "tree");

    private static final Set<String> AFTER_NAME = Set.of(",", ")", "->", "--");
    private static final Set<String> BEFORE_NAME = Set.of("(", ",", "=", ":", "of", "by", "fails", "state", "system");
    private static final Pattern NAME = Pattern.compile("[`_\\p{L}].*");

    private DeclarationKeywords() {}

    /**
     * Whether a word starts a declaration, even a faulty one.
     *
     * @param words gives the word at a distance from this one; an empty text beyond the ends
     */
    public static boolean starts(IntFunction<String> words, boolean firstOnLine) {
        String word = words.apply(0);
        if (!ALL.contains(word) || AFTER_NAME.contains(words.apply(1))) {
            return false;
        }
        boolean nameIsDue = BEFORE_NAME.contains(words.apply(-1)) || RESERVED.contains(words.apply(-1));
        if (RESERVED.contains(word)) {
            return firstOnLine || !nameIsDue;
        }
        String next = words.apply(1);
        if (word.equals("import")) {
            boolean afterFault =
                    firstOnLine && Set.of("=", ":", "of", "by", "fails").contains(words.apply(-1));
            return next.startsWith("\"")
                    && (!nameIsDue || afterFault)
                    && (firstOnLine || !Set.of("library", "subsystem", "part").contains(words.apply(-1)));
        }
        String then = words.apply(2);
        if (word.equals("crew")) {
            boolean named = NAME.matcher(next).matches() && !RESERVED.contains(next);
            boolean whole = then.equals("of") || then.equals("[") || then.startsWith("\"") && !next.equals("import");
            return named && (whole ? firstOnLine || !nameIsDue : firstOnLine && !nameIsDue);
        }
        return NAME.matcher(next).matches()
                && !RESERVED.contains(next)
                && (firstOnLine && !nameIsDue
                        || !RESERVED.contains(words.apply(-1))
                                && (then.equals("(")
                                        || then.equals("{")
                                        || then.startsWith("\"") && !next.equals("import")));
    }
}
