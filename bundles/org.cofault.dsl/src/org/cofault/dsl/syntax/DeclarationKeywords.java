package org.cofault.dsl.syntax;

import java.util.Map;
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

    /** Those of the aim of a design study. */
    public static final Set<String> AIMS = Set.of("minimise", "minimize", "maximise", "maximize");

    /** Those that cannot stand in a subsystem. */
    public static final Set<String> OF_FILE =
            union(AIMS, Set.of("import", "subsystem", "analysis", "initiator", "tree", "choice", "require"));

    /** With those that may be names too. */
    public static final Set<String> ALL = union(RESERVED, union(OF_FILE, Set.of("crew")));

    /** What may follow the name and the description. */
    private static final Map<String, Set<String>> AFTER_TITLE = Map.of(
            "initiator", Set.of("rate", "{"), "tree", Set.of("{"), "choice", Set.of("="), "require", Set.of(":"));

    private static final Set<String> BEFORE_OPERAND =
            union(OperandLexer.OPERATORS, Set.of("[", ".", "<", "<=", ">", ">=", "->", "--"));

    /** Words that a name follows, unless they are names themselves or end a declaration. */
    private static final Set<String> OFTEN_BEFORE_NAME = union(
            ALL,
            Set.of(("library part level probability dormancy failstart rate at to in step time demand size for"
                            + " counts when then otherwise transition fork given chance end consequence case from"
                            + " below")
                    .split(" ")));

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
        if (AIMS.contains(word) || AFTER_TITLE.containsKey(word)) {
            return startsTitled(words, firstOnLine, nameIsDue || BEFORE_OPERAND.contains(words.apply(-1)));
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

    private static boolean startsTitled(IntFunction<String> words, boolean firstOnLine, boolean nameIsDue) {
        String name = words.apply(1);
        if (!NAME.matcher(name).matches() || RESERVED.contains(name)) {
            return false;
        }
        boolean aim = AIMS.contains(words.apply(0));
        boolean whole = !aim
                && AFTER_TITLE
                        .get(words.apply(0))
                        .contains(words.apply(words.apply(2).startsWith("\"") ? 3 : 2));
        return firstOnLine
                ? whole || !nameIsDue
                : (whole || aim) && !nameIsDue && !OFTEN_BEFORE_NAME.contains(words.apply(-1));
    }

    private static Set<String> union(Set<String> some, Set<String> others) {
        return Stream.concat(some.stream(), others.stream()).collect(Collectors.toUnmodifiableSet());
    }
}
