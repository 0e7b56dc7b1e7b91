package org.cofault.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.cofault.solver.time.Estimate;
import org.cofault.solver.time.Evolution;
import org.cofault.solver.time.Lifetime;
import org.cofault.solver.time.Schedule;
import org.cofault.solver.time.TimeIntegral;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Integrals over time lie within their estimated errors. */
class TimeIntegralTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.7, 3, 300, 1e5})
    void theSurvivalOfAWeibullLawAddsUpToItsMean(double shape) {
        Evolution law = new Evolution.Failure(new Lifetime.Weibull(70, shape));
        check(70 * Gamma.gamma(1 + 1 / shape), List.of(law), 1e12, time -> law.at(time)[1]);
    }

    @Test
    void aShortBumpAtTheStartOfALongTimeIsFound() {
        Evolution fast = new Evolution.Failure(new Lifetime.Exponential(1e3));
        Evolution faster = new Evolution.Failure(new Lifetime.Exponential(3e3));
        check(1 / 1e3 - 1 / 4e3, List.of(fast, faster), 1e9, time -> fast.at(time)[1] * faster.at(time)[0]);
    }

    @Test
    void aFastLifeIsResolvedAfterEachTest() {
        Evolution tested = new Evolution.Tested(1e4, 7, 7);
        check(30 / 1e4, List.of(tested), 210, time -> tested.at(time)[1]);
    }

    @Test
    void aShortSpellAfterEachTestIsFound() {
        Evolution fast = new Evolution.Tested(1e4, 7, 7);
        Evolution faster = new Evolution.Tested(3e4, 7, 7);
        check(30 * (1 / 1e4 - 1 / 4e4), List.of(fast, faster), 210, time -> fast.at(time)[1] * faster.at(time)[0]);
    }

    @Test
    void onlySchedulesThatCanFallTogetherMeet() {
        Schedule even = new Schedule(0.2, 0.2);
        Schedule odd = new Schedule(0.1, 0.2);
        Schedule third = new Schedule(0.3, 0.3);
        assertEquals(
                Set.of(Set.of(even), Set.of(odd), Set.of(third), Set.of(even, third), Set.of(odd, third)),
                Set.copyOf(Schedule.meetings(List.of(even, odd, third))));
    }

    private static void check(double expected, List<Evolution> laws, double end, DoubleUnaryOperator function) {
        Estimate integral =
                new TimeIntegral(laws).over(0, end, time -> new double[] {function.applyAsDouble(time)}, 1, 1e-10)[0];
        assertEquals(expected, integral.value(), integral.error() + 1e-9 * expected);
        assertTrue(integral.error() < 1e-7 * expected, integral::toString);
    }
}
