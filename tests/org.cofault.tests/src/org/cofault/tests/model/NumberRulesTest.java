package org.cofault.tests.model;

import static org.cofault.tests.model.Checks.assertClean;
import static org.cofault.tests.model.Checks.assertError;
import static org.cofault.tests.model.Checks.assertOnly;
import static org.cofault.tests.model.Checks.assertWarning;

import org.cofault.model.io.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            component x fixed(failure = %s)                        | 1.1 | 1 | probability-range | from 0 to 1
            component x fixed(failure = 0.1) level %s              | 0   | 2 | level-range       | above 0
            component x { state s level %s probability 1 }         | -1  | 0 | level-range       | 0 or more
            component x exponential(rate = %s)                     | -1  | 0 | value-range       | 0 or more
            component x weibull(scale = %s, shape = 1)             | 0   | 1 | value-range       | A scale
            component x weibull(shape = %s, scale = 1)             | 0   | 1 | value-range       | A shape
            component x lognormal(mu = -1, sigma = %s)             | 0   | 1 | value-range       | Sigma
            component x repairable(rate = 1, repair = %s)          | -1  | 0 | value-range       | A rate
            component x tested(rate = 1, interval = %s)            | 0   | 1 | value-range       | A test interval
            component x tested(rate = 1, interval = 1, first = %s) | -1  | 0 | value-range       | the first test
            ccf g of a at %s, b : shock(rate = 1)                  | 2   | 1 | probability-range | not 2
            ccf g of a, b : shock(rate = %s)                       | -1  | 2 | value-range       | A rate
            analysis { demand 1, %s }                              | 0   | 1 | demand-range      | above 0
            analysis { time %s }                                   | -1  | 0 | time-range        | 0 or more
            analysis { time 1 to 2 step %s }                       | 0   | 5 | time-range        | A step
            analysis { time 1 to %s step 1 }                       | 0   | 1 | time-range        | before its start
            """)
    void eachPlaceHasItsRange(String template, String bad, String good, String code, String message) {
        assertError(code, message, template.formatted(bad));
        assertClean(template.formatted(good));
    }

    @Test
    void rangesHoldOverAParametersWholeInterval() {
        String use = "\ncomponent x fixed(failure = p)";
        assertError("probability-range", "'p' ranges over [0.4, 1.2]", "parameter p = 0.5 in [0.4, 1.2]" + use);
        assertError("parameter-bounds", "lies outside [0.6, 0.7]", "parameter p = 0.5 in [0.6, 0.7]" + use);
        assertError("parameter-bounds", "wrong way round", "parameter p = 0.5 in [0.7, 0.4]" + use);
        assertClean("parameter p = 0.5 in [0.5, 1]" + use);
    }

    @Test
    void timesAreLimited() {
        assertOnly(Severity.LIMIT, "too-many-times", "100000", Checks.problems("analysis { time 0 to 100000 step 1 }"));
        assertOnly(
                Severity.LIMIT,
                "too-many-times",
                "100000",
                Checks.problems("analysis { time 0 to 1e300 step 1e-300 }"));
        assertClean("analysis { time 1 to 100000 step 1 }");
    }

    @Test
    void aDemandAboveTheBestLevelWarns() {
        String model = """
                block net = network(s, t) {
                  s -> m by sum(a, b, c)
                  m -- t by sum(c, d)
                  s -> t by needs(2 of a, b, sum(c, d))
                }
                top net
                analysis { demand %s }
                """;
        assertWarning("demand-unreachable", "never above level 3", model.formatted("3.5"));
        assertClean(model.formatted("3"));
        assertWarning("demand-unreachable", "no demand", "component x { state s level 0 probability 1 }\ntop x");
    }
}
