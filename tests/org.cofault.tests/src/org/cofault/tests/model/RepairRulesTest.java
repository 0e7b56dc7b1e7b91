package org.cofault.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each construct of repair that has no meaning where it stands gives one located error. */
class RepairRulesTest {
    private static final String PAIR =
            "component c[2] repairable(rate = 0.1, repair = 1) block b = parallel(c[*]) top b ";
    private static final String AGEING = "component c[2] weibull(scale = 9, shape = 2) block b = parallel(c[*]) top b ";
    private static final String CHAIN =
            "type T { state up level 1 initial state down level 0 transition up -> down rate 1 transition down ->"
                    + " up rate 1 } ";

    /** The text has § where the error must lie. */
    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("value-range", "not 0", PAIR + "crew k of c[*] size §0"),
                Arguments.of("crew-member", "leave it out", AGEING + "crew k of §c[1] size 1"),
                Arguments.of("crew-member", "its components", PAIR + "crew k of §b size 1"),
                Arguments.of(
                        "duplicate-member", "already repaired", PAIR + "crew k of c[*] size 1 crew m of §c[2] size 1"),
                Arguments.of("duplicate-member", "once", PAIR + "crew k of c[1], §c[1] size 1"),
                Arguments.of(
                        "recurring-shock",
                        "cannot recur",
                        PAIR + "ccf s of c[*] : §shock(probability = 0.1) recurring"),
                Arguments.of(
                        "recurring-shock", "its components", PAIR + "ccf s of c[1], §b : shock(rate = 0.1) recurring"),
                Arguments.of(
                        "recurring-shock",
                        "exactly one",
                        PAIR
                                + "component m { state a level 2 initial state z level 1 transition a -> z rate 1 }"
                                + " ccf s of c[1], §m : shock(rate = 0.1) recurring"),
                Arguments.of("split-rate", "constant failure rate", AGEING + "ccf g of c[*] : beta(0.1) split §rate"),
                Arguments.of(
                        "split-rate", "Add 'split rate'", PAIR + "crew k of c[*] size 1 ccf g of c[*] : §beta(0.1)"),
                Arguments.of(
                        "split-rate",
                        "recurring shock",
                        CHAIN
                                + "component c[2] : T top c[1] ccf s of c[*] : shock(rate = 1) recurring ccf g of"
                                + " c[*] : §beta(0.1)"),
                Arguments.of(
                        "shared-spare",
                        "cannot analyse",
                        "component c[3] exponential(rate = 1) component §d exponential(rate = 1) failstart 0.1"
                                + " gate g = or(coldspare(c[1], c[3], d), coldspare(c[2], c[3])) top g"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultGivesOneLocatedError(String code, String words, String text) {
        List<Problem> errors = problems(text.replace("§", ""), Severity.ERROR);
        assertEquals(List.of(code), errors.stream().map(Problem::code).toList(), errors + "\n" + text);
        assertTrue(errors.get(0).message().contains(words), errors.toString());
        assertEquals(
                new Location("test.mss", 2, text.indexOf('§') + 1),
                errors.get(0).location(),
                errors + "\n" + text);
    }

    @Test
    void aSharedSpareWithRepairIsRefusedAtEachUse() {
        String text = "component c[3] repairable(rate = 1, repair = 1)\ngate g = or(coldspare(c[1],"
                + " c[3]),\ncoldspare(c[2], c[3])) top g";
        assertEquals(
                List.of("shared-spare 3", "shared-spare 4"),
                problems(text, Severity.ERROR).stream()
                        .map(error -> error.code() + " " + error.location().line())
                        .toList());
    }

    @Test
    void aFailstartThatNothingDrawsGetsAWarning() {
        String gate = " failstart 0.1 component d exponential(rate = 1) gate g = coldspare(c, d) top g";
        assertEquals(
                List.of("failstart-unused"),
                problems("component c exponential(rate = 1)" + gate, Severity.WARNING).stream()
                        .map(Problem::code)
                        .toList());
        // The gate goes back to a primary that is repaired.
        assertEquals(List.of(), problems("component c repairable(rate = 1, repair = 1)" + gate, Severity.WARNING));
    }

    private static List<Problem> problems(String text, Severity severity) {
        return ModelFiles.parse("test.mss", "system S\n" + text).problems().stream()
                .filter(problem -> problem.severity() == severity)
                .toList();
    }
}
