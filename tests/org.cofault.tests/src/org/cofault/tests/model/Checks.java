package org.cofault.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Codes;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.SystemModel;

/** Asserts the problems of a few declarations, which may use the two-state components a, b, c and d. */
public final class Checks {
    /** What comes before the declarations, which start on line 6. */
    public static final String PRELUDE = """
            system S
            component a exponential(rate = 1)
            component b exponential(rate = 1)
            component c exponential(rate = 1)
            component d exponential(rate = 1)
            """;

    private Checks() {}

    /** The problems, apart from unused parts. The top is a, unless the declarations name one. */
    public static List<Problem> problems(String declarations) {
        String top = declarations.matches("(?sm).*^top .*") ? "" : "\ntop a";
        return ModelFiles.parse("test.mss", PRELUDE + declarations + top).problems().stream()
                .filter(problem -> !problem.code().equals(Codes.UNUSED_PART))
                .toList();
    }

    /** No problems at all. */
    public static void assertClean(String declarations) {
        assertEquals(List.of(), problems(declarations));
    }

    /** Exactly one problem, an error. */
    public static Problem assertError(String code, String message, String declarations) {
        return assertOnly(Severity.ERROR, code, message, problems(declarations));
    }

    /** Exactly one problem, a warning. */
    public static Problem assertWarning(String code, String message, String declarations) {
        return assertOnly(Severity.WARNING, code, message, problems(declarations));
    }

    /** Exactly one problem, whose message holds the given text. */
    public static Problem assertOnly(Severity severity, String code, String message, List<Problem> problems) {
        assertEquals(1, problems.size(), problems::toString);
        Problem problem = problems.get(0);
        assertEquals(severity + " " + code, problem.severity() + " " + problem.code(), problem::toString);
        assertTrue(problem.message().contains(message), problem::toString);
        return problem;
    }

    /** The model of a whole text that has no errors. */
    public static SystemModel model(String text) {
        ModelDocument document = ModelFiles.parse("test.mss", text);
        assertTrue(document.isSound(), document.problems()::toString);
        return document.model();
    }
}
