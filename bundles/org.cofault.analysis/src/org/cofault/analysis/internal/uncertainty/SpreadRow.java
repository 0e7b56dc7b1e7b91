package org.cofault.analysis.internal.uncertainty;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Spread;
import org.cofault.analysis.internal.ResultRow;

/** A result with its distribution. */
record SpreadRow(ResultRow row, Spread own) implements Result {
    /** Each array has a value for every percent. */
    record Found(double mean, double meanError, double stddev, double[] middle, double[] lowest, double[] highest)
            implements Spread {
        @Override
        public double percentile(int percent) {
            return middle[percent];
        }

        @Override
        public double lowestPercentile(int percent) {
            return lowest[percent];
        }

        @Override
        public double highestPercentile(int percent) {
            return highest[percent];
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Found found && Arrays.deepEquals(numbers(), found.numbers());
        }

        @Override
        public int hashCode() {
            return Arrays.deepHashCode(numbers());
        }

        private double[][] numbers() {
            return new double[][] {{mean, meanError, stddev}, middle, lowest, highest};
        }
    }

    @Override
    public Optional<Spread> spread() {
        return Optional.of(own);
    }

    @Override
    public Measure measure() {
        return row.measure();
    }

    @Override
    public Subject subject() {
        return row.subject();
    }

    @Override
    public Optional<BigDecimal> level() {
        return row.level();
    }

    @Override
    public OptionalDouble time() {
        return row.time();
    }

    @Override
    public Optional<BigDecimal> demand() {
        return row.demand();
    }

    @Override
    public OptionalDouble value() {
        return row.value();
    }

    @Override
    public OptionalDouble complement() {
        return row.complement();
    }

    @Override
    public Optional<Range> range() {
        return row.range();
    }

    @Override
    public Accuracy accuracy() {
        return row.accuracy();
    }

    @Override
    public OptionalDouble error() {
        return row.error();
    }

    @Override
    public boolean isRankUndecided() {
        return row.isRankUndecided();
    }

    @Override
    public String note() {
        return row.note();
    }
}
