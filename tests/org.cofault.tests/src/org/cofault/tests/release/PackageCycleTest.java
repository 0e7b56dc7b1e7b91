package org.cofault.tests.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** No package depends on itself by way of others. */
class PackageCycleTest {
    private static final Pattern PACKAGE = Pattern.compile("^package ([\\w.]+);", Pattern.MULTILINE);
    private static final Pattern USE = Pattern.compile("(org\\.cofault[a-z0-9.]*)\\.[A-Z]");
    /** These start the implementation, which uses the requests and results that were released in their package. */
    private static final Set<String> ENTRIES = Set.of("Analyser.java", "PreparedAnalysis.java");

    @Test
    void theProductHasNone() {
        assertEquals(
                List.of(),
                cycles(Checkout.sources()
                        .filter(file -> !ENTRIES.contains(file.getFileName().toString()))
                        .map(Checkout::read)));
    }

    @Test
    void aCycleOfThreeIsFound() {
        Stream<String> sources = Stream.of("a:b", "b:c", "c:a", "d:a")
                .map(use -> "package org.cofault." + use.replace(":", ";\nimport org.cofault.") + ".Type;");
        assertEquals(List.of("org.cofault.a", "org.cofault.b", "org.cofault.c"), cycles(sources));
    }

    /** The packages that lie on a cycle. */
    private static List<String> cycles(Stream<String> sources) {
        Map<String, Set<String>> reached = new TreeMap<>();
        sources.forEach(text -> {
            String own =
                    PACKAGE.matcher(text).results().findFirst().orElseThrow().group(1);
            USE.matcher(text)
                    .results()
                    .map(use -> use.group(1))
                    .filter(used -> !used.equals(own))
                    .forEach(reached.computeIfAbsent(own, key -> new HashSet<>())::add);
        });
        reached.forEach((via, beyond) ->
                reached.values().stream().filter(own -> own.contains(via)).forEach(own -> own.addAll(beyond)));
        return reached.keySet().stream()
                .filter(name -> reached.get(name).contains(name))
                .toList();
    }
}
