package org.cofault.tests.release;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The problem codes that the docs list and the sources still use. A constant of {@code Codes} does not count by
 * itself, since it must stay in the API even when nothing reports it.
 */
final class CodeFacts {
    static final Pattern TABLE = Pattern.compile("^\\| Code \\|.*\\n(?:\\|.*\\n)++", Pattern.MULTILINE);
    private static final Pattern ROW = Pattern.compile("^\\| `([a-z0-9-]+)`", Pattern.MULTILINE);
    private static final Pattern CONSTANT = Pattern.compile("String (\\w+) =\\s+\"([^\"]+)\"");
    private static final Pattern WORD = Pattern.compile("\"[a-z0-9-]+\"|\\b[A-Z][A-Z0-9_]+\\b");
    private static final Path CODES =
            Checkout.ROOT.resolve("bundles/org.cofault.model/src/org/cofault/model/io/Codes.java");

    private CodeFacts() {}

    static List<String> all() {
        Stream<String> sources =
                Checkout.sources().filter(file -> !file.equals(CODES)).map(Checkout::read);
        Stream<String> docs =
                Checkout.files(Checkout.ROOT.resolve("docs"), 2, ".md").stream().map(Checkout::read);
        return of(Checkout.read(CODES), sources, docs);
    }

    static List<String> of(String constants, Stream<String> sources, Stream<String> docs) {
        Set<String> used = sources.flatMap(text -> WORD.matcher(text).results())
                .map(MatchResult::group)
                .collect(Collectors.toSet());
        List<String> facts = new ArrayList<>();
        CONSTANT.matcher(constants).results().forEach(constant -> {
            facts.add("problem " + constant.group(2) + ": is Codes." + constant.group(1));
            if (used.contains(constant.group(1))) {
                facts.add(reported(constant.group(2)));
            }
        });
        docs.flatMap(page -> TABLE.matcher(page).results())
                .flatMap(table -> ROW.matcher(table.group()).results())
                .map(row -> row.group(1))
                .filter(code -> used.contains('"' + code + '"'))
                .forEach(code -> facts.add(reported(code)));
        return facts;
    }

    private static String reported(String code) {
        return "problem " + code + ": is reported";
    }
}
