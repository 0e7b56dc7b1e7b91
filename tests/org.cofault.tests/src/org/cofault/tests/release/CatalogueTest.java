package org.cofault.tests.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cofault.analysis.Request;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Problem;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.Test;

/** Every problem code is a constant of {@link Codes} and has a row in the docs. */
class CatalogueTest {
    private static final Pattern FIRST_CELL = Pattern.compile("^\\| (`[^|]+)\\|", Pattern.MULTILINE);
    private static final Pattern CODE = Pattern.compile("`([a-z0-9-]+)`");
    private static final Pattern SPELT_OUT =
            Pattern.compile("(Severity\\.\\w+,|BadRequest\\(|\\.(note|warn|warning|error|fault)\\()\\s*\"[a-z-]+\","
                    + "|code\\(\\)\\.equals\\(\"");

    @Test
    void theDocsListExactlyTheCodesOfTheCatalogue() throws IllegalAccessException {
        Set<String> catalogue = new TreeSet<>();
        for (Field constant : Codes.class.getFields()) {
            assertTrue(catalogue.add((String) constant.get(null)), constant.getName());
        }
        Set<String> documented = Checkout.files(Checkout.ROOT.resolve("docs"), 2, ".md").stream()
                .flatMap(page -> CodeFacts.TABLE.matcher(Checkout.read(page)).results())
                .flatMap(table -> FIRST_CELL.matcher(table.group()).results())
                .flatMap(cell -> CODE.matcher(cell.group(1)).results())
                .map(code -> code.group(1))
                .collect(Collectors.toSet());
        assertEquals(
                List.of(),
                catalogue.stream().filter(code -> !documented.contains(code)).toList(),
                "not in the docs");
        assertEquals(
                List.of(),
                documented.stream().filter(code -> !catalogue.contains(code)).toList(),
                "not in Codes");
    }

    @Test
    void noCodeIsSpeltOutElsewhere() {
        assertEquals(
                List.of(),
                Checkout.sources()
                        .filter(file -> SPELT_OUT.matcher(Checkout.read(file)).find())
                        .toList());
    }

    @Test
    void aProblemKeepsItsAdviceApart() {
        Problem problem = Analyses.refusal(
                        Analyses.model("component a exponential(rate = 1) top a"), Request.defaults())
                .problems()
                .get(0);
        assertEquals(Codes.NO_TIME, problem.code());
        assertEquals("The system changes with time, but no time is given.", problem.statement());
        assertEquals(problem.statement() + " " + problem.advice().text(), problem.message());
        assertTrue(problem.advice().text().contains("--time"));
        assertFalse(problem.advice().inWorkbench().contains("--"));
    }
}
