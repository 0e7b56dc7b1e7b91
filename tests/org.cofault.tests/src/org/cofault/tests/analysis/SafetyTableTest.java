package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.first;
import static org.cofault.tests.support.Analyses.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleUnaryOperator;
import org.cofault.analysis.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sample of the PFDavg tables in annex B of IEC 61508-6. See docs/repair.md for the source of the figures. */
class SafetyTableTest {
    private static final double REPAIR = 8;

    /** The tables have two digits, and neglect terms that matter where the rate times the interval is not small. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, 5e-7, 0, 0, 8760, 2.2e-3", "1, 1, 2.5e-6, 0.6, 0, 8760, 4.4e-3", "1, 1, 5e-6, 0.99, 0, 4380, 1.5e-4",
        "2, 2, 5e-7, 0.9, 0, 8760, 4.5e-4", "2, 2, 2.5e-6, 0.99, 0, 8760, 2.6e-4", "2, 2, 5e-8, 0.6, 0, 4380, 8.8e-5",
        "1, 2, 5e-7, 0.9, 0.02, 8760, 4.5e-6", "1, 2, 2.5e-6, 0, 0.02, 8760, 3.7e-4",
                "1, 2, 5e-6, 0.6, 0.1, 8760, 9.7e-4",
        "1, 2, 5e-7, 0.6, 0.2, 4380, 8.8e-5", "2, 3, 5e-7, 0.9, 0.02, 8760, 4.6e-6",
                "2, 3, 2.5e-6, 0.9, 0.2, 8760, 2.3e-4",
        "2, 3, 2.5e-6, 0.6, 0.1, 8760, 5.1e-4", "2, 3, 2.5e-6, 0, 0.02, 4380, 2.3e-4"
    })
    void theExactValueIsCloseToTheTable(
            int needed, int channels, double rate, double coverage, double beta, double interval, double table) {
        Group group = new Group(needed, channels, rate, coverage, beta, interval);
        assertEquals(table, group.simplified().round(new MathContext(2)).doubleValue());
        assertEquals(1, group.exact() / group.simplified().doubleValue(), 0.02);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 2, 2.5e-5, 0.02, 8760, 1.8e-2",
        "2, 3, 2.5e-5, 0.02, 8760, 4.8e-2",
        "1, 2, 5e-6, 0.02, 87600, 6.6e-2"
    })
    void theTableIsPessimisticWhereFailuresAreLikely(
            int needed, int channels, double rate, double beta, double interval, double table) {
        Group group = new Group(needed, channels, rate, 0, beta, interval);
        // The mean over one interval of a survival exp(-share * rate * t).
        DoubleUnaryOperator mean = share -> -Math.expm1(-share * rate * interval) / (share * rate * interval);
        double two = mean.applyAsDouble(2 - beta);
        double works = needed == 1 ? 2 * mean.applyAsDouble(1) - two : 3 * two - 2 * mean.applyAsDouble(3 - 2 * beta);
        assertEquals(1 - works, group.exact(), 1e-11);
        assertEquals(table, group.simplified().round(new MathContext(2)).doubleValue());
        assertTrue(group.exact() < 0.9 * table);
    }

    /** Two channels that fail together are repaired side by side, so one is back in half the time. */
    @Test
    void theTableIsPessimisticAboutDetectedCommonFailures() {
        Group group = new Group(1, 2, 5e-6, 0.99, 0.2, 4380);
        assertEquals(2.6e-5, group.simplified().round(new MathContext(2)).doubleValue());
        double half = 0.1 * 0.99 * 5e-6 * REPAIR / 2;
        assertEquals(1, group.exact() / (group.simplified().doubleValue() - half), 0.005);
    }

    private record Group(int needed, int channels, double rate, double coverage, double beta, double interval) {
        double exact() {
            String causes = beta == 0
                    ? ""
                    : "ccf hidden of undetected[*] : beta(" + beta + ") ccf revealed of detected[*] : beta(" + beta
                            + " / 2) split rate";
            String text = """
                    component undetected[%1$s] tested(rate = (1 - %2$s) * %3$s, interval = %4$s)
                    component detected[%1$s] repairable(rate = %2$s * %3$s, mttr = %5$s)
                    block channel[i = 1 to %1$s] = series(undetected[i], detected[i])
                    block trip = needs(%6$s of channel[*])
                    top trip
                    """.formatted(channels, coverage, rate, interval, REPAIR, needed);
            return first(model(text + causes), Measure.MEAN_UNAVAILABILITY, Double.POSITIVE_INFINITY)
                    .value()
                    .orElseThrow();
        }

        BigDecimal simplified() {
            double channelDown = (1 - coverage) * (interval / 2 + REPAIR) + coverage * REPAIR;
            double groupDown = (1 - coverage) * (interval / 3 + REPAIR) + coverage * REPAIR;
            double alone = rate * ((1 - beta / 2) * coverage + (1 - beta) * (1 - coverage));
            double common = beta * rate * (coverage * REPAIR / 2 + (1 - coverage) * (interval / 2 + REPAIR));
            return BigDecimal.valueOf(
                    needed == channels
                            ? channels * rate * channelDown
                            : channels * (channels - 1) * alone * alone * channelDown * groupDown + common);
        }
    }
}
