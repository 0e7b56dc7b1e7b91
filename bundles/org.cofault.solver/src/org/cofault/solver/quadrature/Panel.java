package org.cofault.solver.quadrature;

import java.util.Arrays;

/**
 * A span of time. Position runs backwards through it from 0 to 1, evenly in the logarithm of time.
 *
 * @param sliver it begins where a rate may be infinite, and is so short that one node at its start will do
 */
record Panel(double from, double to, boolean sliver) {
    double logWidth() {
        return Math.log1p((to - from) / from);
    }

    double position(double time) {
        return 1 - Math.log1p((time - from) / from) / logWidth();
    }

    double[] times(Collocation rule) {
        if (sliver) {
            return new double[] {from};
        }
        double width = logWidth();
        double[] times = new double[rule.order()];
        Arrays.setAll(times, node -> from + from * Math.expm1(width * (1 - rule.node(node))));
        return times;
    }
}
