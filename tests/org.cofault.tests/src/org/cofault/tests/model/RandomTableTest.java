package org.cofault.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Sets the search for dead rows and gaps against plain enumeration. */
class RandomTableTest {
    private static final int WIDTH = 4;
    private static final int LEVELS = 3;

    @Test
    void findingsMatchEnumeration() {
        Random random = new Random(1);
        Set<String> seen = new HashSet<>();
        for (int round = 0; round < 400; round++) {
            List<String> rows = Stream.generate(() -> row(random))
                    .limit(1 + random.nextInt(14))
                    .toList();
            Set<String> expected = enumerate(rows);
            String text = rows.stream()
                    .map(row -> "when " + String.join(", ", row.split("")) + " then 1\n")
                    .collect(Collectors.joining("", "block x = sum(a, b) block t = table(x, x, x, x) {\n", "}"));
            Set<String> found = Checks.problems(text).stream()
                    .map(problem -> problem.code() + " " + (problem.location().line() - 7))
                    .collect(Collectors.toSet());
            assertEquals(expected, found, text);
            seen.addAll(found);
        }
        assertTrue(seen.containsAll(List.of("table-uncovered -1", "dead-row 5")));
    }

    private static String row(Random random) {
        return random.ints(WIDTH, 0, 7)
                .mapToObj(i -> "012****".substring(i, i + 1))
                .collect(Collectors.joining());
    }

    private static Set<String> enumerate(List<String> rows) {
        Set<String> findings = new HashSet<>();
        IntStream.range(0, rows.size()).forEach(row -> findings.add("dead-row " + row));
        int combinations = (int) Math.pow(LEVELS, WIDTH);
        for (int i = 0; i < combinations; i++) {
            String levels = Integer.toString(combinations + i, LEVELS).substring(1);
            IntStream.range(0, rows.size())
                    .filter(row -> levels.matches(rows.get(row).replace('*', '.')))
                    .findFirst()
                    .ifPresentOrElse(
                            row -> findings.remove("dead-row " + row), () -> findings.add("table-uncovered -1"));
        }
        return findings;
    }
}
